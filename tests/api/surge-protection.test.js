import { describe, expect, test } from 'vitest';
import { verdictOf } from '../../dist/package/index.js';
import { effort } from '../support/arbitrary.js';
import { deviceNames, seededLines } from '../support/lines.js';
import { answer, exampleOf, expectNear, napor, noteCodes } from '../support/napor.js';

const advise = (inputs) => answer('surge-protection', inputs);
const optionOf = (result, kind) => result.tables.options.find(({ option }) => option === kind);
const inputsOf = (result, kind) => result.parts[optionOf(result, kind).part].inputs;
const verdictWith = (inputs, changes) => verdictOf(answer('surge-simulation', { ...inputs, ...changes }));

const rising = exampleOf('surge-protection');
const closing = {
  sections: [{ length: 1200, pipe: 'pvc-u 160x6.2' }, { length: 300 }],
  event: 'valve-closure',
  flow: 0.02,
  reservoirHead: 65,
  eventTime: 8,
};
const pumped = {
  ...rising,
  flow: undefined,
  eventTime: undefined,
  pumpCurve: [
    { flow: 0, pumpHead: 85 },
    { flow: 0.04, pumpHead: 56 },
  ],
  pumpInertia: 0.2,
  pumpSpeed: 24,
};
const valveCurve = [
  { closure: 0, zeta: 0.2 },
  { closure: 0.8, zeta: 60 },
];
const steel = { pipe: 'steel 219x6', pressureClass: 1e6 };

const named = [
  rising,
  pumped,
  closing,
  { ...closing, valve: 'butterfly' },
  { ...closing, flowLaw: 'end-gate', outletHead: 0, duration: 20, reaches: 30 },
  { ...closing, valveCurve },
  {
    ...closing,
    flowLaw: 'two-stage',
    eventTime: 3,
    protection: 'relief-valve',
    setPressure: 9.5e5,
    connectionBore: 0.01,
  },
  { ...closing, event: 'valve-opening', reservoirHead: 25, eventTime: 1 },
  { ...closing, sections: [{ length: 600, ...steel }], reservoirHead: 25, flow: 0.04, eventTime: 2, valve: 'gate' },
  { ...pumped, event: 'pump-start', pumpInertia: undefined, pumpSpeed: undefined, eventTime: 0, surgeAllowance: 0.7 },
  { ...rising, protection: 'air-vessel', airVolume: 0.01, polytropicExponent: 1.3, protectionChainage: 20 },
  { ...rising, airValves: [{ chainage: 1400, inletBore: 0.05 }], dischargeCoefficient: 0.5, reverseVelocity: 0.01 },
  // A hill that stands above the far reservoir.
  {
    ...rising,
    reservoirHead: 147,
    sections: [
      { ...rising.sections[0], endElevation: 149 },
      { length: 3000, endElevation: 130 },
    ],
  },
  // A flat main that draws from a well above it.
  { ...rising, startElevation: 0, reservoirHead: 12, suctionHead: 6, sections: [{ length: 1500, ...steel }] },
];

test('each option that is said to pass does so when applied, with the pressures that it names', () => {
  const seeded = deviceNames.flatMap((device) => seededLines(device, 2 * effort, { fast: true }));
  const passing = new Set();
  for (const inputs of [...named, ...seeded]) {
    const result = advise(inputs);
    for (const { option, passed, part, maxPressure, minPressure, whyNot } of result.tables.options ?? []) {
      expect(whyNot === undefined).toBe(passed);
      if (!passed) continue;
      const { calculator, inputs: applied } = result.parts[part];
      const again = answer(calculator, applied);
      const label = `${option} in ${JSON.stringify(applied)}`;
      expect(verdictOf(again), label).toBe('passed');
      expect(noteCodes(again), label).not.toContain('input-unused');
      expectNear(again.values.maxPressure, maxPressure, 1e-6, label);
      expect(Math.abs(again.values.minPressure - minPressure), label).toBeLessThan(1);
      passing.add(option);
    }
  }
  expect(passing.size).toBe(10);
});

