import { verdictOf } from '../../dist/package/index.js';
import { describe, expect, test } from 'vitest';
import { dice, failedChecks, ladder, ordinaryJobs, warningsOf, worseNeverHelps } from '../support/laws.js';
import { answer, checkOf, exampleOf, expectNear, passes } from '../support/napor.js';
import { listsOf } from '../../web/calculators/heating/lists.ts';

const codesOf = (messages) => messages.map(({ code }) => code);
const only = (from, ids) => Object.fromEntries(ids.split(' ').map((id) => [id, from[id]]));

function expectNoRescue(...args) {
  const { rescues, failures } = worseNeverHelps(...args);
  expect(rescues).toEqual([]);
  expect(failures).toBeGreaterThan(0);
}

describe('gravity pipes', () => {
  test('a chosen pipe, entered back, has the same checks and conditions', () => {
    const roll = dice('sewer entered back');
    let found = 0;
    for (let i = 0; i < 80; i++) {
      const duty = {
        flow: roll.logBetween(2e-4, 0.12),
        drainage: roll.among(['foul', 'storm', 'building']),
        place: roll.among(['street', 'block', 'anywhere']),
      };
      const slope = roll.chance(0.5) ? roll.logBetween(0.003, 0.05) : undefined;
      const sized = answer('gravity-sizing', { ...duty, slope, range: roll.among(['prokan-sn8', 'hdpe-s', 'pvc-s']) });
      const own = answer('gravity-pipe', { ...duty, ...only(sized.values, 'pipe slope') });
      expect(failedChecks(own)).toEqual(failedChecks(sized));
      expect(own.conditions).toEqual(sized.conditions.filter(({ code }) => code !== 'lay-at-slope'));
      expect(passes(own)).toBe(sized.values.found);
      found += sized.values.found ? 1 : 0;
    }
    expect(found).toBeGreaterThan(50);
  });

  test('every flow from a trickle up has a pipe within a block, at an everyday slope', () => {
    for (const flow of ladder(1e-4, 0.5, 30)) {
      const { values } = answer('gravity-sizing', { flow });
      expect(values.found, `${flow}`).toBe(true);
      expect(values.slope, `${flow}`).toBeLessThanOrEqual(0.008);
    }
  });

  const jobs = ordinaryJobs('gravity-pipe', 12, { keep: ['flow', 'slope'] });

  test('more flow never gives room, and less slope never cleanses', () => {
    expectNoRescue('gravity-pipe', jobs, 'flow', ladder(0.005, 0.2), { checks: ['capacity', 'fill'] });
    expectNoRescue('gravity-pipe', jobs, 'slope', ladder(0.02, 2e-4), { checks: ['capacity', 'fill', 'min-slope'] });
  });
});

describe('trenches', () => {
  const soils = ['loose-fill', 'sand', 'sandy-loam', 'loam', 'clay', 'loess'];
  const dug = (walls, sideSlope, trenchDepth) => ({ outerDiameter: 0.2, frostDepth: 0, walls, sideSlope, trenchDepth });

  test('a deeper or a steeper wall never stands where the other falls', () => {
    const checks = ['unshored-wall'];
    const jobsOf = (inputsOf, figures) => soils.flatMap((soil) => figures.map((x) => ({ inputs: inputsOf(soil, x) })));
    const bySlope = jobsOf((soil, slope) => dug(soil, slope, 1), [0, 0.05, 0.3, 0.7, 1.3]);
    expectNoRescue('trench', bySlope, 'trenchDepth', ladder(0.8, 7), { checks });
    const byDepth = jobsOf((soil, depth) => dug(soil, 0, depth), [1.1, 1.4, 2, 4]);
    expectNoRescue('trench', byDepth, 'sideSlope', [1.5, 1, 0.7, 0.5, 0.25, 0.05, 0], { checks });
  });

  test.each(soils)('in %s, the slope that a remedy names passes', (soil) => {
    for (const depth of [1.6, 2.9, 3.1, 5]) {
      const { remedies } = checkOf(answer('trench', dug(soil, 0, depth)), 'unshored-wall');
      const { sideSlope } = remedies.find(({ code }) => code === 'flatten-walls');
      expect(verdictOf(answer('trench', dug(soil, sideSlope, depth)))).toBe('passed');
    }
  });
});

test('wetter ground never ends a failure in an earthquake', () => {
  const around = { ...exampleOf('seismic-check'), soilLoad: 90e3 };
  expectNoRescue('seismic-check', ordinaryJobs('seismic-check', 40, { around }), 'buoyancyFactor', ladder(1, 0.4, 5));
});

describe('heating', () => {
  test('a valve that passes, set as it is told, gives its flow within a tenth', () => {
    const roll = dice('valve as set');
    let withLockshield = 0;
    for (let i = 0; i < 200; i++) {
      const [flow, pressureDrop] = [roll.logBetween(3e-6, 6e-5), roll.logBetween(2e3, 25e3)];
      const circuitDrop = roll.chance(0.5) ? roll.between(500, 8000) : undefined;
      const thermostat = roll.among(['ra-n-10', 'ra-n-15', 'ra-n-20']);
      const result = answer('valve-kv', { flow, pressureDrop, circuitDrop, thermostat, halfSteps: roll.chance(0.3) });
      if (!passes(result)) continue;
      const lockshield = result.conditions.find(({ code }) => code === 'set-lockshield')?.kv ?? Infinity;
      withLockshield += lockshield < Infinity ? 1 : 0;
      const resistance = 1e5 * 3600 ** 2 * (result.values.presetKv ** -2 + lockshield ** -2);
      const rest = circuitDrop ?? 0;
      expectNear(Math.sqrt((pressureDrop + rest) / (resistance + rest / flow ** 2)), flow, 0.1);
    }
    expect(withLockshield).toBeGreaterThan(20);
  });

  test('as many plates as a remedy names do not clog', () => {
    for (const massFlow of ladder(0.003, 0.015, 6)) {
      const [{ count }] = checkOf(answer('orifice', { massFlow, pressureDrop: 2e4 }), 'clogging').remedies;
      expect(failedChecks(answer('orifice', { massFlow, pressureDrop: 2e4 / count }))).toEqual([]);
    }
  });

  test('a design, entered back as its lists, has no cell that is called unused', () => {
    for (const system of ['two-pipe', 'one-pipe']) {
      for (const layout of ['dead-end', 'reverse-return']) {
        const plant = { system, layout, supplyTemperature: 80, returnTemperature: 60, balancing: 'valves' };
        const design = answer('heating-system', { ...plant, storeys: 3, riserCount: 4, radiatorLoad: 1500 });
        const again = answer('heating-system', { ...plant, ...listsOf(design, true) });
        expect(codesOf(warningsOf(again))).not.toContain('input-unused');
      }
    }
  });
});
