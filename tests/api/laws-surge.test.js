import { describe, expect, test } from 'vitest';
import { verdictOf } from '../../dist/package/index.js';
import { effort } from '../support/arbitrary.js';
import { dice, failedChecks, ladder, ordinaryJobs, withInput, worseNeverHelps } from '../support/laws.js';
import { deviceNames, seededLines } from '../support/lines.js';
import { answer, checkOf, exampleOf, expectNear, noteCodes } from '../support/napor.js';

const simulate = (inputs) => answer('surge-simulation', inputs);
const conditionOf = (result, code) => result.conditions.find((condition) => condition.code === code);
const opened = ({ parts: [{ calculator, inputs }] }, changes = {}) => answer(calculator, { ...inputs, ...changes });
const passing = (jobs) => jobs.filter(({ result }) => verdictOf(result) === 'passed');

/** A pump that trips below a crest with an air valve on it, with a vessel or without. */
function crestedLines(count) {
  const { between, chance } = dice('crested lines');
  const section = (length, endElevation) => ({
    length,
    endElevation,
    bore: 0.3,
    waveSpeed: 1000,
    frictionFactor: 0.02,
    pressureClass: 0.9e6,
  });
  return Array.from({ length: count }, () => {
    const chainage = between(300, 900);
    return {
      sections: [section(chainage, between(30, 42)), section(400, 20), section(800, between(20, 35))],
      event: 'pump-trip',
      reservoirHead: between(45, 55),
      flow: between(0.03, 0.06),
      eventTime: between(2, 10),
      airValves: [{ chainage, inletBore: 0.08, outletBore: chance(0.7) ? between(0.004, 0.03) : 0 }],
      allowedVacuum: 60e3,
      reaches: 30,
      ...(chance(0.4) && { protection: 'air-vessel', airVolume: between(0.05, 1) }),
    };
  });
}

describe('law 6', () => {
  test.each(deviceNames)('with %s, a longer run or a finer grid leaves the verdict as it is', (device) => {
    const verdicts = seededLines(device, 12 * effort).map((inputs) => {
      const result = simulate(inputs);
      const { duration, phaseTime, timeStep, separates } = result.values;
      // A column that parts has failed whatever follows, and its peaks have a test of their own.
      if (separates || verdictOf(result) === 'incomplete') return verdictOf(result);
      const reaches = Math.round(phaseTime / 2 / timeStep);
      for (const changes of [
        { duration: 3 * duration, reaches },
        { duration, reaches: Math.round(2.5 * reaches) },
      ]) {
        const again = simulate({ ...inputs, ...changes });
        expect(failedChecks(again).length > 0, JSON.stringify({ ...inputs, ...changes })).toBe(
          verdictOf(result) === 'failed',
        );
      }
      return verdictOf(result);
    });
    expect(verdicts).toContain('passed');
    expect(verdicts.filter((verdict) => verdict === 'incomplete').length).toBeLessThan(2 * effort);
  });

  test('the peak after a collapse moves by under 5 % with the grid on 19 lines in 20, and is never that much too low', () => {
    const parting = seededLines('none', 24 * effort, { fast: true }).filter((line) => simulate(line).values.separates);
    const peaks = parting.map((line) =>
      [undefined, 100, 200, 300, 800].map((reaches) => simulate({ ...line, reaches }).values.maxPressure),
    );
    expect(parting.length).toBeGreaterThan(15 * effort);
    expect(peaks.filter((own) => Math.max(...own) >= 1.05 * Math.min(...own)).length).toBeLessThan(parting.length / 20);
    expect(peaks.filter((own) => own[0] < 0.95 * own.at(-1))).toEqual([]);
  });

  test('a line that passes with its air valves still passes on a run three times as long', () => {
    const jobs = passing(crestedLines(30).map((inputs) => ({ inputs, result: simulate(inputs) })));
    expect(jobs.filter(({ result }) => conditionOf(result, 'air-valves-needed')).length).toBeGreaterThan(5);
    for (const { inputs, result } of jobs) {
      const longer = simulate({ ...inputs, duration: 3 * result.values.duration });
      expect(failedChecks(longer), JSON.stringify(inputs)).toEqual([]);
    }
  });

  test('a run that went on is drawn to its end, and its duration may be entered back', () => {
    const [inputs] = crestedLines(30).filter((line) => simulate(line).values.duration > 100 && !line.protection);
    const { values, series } = simulate(inputs);
    expectNear(series.frameTime.at(-1), values.duration, 0.01);
    expect(series.frameTime.length).toBeLessThanOrEqual(241);
    expect(simulate({ ...inputs, duration: values.duration }).values).toEqual(values);
  });

  test('the vessel keeps a fifth of water with air that does not cool', () => {
    for (const airVolume of ladder(0.25, 8, 5)) {
      const inputs = { ...exampleOf('surge-simulation'), airVolume, reaches: 30 };
      const { volume } = conditionOf(simulate(inputs), 'vessel-needed');
      const share = simulate({ ...inputs, polytropicExponent: 1 }).values.maxAirVolume / volume;
      expectNear(share, 0.8, 1e-9);
    }
  });

  test('the closing time and the pipe that a failed check names pass when entered', () => {
    const around = { ...exampleOf('valve-surge'), closingTime: 8 };
    let tried = 0;
    for (const { inputs, result } of ordinaryJobs('valve-surge', 25, { around })) {
      for (const { code, time, pipe } of checkOf(result, 'surge')?.remedies ?? []) {
        if (code === 'surge-protection') continue;
        const mended = answer(
          'valve-surge',
          withInput('valve-surge', inputs, pipe ? 'pipe' : 'closingTime', pipe ?? time),
        );
        expect(
          failedChecks(mended).filter((id) => id !== 'pressure'),
          JSON.stringify(inputs),
        ).toEqual([]);
        tried++;
      }
    }
    expect(tried).toBeGreaterThan(8);
  });
});

