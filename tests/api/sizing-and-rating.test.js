import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verdictOf } from '../../dist/package/index.js';
import { between, logBetween, runs } from '../support/arbitrary.js';
import { answer, checkOf, expectNear, napor, noteCodes, passes, refusal } from '../support/napor.js';

const rating = (inputs) => answer('pressure-rating', inputs);

test('sizing picks the lightest pipe that passes on its own', () => {
  const duties = fc.record({
    flow: logBetween(1e-3, 0.3),
    pressure: between(0.2e6, 1.7e6),
    temperature: between(5, 40),
    maxVelocity: between(0.8, 3),
    availableHead: between(12, 80),
  });
  const ranges = napor.catalog().filter(({ id }) => ['pvc-u', 'pe-80', 'ductile-iron'].includes(id));
  const property = fc.property(fc.constantFrom(...ranges), duties, (range, duty) => {
    const inputs = { ...duty, length: 2000, lift: 10, localLossShare: 0.1 };
    const { values } = answer('pipe-sizing', { range: range.id, ...inputs });
    const byMass = [...range.pipes].sort((a, b) => a.massPerMetre - b.massPerMetre);
    const lightest = byMass.find(({ name }) => passes(answer('pressure-pipe', { pipe: name, ...inputs })));
    expect(values.found && values.pipe).toBe(lightest?.name ?? false);
  });
  fc.assert(property, runs(30));
});

test('the neighbours say why each fails', () => {
  const { tables } = answer('pipe-sizing', { flow: 0.02, pressure: 0.9e6, maxVelocity: 1.5 });
  expect(tables.neighbours.map((row) => [row.pipe, row.failedChecks])).toEqual([
    ['pvc-u 90x3.5', 'velocity'],
    ['pvc-u 110x4.2', 'velocity'],
    ['pvc-u 160x4.9', 'pressure'],
    ['pvc-u 160x6.2', ''],
    ['pvc-u 160x7.7', ''],
    ['pvc-u 225x8.6', ''],
  ]);
});

test('where no pipe passes, the nearest is shown with its failed check', () => {
  const result = answer('pipe-sizing', { flow: 1, pressure: 0.5e6, maxVelocity: 1.5 });
  expect(result.values).toMatchObject({ found: false, pipe: 'pvc-u 500x12.3' });
  expect(checkOf(result, 'velocity').passed).toBe(false);
  expect(refusal('pipe-sizing', { flow: 1, availableHead: 5 })).toEqual(['length:needed-with']);
});

test.each(['steel', 'pp-r'])('%s has no class until one is given', (range) => {
  const duty = { range, flow: 0.005, pressure: 1e6, maxVelocity: 1.5 };
  expect(verdictOf(answer('pipe-sizing', duty))).toBe('incomplete');
  expect(verdictOf(answer('pipe-sizing', { ...duty, pressureClass: 1e6 }))).toBe('passed');
  expect(verdictOf(answer('pipe-sizing', { ...duty, pressureClass: 0.9e6 }))).toBe('failed');
});

test.each([
  ['pvc-u', 17, 25, 1.6e6],
  ['pvc-u', 17, '77 °F', 1.6e6],
  ['pvc-u', 17, 25.5, 0.88 * 1.6e6],
  ['pvc-u', 41, 45, 0.64 * 0.63e6],
  ['pvc-u', 24, 20, 1e6],
  ['pvc-u', 51, 20, 0.5e6],
  ['pe-100', 17, 5, 1e6],
  ['pe-100', 11, 35, 0.805 * 1.6e6],
  ['pe-100', 17.6, 20, 0.95e6],
  ['pe-80', 17.6, 20, 0.75e6],
  ['pe-80', 11, 40, 0.74 * 1.25e6],
])('%s SDR %d at %s holds %d Pa', (material, sdr, temperature, mop) => {
  expectNear(rating({ material, sdr, temperature }).values.mop, mop, 1e-12);
});

test('a pipe given by its sizes has the class of its series', () => {
  for (const { material, pipes } of napor.catalog().filter((range) => !range.gravity)) {
    for (const { outerDiameter, wall, pressureClass } of pipes) {
      expect(rating({ material, outerDiameter, wall }).values.mop).toBe(pressureClass);
    }
  }
  expect(rating({ outerDiameter: '200 mm', sdr: 26 }).values).toMatchObject({ wall: 0.0077, mop: 1e6 });
  expect(refusal('pressure-rating', { material: 'pe-100', sdr: 11, temperature: 41 })).toEqual(['temperature:too-hot']);
});

test('stiffness, mass and long-term strength are the printed ones', () => {
  const { values } = rating({ pipe: 'pvc-u 400x12.3' });
  expectNear(values.ringStiffness, 8e3, 0.01);
  expect(values.massPerMetre).toBe(22.27);
  expectNear(values.longTermStrength, 25e6, 0.002);
  // Chemkor appendix 7 tests the pipe for an hour at 42 MPa, and for 100 hours at 35 MPa.
  expectNear(rating({ sdr: 33, serviceLife: '1 h' }).values.longTermStrength, 42e6, 0.005);
  expectNear(rating({ sdr: 33, serviceLife: '100 h' }).values.longTermStrength, 35e6, 0.005);
  expectNear(rating({ pipe: 'ductile-iron dn200' }).values.bore, 0.222 - 2 * 0.0093, 1e-12);
});

test('a failed class names the series that passes, and PVC-U fittings are noted above theirs', () => {
  const result = rating({ pipe: 'pvc-u 160x4.9', pressure: 0.95e6, temperature: 28 });
  expect(checkOf(result, 'pressure').remedies[0]).toMatchObject({ pipe: 'pvc-u 160x7.7', sdr: 21 });
  expect(noteCodes(result)).toContain('fittings-overloaded');
  expect(noteCodes(rating({ pipe: 'pvc-u 160x7.7', pressure: 0.95e6 }))).not.toContain('fittings-overloaded');
});
