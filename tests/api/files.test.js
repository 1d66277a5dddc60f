import Ajv from 'ajv';
import { strToU8, unzipSync, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/universal';
import * as files from '../../dist/package/files.js';
import { loadPhrasebook } from '../../dist/package/index.js';
import { cp1251, problemsOf, utf16, utf8 } from '../support/files.js';
import { answer, checkOf, expectNear, fixtureBytes, napor, readFixture, refusal } from '../support/napor.js';

const book = await loadPhrasebook();
const workbook = async (rows) => new Uint8Array(await (await writeExcelFile(rows).toBlob()).arrayBuffer());

async function run(source, options) {
  const jobs = await files.readBatch(napor, source, { calculator: 'pressure-pipe', ...options });
  return jobs.map((job) => files.runJob(napor, job, book));
}

const russian = 'Название;Наружный диаметр, мм;Толщина стенки (мм);РАСХОД [м3/ч];длина, км\nВвод;225;13,4;72;1,2\n';
const english = 'name,outerDiameter (mm),Wall mm,"Flow, l/s",length\nВвод,225,13.4,20,1200\n';

test.each([
  ['UTF-8', utf8(russian)],
  ['UTF-8 with a mark and CRLF', utf8(`\ufeff${russian.replaceAll('\n', '\r\n')}`)],
  ['Windows-1251', cp1251(russian)],
  ['UTF-16 with tabs', utf16(`\ufeff${russian.replaceAll(';', '\t')}`)],
  ['UTF-16, big-endian, with no mark', Buffer.from(utf16(english)).swap16()],
  ['commas and points', utf8(english)],
  ['a title, a hint and empty rows', utf8(`sep=;\nРасчёт, длина 1;;\n\n${russian.replace('\n', '\n;;;;\n')}\n\n`)],
  [
    'spaced thousands and a unit in the cell',
    'length;flow;name;wall, mm;outer diameter, mm\n1\u00a0200;20 л/с;Ввод;13,4;225',
  ],
  ['a row of units', 'name;outerDiameter;wall;flow;length\n;mm;mm;l/s;m\nВвод;225;13,4;20;1200'],
  ['a column of remarks', 'name;pipe;flow;length;Remarks\nВвод;pvc-u 225x13.4;0.02;1200;old'],
  ['JSON', utf8('[{"name": "Ввод", "pipe": "pvc-u 225x13.4", "flow": 0.02, "length": 1200}]')],
  [
    'XLSX',
    workbook([['Title'], [], ['name', 'Труба', 'flow, l/s', 'length, m'], ['Ввод', 'НПВХ 225х13,4', 20, '1 200']]),
  ],
])('%s gives the clean file’s result', async (_, source) => {
  const outcomes = await run(await source);
  expect(outcomes.map(({ name, result }) => [name, result.errors])).toEqual([['Ввод', undefined]]);
  expectNear(outcomes[0].result.values.frictionLoss, 1.2 * 2.0427, 0.004);
});

test('in the sample batch the bad row is refused and the others are computed', async () => {
  const outcomes = await run(fixtureBytes('samples/pipes-batch.csv'));
  expect(outcomes.map(({ line, name, verdict }) => [line, name, verdict])).toEqual([
    [2, '=1+1', 'passed'],
    [3, '<b>Ввод</b>', 'passed'],
    [4, 'толстая стенка', 'refused'],
  ]);
  expect(outcomes[2].result.errors[0].field).toBe('wall');

  const sheet = {
    columns: files.summaryColumns(napor.describe(), outcomes),
    rows: outcomes.map((o) => files.summaryRow(o, book)),
  };
  expect(files.csvOf(sheet, book)).toContain("\r\n2,'=1+1,");
  const bytes = await (await files.xlsxOf(sheet, book)).arrayBuffer();
  const [{ data }] = await readExcelFile(bytes);
  expect(data.map((row) => row[1])).toEqual(['Name', '=1+1', '<b>Ввод</b>', 'толстая стенка']);
  expectNear(data[1][data[0].indexOf('Velocity, m/s')], 0.6486, 0.002);
  expect(Buffer.from(unzipSync(new Uint8Array(bytes))['xl/worksheets/sheet1.xml']).toString()).not.toMatch(/<f[ >]/);
});

test('1,000 is named as ambiguous unless its column or the caller settles it', async () => {
  const lengths = async (cells, options) => {
    const outcomes = await run(
      `bore, mm;flow, л/с;length, м\n${cells.map((cell) => `100,5;5;${cell}`).join('\n')}`,
      options,
    );
    return outcomes.map(({ result }) => result.inputs?.length ?? result.errors[0].code);
  };
  expect(await lengths(['1,000', '250'])).toEqual(['ambiguous-number', 250]);
  expect(await lengths(['1.000', '250'])).toEqual(['ambiguous-number', 250]);
  expect(await lengths(['1,250', '2,5'])).toEqual([1.25, 2.5]);
  expect(await lengths(['1,250'], { decimal: 'point' })).toEqual([1250]);
  expect(await lengths(['1,250'], { decimal: 'comma' })).toEqual([1.25]);
});

test('a decimal comma between commas, and a date in a sheet, refuse their own rows', async () => {
  const [split] = await run('bore mm,flow l/s,length\n100,5,5,100');
  expect(split.result.errors).toMatchObject([{ code: 'stray-cell' }]);
  const date = { value: new Date(2026, 3, 13), type: Date, format: 'dd.mm' };
  const [dated] = await run(
    await workbook([
      ['bore, mm', 'flow, l/s', 'length'],
      [100, date, 5],
    ]),
  );
  expect(dated.result.errors).toMatchObject([{ code: 'date-cell', field: 'flow, l/s' }]);
});

function withSheet(bytes, xml) {
  return zipSync({ ...unzipSync(bytes), 'xl/worksheets/sheet1.xml': strToU8(xml) });
}
const blankBook = await workbook([['flow']]);

test.each([
  ['bore;flow;lenght\n1;1;1', { code: 'unknown-column', column: 'lenght', line: 1 }],
  ['bore;flow, bar;length\n1;1;1', { code: 'column-unit', column: 'flow, bar' }],
  ['bore;flow;Расход\n1;1;1', { code: 'column-twice' }],
  ['bore;flow\n1;1\n"1;1\n1;1', { code: 'open-quote', line: 3 }],
  ['1;2;3', { code: 'no-header' }],
  ['bore;flow\n', { code: 'file-empty' }],
  ['[{"flow": 1},]', { code: 'file-not-json' }],
  ['{"format": "napor-project", "version": 3}', { code: 'file-newer' }],
  [`flow\n${'1\n'.repeat(100_001)}`, { code: 'file-too-long' }],
  [new Uint8Array(21 << 20), { code: 'file-too-large' }],
  [Uint8Array.of(0x89, 0x50, 0, 0, 0, 0), { code: 'file-unreadable' }],
  [blankBook.slice(0, 200), { code: 'file-unreadable' }],
  [withSheet(blankBook, ' '.repeat(21 << 20)), { code: 'file-too-large' }],
  [withSheet(blankBook, '<row r="1048576"><c r="A1048576"><v>1</v></c></row>'), { code: 'file-too-long' }],
])('bad file %# is refused whole, with its place', async (source, problem) => {
  const problems = await problemsOf(run(source));
  expect(problems).toMatchObject([problem]);
  expect(files.problemText(problems[0], book)).not.toContain(problem.code);
});

test('a project of format 1 runs as a batch', async () => {
  const [{ name, result }] = await run(fixtureBytes('formats/project-1.json'));
  expect([name, result.inputs.lift, result.inputs.fittings]).toEqual([
    'Участок 1',
    -2.5,
    [{ fitting: 'bend-90', count: 2 }],
  ]);
});

const duty = { flow: 0.02, pressure: 1.2e6, maxVelocity: 2 };

test.each(['formats/catalog-1.json', '../public/examples/catalog.json', '../public/examples/catalog.csv'])(
  'sizing picks among the products of %s',
  async (path) => {
    const { rows } = await files.readCatalog(napor, fixtureBytes(path));
    expect(answer('pipe-sizing', { ...duty, catalog: rows }).values).toMatchObject({
      pipe: 'pe-100 160x14.6',
      article: 'SAMPLE-160-16',
      link: 'https://example.com/pipes/160-16',
    });
  },
);

test('the published schema accepts the sample and names the columns that the core takes', () => {
  const schema = JSON.parse(readFixture('../dist/package/catalog.schema.json'));
  expect(new Ajv().validate(schema, JSON.parse(readFixture('formats/catalog-1.json')))).toBe(true);
  const { columns } = napor
    .describe()
    .flatMap(({ inputs }) => inputs)
    .find(({ id }) => id === 'catalog');
  const { properties } = schema.properties.pipes.items;
  expect(Object.keys(properties)).toEqual(columns.map(({ id }) => id));
  expect(properties.material.enum).toEqual(columns[1].choices);
});

test('a faulty catalogue is reported by line and column', async () => {
  const head = 'Прайс\nМатериал;Наружный диаметр, мм;Стенка, мм;PN;Ссылка;Остаток\n';
  const faults = (rows) => problemsOf(files.readCatalog(napor, head + rows));
  expect(await faults('НПВХ;110;4,2;10;;1\nдерево;110;много;10;;1')).toMatchObject([
    { line: 4, column: 'Материал', code: 'unknown-choice' },
    { line: 4, column: 'Стенка, мм', code: 'not-a-number' },
  ]);
  expect(await faults('НПВХ;110;60;10;;1\nНПВХ;110;4,2;10;javascript:alert(1);1')).toMatchObject([
    { line: 3, column: 'Стенка, мм', code: 'wall-too-thick' },
    { line: 4, column: 'Ссылка', code: 'bad-link' },
  ]);
  const { rows, warnings } = await files.readCatalog(napor, `${head}НПВХ;110;4,2;6;;1`);
  expect(warnings).toMatchObject([{ code: 'column-ignored', column: 'Остаток' }]);
  expect(checkOf(answer('pipe-sizing', { ...duty, catalog: rows }), 'pressure').limit).toBe(6e5);
  expect(await problemsOf(files.readCatalog(napor, 'material;wall\npvc-u;1'))).toMatchObject([
    { fields: 'outerDiameter' },
  ]);
});

test('in a catalogue of several materials each pipe has its own friction and its own temperatures', () => {
  const catalog = [
    { material: 'steel', outerDiameter: 0.159, wall: 0.0045, pressureClass: 2.5e6 },
    { material: 'pvc-u', outerDiameter: 0.16, wall: 0.0077 },
  ];
  expect(answer('pipe-sizing', { ...duty, catalog }).values.material).toBe('pvc-u');
  const hot = answer('pipe-sizing', { ...duty, catalog, temperature: 60 }).values;
  expect(hot.gradient).toBe(
    answer('pressure-pipe', { pipe: 'steel 159x4.5', flow: 0.02, length: 1, temperature: 60 }).values.gradient,
  );
  expect(refusal('pipe-sizing', { ...duty, catalog: catalog.slice(1), temperature: 60 })).toEqual([
    'temperature:too-hot',
  ]);
});

test('a last row of totals is not taken for a manhole', async () => {
  const text =
    'Колодец;Расстояние от начала, м;Отметка земли, м;Приток, л/с\nКК-1;0;152,4;8,5\nКК-2;35;152,3;5\nИтого;36;304,7;13,5';
  const { rows, warnings } = await files.readList(napor, text, { calculator: 'sewer-line', field: 'manholes' });
  expect([rows.map(({ name }) => name), warnings]).toEqual([['КК-1', 'КК-2'], [{ code: 'total-ignored', line: 4 }]]);
});
