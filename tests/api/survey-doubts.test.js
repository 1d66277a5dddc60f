import { expect, test } from 'vitest';
import * as files from '../../dist/package/files.js';
import { loadPhrasebook } from '../../dist/package/index.js';
import { dxfOf, polyline3d, problemsOf, surveyOf } from '../support/files.js';

// Surveys that are easy to read, and as easy to read wrongly.

const book = await loadPhrasebook({ language: 'ru' });
const sewer = { calculator: 'sewer-line', field: 'manholes' };
const column = (rows, id) => rows.map((row) => row[id]);

test('a bare “design level” that lies under the ground all along is not taken for the ground', async () => {
  const text = 'Пикет;Отметка земли;Проектная отметка\n0+00;100;98\n2+00;101;99\n3+00;101,5;99,4';
  const { rows, codes } = await surveyOf(text);
  expect([rows[1], codes]).toEqual([{ chainage: 200, ground: 101 }, ['level-left-out']]);
  const told = await surveyOf(text, { columns: { 3: { as: 'undersideLevel' } } });
  expect([told.rows[1].undersideLevel, told.codes]).toEqual([99, []]);
  const graded = await surveyOf(text.replace(';98', ';100,3'));
  expect([graded.rows[0], graded.codes]).toEqual([
    { chainage: 0, ground: 100.3, naturalLevel: 100 },
    ['level-as-ground'],
  ]);
});

test.each([
  ['ahead', '350°|20°00′|5°|'],
  ['behind', '|350°|20°00′|5°'],
])('the bearings of the legs %s give the turns', async (_, cells) => {
  const lines = cells.split('|').map((cell, index) => `ПК${index};100;${cell}`);
  const { rows, codes } = await surveyOf(['Пикет;Отметка земли;Дирекционный угол', ...lines].join('\n'));
  expect([rows.slice(1, 3), codes]).toMatchObject([
    [
      { turn: 30, turnSide: 'right' },
      { turn: 15, turnSide: 'left' },
    ],
    [],
  ]);
});

test('a remark that names a crossing or an invert is told of, and any other is not', async () => {
  const { warnings } = await surveyOf(
    'Пикет;Отметка земли;Примечание\nПК0;100;пашня\nПК1;100;а/д\nПК2;100;газопровод в.д.',
  );
  expect(warnings).toEqual([{ code: 'remarks-unread', column: 'Примечание', text: 'а/д; газопровод в.д.' }]);
  const { rows, codes } = await surveyOf(
    '№ колодца;Пикет;Отметка земли;Примечание\nКК-1;ПК0;100;\nКК-2;ПК1;99;лоток 96,2',
    sewer,
  );
  expect([column(rows, 'name'), codes]).toEqual([['КК-1', 'КК-2'], ['remarks-unread']]);
});

test('a crossing is known by the surveyor’s words, and one that is not is told the choices', async () => {
  const head = 'Пикет;Отметка земли;Пересечение;Ширина пересечения;Отметка низа коммуникации\nПК0;100;;;';
  const text = `${head}\nПК1;100;кабель 10 кВ;1;99,2\nПК2;100;ж/д;6;\nПК3;100;ручей;3;\nПК4;100;шоссе;8;\nПК5;100;;;`;
  const { rows } = await surveyOf(text, { columns: { 4: { as: 'crossingWidth' } } });
  expect(column(rows, 'crossing').slice(1, 5)).toEqual(['utility', 'rail', 'stream', 'road']);
  expect(rows[1].crossingLevel).toBe(99.2);
  const [problem] = await problemsOf(
    surveyOf(text.replace('ручей', 'забор'), { columns: { 4: { as: 'crossingWidth' } } }),
  );
  expect(files.problemText(problem, book)).toMatch(/Автодорога; Железная дорога/);
});

const crossed = (words) =>
  surveyOf(
    `Пикет;Отметка земли;Пересечение;crossingWidth;crossingLevel\nПК0;100;;;\nПК1;100;${words};6;99,2\nПК5;100;;;`,
  );

test.each(['а/д к газовой котельной', 'автодорога с кабелем связи', 'ручей и дорога', 'ж/д и шоссе'])(
  'the crossing “%s” is of two kinds, and is taken for neither',
  async (words) => {
    expect(await problemsOf(crossed(words))).toMatchObject([{ code: 'unknown-choice', line: 3 }]);
  },
);

test.each([
  ['железная дорога Минск–Брест', 'rail'],
  ['канализация d200', 'utility'],
  ['канал осушительный', 'stream'],
  ['грунтовая дорога', 'road'],
])('the crossing “%s” is of one kind', async (words, kind) => {
  expect((await crossed(words)).rows[1].crossing).toBe(kind);
});

