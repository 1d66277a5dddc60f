import { expect } from 'vitest';

/**
 * A person with a phone, from a cold start on the home page. Every touch is counted, and one that opens a list to choose
 * from counts twice. Keys are not, and go only to where the caret already is.
 */
export async function onPhone(site, options) {
  const page = await site.open('', { locale: 'ru', hasTouch: true, isMobile: true, ...options });
  const person = {
    page,
    taps: 0,
    async tap(locator, how) {
      person.taps++;
      await (typeof locator === 'string' ? page.locator(locator) : locator).tap(how);
    },
    async choose(name, value) {
      person.taps += 2;
      await page.selectOption(`select[name="${name}"]`, value);
    },
    /** Types into the field that must have the caret, and presses Enter. */
    async enter(name, text = '') {
      await expect.poll(() => page.evaluate(() => document.activeElement.name)).toBe(name);
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
    },
    /** One of the choices that a blank field lays out, by its id. */
    chip: (value) => person.tap(`form .chips button[value="${value}"]`),
    async expectNoExample() {
      expect(await page.locator('[data-origin=example], [data-part=example], .answer-bar .tag').count()).toBe(0);
      await expect.poll(() => page.evaluate(() => location.hash)).not.toContain('from.example');
    },
  };
  return person;
}
