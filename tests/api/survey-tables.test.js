import Papa from 'papaparse';
import { expect, test } from 'vitest';
import * as files from '../../dist/package/files.js';
import { loadPhrasebook } from '../../dist/package/index.js';
import { bookOf, codesOf, cp1251, problemsOf, sheetData, surveyOf, utf16, utf8 } from '../support/files.js';
import { answer, exampleOf, fixtureBytes, napor, readFixture } from '../support/napor.js';

const readings = JSON.parse(readFixture('samples/surveys/readings.json'));
const bytesOf = (file) => fixtureBytes(`samples/surveys/${file}`);
const book = await loadPhrasebook();

/** The samples' coordinates are rounded to a centimetre, and their degrees were laid out on a sphere. */
function expectRows(rows, expected) {
  expect(rows).toHaveLength(expected.length);
  expected.forEach(({ chainage, ground, turn }, index) => {
    expect(Math.abs(rows[index].chainage - chainage)).toBeLessThan(0.06);
    expect(rows[index].ground).toBeCloseTo(ground, 6);
    if (turn !== undefined) expect(Math.abs((rows[index].turn ?? 0) - turn)).toBeLessThan(0.02);
  });
}

test.each(readings.filter(({ rows, orRefused }) => rows && !orRefused))('$file is read', async ({ file, rows }) => {
  const read = await surveyOf(bytesOf(file));
  expectRows(read.rows, rows);
  expect(read.codes).not.toContain('column-ignored');
  for (const warning of read.warnings) expect(files.problemText(warning, book)).not.toMatch(/[{}]|\w+-\w+$/);
  answer('route', {
    ...exampleOf('route'),
    points: (await files.readList(napor, bytesOf(file), { calculator: 'route', field: 'points' })).rows,
  });
});

test.each([
  ['error-cell.xlsx', { code: 'error-cell', line: 3, column: 'Угол поворота', text: '#REF!' }],
  ['formula-without-value.xlsx', { code: 'formula-without-value', line: 3, column: 'Угол поворота' }],
  ['line-without-heights.kml', { code: 'no-levels' }],
  ['pickets-as-numbers.csv', { code: 'ambiguous-picket', line: 3 }],
])('%s is refused for its cause', async (file, problem) => {
  expect((await problemsOf(surveyOf(bytesOf(file))))[0]).toMatchObject(problem);
});

const levels = readings[0].rows;
const withTurns = readings.find(({ file }) => file === 'pnezd.csv').rows;

test('options settle what a file leaves open', async () => {
  expectRows(
    (await surveyOf(bytesOf('pickets-as-numbers.csv'), { columns: { Пикетаж: { unit: 'pickets' } } })).rows,
    levels,
  );
  const first = await surveyOf(bytesOf('two-variants.xlsx'));
  expect(first.warnings[0]).toEqual({ code: 'other-sheets', name: 'Вариант 1', text: 'Вариант 2' });
  expectRows((await surveyOf(bytesOf('two-variants.xlsx'), { sheet: 'Вариант 2' })).rows, withTurns);
  expect((await surveyOf(bytesOf('hidden-sheet.xlsx'), { sheet: 'старый' })).rows).toHaveLength(2);
  expect(codesOf(await problemsOf(surveyOf(bytesOf('two-variants.xlsx'), { sheet: 'x' })))).toEqual(['no-such-sheet']);
  expect(codesOf(await problemsOf(surveyOf('a;b', { planTolerance: -1 })))).toEqual(['bad-option']);
});

test('headings that mean nothing to us are no dead end', async () => {
  const text = 'Объект 7\nальфа;бета;гамма\n0;11235;x\n0,35;10750;y\n0,875;12112;z\n1,25;11840;t';
  const options = { calculator: 'route', field: 'points' };
  const { problems, reading } = await files.previewList(napor, text, options);
  expect(codesOf(problems)).toEqual(['no-header']);
  expect(reading).toMatchObject({
    headerLine: 2,
    columns: [{ heading: 'альфа', samples: ['0', '0,35', '0,875'] }, {}, {}],
  });
  const columns = { альфа: { as: 'chainage', unit: 'km' }, 2: { as: 'ground', unit: 'cm' }, 3: { as: null } };
  const read = await surveyOf(text, { columns });
  expectRows(read.rows, levels);
  expect(read.codes).toEqual([]);
});