test.each([
  ['a level of 0', '0+00;12,4;\n1+00;12,9;\n2+00;0;\n3+00;13,2;', { code: 'level-blunder', line: 4 }],
  ['a slip of the pen', '0+00;142;\n0+20;124,3;\n0+40;142,6;', { code: 'level-blunder', line: 3 }],
  ['a turn that nearly doubles back', '0+00;100;\n2+00;101;168\n3+00;101;60\n4+00;100;', { code: 'turns-look-inner' }],
])('%s is told of', async (_, lines, warning) => {
  expect((await surveyOf(`Пикет;Отметка земли;Угол\n${lines}`)).warnings).toMatchObject([warning]);
});

test('a valley and a shore are no blunders', async () => {
  expect((await surveyOf('Пикет;Отметка земли\nПК0;22\nПК1;2\nПК2;0\nПК3;1\nПК4;25\nПК5;3')).codes).toEqual([]);
});

test('a benchmark is no point of the route, and the points keep their names', async () => {
  const { rows, codes } = await surveyOf(
    'Точка;X;Y;Отметка земли\nРп1;900;1950;104\nНТ;1000;2000;100\nУг1;1200;2000;101\nКТ;1200;2300;102',
  );
  expect([column(rows, 'name'), column(rows, 'chainage'), codes]).toEqual([
    ['НТ', 'Уг1', 'КТ'],
    [0, 200, 500],
    ['benchmarks-left-out'],
  ]);
});

const segment = ([x1, y1, z1], [x2, y2, z2]) => [0, 'LINE', 8, 'V1', 10, x1, 20, y1, 30, z1, 11, x2, 21, y2, 31, z2];

test('lines and an arc are one route, whichever way each was drawn', async () => {
  const arc = [0, 'ARC', 8, 'V1', 10, 350, 20, -50, 30, 101, 40, 50, 50, 0, 51, 90];
  const { rows, codes } = await surveyOf(
    dxfOf([...segment([0, 0, 100], [350, 0, 101]), ...segment([400, -250, 104], [400, -50, 102]), ...arc]),
  );
  // 350 m, a quarter of a circle of 50 m, and 200 m. Chords are a little shorter than their arc.
  expect(550 + 25 * Math.PI - rows.at(-1).chainage).toSatisfy((lack) => lack > 0 && lack < 0.5);
  expect(rows.reduce((sum, { turn = 0 }) => sum + turn, 0)).toBeCloseTo(90, 1);
  expect([new Set(column(rows.slice(1, -1), 'turnSide')), rows.at(-2).ground, codes]).toEqual([
    new Set(['right']),
    102,
    ['curves-as-chords'],
  ]);
});

test('polylines that touch are joined, and a gap or a branch in the layer is told of', async () => {
  const first = polyline3d([
    [0, 0, 100],
    [200, 0, 101],
  ]);
  const second = (x) =>
    polyline3d([
      [200, 341, 103],
      [200, 100, 102],
      [x, 0, 101],
    ]);
  expect(column((await surveyOf(dxfOf([...first, ...second(200)]))).rows, 'chainage')).toEqual([0, 200, 300, 541]);
  expect((await surveyOf(dxfOf([...first, ...second(201)]))).codes).toContain('line-in-pieces');
  const branch = polyline3d([
    [200, 0, 101],
    [260, 0, 99],
  ]);
  expect((await surveyOf(dxfOf([...first, ...second(200), ...branch]))).codes).toContain('line-in-pieces');
});

test('LandXML with two surfaces gives the design ground and the natural one', async () => {
  const surface = (attributes, list) => `<ProfSurf ${attributes}><PntList2D>${list}</PntList2D></ProfSurf>`;
  const { rows } =
    await surveyOf(`<LandXML><Units><Metric linearUnit="meter"/></Units><Alignments><Alignment name="V1" staStart="0">
    <CoordGeom><Line><Start>0 0</Start><End>400 0</End></Line></CoordGeom>
    <Profile>${surface('name="EG"', '0 100 100 98 400 104')}${surface('name="S2" state="proposed"', '0 100 200 101 400 104')}</Profile>
    </Alignment></Alignments></LandXML>`);
  expect(rows.slice(1, 3)).toEqual([
    { chainage: 100, ground: 100.5, naturalLevel: 98 },
    { chainage: 200, ground: 101, naturalLevel: 100 },
  ]);
});

test('a long name is cut short, and a second column of names is left out', async () => {
  const long = 'Угол поворота у северной ограды насосной станции второго подъёма';
  const { rows, codes } = await surveyOf(`Название;№ точки;Пикет;Отметка земли\n${long};1;0+00;100\nУП2;2;2+00;101`);
  expect([column(rows, 'name'), codes]).toEqual([
    ['Угол поворота у северной ограды насосной станции вто…', 'УП2'],
    ['column-ignored'],
  ]);
});
