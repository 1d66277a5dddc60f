// The six ordinary jobs as their checking engineer works them by hand, and the faults that routes once had.

import { describe, expect, test } from 'vitest';
import { verdictOf } from '../../dist/package/index.js';
import { jobs } from '../../web/calculators/route/jobs.ts';
import { failedChecks } from '../support/laws.js';
import { answer, exampleOf, expectNear, passes } from '../support/napor.js';
import { faultsOf } from '../support/route-checker.js';
import { areaOf, at, sum } from '../support/route-checker/design.js';
import { colebrookLoss } from '../support/route-checker/heads.js';
import { ordinaryRoutes } from '../support/route-kinds.js';
import { site } from '../support/routes.js';

const results = Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, answer('route', job)]));

const water = 9810;
const exact = 1e-4;
/** The norm's law for plastics gives up to a tenth more than Colebrook's does for a wall of 0.02 mm. */
const betweenLaws = 0.12;
const loss = (flow, bore, length, roughness = 0.02e-3) => colebrookLoss({ flow, bore, length, roughness });
/** The underside lies half a metre below the frost. */
const axisUnder = (ground, frostDepth, diameter) => ground - frostDepth - 0.5 + diameter / 2;
const pointAt = ({ tables }, chainage) => at(tables.profile, chainage)[0];
const blockAt = ({ tables }, chainage) => at(tables.blocks, chainage)[0];
const conditionOf = ({ conditions }, wanted) => conditions.find(({ code }) => code === wanted);
const billed = ({ tables }, items) =>
  sum(tables.specification.filter(({ item }) => items.test(item)).map((row) => row.amount));
const surveyOf = (...rows) => rows.map(([chainage, ground, more]) => ({ chainage, ground, ...more }));

test.each(Object.keys(jobs))('%s passes and satisfies the checker', (name) => {
  expect(verdictOf(results[name])).toBe('passed');
  expect(faultsOf(results[name])).toEqual([]);
});

const turnedBy = (turn) => jobs['flat-irrigation'].points.map((point) => (point.turn ? { ...point, turn } : point));

test.each([
  ['long-descent', 'stretch by stretch', { find: 'stretches' }],
  ['long-descent', 'to an open end', { farEnd: 'open' }],
  ['village-gravity', 'to an open end', { farEnd: 'open' }],
  ['sewage-force-main', 'following the ground', { pipeProfile: 'ground' }],
  ['flat-irrigation', 'with a turn that no bend fits', { find: 'pipe', points: turnedBy(38) }],
])('%s, %s, fails or satisfies the checker', (name, _, change) => {
  const result = answer('route', { ...jobs[name], ...change });
  expect(passes(result) ? faultsOf(result) : []).toEqual([]);
});

