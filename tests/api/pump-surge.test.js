import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, logBetween, runs } from '../support/arbitrary.js';
import { answer, checkOf, exampleOf, expectNear, noteCodes, refusal } from '../support/napor.js';

const trip = (inputs) => answer('pump-trip-surge', inputs);
const main = { length: 1000, waveSpeed: 1000, velocity: 1, staticPressure: 0.5e6, frictionDrop: 0.1e6 };

/** 8.6.3 as printed, with (8.59) simply tried at many times. */
function byTheNorm({ length, velocity, staticPressure, frictionDrop, stopTime }) {
  const critical = (staticPressure + 8e4) / 1e6;
  const [n, friction] = [velocity / critical, frictionDrop / (1e6 * velocity)];
  const k = Math.floor(n);
  const beta = Math.exp(-friction * (n + 1)) * (1 + friction / 2);
  const first = (k * (velocity - k * critical)) / ((2 * k + 1) * critical - velocity);
  const last = stopTime / (length / 500);
  if (first >= last) return 1e6 * critical * (3 + ((2 * k - n) * (1 + beta)) / 2) - 8e4;
  const [p2, p3] = [(1 + beta * (2 * k - n)) / n, (2 + 0.5 * (2 * k - n) * (1 + beta)) / n];
  const at = (t) =>
    p2 + (2 * (p3 - p2) * t ** 2) / last ** 2 - (2 * p2 * (last + first) * (t - first) ** 2) / (t * last ** 2);
  return (
    1e6 * velocity * Math.max(...Array.from({ length: 4001 }, (_, i) => at(first + (last - first) * (i / 4000) ** 2))) -
    8e4
  );
}

test('with a parted column the peak is the greatest that the norm’s formulas give', () => {
  const formulas = new Set();
  const mains = fc.record({
    length: logBetween(100, 8000),
    velocity: between(0.9, 3),
    staticPressure: between(0.05e6, 0.8e6),
    frictionDrop: logBetween(1e3, 1.5e6),
    stopTime: logBetween(0.5, 30),
  });
  const property = fc.property(mains, (given) => {
    const { values } = trip({ ...given, waveSpeed: 1000 });
    formulas.add(values.formula);
    expectNear(values.maxPressure, Math.max(byTheNorm(given), given.staticPressure + given.frictionDrop), 1e-5);
  });
  fc.assert(property, runs(300));
  expect([...formulas]).toEqual(expect.arrayContaining(['(8.52)', '(8.59)']));
});

test('a crest near the pump returns the wave sooner, with less damping', () => {
  const { values } = trip({ ...main, staticPressure: 1.2e6, crestDistance: 250 });
  const left = Math.exp(-0.05 * 0.5);
  expectNear(values.maxPressure, 1.2e6 + 1e6 * (2 * left - 1) + 0.05e6 * (1 + left), 1e-12);
});

test('the simulated peak stands beside the norm’s, and the higher is judged unless told otherwise', () => {
  const rated = { ...main, pressureClass: 1.3e6 };
  const { values } = trip(rated);
  expectNear(values.maxPressure, 1.21e6, 0.005);
  expectNear(values.simulatedMaxPressure, 1.37e6, 0.04);
  expect(checkOf(trip(rated), 'surge').passed).toBe(false);
  const byNorm = trip({ ...rated, judgeBy: 'norm' });
  expect([checkOf(byNorm, 'surge').passed, noteCodes(byNorm)]).toEqual([
    true,
    expect.arrayContaining(['simulation-is-higher']),
  ]);
});

test.each([
  ['pump-trip-surge', main],
  ['pump-trip-surge', exampleOf('pump-trip-surge')],
  ['valve-surge', { ...exampleOf('valve-surge'), valve: 'butterfly' }],
])('on its own grid, the part of %s gives the same peak in the simulation', (id, inputs) => {
  const { parts, tables, values } = answer(id, inputs);
  const [{ duration, reaches }] = tables.simulationCase;
  const opened = answer(parts[0].calculator, { ...parts[0].inputs, duration, reaches });
  expectNear(9810 * opened.values.deviceMaxHead, values.simulatedMaxPressure, 1e-9);
});

const pumpCurve = [
  { flow: 0, pumpHead: 100 },
  { flow: 0.2, pumpHead: 60 },
];
const starting = { bore: 0.3, length: 5000, waveSpeed: 1000, velocity: 1, staticPressure: 0.5e6, pumpCurve };
const area = (Math.PI * 0.3 ** 2) / 4;

test('at a start the pump’s curve meets (8.42) as printed', () => {
  const { maxPressure, startFlow, workingFlow, workingPressure } = answer('pump-start-surge', {
    ...starting,
    frictionDrop: 0.3e6,
  }).values;
  const [zeta, rise] = [600, maxPressure - 0.5e6];
  const printed =
    area *
    Math.sqrt((19.62 / zeta) * (rise / 9810 - 1e6 / (zeta * 9.81)) + 2e6 / (zeta ** 2 * Math.exp((zeta * rise) / 1e9)));
  expectNear(startFlow, printed, 1e-9);
  expectNear(maxPressure, 9810 * (100 - 1000 * startFlow ** 2), 1e-9);
  expectNear(workingPressure, 9810 * (100 - 1000 * workingFlow ** 2), 1e-9);
});

test.each([0, 1e-6, 1, 900, 1100])('with a friction of %d Pa, (8.42) tends to (8.41)', (frictionDrop) => {
  const { maxPressure } = answer('pump-start-surge', { ...starting, frictionDrop }).values;
  const [a, b, c] = [9810 * 1000, 1e6 / area, 0.5e6 - 981e3];
  expectNear(maxPressure, 0.5e6 + (b * (Math.sqrt(b * b - 4 * a * c) - b)) / (2 * a), 1e-12 + frictionDrop * 1e-8);
});

test('a pump that cannot lift is named', () => {
  expect(refusal('pump-start-surge', { ...starting, staticPressure: 1e6 })).toEqual(['pumpCurve:pump-cannot-lift']);
});
