import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, logBetween, runs } from '../support/arbitrary.js';
import { answer, checkOf, exampleOf, expectNear, napor, noteCodes, passes, refusal } from '../support/napor.js';

const surge = (inputs) => answer('valve-surge', inputs);
const example = exampleOf('valve-surge');

/** The same main by the method of characteristics, with all of its loss at the valve. */
function simulate({ length, velocity, waveSpeed, staticPressure, frictionDrop, closingTime, valveCurve }) {
  const reaches = 100;
  const impedance = 1000 * waveSpeed;
  const points = [...valveCurve.map(({ closure, zeta }) => [closure, (1 + zeta) ** -0.5]), [1, 0]];
  const resistance = (closure) => {
    const after = points.findIndex(([x]) => x > closure);
    const [[x0, y0], [x1, y1]] = [points[after - 1], points[after]];
    return frictionDrop / velocity ** 2 + 500 * ((y0 + ((y1 - y0) * (closure - x0)) / (x1 - x0)) ** -2 - 1);
  };
  const outlet = staticPressure - resistance(0) * velocity ** 2;
  let nodes = Array(reaches + 1).fill({ p: staticPressure, v: velocity });
  const history = [];
  const step = length / waveSpeed / reaches;
  for (let time = closingTime % step; time < closingTime + (4 * length) / waveSpeed; time += step) {
    nodes = nodes.map((_, i) => {
      const plus = i > 0 && nodes[i - 1].p + impedance * nodes[i - 1].v;
      const minus = i < reaches && nodes[i + 1].p - impedance * nodes[i + 1].v;
      if (i === 0) return { p: staticPressure, v: (staticPressure - minus) / impedance };
      if (i < reaches) return { p: (plus + minus) / 2, v: (plus - minus) / (2 * impedance) };
      if (time > closingTime - step / 2) return { p: plus, v: 0 };
      const k = resistance(time / closingTime);
      const v =
        (Math.sign(plus - outlet) * (Math.sqrt(impedance ** 2 + 4 * k * Math.abs(plus - outlet)) - impedance)) /
        (2 * k);
      return { p: plus - impedance * v, v };
    });
    history.push(nodes[reaches].p);
  }
  return { max: Math.max(...history), min: Math.min(...history) };
}

test('the highest and lowest pressures agree with the method of characteristics', () => {
  const cases = fc.record({
    velocity: between(0.3, 2.5),
    frictionDrop: logBetween(5e3, 1e6),
    closingTime: logBetween(1, 40),
    zetas: fc.array(logBetween(0.1, 3000), { minLength: 4, maxLength: 4 }),
  });
  const property = fc.property(cases, ({ zetas, ...varied }) => {
    const valveCurve = zetas.toSorted((a, b) => a - b).map((zeta, i) => ({ closure: [0, 0.3, 0.6, 0.85][i], zeta }));
    const inputs = { length: 1500, waveSpeed: 1000, staticPressure: 3e6, valveCurve, ...varied };
    const { values, series } = surge(inputs);
    const { max, min } = simulate(inputs);
    expectNear(values.surgePressure, max - 3e6, 0.005);
    expectNear(3e6 - values.minPressure, 3e6 - min, 0.005);
    expectNear(Math.max(...series.valvePressure), values.maxPressure, 1e-6);
  });
  fc.assert(property, runs(40));
});

test('from the shortest safe time on every closure passes, and just below it none does', () => {
  const mains = fc.record({
    pipe: fc.constantFrom('pvc-u 160x6.2', 'pe-100 160x9.5', 'ductile-iron dn150'),
    length: logBetween(50, 10000),
    flow: between(0.005, 0.04),
    staticPressure: between(0.1e6, 0.9e6),
    valve: fc.constantFrom('gate', 'end-gate', 'butterfly', 'small-butterfly'),
  });
  const property = fc.property(mains, between(1, 4), (main, factor) => {
    const safe = surge({ ...main, closingTime: 1 }).values.safeClosingTime;
    const passesAt = (closingTime) => passes(surge({ ...main, closingTime }));
    if (safe === undefined) return void expect(passesAt(3600)).toBe(false);
    expect(passesAt(safe)).toBe(true);
    expect(passesAt(Math.min(3600, safe * factor))).toBe(true);
    if (safe > 0) expect(passesAt(Math.max(0, safe - (safe > 10 ? 1 : 0.1)))).toBe(false);
  });
  fc.assert(property, runs(120));
});

test('a gate is table Г.1', () => {
  const main = {
    length: 2000,
    velocity: 1,
    waveSpeed: 1000,
    staticPressure: 0.8e6,
    frictionDrop: 5e4,
    closingTime: 25,
  };
  expectNear(surge({ ...main, valve: 'gate' }).values.maxPressure, 1737840, 1e-5);
});