describe('worked by hand', () => {
  test('the village main stands at its full reservoir, and the next size down lacks head', () => {
    const result = results['village-gravity'];
    const { values } = result;
    const lost = (bore) => 1.1 * (loss(0.008, bore, 1250) + loss(0.0065, bore, 700));
    const end = axisUnder(147.5, 1.3, 0.11);
    expect(lost(0.09 - 2 * 0.0022)).toBeGreaterThan(186.5 - end - 0.18e6 / water);
    expect(values.outerDiameter).toBe(0.11);
    expectNear(values.headLoss, lost(values.bore), betweenLaws);
    expectNear(values.maxStaticPressure, (190 - end) * water, exact);
    expectNear(values.testPressure, 1.5 * (190 - end) * water, exact);
    const atBend = 1.5 * (190 - end) * water - (148.4 - 147.5) * water;
    expectNear(blockAt(result, 1760).thrust, Math.SQRT2 * atBend * areaOf(0.11), exact);
    const [valve] = result.tables.controlValves;
    const drop = (186.5 - values.headLoss - end) * water - 0.18e6;
    expectNear(valve.kv, (0.0065 * 3600) / Math.sqrt(drop / 1e5), 0.002);
  });

  test('the rising main holds its shut-off head, and stands at its crest when stopped', () => {
    const result = results['rising-over-hill'];
    const { values } = result;
    const [start, crest] = [100, 149].map((ground) => axisUnder(ground, 1.5, values.outerDiameter));
    const head = 84 - 7 * (0.022 / 0.015) ** 2;
    expectNear(values.pumpHead, head, exact);
    expectNear(values.pumpPower, (water * 0.022 * head) / 0.7, exact);
    expectNear(values.headLoss, 1.1 * loss(0.022, values.bore, 2600), betweenLaws);
    expectNear(values.startHead, 145 + values.headLoss, exact);
    expectNear(values.maxShutInPressure, (102 + 84 - start) * water, exact);
    expectNear(pointAt(result, 0).stoppedPressure, (crest - start) * water, exact);
    const resistance = values.headLoss / 0.022 ** 2 + 7 / 0.015 ** 2;
    expectNear(values.wideOpenFlow, Math.sqrt((102 + 84 - 141) / resistance), 0.02);
  });

  test('the force main scours, empties in time and is never shut in', () => {
    const { values } = results['sewage-force-main'];
    const [start, outfall] = [51, 66].map((ground) => axisUnder(ground, 1.4, values.outerDiameter));
    expectNear(values.velocity, 0.018 / areaOf(values.bore), exact);
    expectNear(values.retentionTime, (areaOf(values.bore) * 1350) / 0.005, 0.001);
    expectNear(values.headLoss, 1.15 * loss(0.018, values.bore, 1350), betweenLaws);
    expectNear(values.pumpHead, outfall - 46.2 + values.headLoss, exact);
    expectNear(values.maxStaticPressure, (outfall - start) * water, exact);
    expectNear(values.yearlyEnergy, (water * 0.005 * values.pumpHead * 8760) / 0.7 / 1000, 0.001);
    expect([values.maxShutInPressure, values.closingTime]).toEqual([undefined, undefined]);
  });

  test('the iron trunk is the least size under its velocity, and is blocked for its test', () => {
    const result = results['iron-trunk'];
    const { values } = result;
    expect(0.18 / areaOf(0.35)).toBeGreaterThan(1.5);
    expect(values.outerDiameter).toBe(0.429);
    const lost = 1.1 * (loss(0.18, values.bore, 1600, 0.1e-3) + loss(0.15, values.bore, 1800, 0.1e-3));
    expectNear(values.headLoss, lost, betweenLaws);
    const duty = axisUnder(131, 1.5, 0.429) + 0.3e6 / water + values.headLoss - 119;
    expectNear(values.pumpHead, duty, exact);
    const shutIn = (123 + (4 / 3) * duty - axisUnder(126.5, 1.5, 0.429)) * water;
    expectNear(pointAt(result, 2700).shutInPressure, shutIn, exact);
    const { builtWidth, builtHeight } = blockAt(result, 2700);
    const face = (1.5 * Math.SQRT2 * 1.5 * shutIn * areaOf(0.429)) / 144e3;
    expect(builtWidth * builtHeight).toBeGreaterThanOrEqual(face);
    expect(builtWidth * builtHeight).toBeLessThan(1.1 * face);
    expect(117.9 - pointAt(result, 1150).axisLevel - 0.429 / 2).toBeGreaterThanOrEqual(0.4);
  });

  test('the irrigation main narrows as it is drawn from, and its far end sets the pump', () => {
    const result = results['flat-irrigation'];
    const { values, tables } = result;
    const diameters = tables.stretches.map(({ outerDiameter }) => outerDiameter);
    expect(diameters).toEqual(diameters.toSorted((a, b) => b - a));
    const boreAt = (chainage) => {
      const { outerDiameter, wall } = tables.stretches.findLast((stretch) => stretch.chainage <= chainage);
      return outerDiameter - 2 * wall;
    };
    const lost = 1.1 * sum([0, 1, 2, 3, 4].map((i) => loss(0.06 - 0.012 * i, boreAt(450 * i), 450)));
    expectNear(values.headLoss, lost, betweenLaws);
    expectNear(values.pumpHead, pointAt(result, 2250).axisLevel + 0.25e6 / water + values.headLoss - 38, exact);
    expectNear(conditionOf(result, 'shutoff-head-limit').head, (4 / 3) * values.pumpHead, exact);
  });

  test('the descent has the fewest tanks that keep each zone within 1 MPa', () => {
    const { values, tables } = results['long-descent'];
    const fall = 1243 - axisUnder(960, 1, values.outerDiameter);
    expect(tables.zones).toHaveLength(Math.ceil((fall * water) / 1e6));
    expectNear(values.headLoss, 1.1 * loss(0.012, values.bore, values.length), betweenLaws);
    // Each tank's level is the ground, so the depth of the pipe under it counts in the zone above and the zone below.
    const depth = 1240 - axisUnder(1240, 1, values.outerDiameter);
    const stands = sum(tables.zones.map(({ maxStaticPressure }) => maxStaticPressure));
    expectNear(stands, (fall + (tables.zones.length - 1) * depth) * water, exact);
  });
});

