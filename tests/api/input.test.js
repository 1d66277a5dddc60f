import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadNapor, loadPhrasebook } from '../../dist/package/index.js';
import { logBetween, pipeNames, runs } from '../support/arbitrary.js';
import { answer, calculators, exampleOf, expectNear, napor, noteCodes, refusal } from '../support/napor.js';

const line = { bore: 0.1, flow: 0.01, length: 100 };

test.each([
  ['13,4 мм', 'size', 0.0134],
  ['1 000 м', 'length', 1000],
  ['1\u00a0234,5 м', 'length', 1234.5],
  ['1,234.5 ft', 'length', 376.2756],
  ['1,250 МПа', 'pressure', 1.25e6],
  ['0,125 m', 'length', 0.125],
  ['−2,5 м', 'head', -2.5],
  ['25 м вод. ст.', 'head', 25],
  ['10 м.вод.ст.', 'pressure', 98066.5],
  ['72 м3/ч', 'flow', 0.02],
  ['72 М³/Ч', 'flow', 0.02],
  ['1728 м³/сут', 'flow', 0.02],
  ['317 gpm', 'flow', 0.0199995923],
  ['12 кгс/см²', 'pressure', 1176798],
  ['1 psi', 'pressure', 6894.757293],
  ['8 ‰', 'gradient', 0.008],
  ['20 %', 'share', 0.2],
  ['1,31e-6', 'viscosity', 1.31e-6],
  ['1.31 сСт', 'viscosity', 1.31e-6],
  ['68 °F', 'temperature', 20],
  ['20°С', 'temperature', 20],
  ['293.15 K', 'temperature', 20],
  ['45°', 'angle', 45],
  ['6"', 'size', 0.1524],
  ['2 мин', 'time', 120],
  ['.5', 'number', 0.5],
])('%s is read as a %s', (text, quantity, value) => {
  expectNear(napor.parse(text, quantity), value, 1e-8);
});

test.each([
  '',
  'abc',
  '1,000',
  '1,000 m',
  '1 2',
  '12 34 m',
  '1.2.3',
  '1,2,3',
  '1e',
  '1e999',
  '0x10',
  '--1',
  '5 m 3 cm',
  '5 kg',
  '1/2',
])('%j is no length', (text) => expect(napor.parse(text, 'length')).toBeUndefined());

test('every offered unit reads back, by its id and by its label in both languages', async () => {
  const books = await Promise.all(['en', 'ru'].map((language) => loadPhrasebook({ language })));
  for (const [quantity, { units, si, norms, us }] of Object.entries(napor.quantities())) {
    if (units.length > 0) expect(units.map((unit) => unit.id)).toEqual(expect.arrayContaining([si, norms, us]));
    for (const { id, factor, zero } of units.filter((unit) => unit.id !== '1')) {
      const property = fc.property(logBetween(1e-3, 1e6), (base) => {
        for (const label of [id, ...books.map((book) => book.vocabulary.units[id])]) {
          expectNear(napor.parse(`${base / factor + zero} ${label}`, quantity), base, 1e-9, label);
        }
      });
      fc.assert(property, runs(5));
    }
  }
});

test('a name means one quantity in every calculator', () => {
  const seen = new Map();
  for (const { inputs, outputs, series, tables } of calculators) {
    const terms = [...inputs, ...outputs, ...series, ...[...inputs, ...tables].flatMap((term) => term.columns ?? [])];
    for (const { id, unit } of terms.filter((term) => term.type === 'number')) {
      expect(seen.get(id) ?? unit, id).toBe(unit);
      seen.set(id, unit);
      if (/(Loss|Head)$/.test(id)) expect(unit, id).toBe('m');
      if (/(Drop|Pressure)$/.test(id)) expect(unit, id).toBe('Pa');
    }
  }
});

test('every catalogue name is its own and names its pipe', () => {
  expect(new Set(pipeNames).size).toBe(pipeNames.length);
  for (const { name, bore } of napor.catalog().flatMap((range) => range.pipes)) {
    expect(answer('gravity-pipe', { pipe: name, slope: 0.01, fill: 0.5 }).values.bore).toBe(bore);
  }
});

