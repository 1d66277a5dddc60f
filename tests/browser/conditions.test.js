import { expect, test } from 'vitest';
import { expectText, field, useSite } from '../support/browser.js';

const site = useSite();
const closing = '[data-condition=close-no-faster]';

test('conditions stand beside the verdict, and the whole list follows the input', async () => {
  const page = await site.open('#/valve-surge');
  await field(page, 'closingTime').fill('75');
  await expectText(page.locator('.answer-bar .proviso')).toContain('On these conditions');
  await expectText(page.locator(`.results ${closing}`)).toContain('75');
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
