import { expect, test } from 'vitest';
import { expectOutput, expectText, field, importInto, useSite } from '../support/browser.js';
import { onPhone } from '../support/taps.js';

const site = useSite();

test('typing the third of flow, slope and fill asks for another', async () => {
  const page = await site.open('#/gravity-pipe?pipe=hdpe-sl 110x4.3&flow=0.005&slope=0.008');
  await field(page, 'fill').fill('0.5');
  expect(await field(page, 'flow').inputValue()).toBe('');
  // Dobromyslov's table 1.
  await field(page, 'joints').selectOption('none');
  await field(page, 'slope').fill('20');
  await expectOutput(page, 'flow').toBe('5.68 l/s');
});

test('a gravity pipe carries over to its buried check, at no pressure, and to no pressure calculator', async () => {
  const page = await site.open('#/gravity-sizing');
  await page.locator('a[href="#/buried-pipe"]').click();
  await page.locator('output[name=deflection]').waitFor();
  expect([await field(page, 'pipe').inputValue(), await field(page, 'pressure').inputValue()]).toEqual([
    'prokan-sn8 dn250',
    '',
  ]);
  await page.evaluate(() => (location.hash = '#/wave-speed'));
  await page.locator('output[name=waveSpeed]').waitFor();
  expect(await field(page, 'pipe').inputValue()).not.toContain('prokan');
});

test('a slope typed as 0,008 is offered as 8 ‰', async () => {
  const page = await site.open('#/gravity-pipe', { locale: 'ru' });
  await field(page, 'slope').fill('0,008');
  const offer = page.locator('[data-field=slope] .correction');
  await expectText(offer).toMatch(/ 8 ‰$/);
  await offer.click();
  expect(await field(page, 'slope').inputValue()).toBe('8');
  await page.locator('[data-verdict=passed]').waitFor();
});

test('of the slopes that pass, a remedy takes the nearest to the one typed', async () => {
  const page = await site.open('#/gravity-pipe');
  await field(page, 'slope').fill('6');
  await page.locator('[data-remedy=slope-passes] button').click();
  // SP 32.13330: the minimum slope of DN 200.
  expect(await field(page, 'slope').inputValue()).toBe('7');
  await field(page, 'slope').fill('400');
  const offer = page.locator('[data-remedy=slope-passes]');
  const [, steepest] = /to ([\d.]+)/.exec(await offer.textContent());
  await offer.locator('button').click();
  expect(await field(page, 'slope').inputValue()).toBe(steepest);
  await page.locator('[data-verdict=passed]').waitFor();
});

test('a line gives its sizes and slopes in its answer, its drawing and its cards', async () => {
  const page = await site.open('#/sewer-line');
  // Both inverts are fixed, 0.4 m apart over 40 m.
  await importInto(
    page,
    'manholes',
    'chainage,groundLevel,inflow,pipe,invertLevel\n0,100,0.02,prokan-sn8 dn250,98\n40,100,,,97.6\n',
  );
  await expectText(page.locator('.headline')).toBe('ProKan SN8 DN250');
  await expectText(page.locator('.subject')).toBe('40 m at 10 ‰ · up to 2.4 m deep');
  await expectText(page.locator('[data-row="1"] .row-title')).toMatch(/DN250 · 10 ‰ · 2 m deep$/);
  await expect.poll(() => page.locator('[data-part=band] > text').allTextContents()).toEqual(['250', '10']);
});

test('a reach that is too long gets its manholes with one tap, on the ground between its ends', async () => {
  const page = await site.open('#/sewer-line');
  // 120 m beyond the fifth manhole, with 50 m allowed.
  await field(page, 'manholes.6.chainage').fill('285');
  await field(page, 'manholes.6.groundLevel').fill('150');
  await page.locator('[data-remedy=add-manhole] button').click();
  await page.locator('[data-verdict=passed]').waitFor();
  const cellsOf = (row) =>
    Promise.all(['name', 'chainage', 'groundLevel'].map((id) => field(page, `manholes.${row}.${id}`).inputValue()));
  expect([await cellsOf(6), await cellsOf(7)]).toEqual([
    ['5a', '205', '150.6'],
    ['5b', '245', '150.3'],
  ]);
});

test.each([
  ['gravity-sizing', ['pvc-s', ['flow', '10'], ['meanFlow'], ['slope', '8'], 'street', 'socket']],
  ['gravity-pipe', ['pvc-u', '0.2', 'pvc-s 200x5.9', ['flow', '10'], ['slope', '8'], ['fill'], 'street', 'socket']],
  [
    'sewer-line',
    [
      'pvc-s',
      'socket',
      ['frostDepth', '1,4'],
      'street',
      ...[
        ['К1', '0', '100', '10'],
        ['К2', '35', '99,8', ''],
      ].flatMap((cells, row) =>
        ['name', 'chainage', 'groundLevel', 'inflow'].map((id, place) => [`manholes.${row + 1}.${id}`, cells[place]]),
      ),
    ],
  ],
])('%s passes with just what its blank form asks for', async (id, steps) => {
  const person = await onPhone(site);
  await person.page.evaluate((hash) => (location.hash = hash), `#/${id}`);
  await person.tap('[name="example.clear"]');
  for (const step of steps) await (Array.isArray(step) ? person.enter(...step) : person.chip(step));
  await person.page.locator('[data-verdict=passed]').waitFor();
  await person.expectNoExample();
});
