import { expect, test } from 'vitest';
import { verdictOf } from '../../dist/package/index.js';
import { withChanges } from '../../wasm/inputs.ts';
import { calculatorOf, dice, failedChecks, ordinaryJobs } from '../support/laws.js';
import { answer, calculators, checkOf, expectNear, napor } from '../support/napor.js';

const mediums = calculators.find(({ id }) => id === 'chemical-resistance').inputs[0].choices;
const conditionOf = (result, code) => result.conditions.find((condition) => condition.code === code);
const remedyOf = (result, check, code) => checkOf(result, check)?.remedies.find((remedy) => remedy.code === code);

/** Mains that rise and fall, some with a pressure of their own. */
function duties(name, count) {
  const roll = dice(name);
  return Array.from({ length: count }, () => ({
    flow: roll.logBetween(0.005, 0.06),
    length: roll.between(200, 4000),
    lift: roll.between(-140, 120),
    freeHead: roll.between(1, 40),
    temperature: roll.between(5, 40),
    maxVelocity: roll.between(1.2, 3),
    ...(roll.chance(0.4) && { pressure: roll.between(2e5, 1.2e6) }),
  }));
}

test('laws 1 and 2: the class is held against both ends, running and standing', () => {
  for (const duty of duties('both ends', 150)) {
    const result = answer('pressure-pipe', { pipe: 'pvc-u 160x6.2', density: 1000, ...duty });
    const inlet = Math.max(0, result.values.requiredHead);
    const heads = [inlet, duty.freeHead, inlet - duty.lift];
    expectNear(checkOf(result, 'pressure').value, Math.max(duty.pressure ?? 0, 9810 * Math.max(...heads)), 1e-12);
  }
});

test.each(['pvc-u', 'pe-100', 'ductile-iron'])(
  'laws 6 and 7: a %s pipe that is chosen says the same alone',
  (range) => {
    const sized = duties(range, 40).map((duty) => [duty, answer('pipe-sizing', { range, ...duty })]);
    expect(sized.filter(([, { values }]) => values.found).length).toBeGreaterThan(10);
    for (const [duty, result] of sized) {
      const alone = answer('pressure-pipe', { pipe: result.values.pipe, ...duty });
      expect([verdictOf(alone), failedChecks(alone), alone.conditions]).toEqual([
        verdictOf(result),
        failedChecks(result),
        result.conditions,
      ]);
    }
  },
);

test('law 3: sizing never takes a pipe below the class wanted, nor rates one above its own', () => {
  const roll = dice('least class');
  const { pipes } = napor.catalog().find(({ id }) => id === 'pe-100');
  for (const duty of duties('least class', 40)) {
    const pressureClass = roll.between(4e5, 2.4e6);
    const { values } = answer('pipe-sizing', { range: 'pe-100', ...duty, pressureClass });
    expect(values.pressureClass).toBe(pipes.find(({ name }) => name === values.pipe).pressureClass);
    expect(values.found && values.pressureClass < pressureClass).toBe(false);
  }
});

test('law 6: the wall and the pressure that a failed class suggests both pass', () => {
  let walls = 0;
  for (const { inputs } of ordinaryJobs('pressure-rating', 80, {
    around: { pipe: 'pvc-u 160x4', pressure: 1e6 },
    keep: ['pressure'],
  })) {
    const result = answer('pressure-rating', inputs);
    const lower = remedyOf(result, 'pressure', 'lower-pressure');
    const thicker = remedyOf(result, 'pressure', 'pipe-passes');
    const { temperature, pressure, pressureClass } = inputs;
    const holds = (changed) => checkOf(answer('pressure-rating', changed), 'pressure').passed;
    if (lower) expect(holds({ ...inputs, pressure: lower.pressure })).toBe(true);
    if (thicker) expect(holds({ pipe: thicker.pipe, temperature, pressure, pressureClass })).toBe(true);
    walls += thicker ? 1 : 0;
  }
  expect(walls).toBeGreaterThan(10);
});

