import { expect, test } from 'vitest';
import { downloadBy, expectOutput, field, useSite } from '../support/browser.js';
import { spanOf } from '../support/dxf.js';

const site = useSite();

const saved = async (page, button) => String((await downloadBy(page, button)).bytes);

test('typing the third of flow, slope and fill asks for another', async () => {
  const page = await site.open('#/gravity-pipe');
  await field(page, 'fill').fill('0.5');
  expect(await field(page, 'flow').inputValue()).toBe('');
  // Dobromyslov's table 1.
  await field(page, 'pipe').selectOption('hdpe-sl 110x4.3');
  await field(page, 'joints').selectOption('none');
  await field(page, 'slope').fill('20');
  await expectOutput(page, 'flow').toBe('5.68 l/s');
});

test('a gravity pipe carries over to its buried check, at no pressure, and to no pressure calculator', async () => {
  const page = await site.open('#/gravity-sizing');
  await page.getByRole('link', { name: 'Buried strength' }).click();
  await page.locator('output[name=deflection]').waitFor();
  expect([await field(page, 'pipe').inputValue(), await field(page, 'pressure').inputValue()]).toEqual([
    'prokan-sn8 dn250',
    '0',
  ]);
  await page.evaluate(() => (location.hash = '#/wave-speed'));
  await page.locator('output[name=waveSpeed]').waitFor();
  expect(await field(page, 'pipe').inputValue()).not.toContain('prokan');
});

test('the profile is saved as SVG and DXF to scale, and a manhole’s name stays text', async () => {
  const page = await site.open('#/sewer-line');
  await field(page, 'manholes.1.name').fill('<К%%d>&1');
  await expect.poll(() => page.locator('img').getAttribute('src')).toContain(encodeURIComponent('К'));
  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(
        (text) => text.textContent,
      ),
    await saved(page, 'SVG'),
  );
  expect(texts).toEqual(expect.arrayContaining(['<К%%d>&1', '152.40', 'Slope, ‰; length, m']));

  const dxf = await saved(page, 'DXF');
  expect(dxf).toMatch(/^[ -~\r\n]+EOF\r\n$/);
  expect(dxf).toContain('<\\U+041A\\U+0025\\U+0025d>&1');
  // 210 m at 1:2000.
  expect(spanOf(dxf, 'pipe')).toBe(105);
});

test('for print the profile is cut into sheets that fit A4', async () => {
  const page = await site.open('#/sewer-line');
  await field(page, 'profile.along').selectOption('500');
  await page.getByRole('button', { name: 'Print' }).click();
  const sheets = page.frameLocator('[name=napor-profile]').locator('svg');
  await expect.poll(() => sheets.count()).toBe(3);
  const widths = await sheets.evaluateAll((all) => all.map((sheet) => parseFloat(sheet.getAttribute('width'))));
  expect(Math.max(...widths)).toBeLessThanOrEqual(277);
});