test.each([
  ['pvc-u 160x6.2', 'recurring', 1e6],
  ['pvc-u 160x6.2', 'occasional', 1.6e6],
  ['pe-100 160x9.5', 'recurring', 1.5e6],
  ['pe-100 160x9.5', 'occasional', 2e6],
])('%s allows a %s peak of %d Pa', (pipe, surgeFrequency, limit) => {
  expect(checkOf(surge({ ...example, pipe, surgeFrequency }), 'surge').limit).toBe(limit);
});

test('the thicker pipe that a failed check names does pass', () => {
  const failing = { ...example, closingTime: 3 };
  const { pipe } = checkOf(surge(failing), 'surge').remedies.find(({ code }) => code === 'pipe-passes');
  expect(passes(surge({ ...failing, pipe }))).toBe(true);
});

test('the rule of the factory test runs once its figures are given', () => {
  const steel = { ...example, pipe: 'steel 219x6', allowableStress: '15 kgf/mm2', hardToReach: true };
  // (8.40) as printed, whose 19.6 is twice 9.80665 rounded.
  expectNear(checkOf(surge(steel), 'factory-test').limit, ((19.6e6 * 6 * 15) / 207) * 0.9 * 0.9 * 0.8, 0.001);
  const pvc = { ...example, factoryTestPressure: 3e6 };
  expect(surge(pvc).notes).toContainEqual(expect.objectContaining({ check: 'factory-test', needs: 'corrosionFactor' }));
  expect(checkOf(surge({ ...pvc, corrosionFactor: 0.5 }), 'factory-test').limit).toBe(1.5e6);
});

test('the pressure never falls below the boiling point, and the parting of the column is noted', () => {
  const result = surge({ length: 2500, velocity: 1.5, waveSpeed: 1000, staticPressure: 0.5e6, closingTime: 3 });
  expectNear(result.values.minPressure, 1228.2 - 101325, 1e-5);
  expect(checkOf(result, 'vacuum').passed).toBe(false);
  expect(noteCodes(result)).toEqual(expect.arrayContaining(['column-separation', 'check-not-made']));
});

test('a curve out of order, and too many phases, are refused', () => {
  const valveCurve = [
    { closure: 0.5, zeta: 2 },
    { closure: 0.4, zeta: 3 },
  ];
  expect(refusal('valve-surge', { ...example, valveCurve })).toEqual(['valveCurve:must-rise']);
  expect(refusal('valve-surge', { ...example, length: 0.01 })).toEqual(['closingTime:too-many-phases']);
});

test.each([
  ['expansion-joints', 1],
  ['anchored', 1 - 0.36 ** 2],
  ['anchored-upstream', 1 - 0.18],
])('the wave speed in PVC-U with %s', (restraint, factor) => {
  const { waveSpeed } = answer('wave-speed', { pipe: 'pvc-u 225x13.4', restraint }).values;
  expectNear(waveSpeed, 1435 / Math.sqrt(1 + (factor * 2.06 * 198.2) / (4 * 13.4)), 0.0005);
});

test('the soil of the site grips a plastic pipe, in the formulas and in the simulation that they hand on', () => {
  const main = { pipe: 'pe-100 225x10.8', length: 2400, flow: 0.045, staticPressure: 0.35e6, closingTime: 2 };
  const ofSite = answer('valve-surge', { ...main, siteSoil: 'fine-sand', axisDepth: 2 });
  const named = answer('valve-surge', { ...main, surroundingSoil: 'fine-sand', axisDepth: 2 });
  expect(ofSite.values).toEqual(named.values);
  expect(ofSite.parts).toEqual(named.parts);
  expect(ofSite.values.waveSpeed).toBeGreaterThan(answer('valve-surge', main).values.waveSpeed);
});

test('a pass says that the main ends at the valve, and the tighter limit of its profile first', () => {
  const main = { pipe: 'pe-100 225x10.8', length: 2400, flow: 0.045, closingTime: 2, outletPressure: 0.15e6 };
  const codesAt = (staticPressure) =>
    answer('valve-surge', { ...main, staticPressure })
      .conditions.map(({ code }) => code)
      .filter((code) => /^no-|valve-only/.test(code));
  expect(codesAt(0.35e6)).toEqual(['no-higher-than', 'no-deeper-than', 'pressure-at-valve-only']);
  expect(codesAt(0.75e6)).toEqual(['no-deeper-than', 'no-higher-than', 'pressure-at-valve-only']);
});

test.each(['valve-surge', 'wave-speed'])('%s asks for a depth with the soil of the site, by that name', (id) => {
  const { errors } = napor.calculate(id, { ...exampleOf(id), siteSoil: 'loam' });
  expect(errors).toMatchObject([{ field: 'axisDepth', code: 'needed-with', other: 'siteSoil' }]);
});
