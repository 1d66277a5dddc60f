import { expect, test } from 'vitest';
import { accessibilityFaults, caretOf, expectText, field, useSite } from '../support/browser.js';
import { answer, exampleOf } from '../support/napor.js';

const site = useSite();

test('the verdict counts its conditions, the first two stand under it, and one tap shows them all', async () => {
  const { conditions } = answer('network-surge', exampleOf('network-surge'));
  const page = await site.open('#/network-surge');
  const shown = page.locator('[data-condition]:visible');
  await expectText(page.locator('[data-verdict=passed]')).toContain(`Passes on ${conditions.length} conditions`);
  expect(await page.locator('.provisos li:visible').count()).toBe(2);
  await page.click('.provisos > button');
  await expect
    .poll(() => shown.evaluateAll((items) => items.map(({ dataset }) => dataset.condition)))
    .toEqual(conditions.map(({ code }) => code));
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a condition follows the input', async () => {
  const page = await site.open('#/valve-surge');
  await field(page, 'closingTime').fill('75');
  await expectText(page.locator('[data-condition=close-no-faster]')).toContain('75');
});

test('what was not checked is part of the answer, and leads to the field that it lacks', async () => {
  const page = await site.open('#/thrust-block');
  await field(page, 'axisDepth').fill('');
  await page.locator('[data-verdict=incomplete]').waitFor();
  await page.click('[data-doubt=check-not-made] button');
  await caretOf(page).toBe('axisDepth');
});

test('a percentage is given for a load, and not for a velocity', async () => {
  const page = await site.open('#/pipe-sizing');
  await expectText(page.locator('[data-check=pressure]')).toContain('90 %');
  await expectText(page.locator('[data-check=velocity]')).not.toContain('%');
});

test('a remedy is applied with a tap, and undone with another', async () => {
  const page = await site.open('#/buried-pipe?axisDepth=14');
  await page.locator('[data-remedy=pipe-passes] button').first().click();
  await page.locator('[data-verdict=passed]').waitFor();
  // It was found for the example's soil, and goes when that does.
  expect(await page.getAttribute('[data-field=pipe]', 'data-origin')).toBe('example');
  await page.click('[name=undo]');
  await page.locator('[data-verdict=failed]').waitFor();
});

test('a note gives the conditions before its input', async () => {
  const page = await site.open('#/valve-surge/report');
  await page.locator('math').first().waitFor();
  expect(await page.locator('body').innerText()).toMatch(/Conclusion: Passes.*Conditions.*60\ss.*\n1 Input\n/s);
});
