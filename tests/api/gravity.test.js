import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, logBetween, runs } from '../support/arbitrary.js';
import { failedChecks } from '../support/laws.js';
import { answer, calculators, checkOf, expectNear, napor, noteCodes, refusal } from '../support/napor.js';
import { expectTable, matchesPrinted, readTable } from '../support/tables.js';

const pipe = (inputs) => answer('gravity-pipe', inputs);
const sizing = (inputs) => answer('gravity-sizing', inputs);
const laws = calculators.find(({ id }) => id === 'gravity-pipe').inputs.find(({ id }) => id === 'frictionLaw').choices;
const gravityRanges = napor.catalog().filter((range) => range.gravity);

function agrees(row, inputs) {
  const { flow, velocity } = pipe({ ...inputs, slope: Number(row.slope_m_m), fill: Number(row.fill_h_d) }).values;
  return matchesPrinted(1000 * flow, row.q_l_s, 0.001) && matchesPrinted(velocity, row.v_m_s, 0.001);
}

test('Dobromyslov’s tables, by the pipes’ catalogue names and with no setting given', () => {
  const nameOf = (row) => `${row.pipe_range} ${row.outer_diameter_mm}x${row.wall_mm}`;
  expectTable(readTable('gravity-smooth'), (row) => agrees(row, { pipe: nameOf(row) }));
});

test('ProKan’s tables', () => {
  expectTable(readTable('gravity-corrugated'), (row) =>
    agrees(row, { pipe: `prokan-sn8 dn${row.dn_mm}`, frictionLaw: 'prokan' }),
  );
});

test('each inverse returns its input, under every law', () => {
  const cases = fc.record({
    frictionLaw: fc.constantFrom(...laws),
    joints: fc.constantFrom('none', 'socket', 'welded'),
    bore: logBetween(0.04, 3),
    slope: logBetween(1e-4, 0.5),
    fill: fc.oneof(between(0.05, 0.9), logBetween(0.01, 0.05)),
  });
  const property = fc.property(cases, ({ slope, fill, ...rest }) => {
    const { flow } = pipe({ ...rest, slope, fill }).values;
    fc.pre(flow > 1e-9);
    expectNear(pipe({ ...rest, flow, slope }).values.fill, fill, 1e-8);
    expectNear(pipe({ ...rest, flow, fill }).values.slope, slope, 1e-8);
  });
  fc.assert(property, runs(200));
});

test('half full, every figure has a closed form', () => {
  const [bore, slope, viscosity] = [0.4, 0.005, 1.49e-6];
  const half = (inputs) => pipe({ bore, slope, fill: 0.5, ...inputs }).values;
  const manning = half({ frictionLaw: 'manning', manningN: 0.013 });
  expectNear(manning.velocity, (0.1 ** (2 / 3) * Math.sqrt(slope)) / 0.013, 1e-9);
  expectNear(manning.wallShear, 9810 * 0.1 * slope, 1e-9);
  expectNear(manning.froude, manning.velocity / Math.sqrt((9.81 * Math.PI * bore) / 8), 1e-9);
  // Chow's figures for a circle: 1.076 of the full-bore flow, at a fill of 0.938.
  expectNear(manning.capacity / manning.fullFlow, 1.076, 5e-4);

  const drive = Math.sqrt(2 * 9.81 * bore * slope);
  const colebrook = -2 * drive * Math.log10(0.0015 / (3.7 * bore) + (2.51 * viscosity) / (bore * drive));
  expectNear(half({ frictionLaw: 'colebrook', roughness: 0.0015 }).velocity, colebrook, 1e-9);
  let fyodorov = 1;
  for (let i = 0; i < 50; i++)
    fyodorov = -2 * drive * Math.log10(0.002 / 1.368 + (100 * viscosity) / (bore * fyodorov));
  expectNear(half({ frictionLaw: 'fyodorov', surface: 'concrete' }).velocity, fyodorov, 1e-9);
  // So rough a wall is under the square law, where b = 2.
  const factor = 0.2 * (0.002 / bore) ** (0.3124 * 2 ** 0.0516);
  expectNear(half({ frictionLaw: 'sp399', roughness: 0.002 }).velocity, drive / Math.sqrt(factor), 1e-9);

  const criticalAtHalf = Math.sqrt((9.81 * ((Math.PI * bore ** 2) / 8) ** 3) / bore);
  expectNear(pipe({ bore, slope: 0.02, flow: criticalAtHalf }).values.criticalDepth, bore / 2, 1e-8);
});

