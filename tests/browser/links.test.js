import { expect, test } from 'vitest';
import { addressOf, expectOutput, expectText, field, unfold, useSite } from '../support/browser.js';
import { calculators, readFixture } from '../support/napor.js';

const site = useSite();
const formOf = (page) =>
  page.$$eval('form [name]', (controls) => controls.map(({ name, value }) => [name, value]).sort());
const outputsOf = (page) => page.locator('output').allTextContents();

test('a link restores every input: units, lists, blanks and mistakes', async () => {
  const page = await site.open('#/pressure-pipe', { locale: 'ru' });
  await field(page, 'flow.unit').selectOption('gpm');
  await field(page, 'freeHead').fill('');
  await field(page, 'lift').fill('−2,5');
  for (const id of ['frictionLaw', 'roughness', 'fittings']) await unfold(page, id);
  await field(page, 'frictionLaw').selectOption('altshul');
  await field(page, 'roughness').fill('0,01 см');
  await page.click('[name="fittings.add"]');
  await field(page, 'fittings.1.count').fill('7');
  for (const length of ['250', 'а & b=#?']) {
    await field(page, 'length').fill(length);
    const copy = await site.open(await addressOf(page), { locale: 'ru' });
    expect(await formOf(copy)).toEqual(await formOf(page));
    expect(await outputsOf(copy)).toEqual(await outputsOf(page));
  }
});

test.each(calculators)('the link of $id gives the same answer', async ({ id }) => {
  const page = await site.open(`#/${id}`);
  await page.selectOption('[name=units]', 'us');
  const copy = await site.open(await addressOf(page));
  await copy.selectOption('[name=units]', 'us');
  await expect.poll(async () => String(await outputsOf(copy)) === String(await outputsOf(page))).toBe(true);
  expect(await formOf(copy)).toEqual(await formOf(page));
});

test('1,250 typed in Russian is 1.25 to an English reader of the link, and is refused if typed in English', async () => {
  const russian = await site.open('#/pressure-rating', { locale: 'ru' });
  await field(russian, 'pressure').fill('1,250');
  const english = await site.open(await addressOf(russian));
  await expectText(english.locator('[data-check=pressure]')).toContain('1.25 MPa');
  await field(english, 'pressure').fill('1,250');
  await expectText(english.locator('[data-field=pressure] .error')).toContain('ambiguous');
});

test('a link of format 1 opens', async () => {
  const page = await site.open(readFixture('formats/link-1.txt').trim());
  await expectOutput(page, 'velocity').toBe('0.648 m/s');
  // 2 bends of ζ = 2 at that velocity.
  await expectOutput(page, 'localLoss').toBe('0.0857 m');
});

test.each([
  ['?v=99&flow=1&end', 'newer version'],
  ['?v=1&pipe=pvc-u+160x6.2&flow=2', 'damaged'],
  ['?v=1&fittings[]=[{&end', 'damaged'],
  ['?<b>flow</b>=1', '<b>flow</b>'],
])('the link %s is not opened in silence', async (query, message) => {
  const page = await site.open(`#/pressure-pipe${query}`);
  await expectText(page.locator('.banner.bad')).toContain(message);
});

test('a pipe that a link spells its own way is shown as the listed one', async () => {
  const page = await site.open('#/pressure-pipe?pipe=ductile-iron+dn400');
  await expect.poll(() => field(page, 'pipe').inputValue()).toBe('ductile-iron 429x8.1');
  expect(await field(page, 'material').inputValue()).toBe('ductile-iron');
});
