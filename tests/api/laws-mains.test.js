import { expect, test } from 'vitest';
import { verdictOf } from '../../dist/package/index.js';
import { dice, ladder, ordinaryJobs, worseNeverHelps } from '../support/laws.js';
import { answer, checkOf, exampleOf, expectNear } from '../support/napor.js';

const jobsOf = (id, changes = {}, count = 25) =>
  ordinaryJobs(id, count, { around: { ...exampleOf(id), ...changes }, stream: 'mains' });
const conditionOf = (result, code) => result.conditions.find((condition) => condition.code === code);
const flushing = { workingVelocity: 1.2, flushingPressure: 3e5 };

test('the peak hour is the factor times the mean, and no hour is below zero', () => {
  const roll = dice('peak factors');
  for (const peakHourFactor of [1.849, 2.249, ...Array.from({ length: 60 }, () => roll.between(1.25, 2.5))]) {
    const { values, tables } = answer('water-demand', { dailyVolume: 8640, peakHourFactor });
    expectNear(values.peakFlow, 0.1 * peakHourFactor, 1e-9);
    expectNear(tables.hours.reduce((sum, { demand }) => sum + demand, 0) * 3600, 8640, 1e-9);
    expect(values.minFlow).toBeGreaterThan(0);
  }
});

test('a tank of the regulating volume neither runs dry nor spills, and a smaller one would', () => {
  for (const { result } of jobsOf('storage')) {
    const { hours } = result.tables;
    let stored = hours.at(-1).storedVolume;
    const levels = hours.map(({ supply, demand }) => (stored += 3600 * (supply - demand)));
    expect(Math.min(...levels)).toBeCloseTo(0, 6);
    expect(Math.max(...levels)).toBeCloseTo(result.values.regulatingVolume, 6);
  }
});

test('no head on the curve of a passing station is above the class of its main', () => {
  const jobs = jobsOf('pump-duty', { pipe: 'pe-100 450x26.7' }, 60);
  const passed = jobs.filter(({ result }) => checkOf(result, 'pressure')?.passed);
  expect(passed.length).toBeGreaterThan(5);
  expect(passed.length).toBeLessThan(jobs.length);
  for (const { result } of passed) {
    const greatest = Math.max(...result.series.pumpHead);
    const { limit } = checkOf(result, 'pressure');
    expect(9810 * greatest).toBeLessThanOrEqual(limit);
    expectNear(9810 * (greatest + conditionOf(result, 'main-no-lower').depth), limit, 1e-9);
  }
});

test('a pump that may run alone stays on its curve then', () => {
  const alone = new Set();
  for (const { inputs, result } of jobsOf('pump-duty', { lift: 45 }, 60)) {
    if (!checkOf(result, 'pump-reach').passed || !checkOf(result, 'pump-delivers').passed) continue;
    inputs.pumps.forEach((pump, index) => {
      const throttled = result.conditions.some(({ code, row }) => code === 'pump-throttled-alone' && row === index + 1);
      expect(checkOf(answer('pump-duty', { ...inputs, pumps: [pump] }), 'pump-reach').passed).toBe(!throttled);
      alone.add(throttled);
    });
  }
  expect(alone.size).toBe(2);
});

test.each([
  ['draining', 'drain-time', 'outletBore', ladder(0.2, 0.03), {}],
  ['draining', 'drain-time', 'length', ladder(500, 2e4), {}],
  ['draining', 'drain-slope', 'fall', ladder(20, 0.1), {}],
  ['draining', 'flushing-head', 'workingVelocity', ladder(0.2, 4), flushing],
  ['draining', 'flushing-head', 'flushingPressure', ladder(2e6, 1e4), flushing],
  ['air-valve', 'air-opening', 'drainingVelocity', ladder(0.1, 10), {}],
  ['air-valve', 'air-opening', 'fillingVelocity', ladder(0.1, 5), {}],
  ['cross-connections', 'emergency-flow', 'requiredShare', ladder(0.3, 0.98), { sectionCount: 2 }],
  ['cross-connections', 'pump-reach', 'flow', ladder(0.1, 1), {}],
  ['reinforcement', 'station-flow', 'newFlow', ladder(0.35, 2), {}],
  ['economic-diameter', 'economic-size', 'flow', ladder(0.1, 20), {}],
])('%s: a failure of %s never ends as %s worsens', (id, check, field, values, changes) => {
  const { rescues, failures } = worseNeverHelps(id, jobsOf(id, changes, 8), field, values, { checks: [check] });
  expect(rescues).toEqual([]);
  expect(failures).toBeGreaterThan(0);
});

test.each([
  ['draining', 'drain-time', 'wider-outlet', 'bore', 'outletBore', { outletBore: 0.08 }],
  ['draining', 'flushing-head', 'wider-outlet', 'bore', 'outletBore', flushing],
  ['draining', 'flushing-head', 'higher-flushing-pressure', 'pressure', 'flushingPressure', flushing],
  ['air-valve', 'air-opening', 'larger-air-valve', 'opening', 'valveOpening', { valveOpening: 0.04 }],
  ['cross-connections', 'emergency-flow', 'more-sections', 'count', 'sectionCount', { sectionCount: 1 }],
  ['reinforcement', 'added-bore', 'wider-added-line', 'bore', 'addedBore', { addedBore: 0.1 }],
  ['economic-diameter', 'economic-size', 'more-lines', 'count', 'lines', { flow: 6 }],
])('%s: %s passes with what %s names, and fails just short of it', (id, check, code, figure, field, changes) => {
  let tried = 0;
  for (const { inputs, result } of jobsOf(id, changes)) {
    const named = checkOf(result, check)?.remedies.find((remedy) => remedy.code === code)?.[figure];
    if (named === undefined) continue;
    // One outlet has to drain and to flush.
    const mended = code === 'wider-outlet' ? ['drain-time', 'flushing-head'] : [check];
    const passesWith = (value) =>
      !answer(id, { ...inputs, [field]: value }).checks.some((made) => mended.includes(made.id) && !made.passed);
    const less = figure === 'count' ? named - 1 : field === 'outletBore' ? named - 0.001 : 0.999 * named;
    expect([passesWith(named), passesWith(less)]).toEqual([true, false]);
    tried++;
  }
  expect(tried).toBeGreaterThan(3);
});

test('the air inlet that draining relies on passes as an air valve', () => {
  for (const { result } of jobsOf('draining')) {
    const { material, pipe, outerDiameter, wall, bore, airVelocity } = result.inputs;
    const main = { material, pipe, outerDiameter, wall, bore };
    const valveOpening = conditionOf(result, 'air-inlet').opening;
    const drainingVelocity = result.values.initialVelocity;
    const valve = answer('air-valve', { ...main, airVelocity, drainingVelocity, fillingVelocity: 0, valveOpening });
    expect(verdictOf(valve)).toBe('passed');
  }
});