describe('the checker catches', () => {
  const without = (name, chainage) => (tables) =>
    (tables[name] = tables[name].filter((row) => row.chainage !== chainage));
  const altered = (name, pick, change) => (tables) => Object.assign(tables[name].find(pick), change);
  const placed = (chainage) => (row) => row.chainage === chainage;
  const item = (wanted) => (row) => row.item === wanted;

  test.each([
    ['too little friction', 'friction', altered('legs', placed(0), { headLoss: 0.9 })],
    ['a static pressure from the low level', 'states', altered('profile', placed(1950), { shutInPressure: 4e5 })],
    ['a starved draw-off', 'gradeLine', altered('profile', placed(1250), { ground: 170 })],
    ['a missing control valve', 'spareHead', without('controlValves', 1950)],
    ['a surge beyond the class', 'pipeClass', altered('profile', placed(1760), { maxPressure: 6.4e5 })],
    ['a pipe in the frost', 'cover', altered('profile', placed(120), { axisLevel: 178.345, cover: 1 })],
    ['a level leg', 'slopes', altered('profile', placed(1950), { axisLevel: axisUnder(148.4, 1.3, 0.11) })],
    ['a crest with no air valve', 'outlets', without('airValves', 1020)],
    ['a sag with no drain', 'outlets', without('drains', 1950)],
    ['a pipe in the bed of the stream', 'crossings', altered('profile', placed(700), { axisLevel: 153.6 })],
    ['a small block', 'blockSizes', altered('blocks', placed(1760), { builtHeight: 0.3 })],
    ['a block for too little pressure', 'blockSizes', altered('blocks', placed(1760), { testPressure: 3e5 })],
    ['a bend with no block', 'everyThrustHeld', without('blocks', 1020)],
    ['two blocks at a place', 'oneBlockToAPlace', altered('blocks', placed(708), { chainage: 692 })],
    ['a steep leg with no anchors', 'slopeAnchors', altered('profile', placed(120), { axisLevel: 150 })],
    ['a bend that is not made', 'orderable', altered('specification', item('bend'), { size: '110, 37°' })],
    ['a weak valve', 'itemClasses', altered('specification', item('end-valve'), { pressureClass: 6e5, pressure: 0 })],
    ['too few air valves', 'counts', altered('specification', item('air-valve'), { amount: 1 })],
    ['no spare pipe', 'pipeLengths', altered('specification', item('pipe'), { amount: 1956, pipeCount: 326 })],
  ])('%s', (_, rule, doctor) => {
    const doctored = structuredClone(results['village-gravity']);
    doctor(doctored.tables);
    expect(faultsOf(doctored, [rule])).not.toEqual([]);
  });
});