test.each([
  ['hdpe-sl 63x2.5', 'welded', 1.1],
  ['hdpe-sl 75x2.9', 'welded', 1.08],
  ['hdpe-sl 110x4.3', 'welded', 1.07],
  ['hdpe-sl 225x8.7', 'welded', 1.06],
  ['pvc-s 90x2.7', 'socket', 1.017],
  ['pvc-s 160x4.7', 'socket', 1.015],
  ['pvc-s 315x9.2', 'socket', 1.01],
])('%s with %s joints is laid %f times steeper', (name, joints, factor) => {
  const duty = { pipe: name, flow: 0.001, fill: 0.4 };
  expectNear(pipe({ ...duty, joints }).values.slope / pipe(duty).values.slope, factor, 1e-12);
});

test.each([
  [{ pipe: 'pvc-s 160x4.7' }, { fill: 0.6, 'min-velocity': 0.7, velocity: 4, 'min-slope': 0.008 }],
  [
    { pipe: 'hdpe-s 200x11.4', flatterJustified: true },
    { fill: 0.6, 'min-velocity': 0.7, velocity: 4, 'min-slope': 0.005 },
  ],
  [{ pipe: 'hdpe-sl 315x12.2' }, { fill: 0.7, 'min-velocity': 0.8, velocity: 4 }],
  [
    { pipe: 'ductile-iron dn500', drainage: 'storm' },
    { 'min-velocity': 0.9, velocity: 10 },
  ],
  [
    { bore: 1.5, surface: 'concrete' },
    { fill: 0.8, 'min-velocity': 1.3, velocity: 4 },
  ],
  [
    { pipe: 'pp 110x2.7', drainage: 'building' },
    { 'min-velocity': 0.7, velocity: 4, 'min-fill': 0.3, scour: 0.5 },
  ],
])('the limits for %o', (inputs, limits) => {
  const { checks } = pipe({ ...inputs, slope: 0.01, fill: 0.5 });
  expect(Object.fromEntries(checks.slice(1).map(({ id, limit }) => [id, limit]))).toEqual(limits);
});

test('a flow too great names a pipe that carries it', () => {
  for (const own of [{ pipe: 'pvc-s 160x4.7' }, { pipe: 'pvc-s 315x9.2' }, { bore: 0.3 }]) {
    const duty = { slope: 0.005, flow: 0.15 };
    const [remedy] = checkOf(pipe({ ...own, ...duty }), 'capacity').remedies;
    expect(checkOf(pipe({ pipe: remedy.pipe, ...duty }), 'fill').passed).toBe(true);
  }
});

test.each(laws)('%s: a trickle and a brim-full pipe converge', (frictionLaw) => {
  const laid = { frictionLaw, bore: 0.3, slope: 0.005 };
  const { capacity, fullFlow } = pipe({ ...laid, fill: 1 }).values;
  const brim = pipe({ ...laid, flow: capacity });
  expectNear(brim.values.fill, 0.94, 0.02);
  expect(noteCodes(brim)).toContain('two-depths');
  expect(noteCodes(pipe({ ...laid, flow: 1.0001 * capacity }))).toContain('surcharged');
  expect([1, 1.0001].map((share) => checkOf(pipe({ ...laid, flow: share * fullFlow }), 'capacity').passed)).toEqual([
    true,
    false,
  ]);
  expect(noteCodes(pipe({ ...laid, flow: 0.999 * fullFlow }))).not.toContain('two-depths');
  const trickle = pipe({ ...laid, flow: 1e-6 });
  expect(noteCodes(trickle)).toContain('not-turbulent');
  expectNear(pipe({ ...laid, fill: trickle.values.fill }).values.flow, 1e-6, 1e-8);
});

