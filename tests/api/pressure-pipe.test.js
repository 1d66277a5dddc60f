import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, logBetween, runs } from '../support/arbitrary.js';
import { answer, calculators, checkOf, expectNear, noteCodes } from '../support/napor.js';
import { expectTable, matchesPrinted, readTable } from '../support/tables.js';

const laws = calculators.find(({ id }) => id === 'pressure-pipe').inputs.find(({ id }) => id === 'frictionLaw').choices;
const values = (inputs) => answer('pressure-pipe', inputs).values;

const lines = fc.record({
  frictionLaw: fc.constantFrom(...laws),
  bore: logBetween(0.005, 5),
  length: logBetween(1, 1e4),
  roughness: fc.oneof(fc.constant(0), logBetween(1e-6, 1e-3)),
  kinematicViscosity: logBetween(2e-7, 1e-3),
  localLossSum: between(0, 20),
});
const flowAt = (reynolds, { bore, kinematicViscosity }) => (reynolds * kinematicViscosity * Math.PI * bore) / 4;

test('the printed table of PVC-U pipes', () => {
  expectTable(readTable('pressure-pvcu'), (row) => {
    const { velocity, gradient } = values({
      outerDiameter: `${row.outer_diameter_mm} mm`,
      wall: `${row.wall_mm} mm`,
      flow: `${row.q_l_s} l/s`,
      length: 1000,
      kinematicViscosity: 1.31e-6,
    });
    return matchesPrinted(velocity, row.v_m_s, 0.0015) && matchesPrinted(1000 * gradient, row.i1000_mm_m, 0.0015);
  });
});

test('loss rises with flow, by every law and through the transition', () => {
  const reynolds = fc.oneof(between(1900, 4100), logBetween(1, 1e5));
  const property = fc.property(lines, reynolds, logBetween(1.0001, 1.2), (line, re, factor) => {
    const flow = flowAt(re, line);
    expect(values({ ...line, flow: flow * factor }).frictionLoss).toBeGreaterThan(
      values({ ...line, flow }).frictionLoss,
    );
  });
  fc.assert(property, runs(600));
});

test('the flow found from a loss is the flow that gave it', () => {
  const property = fc.property(lines, logBetween(10, 1e5), (line, reynolds) => {
    const flow = flowAt(reynolds, line);
    const { headLoss } = values({ ...line, flow });
    fc.pre(headLoss <= 1e5);
    expectNear(values({ ...line, headLoss }).flow, flow, 1e-10);
  });
  fc.assert(property, runs(300));
});

test.each(laws.filter((law) => law !== 'hazen-williams'))('%s is Poiseuille’s law in laminar flow', (frictionLaw) => {
  const { gradient } = values({ frictionLaw, bore: 0.05, flow: 1e-3, length: 1, kinematicViscosity: 1e-4 });
  expectNear(gradient, (128 * 1e-4 * 1e-3) / (Math.PI * 9.81 * 0.05 ** 4), 1e-12);
});

test('Hazen–Williams agrees with its US form', () => {
  // h = 4.727·L·Q^1.852 / (C^1.852·d^4.871), in feet and ft³/s.
  const inputs = {
    frictionLaw: 'hazen-williams',
    hazenWilliamsC: 100,
    bore: '12 in',
    flow: '2 cfs',
    length: '1000 ft',
  };
  expectNear(values(inputs).frictionLoss / 0.3048, (4727 * 2 ** 1.852) / 100 ** 1.852, 0.001);
});

test.each([
  ['shevelev-plastic', 1.052, 4.774, 1.774, 0.01],
  ['shevelev-glass', 1.144, 4.774, 1.774, 0.01],
  ['shevelev-old-metal', 1.735, 5.3, 2, 0.01],
])('%s agrees with its published power form', (frictionLaw, k, p, n, tolerance) => {
  const { gradient } = values({ frictionLaw, bore: 0.3, flow: 0.1, length: 1 });
  expectNear(gradient, ((k / 1000) * 0.1 ** n) / 0.3 ** p, tolerance);
});

test('fittings, Σζ and a share add up, and the pump lifts the whole head', () => {
  const fittings = [{ fitting: 'bend-90', count: 3 }, { fitting: 'tee-outflow' }];
  const heads = { lift: 10, freeHead: 5, pumpEfficiency: '50 %', density: 1000 };
  const v = values({ bore: 0.1, flow: 0.01, length: 100, fittings, localLossSum: 1, localLossShare: 0.1, ...heads });
  expectNear(v.localLoss, (8.8 * 1.2732395 ** 2) / 19.62 + 0.1 * v.frictionLoss, 1e-6);
  expectNear(v.pumpPower, (9810 * 0.01 * (v.headLoss + 15)) / 0.5, 1e-12);
});

test('the other laws’ answers are what each gives when chosen', () => {
  for (const duty of [{ flow: 0.02 }, { headLoss: 5 }]) {
    const inputs = { pipe: 'steel 159x4.5', length: 500, ...duty };
    const rows = answer('pressure-pipe', inputs).tables.laws;
    expect(rows.map((row) => row.frictionLaw)).toEqual(laws);
    for (const { frictionLaw, flow, headLoss } of rows) {
      expect(values({ ...inputs, frictionLaw })).toMatchObject({ flow, headLoss });
    }
  }
});

test('a failed check of head says what flow the head would carry', () => {
  const inputs = { pipe: 'pvc-u 110x4.2', flow: 0.02, length: 1000, lift: 5, availableHead: 20 };
  const { flow } = checkOf(answer('pressure-pipe', inputs), 'head').remedies.find(({ code }) => code === 'less-flow');
  expectNear(values({ ...inputs, flow }).requiredHead, 20, 1e-9);
});

test.each([
  [{ frictionLaw: 'shevelev-new-steel', temperature: 80 }, 'cold-water-law'],
  [{ frictionLaw: 'hazen-williams', flow: 1e-5 }, 'turbulent-law-only'],
  [{ temperature: 60 }, 'material-not-rated'],
  [{ temperature: 180 }, 'water-extrapolated'],
  [{ roughness: '8 mm' }, 'very-rough'],
  [{ flow: 20 }, 'very-fast'],
])('%j is outside a method’s range', (change, code) => {
  expect(noteCodes(answer('pressure-pipe', { bore: 0.1, flow: 0.01, length: 100, ...change }))).toContain(code);
});

test('a head that passes with no local losses says how much they may take', () => {
  const line = { pipe: 'pe-100 125x7.4', flow: 0.012, length: 800, availableHead: 40 };
  const { conditions, values } = answer('pressure-pipe', line);
  expect(conditions).toContainEqual({ code: 'fittings-within-head', head: 40 - values.headLoss });
  const allowed = answer('pressure-pipe', { ...line, localLossShare: 0.1 });
  expect(allowed.conditions.map(({ code }) => code)).not.toContain('fittings-within-head');
});