test('its verdict and its figures are those of the line as it is given', () => {
  const [{ passingOptions, ...values }, own] = [advise(rising).values, answer('surge-simulation', rising).values];
  expect(values).toEqual(own);
  expect(passingOptions).toBe(advise(rising).parts.length);
});

test('a vessel for a pump with no curve holds however soon the pump stops', () => {
  const inputs = inputsOf(advise(rising), 'air-vessel');
  for (const eventTime of [0, 0.2, rising.eventTime]) expect(verdictWith(inputs, { eventTime })).toBe('passed');
});

describe('air valves whose slams only a fine grid shows', () => {
  const flat = {
    startElevation: 10,
    event: 'pump-trip',
    flow: 0.06,
    eventTime: 1,
    reservoirHead: 24,
    allowedVacuum: 5e4,
    sections: [
      { length: 600, endElevation: 12, pipe: 'ductile-iron dn250' },
      { length: 500, endElevation: 20 },
      { length: 400, endElevation: 14 },
      { length: 500, endElevation: 22 },
    ],
  };

  test('do not pass on the usual one', () => {
    const airValves = [0, 600, 650, 700, 750, 800, 1050, 1100, 1900].map((chainage) => ({
      chainage,
      inletBore: 0.05,
      outletBore: 0.005,
    }));
    const verdicts = [{ reaches: 960 }, {}, { duration: 200 }].map((more) => verdictWith({ ...flat, airValves }, more));
    expect(verdicts).toEqual(['failed', 'failed', expect.not.stringMatching('passed')]);
  });

  test('are not offered', () => {
    expect(verdictWith(inputsOf(advise(flat), 'air-valves'), { reaches: 960 })).toBe('passed');
  });
});

describe('no more is offered than is needed', () => {
  test.each([
    [rising, 'air-vessel', 'airVolume'],
    [pumped, 'flywheel', 'pumpInertia'],
    [closing, 'slower', 'eventTime'],
    [closing, 'two-stages', 'eventTime'],
  ])('three quarters of option %# fails', (line, kind, field) => {
    const inputs = inputsOf(advise(line), kind);
    expect(verdictWith(inputs, { [field]: 0.75 * inputs[field] })).toBe('failed');
  });

  test('the wall is the next of its diameter, in every section that goes on in it', () => {
    const { sections } = inputsOf(advise(closing), 'thicker-wall');
    expect(sections).toEqual([{ length: 1200, pipe: 'pvc-u 160x7.7' }, { length: 300 }]);
  });
});

test('a closing time is found for a real gate, where the flow was taken to fall evenly', () => {
  const result = advise(closing);
  expect(inputsOf(result, 'slower').flowLaw).toBe('gate');
  expect(optionOf(result, 'slower').valve).toBe('gate');
});

test('air valves come with the vacuum that they need, in sight', () => {
  const result = advise(rising);
  expect([optionOf(result, 'air-valves').allowedVacuum, inputsOf(result, 'air-valves').allowedVacuum]).toEqual([
    30e3, 30e3,
  ]);
});

test('what does not help says why', () => {
  const reasons = Object.fromEntries(advise(rising).tables.options.map(({ option, whyNot }) => [option, whyNot]));
  expect(reasons).toMatchObject({
    'surge-tank': 'tank-too-tall',
    'relief-valve': 'vacuum-remains',
    flywheel: 'needs-pump-curve',
    'thicker-wall': 'vacuum-remains',
  });
});

test('it tells a progress that never falls, and can be stopped', () => {
  const told = [];
  napor.calculate('surge-protection', rising, { onProgress: (share) => told.push(share) });
  expect(told).toEqual(told.toSorted((a, b) => a - b));
  expect(told.at(-1)).toBeGreaterThan(0.8);
  const stopped = napor.calculate('surge-protection', rising, { onProgress: (share) => share < 0.3 });
  expect(stopped.errors[0].code).toBe('cancelled');
});
