import { expect, test } from 'vitest';
import { accessibilityFaults, expectText, field, useSite } from '../support/browser.js';

const site = useSite();
const closing = '[data-condition=close-no-faster]';

test('conditions stand beside the verdict, and the whole list follows the input', async () => {
  const page = await site.open('#/valve-surge', { viewport: { width: 1280, height: 800 } });
  await field(page, 'closingTime').fill('75');
  await expectText(page.locator('.answer-bar .proviso')).toContain('On these conditions');
  expect(await page.locator('.answer-bar [data-condition]:visible').count()).toBe(2);
  await expectText(page.locator(`.results ${closing}`)).toContain('75');
});

test('on a phone the bar counts the conditions in one line, which unfolds them all', async () => {
  const page = await site.open('#/network-surge', { locale: 'ru', viewport: { width: 360, height: 740 } });
  const bar = page.locator('.answer-bar');
  const line = bar.getByRole('button', { name: 'Обязательные условия' });
  const shown = bar.locator('[data-condition]:visible');
  await line.waitFor();
  const all = await page.locator('.results [data-condition]').allTextContents();
  await expectText(line).toBe(`Обязательные условия: ${all.length}`);
  expect((await bar.boundingBox()).height).toBeLessThan(740 / 4);
  expect((await line.boundingBox()).height).toBeGreaterThanOrEqual(44);

  await line.click();
  await expect.poll(() => shown.allTextContents()).toEqual(all);
  expect(await accessibilityFaults(page)).toEqual([]);
  await line.click();
  await expect.poll(() => shown.count()).toBe(0);
});

test('with a keyboard up, the conditions leave the field in sight', async () => {
  const page = await site.open('#/route', { locale: 'ru' });
  const proviso = page.locator('.answer-bar .proviso');
  await proviso.waitFor();
  await page.setViewportSize({ width: 360, height: 400 });
  await field(page, 'frostDepth').focus();
  const [bar, input] = await Promise.all(
    [page.locator('.answer-bar'), field(page, 'frostDepth')].map((box) => box.boundingBox()),
  );
  expect(bar.height).toBeLessThan(160);
  expect(input.y).toBeGreaterThanOrEqual(bar.y + bar.height);
  expect(input.y + input.height).toBeLessThanOrEqual(400);

  await field(page, 'frostDepth').blur();
  expect(await proviso.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
});

test('a note gives the conditions before its input', async () => {
  const page = await site.open('#/valve-surge/report');
  await page.locator('math').first().waitFor();
  expect(await page.locator('body').innerText()).toMatch(
    /Conclusion: Passes.*On these conditions.*60\ss or more to close.*\nInput\n/s,
  );
});
