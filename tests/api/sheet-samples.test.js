import { expect, test } from 'vitest';
import * as files from '../../dist/package/files.js';
import { loadPhrasebook } from '../../dist/package/index.js';
import { bookOf, codesOf, problemsOf, sheetData } from '../support/files.js';
import { answer, fixtureBytes, napor } from '../support/napor.js';

const book = await loadPhrasebook();
const sample = (file) => fixtureBytes(`samples/sheets/${file}`);

async function run(source, calculator, options) {
  const jobs = await files.readBatch(napor, source, { calculator, ...options });
  return jobs.map((job) => files.runJob(napor, job, book));
}

test('a row with #N/A is refused for it', async () => {
  const [{ verdict, result }] = await run(sample('batch-error-cell.xlsx'), 'pressure-rating');
  expect([verdict, result.errors]).toMatchObject([
    'refused',
    [{ code: 'error-cell', field: 'temperature', text: '#N/A' }],
  ]);
});

test('a cell that is merged down holds for each of its rows', async () => {
  const outcomes = await run(sample('batch-merged-down.xlsx'), 'pressure-rating');
  expect(outcomes.map(({ verdict, result }) => [verdict, result.inputs.temperature])).toEqual([
    ['failed', 40],
    ['failed', 40],
  ]);
});

test('a pressure with no unit does not pass, is told of, and takes the unit that is given', async () => {
  const file = sample('batch-no-unit.csv');
  const { warnings } = await files.previewBatch(napor, file, { calculator: 'thrust-block' });
  expect(warnings).toEqual([{ code: 'unit-not-stated', line: 1, column: 'Рабочее давление', number: 3, unit: 'Pa' }]);
  expect((await run(file, 'thrust-block'))[0].verdict).toBe('incomplete');
  const [{ result }] = await run(file, 'thrust-block', { columns: { 3: { unit: 'MPa' } } });
  expect(result.inputs.pressure).toBe(1e6);
});

test('a cell that is shown as a percentage is one, whatever its heading says', async () => {
  const styles = {
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="9"/></cellXfs></styleSheet>',
  };
  const rows = [
    ['bore', 'flow', 'length', 'localLossShare, %'],
    [0.1, 0.01, 100, '<c s="1"><v>0.2</v></c>'],
    [0.1, 0.01, 100, 0.5],
  ];
  const outcomes = await run(bookOf(sheetData(rows), styles), 'pressure-pipe');
  expect(outcomes.map(({ result }) => result.inputs.localLossShare)).toEqual([0.2, 0.005]);
});

/** Each pipe as its diameter and wall in mm, and its class in MPa if the catalogue gives one. */
async function catalogOf(source) {
  const { rows, warnings } = await files.readCatalog(napor, source);
  const { catalog } = answer('pipe-sizing', { flow: 0, catalog: rows }).inputs;
  const mm = (metres) => Math.round(metres * 1e4) / 10;
  const pipes = catalog.map(
    ({ outerDiameter, wall, pressureClass }) =>
      `${mm(outerDiameter)}x${mm(wall)}${pressureClass ? ` ${pressureClass / 1e6}` : ''}`,
  );
  return { pipes, catalog, codes: codesOf(warnings) };
}

test.each([
  ['catalog-working-pressure.csv', ['160x9.5 0.6'], []],
  ['catalog-by-sdr.csv', ['110x6.6'], ['wall-by-standard', 'price-taken-per-metre']],
  ['catalog-sheet-for-each-sdr.xlsx', ['160x9.5', '160x14.6'], []],
  ['catalog-group-rows.csv', ['160x9.5', '160x14.6'], ['caption-ignored']],
  ['catalog-no-units.csv', ['110x6.6 1', '160x9.5 1'], ['unit-guessed', 'unit-guessed']],
])('%s', async (file, pipes, codes) => {
  expect(await catalogOf(sample(file))).toMatchObject({ pipes, codes });
});

test.each([
  ['Наименование;Цена\nТруба ПЭ 100 SDR 17 - 110х6,6 PN 6;1 450,50 руб.', ['110x6.6 0.6']],
  ['Материал;Типоразмер;Ру\nPE100;160x9.5;PN8', ['160x9.5 0.8']],
  ['Материал;Диаметр;Стенка;Макс. рабочее давление\nНПВХ;110;4,2;0,8', ['110x4.2 0.8']],
  ['Трубы ПЭ100\nАртикул;Ø, мм\nПЭ100 SDR 11 PN 12,5;\nA;110\nПЭ100 SDR 17;\nB;110', ['110x10 1.25', '110x6.6']],
  ['Материал;Диаметр, мм;SDR\nПЭ100;170;SDR 17,6', ['170x9.7']],
])('a price list: %s', async (text, pipes) => {
  expect((await catalogOf(text)).pipes).toEqual(pipes);
});

test('a product keeps its name and its price for a metre, and no other price', async () => {
  const { catalog } = await catalogOf(sample('catalog-by-sdr.csv'));
  expect(answer('pipe-sizing', { flow: 0.005, catalog }).values).toMatchObject({
    article: 'A',
    productName: 'Труба ПЭ100 SDR17 110',
    price: 450,
  });
  const head = 'Материал;Диаметр, мм;Стенка, мм';
  const onRequest = await catalogOf(`${head};Цена, руб/м\nНПВХ;110;4,2;по запросу\nНПВХ;160;6,2;980`);
  expect([onRequest.catalog.map(({ price }) => price), onRequest.codes]).toEqual([
    [undefined, 980],
    ['price-left-out'],
  ]);
  const byPiece = await catalogOf(`${head};Цена за шт\nНПВХ;110;4,2;2700`);
  expect([byPiece.catalog[0].price, byPiece.codes]).toEqual([undefined, ['column-ignored']]);
});

test('a map is no batch and no catalogue', async () => {
  const track = fixtureBytes('samples/surveys/track.gpx');
  expect(await problemsOf(files.readCatalog(napor, track))).toEqual([{ code: 'not-a-table', format: 'GPX' }]);
  expect(codesOf(await problemsOf(run(track, 'pressure-pipe')))).toEqual(['not-a-table']);
});
