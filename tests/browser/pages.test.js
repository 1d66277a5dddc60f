import { expect, test } from 'vitest';
import { accessibilityFaults, expectText, openEverything, useSite } from '../support/browser.js';
import { calculators } from '../support/napor.js';

const site = useSite();
const looks = [
  { locale: 'ru-RU', colorScheme: 'light' },
  { locale: 'en-GB', colorScheme: 'dark' },
];

test.each(calculators.flatMap(({ id }) => looks.map((look) => ({ id, ...look }))))(
  '$id opens answered at 360 px in $locale, $colorScheme, and is accessible',
  async ({ id, ...look }) => {
    const page = await site.open(`#/${id}`, look);
    await page.locator('.answer-bar output', { hasText: /\d/ }).first().waitFor();
    await page.locator('svg.drawing').first().waitFor({ state: 'attached' });
    await openEverything(page);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await page.locator('#app').innerHTML()).not.toMatch(/NaN|Infinity|undefined|\{\w+:/);
    const small = await page.$$eval('form input:not([type=checkbox], [hidden]), form select, form button', (controls) =>
      controls.filter((control) => Math.min(control.offsetHeight, control.offsetWidth) < 44).map((c) => c.outerHTML),
    );
    expect(small).toEqual([]);
  },
);

test.each(looks)('the home page in $locale is accessible, and needs no WebAssembly', async (look) => {
  site.server.served.length = 0;
  const page = await site.open('', look);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.getAttribute('html', 'lang')).toBe(look.locale.slice(0, 2));
  expect(site.server.served.filter(({ path }) => path.endsWith('.wasm'))).toEqual([]);
});

test('the home page finds a calculator by its task', async () => {
  const page = await site.open('', { locale: 'ru' });
  await page.fill('#search', 'бетон на повороте');
  await expect.poll(() => page.locator('.tiles a').count()).toBe(1);
  await page.click('.tiles a');
  await expectText(page.locator('h1')).toBe('Бетонный упор');
});