test('law 2: a simulated line fails exactly where a section’s peak is above what that section allows', () => {
  const { between } = dice('classes');
  const verdicts = crestedLines(20).map((line) => {
    const sections = line.sections.map((section) => ({ ...section, pressureClass: between(0.4e6, 1.6e6) }));
    const result = simulate({ ...line, sections });
    const rows = result.tables.sections;
    expect(result.values.maxPressure).toBe(Math.max(...rows.map((row) => row.maxPressure)));
    expect(checkOf(result, 'surge').passed).toBe(rows.every((row) => row.maxPressure <= row.allowedPressure));
    return checkOf(result, 'surge').passed;
  });
  expect(new Set(verdicts).size).toBe(2);
});

describe('law 5', () => {
  test('a crest as high as a closure’s condition allows stays out of vacuum, and a dip as deep within the class', () => {
    const result = answer('valve-surge', exampleOf('valve-surge'));
    const [pipe] = result.parts[0].inputs.sections;
    const through = (level) => [
      { ...pipe, length: 900, endElevation: level },
      { length: 100, endElevation: 0 },
    ];
    const levels = [conditionOf(result, 'no-higher-than').height, -conditionOf(result, 'no-deeper-than').depth];
    for (const level of levels) expect(verdictOf(opened(result, { sections: through(level) }))).toBe('passed');
    expect(failedChecks(opened(result, { sections: through(levels[0] + 10) }))).toEqual(['vacuum']);
    expect(failedChecks(opened(result, { sections: through(levels[1] - 10) }))).toEqual(['surge']);
  });

  test('the peak named for a free outlet is that of a simulation with one', () => {
    const result = answer('valve-surge', exampleOf('valve-surge'));
    const free = opened(result, { outletHead: 0 });
    const named = answer('valve-surge', { ...exampleOf('valve-surge'), outletPressure: 0 });
    expectNear(named.values.maxPressure, conditionOf(result, 'back-pressure').peak, 1e-9);
    expect(opened(named).values).toEqual(free.values);
    expect(failedChecks(free)).toEqual(['surge']);
    expectNear(conditionOf(result, 'back-pressure').peak, free.values.maxPressure, 0.05);
    expect(conditionOf(result, 'back-pressure').peak).toBeGreaterThan(free.values.maxPressure);
  });
});

test.each([
  ['pump-trip-surge', 'crestHeight', ladder(5, 80)],
  ['pump-trip-surge', 'maxVacuum', ladder(95e3, 5e3)],
  ['valve-surge', 'allowedVacuum', [90e3, 50e3, 10e3, 0]],
])('law 3: in %s a harsher %s ends no failure of the vacuum', (id, field, values) => {
  const around = { ...exampleOf(id), staticPressure: 0.25e6 };
  const { rescues, failures } = worseNeverHelps(id, ordinaryJobs(id, 10, { around }), field, values, {
    checks: ['vacuum'],
  });
  expect(rescues).toEqual([]);
  expect(failures).toBeGreaterThan(0);
});

