import { expect, test } from 'vitest';
import * as files from '../../dist/package/files.js';
import { loadPhrasebook } from '../../dist/package/index.js';
import { codesOf } from '../support/files.js';
import { answer, napor } from '../support/napor.js';

async function read(text) {
  const { rows, warnings } = await files.readCatalog(napor, text);
  const bars = rows.map(({ pressureClass }) => pressureClass && napor.parse(pressureClass, 'pressure') / 1e5);
  return { rows, warnings, bars, codes: codesOf(warnings) };
}

const named = (...lines) =>
  [
    'Артикул;Наименование;Цена, руб/м',
    ...lines.map((line, index) => (line.startsWith('#') ? `${line.slice(1)};;` : `A${index};${line};100`)),
  ].join('\n');

test('a class in a name is read in any unit, and the least of two counts', async () => {
  const marks = ['техническая 6 атм', '(0,6 МПа)', 'Ру 0,8 МПа', 'PN6,3', 'PN 10 (8 бар)'];
  expect((await read(named(...marks.map((mark) => `Труба ПЭ 100 SDR 17 110х6,6 ${mark}`)))).bars).toEqual([
    6, 6, 8, 6.3, 8,
  ]);
});

test('a column of pressures is read, or else is known to bear on the class', async () => {
  const table = (heading) => `Материал;Диаметр, мм;Стенка, мм;${heading};Вес 1 м, кг\nПЭ 100;110;6,6;6;2,16`;
  const { bars, rows } = await read(table('Макс. давл., бар'));
  expect([bars, rows[0].massPerMetre]).toEqual([[6], '2,16 kg/m']);
  expect((await read(table('Выдерживает, атм'))).warnings).toMatchObject([{ resembles: 'pressureClass' }]);
});

test('fittings, and pipes for gas or cables, are left out', async () => {
  const { rows, warnings } = await read(
    named(
      'Труба ПЭ 100 110х6,6 с муфтой',
      'Отвод 90° ПЭ 100 160х9,5',
      'Труба ПЭ 100 ГАЗ 110х10',
      'Труба ПЭ 100 75х4,5 для кабеля',
      '#Трубы для воды и газа',
      'Труба ПЭ 100 90х5,4',
      '#Фитинги',
      'ПЭ 100 63х3,8',
    ),
  );
  expect(rows.map(({ article }) => article)).toEqual(['A0', 'A5']);
  expect(warnings).toContainEqual({ code: 'not-water-pipes', line: 3, count: 4 });
});

test.each([
  ['Прайс-лист на трубы и фитинги', 'Труба ПЭ 100 90х5,4', true],
  ['ООО «Газпласт»', 'Труба ПЭ 100 90х5,4', true],
  ['Pipes and fittings', 'PE 100 90x5.4', true],
  ['High capacity range', 'PE 100 90x5.4', true],
  ['Трубы для газопроводов', 'Труба ПЭ 100 90х5,4 питьевая', true],
  ['Трубы для газопроводов', 'Труба ПЭ 100 90х5,4', false],
  ['Фитинги для труб', 'ПЭ 100 90х5,4', false],
  ['Трубные фитинги', 'ПЭ 100 90х5,4', false],
  ['Детали трубопроводов: отводы', 'ПЭ 100 90х5,4', false],
  ['Каталог труб и фитингов', 'ПЭ 100 90х5,4', true],
  ['Pipe fittings', 'PE 100 90x5.4', false],
  ['Фитинги', 'ПЭ 100 90х5,4 для воды', false],
])('under “%s”, is “%s” a water pipe: %s', async (caption, name, kept) => {
  const { rows } = await read(named('Труба ПЭ 100 110х6,6', `#${caption}`, name));
  expect(rows).toHaveLength(kept ? 2 : 1);
});

test('a faulty column goes by the file’s heading, or by its field’s name if it was worked out', async () => {
  const book = await loadPhrasebook({ language: 'en' });
  const textOf = async (text) => files.problemText((await read(text).catch((error) => error)).problems[0], book);
  expect(await textOf('material,outerDiameter,wall\npvc-u,0.11,0.06')).toContain('column “wall”');
  expect(await textOf(named('Труба 110х6,6', 'Труба ПЭ 100 110х6,6'))).toContain('column “Material”');
});

test('a sewer pipe is known by its name or its caption, and is never chosen for pressure', async () => {
  const { rows } = await read(
    named(
      'Труба НПВХ 160х4 безнапорная SN4',
      'Труба НПВХ 160х6,2 PN 10',
      '#Наружная канализация',
      'Труба НПВХ 200х4,9',
      'Труба ПЭ 100 225х13,4 PN 10',
      '#Напорная канализация',
      'Труба ПЭ 100 250х14,8',
    ),
  );
  expect(rows.map(({ service }) => service)).toEqual(['gravity', undefined, 'gravity', undefined, undefined]);
  expect(answer('pipe-sizing', { flow: 0.015, pressure: 5e5, maxVelocity: 1.5, catalog: rows }).values.article).toBe(
    'A1',
  );
  expect((await read(named('Труба НПВХ 160х4 SN4'))).rows).toHaveLength(1);
});

test('a price is kept only if it is for a metre', async () => {
  const lines = ['м', 'пог. м', 'шт', 'кг', 'бухта'].map((unit) => `Труба ПЭ 100 110х6,6;${unit};500`);
  const { rows, codes } = await read(['Номенклатура;Ед. изм.;Цена, руб.', ...lines].join('\n'));
  expect(rows.map(({ price }) => price)).toEqual([500, 500, undefined, undefined, undefined]);
  expect(codes).toContain('price-left-out');
  expect((await read('Номенклатура;Цена, руб.\nТруба ПЭ 100 110х6,6;500')).codes).toContain('price-taken-per-metre');
  expect((await read(named('Труба ПЭ 100 110х6,6'))).codes).not.toContain('price-taken-per-metre');
});

test('a caption of packing or of a series goes on from the one before it, and any other starts afresh', async () => {
  const lines = [
    '#Трубы ПЭ 100 PN 16',
    'Труба 110х10',
    '#в бухтах',
    'Труба 63х5,8',
    '#SDR 26',
    'Труба 110х4,2',
    '#Трубы ПЭ 80',
    '#PN 8',
    'Труба 110х6,6',
  ];
  const { rows, bars } = await read(named(...lines));
  expect([rows.map(({ material }) => material), bars]).toEqual([
    ['pe-100', 'pe-100', 'pe-100', 'pe-80'],
    [16, 16, undefined, 8],
  ]);
  await expect(read(named(...lines, '#Трубы из вторичного сырья', 'Труба 90х5,4'))).rejects.toMatchObject({
    problems: [{ code: 'required', line: 12 }],
  });
});

test('a row of units may repeat a heading’s own, or have a dash', async () => {
  const { rows } = await read('Материал;Диаметр, мм;Стенка\n-;мм;мм\nПЭ 100;110;6,6');
  expect(rows).toEqual([{ material: 'pe-100', outerDiameter: '110 mm', wall: '6,6 mm' }]);
});