test('bad input names its field', () => {
  for (const slope of [0, '-3 ‰']) {
    expect(refusal('gravity-pipe', { bore: 0.2, flow: 0.01, slope })).toEqual(['slope:does-not-fall']);
    expect(refusal('gravity-sizing', { flow: 0.01, slope })).toEqual(['slope:does-not-fall']);
  }
  expect(refusal('gravity-pipe', { bore: 0.2, flow: 0.01 })).toEqual(['slope:two-of-three']);
  expect(refusal('gravity-pipe', { bore: 0.2, flow: 0.01, slope: 0.01, fill: 0.5 })).toEqual(['fill:two-of-three']);
  expect(refusal('pressure-pipe', { pipe: 'pvc-s 160x4.7', flow: 0.01, length: 1 })).toEqual([
    'pipe:gravity-pipe-here',
  ]);
});

/** A flow that no building discharges is doubted, and so the verdict alone would not do. */
const holds = (result) => result.checks.length > 0 && failedChecks(result).length === 0;

const duties = fc.record({
  drainage: fc.constantFrom('foul', 'storm', 'building'),
  frictionLaw: fc.constantFrom(...laws),
  flow: logBetween(0.001, 0.5),
});

test('a pipe passes at both ends of its span of slopes, and not a step beyond', () => {
  const property = fc.property(fc.constantFrom(...gravityRanges), duties, ({ id: range }, duty) => {
    const sized = napor.calculate('gravity-sizing', { range, place: 'anywhere', steepestSlope: 0.9, ...duty }).values;
    fc.pre(sized.found);
    const passesAt = (slope) => holds(pipe({ pipe: sized.pipe, slope, place: 'anywhere', ...duty }));
    expect([passesAt(sized.minSlope), passesAt(sized.maxSlope)]).toEqual([true, true]);
    if (sized.minSlope > 1.5e-4) expect(passesAt(sized.minSlope - 1e-4)).toBe(false);
    if (sized.maxSlope < 0.9) expect(passesAt(sized.maxSlope + 1e-4)).toBe(false);
  });
  fc.assert(property, runs(100));
});

test('sizing takes the first pipe of the range that passes on its own', () => {
  const property = fc.property(
    fc.constantFrom(...gravityRanges),
    duties,
    logBetween(0.002, 0.05),
    (range, duty, slope) => {
      const first = range.pipes.find(({ name }) => holds(pipe({ pipe: name, slope, place: 'anywhere', ...duty })));
      const { values } = sizing({ range: range.id, place: 'anywhere', slope, ...duty });
      expect(values.found ? values.pipe : undefined).toBe(first?.name);
    },
  );
  fc.assert(property, runs(50));
});

test('peak flows follow the norm’s table, and the place sets the least size', () => {
  const peak = (meanFlow, peaking) => sizing({ meanFlow, peaking }).values;
  expect(peak('2 l/s').peakFactor).toBe(3);
  expectNear(peak('15 l/s').flow, 0.015 * 2, 1e-12);
  expectNear(peak('15 l/s').minFlow, 0.015 * 0.48, 1e-12);
  expectNear(peak('300 l/s', 'one-percent').flow, 0.54, 1e-12);
  expect(['block', 'street'].map((place) => sizing({ flow: 0.005, place }).values.nominalSize)).toEqual([150, 200]);
});

test('a maker’s catalogue takes the place of the range', () => {
  const catalog = [250, 160, 200].map((size) => ({
    article: `K-${size}`,
    material: 'pp',
    outerDiameter: size / 1000,
    wall: 0.006,
  }));
  expect(sizing({ catalog, flow: '18 l/s', slope: 0.008 }).values.article).toBe('K-200');
});