describe('faults that routes once had', () => {
  const pumped = { ...site, fedBy: 'pump', range: 'pvc-u', flow: 0.03, endPressure: 0.2e6 };
  const gravity = { ...site, fedBy: 'reservoir', range: 'pvc-u', flow: 0.01, endPressure: 0.1e6 };
  const example = answer('route', exampleOf('route'));
  const surgesOf = ({ parts }) => parts.filter(({ calculator }) => calculator === 'surge-simulation');

  test('a reservoir with no level is a condition, before any other', () => {
    const { conditions, values } = answer('route', { ...gravity, points: surveyOf([0, 100], [500, 98]) });
    expect(conditions[0]).toEqual({ code: 'source-at-level', level: values.startHead, ground: 100 });
  });

  test('in wet peat the pipe is not said to stay down', () => {
    const peat = { soil: undefined, nativeSoil: undefined, siteSoil: 'peat', groundwaterDepth: 0.3 };
    const points = surveyOf([0, 100], [500, 98]);
    const { notes } = answer('route', { ...pumped, ...peat, points });
    expect(notes).toContainEqual(expect.objectContaining({ code: 'check-not-made', check: 'flotation' }));
  });

  test('a main in shallow sand dips to where its block is held', () => {
    const points = surveyOf([0, 100], [200, 100, { turn: 90 }], [400, 100]);
    const result = answer('route', { ...pumped, soil: 'sand', cover: 0.8, frostDepth: 0, points });
    expect(result.notes.map(({ code }) => code)).not.toContain('sand-too-shallow');
    expect(100 - pointAt(result, 200).axisLevel).toBeGreaterThan(1.25);
  });

  test('a block on a flat main takes the greatest pressure of its own place', () => {
    const points = surveyOf([0, 100], [200, 100, { turn: 90 }], [3000, 100]);
    const result = answer('route', { ...pumped, flow: 0.1, endPressure: 0.05e6, points });
    const { workingPressure, maxPressure } = pointAt(result, 200);
    const least = Math.max(1.5 * workingPressure, maxPressure) * Math.SQRT2 * areaOf(result.values.outerDiameter);
    expect(blockAt(result, 200).thrust).toBeGreaterThanOrEqual(least);
  });

  test('a pumped main is rated for a shut-off head a third above its duty', () => {
    const shutoff = (4 / 3) * example.values.pumpHead;
    expectNear(pointAt(example, 0).shutInPressure, shutoff * water, exact);
    expect(faultsOf(example, ['states', 'pipeClass'])).toEqual([]);
  });

  test('a hill is cleared by the pump, with the margin, and not by a narrower pipe', () => {
    const points = surveyOf([0, 100], [600, 140], [1500, 105]);
    const [hill, even] = [points, points.toSpliced(1, 1)].map((rows) =>
      answer('route', { ...pumped, range: 'pe-100', endPressure: 0.05e6, points: rows }),
    );
    expect([verdictOf(hill), hill.values.dictatingChainage]).toEqual(['passed', 600]);
    expect(pointAt(hill, 600).workingPressure).toBeGreaterThanOrEqual(0.02e6 - 1);
    expect(hill.values.outerDiameter).toBeGreaterThanOrEqual(even.values.outerDiameter);
    expect(conditionOf(hill, 'control-valve')).toBeDefined();
  });

  test('the air valves that are simulated are those that are billed', () => {
    const result = results['rising-over-hill'];
    const sizes = result.tables.specification
      .filter(({ item }) => item === 'anti-slam-air-valve')
      .map(({ size }) => size);
    const simulated = surgesOf(result).flatMap(({ inputs }) => inputs.airValves ?? []);
    const sizeOf = ({ inletBore, outletBore }) => `DN${Math.round(inletBore * 1000)}/${Math.round(outletBore * 1000)}`;
    expect(new Set(simulated.map(sizeOf))).toEqual(new Set(sizes));
    expect(sizes).not.toEqual([]);
  });

  test("buried welded PE is simulated as anchored, with the soil's support and without", () => {
    const result = results['rising-over-hill'];
    const { pipe, waveSpeed, soilWaveSpeed } = result.tables.stretches[0];
    expectNear(waveSpeed, answer('wave-speed', { pipe, restraint: 'anchored' }).values.waveSpeed, 0.01);
    expect(soilWaveSpeed).toBeGreaterThan(waveSpeed);
    const simulated = surgesOf(result).map(({ inputs }) => inputs.sections[0].waveSpeed.toFixed(3));
    expect(new Set(simulated)).toEqual(new Set([waveSpeed.toFixed(3), soilWaveSpeed.toFixed(3)]));
  });

  test('a block in soft ground grows taller, and not only wider', () => {
    const result = answer('route', { ...jobs['iron-trunk'], soil: 'silt', cover: 2.5 });
    const { builtWidth, builtHeight } = blockAt(result, 2700);
    expect(builtHeight).toBeGreaterThan(0.429 + 0.3);
    expect(builtWidth / builtHeight).toBeLessThanOrEqual(3);
  });

  test('a reducer and a tee at one point share a block', () => {
    const { tables } = results['flat-irrigation'];
    const blocks = tables.stretches.slice(1).map(({ chainage }) => at(tables.blocks, chainage));
    expect(blocks.map((here) => here.length)).toEqual(blocks.map(() => 1));
    expect(blocks.some(([{ fittingCount }]) => fittingCount > 1)).toBe(true);
  });

  test('a level leg does not pass', () => {
    const points = surveyOf([0, 100, { axisLevel: 97.8 }], [400, 100, { axisLevel: 97.8 }], [900, 108]);
    expect(failedChecks(answer('route', { ...pumped, points }))).toContain('drain-slope');
  });

  test('socketed pipe on a slope of 40 % is anchored', () => {
    const result = answer('route', { ...gravity, startHead: 203, points: surveyOf([0, 200], [100, 160], [600, 155]) });
    expect(result.tables.slopeAnchors[0]).toMatchObject({ chainage: 0, endChainage: 100 });
    expect(faultsOf(result, ['slopeAnchors', 'uplift', 'counts'])).toEqual([]);
  });

  test('a static head of 284 m is told to break its pressure, not to close more slowly', () => {
    const result = answer('route', {
      ...gravity,
      startHead: 484,
      points: surveyOf([0, 482], [1500, 350], [3000, 202]),
    });
    const remedies = result.checks.filter(({ passed }) => !passed).flatMap((check) => check.remedies);
    expect(remedies[0]).toMatchObject({ code: 'these-inputs-pass', pressureBreaks: expect.any(String) });
    expect(remedies.filter(({ code }) => /clos/.test(code))).toEqual([]);
  });

  test('the pipe does not follow every bump of a survey of 60 points', () => {
    const { inputs } = ordinaryRoutes(1).find(({ name }) => name.startsWith('rough'));
    const [graded, following] = ['graded', 'ground'].map((pipeProfile) => answer('route', { ...inputs, pipeProfile }));
    expect(passes(graded)).toBe(true);
    expect(billed(following, /^drain-valve$/)).toBeGreaterThan(4);
    expect(billed(graded, /^(air|drain)-valve$/)).toBeLessThanOrEqual(6);
  });

  test('the bill has bends that are cast, line valves, seals, adaptors and test blocks', () => {
    const points = jobs['iron-trunk'].points.map((point) => (point.turn ? { ...point, turn: 37 } : point));
    const result = answer('route', { ...jobs['iron-trunk'], points });
    expect(faultsOf(result, ['orderable', 'counts'])).toEqual([]);
    const wanted = [/^bend$/, /^line-valve$/, /^seal-ring$/, /^flange-adaptor$/, /^test-block$/];
    expect(wanted.filter((items) => billed(result, items) === 0)).toEqual([]);
    expect(faultsOf(result, ['billedBends'])).toEqual([]);
  });
});