test.each([
  ['НПВХ 225×13,4', 'pvc-u 225x13.4'],
  ['PVC-U 225 х 13.4 ', 'pvc-u 225x13.4'],
  ['pe100 110x10.0', 'pe-100 110x10'],
  ['ПЭ 100 110 SDR 17', 'pe-100 110x6.6'],
  ['ductile iron DN200', 'ductile-iron 222x6.3'],
])('%s is the pipe %s', (typed, name) => {
  expect(answer('wave-speed', { pipe: typed }).inputs.pipe).toBe(name);
});

test.each([
  [{ ...line, flow: 'much' }, 'flow:not-a-number'],
  [{ ...line, flow: NaN }, 'flow:not-a-number'],
  [{ ...line, flow: true }, 'flow:not-a-number'],
  [{ ...line, flow: -1 }, 'flow:out-of-range'],
  [{ ...line, flow: '' }, 'flow:one-required'],
  [{ ...line, length: '1,000 m' }, 'length:ambiguous-comma'],
  [{ ...line, length: undefined }, 'length:required'],
  [{ ...line, headLoss: 5 }, 'headLoss:conflict'],
  [{ ...line, frictionLaw: 'darcy' }, 'frictionLaw:unknown-choice'],
  [{ ...line, pipe: 'pvc-u 225x13.5' }, 'pipe:unknown-pipe'],
  [{ ...line, pipe: 'pvc-u 225x13.4' }, 'bore:size-disagrees'],
  [{ ...line, bore: null, pipe: 'pvc-u 225x13.4', material: 'steel' }, 'material:conflict'],
  [{ ...line, outerDiameter: 0.09 }, 'bore:bore-too-wide'],
  [{ ...line, bore: null, outerDiameter: 0.09 }, 'wall:required'],
  [{ ...line, bore: 0.01, roughness: '5 mm' }, 'roughness:too-rough'],
  [{ ...line, temperature: -5 }, 'temperature:frozen-water'],
  [{ ...line, fittings: Array(201).fill({ fitting: 'coupling' }) }, 'fittings:too-many-rows'],
  [JSON.parse('{"__proto__": 1, "bore": 1, "flow": 1, "length": 1}'), '__proto__:unknown-field'],
  [null, 'inputs:not-a-record'],
  [[line], 'inputs:not-a-record'],
])('bad input %# is refused at its field', (inputs, expected) => {
  expect(refusal('pressure-pipe', inputs)).toEqual([expected]);
});

test('every bad field is reported at once, and a bad cell by row and column', () => {
  const fittings = [{ fitting: 'coupling' }, { fitting: 'coupling', count: 1.5 }];
  expect(napor.calculate('pressure-pipe', { ...line, flow: '1 bar', fittings }).errors).toMatchObject([
    { field: 'flow', code: 'wrong-unit', message: expect.stringContaining('l/s, m³/h') },
    { field: 'fittings', code: 'not-whole', row: 2, column: 'count', message: expect.stringContaining('Row 2') },
  ]);
});

test('a cyclic input and an unknown calculator are refused', () => {
  const cyclic = { ...line };
  cyclic.fittings = [cyclic];
  expect(refusal('pressure-pipe', cyclic)).toContain('fittings:unknown-field');
  expect(refusal('constructor', line)).toEqual(['calculator:unknown-calculator']);
});

test('messages come in the language asked for, with limits in base units', async () => {
  const russian = await loadNapor({ language: 'ru', calculators: ['pressure-pipe'] });
  const [{ message }] = russian.calculate('pressure-pipe', { ...line, bore: 100 }).errors;
  expect(message).toBe('bore: Допустимо от 0,001\u00a0м до 10\u00a0м.');
});

test('an input that plays no part is noted', () => {
  expect(noteCodes(answer('thrust-block', { ...exampleOf('thrust-block'), fitting: 'end' }))).toContain('input-unused');
});

test('a result is the caller’s own, whatever is calculated after it', () => {
  const first = answer('pressure-pipe', line);
  const copy = structuredClone(first);
  napor.calculate('pressure-pipe', { ...line, pipe: 'x'.repeat(40e6) });
  answer('pressure-pipe', { ...line, flow: 0.02 });
  expect(first).toEqual(copy);
});