describe('law 7: the part that opens in the simulation', () => {
  const bare = { length: 1500, waveSpeed: 900, velocity: 0.5, staticPressure: 0.9e6, frictionDrop: 4e4 };
  const sized = { ...exampleOf('pump-trip-surge'), pipe: undefined, material: 'steel', flow: 0.01 };
  const valveCurve = [
    { closure: 0, zeta: 0.2 },
    { closure: 0.8, zeta: 40 },
  ];
  const trip = (changes) => ['pump-trip-surge', { ...exampleOf('pump-trip-surge'), ...changes }];
  const special = [
    ['pump-trip-surge', bare],
    ['pump-trip-surge', { ...bare, material: 'pe-100', pressureClass: 1e6, surgeFrequency: 'occasional' }],
    ['pump-trip-surge', { ...sized, outerDiameter: 0.2, wall: 0.007, pressureClass: 2e6, roughness: 0.001 }],
    ['pump-trip-surge', { ...sized, bore: 0.2, waveSpeed: 1100, frictionLaw: 'hazen-williams', hazenWilliamsC: 90 }],
    trip({ surroundingSoil: 'clay', axisDepth: 2, bulkModulus: 1.9e9, restraint: 'anchored' }),
    trip({ crestHeight: undefined, mainRise: 30 }),
    trip({ surroundingSoil: 'clay', axisDepth: 2, soilPoisson: 0.45 }),
    trip({ restraint: 'anchored', poisson: 0.3, axisDepth: 2, hazenWilliamsC: 90 }),
    trip({ elasticModulus: 1.4e9, bulkModulus: 1.9e9, frictionDrop: 2e5, kinematicViscosity: 2e-6 }),
    ['valve-surge', { ...exampleOf('valve-surge'), valve: 'custom', valveCurve, allowedVacuum: 3e4 }],
    ['pump-start-surge', { ...exampleOf('pump-start-surge'), lines: 2, flow: 0.02, suctionPressure: 5e4 }],
  ].map(([id, inputs]) => ({ inputs, result: answer(id, inputs) }));
  const ordinary = ['valve-surge', 'pump-trip-surge', 'pump-start-surge'].flatMap((id) => ordinaryJobs(id, 10));

  test('has the same pipe, limits and peak, and no input to spare', () => {
    const jobs = [...special, ...ordinary].filter(({ result }) => result.parts.length > 0);
    expect(jobs.length).toBeGreaterThan(special.length + 20);
    for (const { inputs, result } of jobs) {
      const simulation = opened(result);
      const label = JSON.stringify(inputs);
      const [section] = simulation.tables.sections;
      expect(noteCodes(simulation), label).not.toContain('input-unused');
      expectNear(section.waveSpeed, result.values.waveSpeed, 1e-9, label);
      expect(section.allowedPressure, label).toBe(result.values.allowedPressure);
      const [own] = result.tables.simulationCase ?? [];
      if (own) expectNear(section.frictionFactor, own.frictionFactor, 1e-9, label);
      if (own) expect(simulation.inputs.allowedVacuum, label).toBe(result.inputs.allowedVacuum);
      if (simulation.values.separates) continue;
      expectNear(simulation.values.maxPressure, result.values.simulatedMaxPressure, 0.02, label);
    }
  });

  test.each([
    [{}, [100, 25, 1900, 0]],
    [{ crestDistance: 700, mainRise: 20 }, [700, 25, 1300, 20]],
    [{ crestDistance: 2000, mainRise: 30 }, [2000, 30]],
  ])('keeps the crest of a pump trip, with %j', (more, profile) => {
    const { parts } = answer('pump-trip-surge', { ...exampleOf('pump-trip-surge'), crestHeight: 25, ...more });
    expect(parts[0].inputs.sections.flatMap(({ length, endElevation }) => [length, endElevation])).toEqual(profile);
  });

  test('leaves to its pipe what the pipe gives, so that another pipe has its own', () => {
    const result = answer('pump-trip-surge', { ...exampleOf('pump-trip-surge'), crestHeight: 0 });
    const [section] = result.parts[0].inputs.sections;
    expect(section).toEqual({ length: 2000, endElevation: 0, pipe: 'pe-100 225x13.4' });
    const pipe = 'pvc-u 225x8.6';
    const relaid = opened(result, { sections: [{ ...section, pipe }] });
    expect(relaid.tables.sections[0].waveSpeed).toBe(answer('wave-speed', { pipe }).values.waveSpeed);
  });
});

describe('the curves that are drawn', () => {
  test('the pressure at a valve starts at the static one, keeps the peak, and ends three phases after closure', () => {
    for (const closingTime of [1, 60, 3000]) {
      const { series, values } = answer('valve-surge', { ...exampleOf('valve-surge'), closingTime });
      expect([series.time[0], series.valvePressure[0]]).toEqual([0, 0.7e6]);
      expectNear(Math.max(...series.valvePressure), values.maxPressure, 1e-9);
      expectNear(Math.min(...series.valvePressure), values.minPressure, 0.02);
      expect(series.time.every((time, i) => i === 0 || time >= series.time[i - 1])).toBe(true);
      expect(Math.round((series.time.at(-1) - closingTime) / values.phaseTime / 3.2)).toBe(1);
      expect(series.time.length).toBeLessThan(450);
    }
  });

  test('the lines of a start cross at its peak and at its working point', () => {
    const { series, values } = answer('pump-start-surge', exampleOf('pump-start-surge'));
    const crossing = (flows) => series.pressure[flows.findIndex((flow, i) => flow >= series.pumpFlow[i])];
    expect([series.pressure[0], series.pumpFlow.at(-1)]).toEqual([0.6e6, 0]);
    expectNear(series.pressure.at(-1), values.shutoffPressure, 1e-9);
    expectNear(crossing(series.startFlow), values.maxPressure, 0.006);
    expectNear(crossing(series.steadyFlow), values.workingPressure, 0.007);
  });

  test('the wave speed against the wall passes through the pipe’s own', () => {
    const { series, values } = answer('wave-speed', exampleOf('wave-speed'));
    [0.25, 1, 2.5].forEach((share, i) => expectNear(series.wall.at([0, 6, -1][i]), share * values.wall, 1e-12));
    expectNear(series.waveSpeed[6], values.waveSpeed, 1e-12);
  });
});