const tables = readings.filter(({ file, rows, orRefused }) => rows && !orRefused && /\.(csv|txt)$/.test(file));

test.each(tables)('$file is read alike in any encoding, with any separator and line end', async ({ file, rows }) => {
  const cells = Papa.parse(files.decodeText(bytesOf(file)).trim(), { delimitersToGuess: [';', '\t', ','] }).data;
  for (const delimiter of [';', '\t', ',', '|']) {
    const text = Papa.unparse(cells, { delimiter });
    const encoded = [
      utf8(text),
      utf8(`\ufeff${text}`),
      cp1251(text),
      utf16(`\ufeff${text}`),
      text.replaceAll('\r\n', '\r'),
    ];
    for (const source of encoded) expectRows((await surveyOf(source)).rows, rows);
  }
});

const grounds = ['112,35', '107,5', '121,12', '118,4'];
const tableOf = (head, ...columns) =>
  [head, ...grounds.map((ground, i) => [...columns.map((cells) => cells.split('|')[i]), ground].join(';'))].join('\n');

test.each([
  ['ПК', 'ПК 0|пк 3 + 50,00|ПК8+75.0|ПК12+50'],
  ['Picket', '0+00|3+50|8+75|12+50'],
  ['Chainage', 'CH 0+000|CH 0+350|CH 0+875|CH 1+250'],
  ['Station', 'Sta. 0+00|Sta. 3+50|Sta. 8+75|Sta. 12+50'],
  ['Пикетажное положение', 'км 0+000|км 0+350|км 0+875|км 1+250'],
  ['км', '0|0,35|0,875|1,25'],
  ['Расстояние нарастающим, м', '0|350|875|1 250'],
  ['Пикетаж', '0|350|875|1250'],
  ['Длина участка, м', '|350|525|375'],
  ['Расстояние между точками', '350|525|375|'],
  ['Расстояние, м', '|350|525|375'],
  ['Leg length (km)', '0|0.35|0.525|0.375'],
])('chainages under “%s”: %s', async (heading, cells) => {
  expectRows((await surveyOf(tableOf(`${heading};Отметка земли`, cells))).rows, levels);
});

test.each([
  ['ПК;+', '0|3|8|12', '00|50|75|50'],
  ['Пикет;Плюсовая точка', 'ПК0|ПК3|ПК8|ПК12', '|+50|+75|+50'],
  ['Пикет;Расстояние', 'ПК0|ПК3+50|ПК8+75|ПК12+50', '0|350|875|1250'],
])('chainages in two columns, “%s”', async (heading, ...columns) => {
  const { rows, codes } = await surveyOf(tableOf(`${heading};Отм. земли, м`, ...columns));
  expectRows(rows, levels);
  expect(codes).toEqual([]);
});

test('a levelling book gives pluses from the picket above them', async () => {
  const chainages = async (source) => (await surveyOf(source)).rows.map(({ chainage }) => chainage);
  expect(await chainages('Пикет;Отметка\nПК0;1\n+35;2\nПК1;3\n+20,5;4\n+60;5')).toEqual([0, 35, 100, 120.5, 160]);
  expect(await chainages('Пикет;Плюс;Отметка\nПК0;;1\n;35;2\nПК1;;3\n;60;5')).toEqual([0, 35, 100, 160]);
  expect(
    await chainages(
      bookOf(
        sheetData([
          ['ПК', 'H'],
          ['ПК4', 1],
          [35, 2],
          ['ПК5', 3],
        ]),
      ),
    ),
  ).toEqual([400, 435, 500]);
  expect(await chainages('ПК;H\nПК0-20;1\nПК0;2')).toEqual([-20, 0]);
});

