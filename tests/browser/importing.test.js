import { expect, test } from 'vitest';
import { accessibilityFaults, expectText, field, importInto, upload, useSite } from '../support/browser.js';
import { fixtureBytes } from '../support/napor.js';

const site = useSite();
const survey = (file) => fixtureBytes(`samples/surveys/${file}`);
const take = (page, name = 'points') => page.locator(`[name="${name}.take"]`);
const chainageOf = (page, row) => expect.poll(() => field(page, `points.${row}.chainage`).inputValue());

test('a survey is shown as it was read, drawn, before it replaces anything', async () => {
  const page = await site.open('#/route');
  await upload(page, 'points.file', survey('pnezd.csv'));
  const preview = page.locator('.preview');
  await expectText(preview).toContain('Rows read: 4');
  const roles = await preview.locator('[name^="points.column"]').evaluateAll((all) => all.map(({ value }) => value));
  expect(roles).toEqual(['name', 'northing', 'easting', 'ground', 'pointCode']);
  expect(await preview.locator('svg.drawing').count()).toBe(2);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.locator('[name="points.cancel"]').click();
  await chainageOf(page, 3).toBe('800');

  await importInto(page, 'points', survey('pnezd.csv'));
  await chainageOf(page, 3).toBe('875');
  await expect
    .poll(() => page.locator('.figure [data-part=plan] text').allTextContents())
    .toEqual(['Plan', 'Start', 'T1', 'T2', '200\u00a0m']);
});

test('any column, unit and sheet can be changed', async () => {
  const page = await site.open('#/route');
  await upload(page, 'points.file', 'альфа;<b>бета</b>\n0;100\n3,5;101\n9;103');
  await expectText(page.locator('.preview')).toContain('No header row was found');
  expect(await take(page).isDisabled()).toBe(true);
  await field(page, 'points.column.1').selectOption('chainage');
  await field(page, 'points.unit.1').selectOption('pickets');
  await page.getByLabel('<b>бета</b>').first().selectOption('ground');
  await take(page).click();
  await chainageOf(page, 2).toBe('350');

  await upload(page, 'points.file', survey('two-variants.xlsx'));
  await expectText(page.locator('.preview')).toContain('Other sheets have such a table too, and were not: Вариант 2');
  await field(page, 'points.sheet').selectOption('Вариант 2');
  await expectText(page.locator('.preview')).toContain('Rows read: 4');
});

test('a cell that cannot be read stops the import, and a plan without levels can be filled in by hand', async () => {
  const page = await site.open('#/route');
  await upload(page, 'points.file', survey('error-cell.xlsx'));
  await expectText(page.locator('.preview [role=alert]')).toContain('#REF!');
  expect(await take(page).isDisabled()).toBe(true);
  await importInto(page, 'points', survey('line-without-heights.kml'));
  await chainageOf(page, 2).toBe('349.99');
  await expect.poll(() => page.locator('.verdict').getAttribute('data-verdict')).toBe('invalid');
});

test('what a file left in doubt stays beside the verdict through edits, and goes with its rows', async () => {
  const page = await site.open('#/route');
  await importInto(page, 'points', 'Пикет;Отметка земли;Угол паворота\nПК0;100;\nПК3;101;90\nПК6;102;');
  const provisos = page.locator('.provisos');
  await expectText(provisos).toContain('bears on this: “Turn angle”');
  await field(page, 'points.2.ground').fill('100.5');
  await expectText(provisos).toContain('bears on this: “Turn angle”');
  await expect.poll(() => page.url()).toContain('100.5');
  await page.reload();
  await expectText(provisos).toContain('bears on this: “Turn angle”');
  await page.locator('[data-part=profile] > summary').click();
  await expectText(page.locator('[data-part=profile] svg.sheet')).toContain('Угол паворота');
  await importInto(page, 'points', survey('track.gpx'));
  await expectText(provisos).toContain('Heights from GPS');
  await expectText(provisos).not.toContain('bears on this');
});

test('a batch asks for the unit that its heading lacks', async () => {
  const page = await site.open('#/thrust-block');
  const batch = page.locator('[data-part=batch]');
  await batch.locator('summary').click();
  await upload(page, 'batch.file', fixtureBytes('samples/sheets/batch-no-unit.csv'));
  await expectText(batch).toContain('Choose the unit of “Рабочее давление”');
  expect(await take(page, 'batch').isDisabled()).toBe(true);
  await field(page, 'batch.unit.3').selectOption('MPa');
  await take(page, 'batch').click();
  await expectText(batch.locator('tbody')).toContain('Passes');
});
