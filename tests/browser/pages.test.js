import { expect, test } from 'vitest';
import { accessibilityFaults, openEverything, useSite } from '../support/browser.js';
import { calculators } from '../support/napor.js';

const site = useSite();
const smallPhone = { width: 360, height: 640 };
const looks = [
  { locale: 'ru-RU', colorScheme: 'light' },
  { locale: 'en-GB', colorScheme: 'dark' },
];

test.each(calculators.flatMap(({ id }) => looks.map((look) => ({ id, ...look }))))(
  '$id opens answered at 360 px in $locale, $colorScheme, and is accessible',
  async ({ id, ...look }) => {
    const page = await site.open(`#/${id}`, { ...look, viewport: smallPhone });
    await page.locator('[data-verdict]:not([data-verdict=running], [data-verdict=invalid])').waitFor();
    const drawing = await page.locator('[data-part=drawing] svg.drawing').first().boundingBox();
    const tabs = await page.locator('.tabs').boundingBox();
    expect(drawing.y + drawing.height, 'the drawing is whole on the first screen').toBeLessThanOrEqual(tabs.y);

    // With a keyboard up, the answer takes two lines and leaves the last field in sight.
    await page.setViewportSize({ width: 360, height: 400 });
    const last = page.locator('form input[type=text]:visible').last();
    await last.focus();
    await last.scrollIntoViewIfNeeded();
    const [bar, input] = await Promise.all([page.locator('.answer-bar').boundingBox(), last.boundingBox()]);
    expect([Math.round(bar.y), bar.height <= 60, input.y >= bar.height, input.y + input.height <= 400]).toEqual([
      0,
      true,
      true,
      true,
    ]);

    await page.setViewportSize(smallPhone);
    await openEverything(page);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await page.locator('#app').innerHTML()).not.toMatch(/NaN|Infinity|undefined|\{\w+:/);
    const small = await page.$$eval('form input:not([type=checkbox], [hidden]), form select, form button', (controls) =>
      controls
        .filter((control) => control.offsetParent && Math.min(control.offsetHeight, control.offsetWidth) < 44)
        .map((c) => c.outerHTML),
    );
    expect(small).toEqual([]);
  },
);