test('legs that happen to rise are legs, and a distance that may be either says how it was read', async () => {
  const read = async (heading, cells) => {
    const { rows, codes } = await surveyOf(tableOf(`${heading};Отметка земли`, cells));
    return [rows.map(({ chainage }) => chainage), codes];
  };
  expect(await read('Длина участка', '0|100|150|200')).toEqual([[0, 100, 250, 450], []]);
  expect(await read('Расстояние', '|100|150|200')).toEqual([[0, 100, 250, 450], ['read-as-legs']]);
  expect(await read('Расстояние', '0|100|150|200')).toEqual([[0, 100, 150, 200], ['read-as-chainage']]);
  expect(await read('Расстояние', '0|50|50|50')).toEqual([[0, 50, 100, 150], ['read-as-legs']]);
  const { warnings } = await surveyOf(tableOf('Пикет;Расстояние;Отметка', 'ПК0|ПК3+50|ПК8+75|ПК12+50', '|350|225|375'));
  expect(warnings).toEqual([{ code: 'legs-disagree', line: 4, leg: 225, length: 525 }]);
});

test.each([
  ['Угол поворота', '|30°15′00″ вправо|лево 45°30′|'],
  ['Deflection angle', "-|R 30°15'|45d30' LT|-"],
  ['Угол поворота, град', '0|П 30 15|Л 45-30|0'],
  ['Угол;Направление', '|30,25|45,5|', '|вправо|лев.|'],
  ['Пикет;Угол поворота;;Отметка земли\n;влево;вправо;', '||45 30|', '|30 15||'],
  ['Пикет;Угол поворота;;;Отметка земли\n;сторона;град;мин;', '|П|Л|', '|30|45|', '|15|30|'],
])('turns under “%s”', async (heading, ...columns) => {
  const head = heading.includes('\n') ? heading : `Пикет;${heading};Отметка земли`;
  const { rows } = await surveyOf(tableOf(head, 'ПК0|ПК3+50|ПК8+75|ПК12+50', ...columns));
  expectRows(rows, withTurns);
  expect(rows.map(({ turnSide }) => turnSide)).toEqual([undefined, 'right', 'left', undefined]);
});

test.each([
  ['Чёрная отметка;Красная отметка'],
  ['Existing ground, m;Finished ground level, m'],
  ['Отметка земли;Отметка земли (проектная)'],
  ['Отметка земли, м;\n;натурная;проектная'],
])('the design level is the ground under “%s”', async (heading) => {
  const { rows } = await surveyOf(`Пикет;${heading}\nПК0;100;101\nПК1;102;103`);
  expect(rows[1]).toEqual({ chainage: 100, naturalLevel: 102, ground: 103 });
});

test('the natural ground serves where there is no other', async () => {
  expect((await surveyOf('ПК;Натурная отметка земли\nПК0;100\nПК1;102')).rows[1].ground).toBe(102);
  const { rows, codes } = await surveyOf('ПК;Натурная отметка;Проектная отметка\nПК0;100;101\nПК1;102;');
  expect([rows[1].ground, codes]).toEqual([102, ['level-as-ground', 'natural-for-design']]);
});

test('a level in thousandths needs no decimal mark stated', async () => {
  expect((await surveyOf('ПК;Отметка\nПК0;112,350\nПК1;107,500')).rows[1].ground).toBe(107.5);
});

test('a column that is left out says which of ours it looks like, and no other level is taken for the ground', async () => {
  const head = 'Пикет;Отметка земли;Угол паворота;Отметка верха трубы;Уровень грунтовых вод;Исполнитель';
  const { rows, warnings } = await surveyOf(`${head}\nПК0;100;;98;97;а\nПК1;102;30;99;97;б`);
  expect(rows[1]).toEqual({ chainage: 100, ground: 102 });
  expect(warnings.map(({ column, resembles }) => [column, resembles])).toEqual([
    ['Угол паворота', 'turn'],
    ['Отметка верха трубы', expect.stringMatching(/Level$/)],
    ['Уровень грунтовых вод', 'groundwaterDepth'],
    ['Исполнитель', undefined],
  ]);
  expect(files.problemText(warnings[0], book)).toContain('bears on this: “Turn angle”');
});

