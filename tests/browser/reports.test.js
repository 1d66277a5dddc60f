import { expect, test } from 'vitest';
import {
  downloadBy,
  expectOutput,
  expectText,
  field,
  unfold,
  importInto,
  upload,
  useSite,
} from '../support/browser.js';
import { fixtureBytes, readFixture } from '../support/napor.js';

const site = useSite();

test('a table is exported as a Russian spreadsheet opens it', async () => {
  const page = await site.open('#/pressure-pipe', { locale: 'ru' });
  await page.$eval('[data-part=laws]', (fold) => (fold.open = true));
  const { bytes } = await downloadBy(page, 'Скачать в CSV');
  expect(String(bytes)).toMatch(/^\ufeffФормула потерь;Потери напора, м;.*\r\nСП 40-102;8,64\d+;20;/);
});

test('an input is swept into a table and a chart', async () => {
  const page = await site.open('#/thrust-block');
  const sweep = page.locator('[data-part=sweep]');
  await sweep.locator('summary').click();
  await field(page, 'sweep.field').selectOption('angle');
  for (const [part, text] of Object.entries({ from: '60', to: '300', count: '3' }))
    await field(page, `sweep.${part}`).fill(text);
  // P·A = 27.1 kN, times 2·sin(α/2), times 1.5, on a face 0.5 m tall at 192 kPa, in steps of 50 mm.
  await expect.poll(() => sweep.locator('tbody td:nth-child(2)').allTextContents()).toEqual(['0.45', '0.85', '—']);
  await expectText(sweep.locator('tbody tr').last()).toContain('Must be from 0° to 180°');
  expect(await sweep.locator('.curve').count()).toBe(1);
  await field(page, 'sweep.field').selectOption('outerDiameter');
  await expect.poll(() => sweep.getByText('Passes').count()).toBe(11);
});

test('the page takes a batch file, keeps its names as text, and shows progress', async () => {
  const page = await site.open('#/pressure-pipe');
  const batch = page.locator('[data-part=batch]');
  await batch.locator('summary').click();
  await importInto(page, 'batch', fixtureBytes('samples/pipes-batch.csv'));
  await expect
    .poll(() => batch.locator('tbody td:nth-child(2)').allTextContents())
    .toEqual(['=1+1', '<b>Ввод</b>', 'толстая стенка']);
  await expectText(batch).toContain('Refused: 1');

  await importInto(page, 'batch', (await downloadBy(page, 'Download a template')).bytes);
  await expectText(batch).toContain('Calculated 1 of 1. Failed a check: 0. Refused: 0.');

  await importInto(page, 'batch', `bore;flow;length\n${'0.1;0.01;100\n'.repeat(100_000)}`);
  await expect.poll(() => batch.locator('progress').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await batch.getByRole('button', { name: 'Stop' }).click();
  await expectText(batch).toMatch(/Calculated [\d ]+ of 100 000\. Failed/);
});

test('a list is filled from a file, and a faulty file leaves it as it was', async () => {
  const page = await site.open('#/pipe-sizing');
  await unfold(page, 'catalog');
  await importInto(page, 'catalog', readFixture('formats/catalog-1.json'));
  await expectOutput(page, 'article').toBe('SAMPLE-160-10');
  await upload(page, 'catalog.file', 'material;outerDiameter, mm;wall, mm\nsteel;1,020;12');
  await expectText(page.locator('[data-field=catalog]')).toContain(
    'Line 2, column “outerDiameter, mm”: “1,020” may be',
  );
  await expectOutput(page, 'article').toBe('SAMPLE-160-10');
  await field(page, 'catalog.decimal').selectOption('point');
  await page.locator('[name="catalog.take"]').click();
  await expectOutput(page, 'pipe').toBe('Steel 1020×12');
});