test.each([
  ['pressure-pipe', { pipe: 'pvc-u 110x3.4', length: 1500 }],
  ['pressure-pipe', { material: 'pe-100', outerDiameter: 0.118, wall: 0.005, length: 1500 }],
  ['cross-connections', { pumpCount: 1 }],
  ['reinforcement', { pipe: 'pe-80 400x15.3', length: 4500, lines: 1 }],
  ['pump-trip-surge', { pipe: 'pe-100 160x6.2', length: 2000, staticPressure: 459e3, flow: 0.04 }],
  ['pump-start-surge', { pipe: 'pvc-u 160x4' }],
])('law 6: a wall that %s suggests holds the pressure that its narrower bore brings, around %j', (id, changes) => {
  const calculator = calculatorOf(id);
  const around = withChanges(calculator, calculator.example, changes);
  let walls = 0;
  for (const { inputs, result } of ordinaryJobs(id, 100, { around })) {
    const { pipe } = remedyOf(result, 'pressure', 'pipe-passes') ?? {};
    const { sdr } = remedyOf(result, 'pressure', 'series-passes') ?? {};
    if (!pipe && !sdr) continue;
    const thicker = pipe
      ? withChanges(calculator, inputs, { pipe })
      : { ...inputs, wall: inputs.outerDiameter / sdr, bore: undefined };
    expect(checkOf(answer(id, thicker), 'pressure').passed, JSON.stringify(thicker)).toBe(true);
    walls++;
  }
  expect(walls).toBeGreaterThan(5);
});

test('law 6: sizing names a series only where a pipe of it passes', () => {
  const duty = { range: 'pvc-u', flow: 0.02, pressure: 9e5, maxVelocity: 1.5 };
  // Chemkor table 3.2: SDR 41 is PN 6.3, and SDR 26 is the thinnest of PN 10.
  expect(remedyOf(answer('pipe-sizing', { ...duty, sdr: 41 }), 'pressure', 'series-passes').sdr).toBe(26);
  const hopeless = answer('pipe-sizing', { ...duty, sdr: 41, flow: 1 });
  expect(checkOf(hopeless, 'pressure').remedies.map(({ code }) => code)).toEqual(['lower-pressure']);
});

test('law 6: at a given head loss, a pipe that runs too fast is told the loss that passes, and no wider bore', () => {
  const duty = { pipe: 'pvc-u 160x6.2', length: 1000, maxVelocity: 1.5 };
  const { remedies } = checkOf(answer('pressure-pipe', { ...duty, headLoss: 40 }), 'velocity');
  expect(remedies.map(({ code }) => code)).toEqual(['less-loss']);
  expectNear(answer('pressure-pipe', { ...duty, headLoss: remedies[0].head }).values.velocity, 1.5, 1e-6);
});

test('law 5: a test passes on the very water that its plan allows, and on no more', () => {
  const roll = dice('plan');
  for (let i = 0; i < 30; i++) {
    const size = roll.among([90, 110, 160, 225, 315, 400, 500]);
    const section = { pipe: `pvc-u ${size} sdr 26`, length: roll.between(50, 500), pressure: roll.between(2e5, 1e6) };
    const { volume } = conditionOf(answer('pressure-test', { ...section, purpose: 'plan' }), 'test-is-tight');
    const verdict = (addedVolume) =>
      verdictOf(answer('pressure-test', { ...section, inspection: 'sound', addedVolume }));
    expect([verdict(volume), verdict(1.001 * volume)]).toEqual(['passed', 'failed']);
  }
});

test('laws 5 and 6: pipes pass at the temperatures and the lengths that laying names', () => {
  const roll = dice('weather');
  for (let i = 0; i < 40; i++) {
    const job = {
      outerDiameter: roll.among([0.09, 0.16, 0.315, 0.5]),
      season: roll.among(['summer', 'winter']),
      pipeLength: roll.between(8, 12),
      temperature: roll.between(5, 25),
    };
    const laid = (change) => answer('laying', { ...job, ...change });
    const { min, max } = conditionOf(laid({}), 'laid-between');
    const verdicts = [min - 0.1, min, max].map((layingTemperature) => verdictOf(laid({ layingTemperature })));
    expect(verdicts).toEqual(['failed', 'passed', 'passed']);

    const hot = { layingTemperature: 60, pipeLength: 24 };
    const { length } = remedyOf(laid(hot), 'socket-seal', 'shorter-or-cooler');
    expectNear(checkOf(laid({ ...hot, pipeLength: length }), 'socket-seal').utilisation, 1, 1e-9);
  }
});

test('law 3: heat ends no failure in any medium, and no solution passes as the pure substance', () => {
  for (const medium of mediums) {
    const verdicts = [20, 30, 40, 60, 80].map((temperature) =>
      verdictOf(answer('chemical-resistance', { medium, temperature })),
    );
    const first = verdicts.indexOf('failed');
    expect(first < 0 || verdicts.slice(first).every((verdict) => verdict === 'failed'), medium).toBe(true);

    const nearlyPure = answer('chemical-resistance', { medium, concentration: 0.99 });
    const solutionsOnly = nearlyPure.tables.ratings.every(({ form }) => !['pure', 'gas', 'as-it-comes'].includes(form));
    expect(solutionsOnly && verdictOf(nearlyPure) === 'passed', medium).toBe(false);
  }
});