test.each([
  [
    'aligned with spaces',
    '1   5000.000  3000.000  112.35\n2   5224.976  3268.116  107.50\n3   5313.884  3785.532  121.12\n4   5622.002  3999.281  118.40',
  ],
  [
    'with decimal commas',
    '5000,0;3000,0;112,35\n5224,976;3268,116;107,5\n5313,884;3785,532;121,12\n5622,002;3999,281;118,4',
  ],
  [
    'as P, E, N, Z',
    'P,E,N,Z\n1,3000,5000,112.35\n2,3268.116,5224.976,107.5\n3,3785.532,5313.884,121.12\n4,3999.281,5622.002,118.4',
  ],
  [
    'in degrees',
    'Широта;Долгота;Высота\n55,4;37,9;112,35\n55,40202078;37,90423189;107,5\n55,40281938;37,91239872;121,12\n55,40558697;37,9157725;118,4',
  ],
])('a list of points %s', async (_, text) => {
  const { rows, reading } = await surveyOf(text);
  expectRows(rows, withTurns);
  expect(rows.map(({ turnSide }) => turnSide)).toEqual([undefined, 'right', 'left', undefined]);
  expect(reading.plan).toHaveLength(4);
});

test('points off the route are told by their codes, and a stated turn is held against the coordinates', async () => {
  const text = `${readFixture('samples/surveys/pnezd.csv').trim()}\n105,5100,2900,99,TREE`;
  expect((await surveyOf(text)).codes).toEqual(['columns-guessed', 'several-codes', 'line-doubles-back']);
  expectRows((await surveyOf(text, { sheet: 'AXIS' })).rows, withTurns);
  const { rows, codes } = await surveyOf('X;Y;H;Угол\n0;0;10;\n100;0;10;20\n100;100;10;');
  expect([rows[1].turn, codes]).toEqual([90, ['turns-disagree']]);
});

test('a sewer takes the same surveys, and its inflows can be typed afterwards', async () => {
  const { rows } = await surveyOf(bytesOf('pnezd.csv'), { calculator: 'sewer-line', field: 'manholes' });
  expect(rows[2]).toEqual({ name: 103, chainage: 875, groundLevel: 121.12 });
});

test.each([
  ['#Н/Д', 'error-cell'],
  ['30°75′', 'not-an-angle'],
  ['см. план', 'not-an-angle'],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', 'error-cell'],
  ['<c><f>A1</f></c>', 'formula-without-value'],
  ['<c t="d"><v>2026-04-13</v></c>', 'date-cell'],
  ['<c t="s"><v>7</v></c>', 'error-cell'],
])('the turn %s is never taken for a straight', async (cell, code) => {
  const rows = [
    ['chainage', 'ground', 'turn'],
    [0, 1],
    [50, 2, cell],
    [90, 3],
  ];
  expect(await problemsOf(surveyOf(bookOf(sheetData(rows))))).toMatchObject([{ code, line: 3, column: 'turn' }]);
});

test('a formula that gives an empty text is a blank, and hidden rows are read and told of', async () => {
  const rows = [
    ['chainage', 'ground', 'turn'],
    [0, 1, '<c t="str"><f>""</f><v></v></c>'],
    [50, 2],
  ];
  const read = await surveyOf(bookOf(sheetData(rows).replace(/<row>(?=<c><v>50)/, '<row hidden="1">')));
  expect([read.rows, read.warnings]).toEqual([
    [
      { chainage: 0, ground: 1 },
      { chainage: 50, ground: 2 },
    ],
    [{ code: 'hidden-rows', line: 3, count: 1 }],
  ]);
});
