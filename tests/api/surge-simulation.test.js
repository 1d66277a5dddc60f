import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadNapor } from '../../dist/package/index.js';
import { between, logBetween, runs } from '../support/arbitrary.js';
import { answer, exampleOf, expectNear, napor, noteCodes, passes, refusal } from '../support/napor.js';

const simulate = (inputs) => answer('surge-simulation', inputs);
const example = exampleOf('surge-simulation');
const area = (Math.PI * 0.5 ** 2) / 4;
const smooth = { length: 1000, bore: 0.5, waveSpeed: 1000, frictionFactor: 0 };
const closing = { sections: [smooth], flow: area, reservoirHead: 200, event: 'valve-closure', eventTime: 0 };
const tripping = { ...closing, event: 'pump-trip' };
const joukowsky = 1000 / 9.81;
const pumpCurve = [
  { flow: 0, pumpHead: 260 },
  { flow: 0.3, pumpHead: 170 },
];

const hilly = fc.record({
  sections: fc.array(
    fc.record({
      length: logBetween(80, 3000),
      pipe: fc.constantFrom('steel 219x6', 'pe-100 225x13.4', 'pvc-u 160x6.2', 'ductile-iron dn250'),
      endElevation: between(-30, 30),
    }),
    { minLength: 1, maxLength: 5 },
  ),
  flow: between(0.005, 0.03),
  reservoirHead: between(260, 300),
  frictionLaw: fc.constantFrom('colebrook', 'sp40-102', 'shevelev-old-metal', 'hazen-williams'),
});

const protections = fc.constantFrom(
  {},
  { protection: 'air-vessel', airVolume: 0.3, connectionBore: 0.1 },
  { protection: 'surge-tank', tankDiameter: 0.5, protectionChainage: 40 },
  { protection: 'relief-valve', setPressure: 6e6, connectionBore: 0.05 },
  { airValves: [{ chainage: 50, inletBore: 0.05, outletBore: 0.005 }] },
  { unsteadyFriction: true },
);

test('nothing drifts without an event, whatever the pipes and the protection', () => {
  const property = fc.property(hilly, protections, (line, protection) => {
    const { series } = simulate({ ...line, ...protection, event: 'none', duration: 60 });
    expect(
      Math.max(
        ...series.maxHead.map(
          (head, i) => head - series.minHead[i] - (series.initialHead[Math.max(0, i - 1)] - series.initialHead[i]),
        ),
      ),
    ).toBeLessThan(1e-7);
  });
  fc.assert(property, runs(40));
});

test('the steady state is that of pressure-pipe', () => {
  const { values } = simulate({
    sections: [{ length: 800, pipe: 'steel 219x6' }],
    flow: 0.05,
    reservoirHead: 50,
    event: 'none',
  });
  expectNear(
    values.frictionLoss,
    answer('pressure-pipe', { pipe: 'steel 219x6', flow: 0.05, length: 800 }).values.frictionLoss,
    1e-12,
  );
});

test('volume is conserved through cavities and devices, and pressure never falls below vapour pressure', () => {
  const property = fc.property(
    hilly,
    protections,
    between(32, 80),
    between(0, 3),
    (line, protection, reservoirHead, eventTime) => {
      const sections = line.sections.map((section) => ({ ...section, frictionFactor: 0 }));
      const { values, series } = simulate({
        ...line,
        ...protection,
        sections,
        reservoirHead,
        event: 'pump-trip',
        eventTime,
      });
      expect(values.volumeError).toBeLessThan(protection.unsteadyFriction ? 0.01 : 1e-9);
      expect(values.minPressure).toBeGreaterThanOrEqual(1228 - 101325);
      expect(Math.max(...series.deviceHead)).toBe(values.deviceMaxHead);
      // Where the column parts the boiling point is reported, though gas keeps the run a little above it.
      if (!values.separates) expect(Math.min(...series.deviceHead)).toBe(values.deviceMinHead);
    },
  );
  fc.assert(property, runs(60));
});

test('the water that a closure packs into the line is what the reservoir gave', () => {
  // At t = L/c the whole line stands at the Joukowsky head, holding g·A·L·ΔH/c² more.
  const { series } = simulate({ ...closing, reaches: 50, duration: 1 });
  const last = series.frameHead.slice(-series.frameChainage.length);
  const stored = last.slice(1).reduce((sum, head) => sum + (9.81 * area * 20 * (head - 200)) / 1e6, 0);
  expectNear(stored, area * 1, 1e-12);
});

test('peaks without cavities converge as the grid is refined', () => {
  const line = {
    ...closing,
    sections: [{ ...smooth, length: 5000, frictionFactor: 0.05 }],
    flowLaw: 'gate',
    eventTime: 30,
    duration: 60,
  };
  const peaks = [10, 20, 40, 80, 160, 2560].map((reaches) => simulate({ ...line, reaches }).values.deviceMaxHead);
  const errors = peaks.slice(0, -1).map((peak) => Math.abs(peak - peaks.at(-1)));
  errors.slice(1).forEach((error, i) => expect(error).toBeLessThan(0.6 * errors[i]));
  expectNear(simulate(line).values.deviceMaxHead, peaks.at(-1), 0.001);
});

test('a slow even closure gives Michaud’s head, and an opening its mirror', () => {
  expectNear(simulate({ ...closing, eventTime: 10 }).values.deviceMaxHead - 200, 2000 / (9.81 * 10), 1e-9);
  expectNear(
    200 - simulate({ ...closing, event: 'valve-opening', eventTime: 10 }).values.deviceMinHead,
    2000 / (9.81 * 10),
    1e-9,
  );
});

test('without friction a valve’s closure is the norm’s chain of phases', () => {
  for (const valve of ['gate', 'butterfly']) {
    const norm = answer('valve-surge', {
      length: 1000,
      waveSpeed: 1000,
      velocity: 1,
      staticPressure: 9810 * 200,
      closingTime: 12,
      valve,
    });
    expectNear(
      9810 * simulate({ ...closing, flowLaw: valve, eventTime: 12 }).values.deviceMaxHead,
      norm.values.maxPressure,
      1e-4,
    );
  }
});

test('two stages, quick and then slow, are gentler than one', () => {
  const peak = (flowLaw) => simulate({ ...closing, flowLaw, eventTime: 30 }).values.deviceMaxHead - 200;
  expect(peak('two-stage')).toBeLessThan(0.6 * peak('gate'));
});

test('a valve opened at once to the air starts the flow as a rigid column does', () => {
  const line = { ...closing, reservoirHead: 5, event: 'valve-opening', flowLaw: 'gate', outletHead: 0, duration: 20 };
  // v = v₀·tanh(g·H·t / (v₀·L))
  expectNear(simulate(line).series.deviceFlow.at(-1), area * Math.tanh((9.81 * 5 * 20) / 1000), 0.03);
});

test('with no gas, a cavity at a shut valve closes when the rigid column says, with the head of its return', () => {
  // At twice the critical velocity the cavity grows for one phase and shrinks for the next.
  const headroom = 40;
  const reservoirHead = headroom + (1228.2 - 101325) / 9810;
  const { values } = simulate({
    ...tripping,
    reservoirHead,
    flow: (2 * headroom * area) / joukowsky,
    duration: 7.9,
    gasFraction: 0,
    reaches: 100,
  });
  expectNear(values.deviceMaxHead - reservoirHead, 2 * headroom, 0.001);
  expect(values.separates).toBe(true);
});

test('the peak after a collapse is that of the waves, which the usual gas cushions by about a twentieth', () => {
  // With 60 m of Joukowsky's head against 40 above boiling, the column returns in the middle of a phase. Its head of
  // 20 m then meets the wave that had been driving it, which adds twice the 40.
  const reservoirHead = 40 + (1228.2 - 101325) / 9810;
  const line = { ...tripping, reservoirHead, flow: (60 * area) / joukowsky, duration: 6 };
  const riseWith = (gasFraction) => simulate({ ...line, gasFraction }).values.deviceMaxHead - reservoirHead;
  expectNear(riseWith(1e-7), 100, 0.01);
  expectNear(riseWith(undefined), 100, 0.06);
});

test('a surge tank has the period and the swing of a rigid column', () => {
  const tankArea = (Math.PI * 3 ** 2) / 4;
  const { values, series } = simulate({ ...closing, protection: 'surge-tank', tankDiameter: 3 });
  const swing = Math.sqrt((1000 * area) / (9.81 * tankArea));
  expectNear(values.maxTankLevel - 200, swing, 0.002);
  expectNear(200 - values.minTankLevel, swing, 0.002);
  const trough = series.time[series.deviceHead.indexOf(values.deviceMinHead)];
  expectNear(trough, 0.75 * 2 * Math.PI * Math.sqrt((1000 * tankArea) / (9.81 * area)), 0.005);
});

test('an air vessel swings as it would with a rigid column', () => {
  const line = {
    ...tripping,
    sections: [{ ...smooth, frictionFactor: 0.02 }],
    reservoirHead: 50,
    protection: 'air-vessel',
    airVolume: 8,
  };
  const { values } = simulate({ ...line, connectionBore: 0.2, inwardZeta: 6, outwardZeta: 2 });
  const [air, throttle, friction] = [101325 / 9810, 1 / (19.62 * (Math.PI * 0.01) ** 2), 40 / (19.62 * area ** 2)];
  let [flow, volume, most, least] = [area, 8, 8, 8];
  for (let time = 0; time < 120; time += 1e-3) {
    const head = (50 + friction * area ** 2 + air) * (8 / volume) ** 1.2 - air;
    flow +=
      (1e-3 * 9.81 * area * (head - 50 - (friction + throttle * (flow > 0 ? 2 : 6)) * flow * Math.abs(flow))) / 1000;
    volume += 1e-3 * flow;
    [most, least] = [Math.max(most, volume), Math.min(least, volume)];
  }
  expectNear(values.maxAirVolume - 8, most - 8, 0.015);
  expectNear(8 - values.minAirVolume, 8 - least, 0.03);
});

test('a wide-open relief valve passes what its orifice and the characteristic allow', () => {
  const { values } = simulate({
    ...closing,
    protection: 'relief-valve',
    setPressure: 9810 * 201,
    connectionBore: 0.05,
    inwardZeta: 2,
    duration: 1,
  });
  const relieved = Math.PI * 0.025 ** 2 * Math.sqrt((19.62 * values.deviceMaxHead) / 2);
  expectNear(values.deviceMaxHead, 200 + joukowsky * (1 - relieved / area), 1e-9);
  expectNear(values.passedVolume, relieved * 1, 1e-9);
});

test('a bypass holds the head at the suction’s, less its own loss', () => {
  const { values } = simulate({
    ...tripping,
    reservoirHead: 40,
    suctionHead: 5,
    protection: 'pump-bypass',
    outwardZeta: 3,
    duration: 1,
  });
  const velocity = 1 - (40 - values.deviceMinHead) / joukowsky;
  expectNear(values.deviceMinHead, 5 - (3 * velocity ** 2) / 19.62, 1e-9);
});

test('an air valve holds the vacuum that its orifice needs, and lets the air out again', () => {
  const line = { ...tripping, reservoirHead: 40, airValves: [{ chainage: 0, inletBore: 0.2, outletBore: 0.01 }] };
  const { values } = simulate({ ...line, duration: 1 });
  const airSpeed = (area * (1 - (40 - values.deviceMinHead) / joukowsky)) / (0.6 * Math.PI * 0.1 ** 2);
  // So slow a draught is incompressible: Δp = ρ·v²/2, with 1.225 kg/m³.
  expectNear(-9810 * values.deviceMinHead, (1.225 * airSpeed ** 2) / 2, 0.005);
  expect(simulate({ ...line, allowedVacuum: 5e3, duration: 5 }).values.separates).toBe(false);
});

test('the last air to leave raises the head by c·Q/(2·g·A), and by twice that at a closed end', () => {
  for (const [chainage, share] of [
    [400, 0.5],
    [0, 1],
  ]) {
    const sections = [
      { ...smooth, length: 400, endElevation: chainage ? 0 : -100 },
      { ...smooth, length: 600, endElevation: -100 },
    ];
    const airValves = [{ chainage, inletBore: 0.2, outletBore: 0.01 }];
    const { values, tables } = simulate({
      ...tripping,
      startElevation: chainage ? -100 : 0,
      sections: sections.map((section) => ({ ...section, frictionFactor: 0.5 })),
      reservoirHead: 12,
      airValves,
      duration: 400,
    });
    // Under 12 m the outlet is choked, and lets out 0.579 of the pocket's volume at the speed of sound.
    const vented = 0.6 * (Math.PI * 0.005 ** 2) * 0.579 * Math.sqrt(1.4 * 287 * 288.15);
    expect(tables.airValves[0].airPocket).toBe(values.airPocket);
    expectNear(values.airSlam, (share * 1e6 * vented) / area, 0.03, `at ${chainage} m`);
  }
});

test('an air valve holds its own crest near the atmosphere, between two nodes of a coarse grid', () => {
  const sections = [
    { ...smooth, length: 430, endElevation: 30 },
    { ...smooth, length: 570, endElevation: 0 },
  ];
  const airValves = [{ chainage: 430, inletBore: 0.3 }];
  const { series } = simulate({
    ...tripping,
    reservoirHead: 40,
    eventTime: 4,
    sections,
    airValves,
    reaches: 10,
    probeChainage: 430,
  });
  expectNear(Math.min(...series.probeHead), 30, 0.002);
});

test('a pump with no inertia stops at once, and a heavy one runs down by its time constant', () => {
  const pumped = {
    ...tripping,
    flow: null,
    eventTime: null,
    flowLaw: 'pump-curve',
    pumpCurve,
    pumpSpeed: '1450 rpm',
    pumpEfficiency: 0.8,
  };
  const { values } = simulate({ ...pumped, pumpInertia: 0, duration: 1 });
  expectNear(values.flow, Math.sqrt(0.06), 1e-9);
  expectNear(values.deviceMinHead, 200 - (joukowsky * values.flow) / area, 1e-9);

  const { series } = simulate({ ...pumped, pumpInertia: 500, duration: 1 });
  const speed =
    1 / (1 + series.time.at(-1) / ((500 * ((1450 * Math.PI) / 30) ** 2 * 0.8) / (9810 * values.flow * 200)));
  expectNear(series.deviceHead.at(-1), 260 * speed ** 2 - 1000 * series.deviceFlow.at(-1) ** 2, 1e-9);
});

test('a pump started at once gives the pressure of (8.41)', () => {
  const { values } = simulate({ ...tripping, flow: null, event: 'pump-start', flowLaw: 'pump-curve', pumpCurve });
  const norm = answer('pump-start-surge', {
    bore: 0.5,
    length: 1000,
    waveSpeed: 1000,
    velocity: 1,
    frictionDrop: 0,
    staticPressure: 9810 * 200,
    pumpCurve,
  });
  expectNear(9810 * values.deviceMaxHead, norm.values.maxPressure, 1e-9);
});

test('unsteady friction leaves the first peak and damps the later ones', () => {
  const line = { ...closing, sections: [{ ...smooth, frictionFactor: 0.02 }], eventTime: 0.2, duration: 60 };
  const [steady, unsteady] = [false, true].map((unsteadyFriction) => simulate({ ...line, unsteadyFriction }));
  const late = ({ series }) => Math.max(...series.deviceHead.filter((_, i) => series.time[i] > 55)) - 200;
  expectNear(unsteady.values.deviceMaxHead, steady.values.deviceMaxHead, 0.005);
  expect(late(unsteady)).toBeLessThan(0.95 * late(steady));
});

test('the least closing time is Michaud’s, and the least vessel passes where a smaller one fails', () => {
  const rated = { ...closing, sections: [{ ...smooth, pressureClass: 9810 * 215 }], find: 'event-time' };
  expect(simulate(rated).values.safeEventTime).toBe(Math.ceil(2000 / (9.81 * 15)));

  const { leastAirVolume, leastVesselVolume } = simulate({ ...example, airVolume: 0.001, find: 'air-volume' }).values;
  const least = simulate({ ...example, airVolume: leastAirVolume });
  expect([passes(least), passes(simulate({ ...example, airVolume: 0.9 * leastAirVolume }))]).toEqual([true, false]);
  expectNear(least.values.vesselVolume, leastVesselVolume, 1e-9);
});

test('the grid keeps each wave speed within 1 %, or says how far it moved', () => {
  const sections = [{ ...smooth, length: 37, bore: 0.4, waveSpeed: 350 }, smooth];
  expect(simulate({ ...closing, sections }).values.waveSpeedShift).toBeLessThanOrEqual(0.01);
  expect(noteCodes(simulate({ ...closing, sections, reaches: 14 }))).toContain('wave-speed-shifted');
  expect(simulate({ ...closing, reaches: 1000, duration: 20 }).values.nodeSteps).toBe(1001 * 20000);
});

test('a long run returns no more than a short one', () => {
  const size = (duration) =>
    Object.values(simulate({ ...closing, duration }).series).reduce((sum, { length }) => sum + length, 0);
  expect(size(2000)).toBeLessThan(1.2 * size(20));
});

test('the scalar module gives the same bits as the SIMD one', async () => {
  const scalar = await loadNapor({ simd: false });
  for (const inputs of [example, { ...example, protection: 'none', reservoirHead: 150 }]) {
    expect(scalar.calculate('surge-simulation', inputs)).toEqual(simulate(inputs));
  }
});

test('a run tells its progress, and can be stopped', () => {
  const told = [];
  const onProgress = (share) => told.push(share) < 3;
  const result = napor.calculate('surge-simulation', { ...closing, reaches: 1000, duration: 500 }, { onProgress });
  expect([result.errors[0].code, told.length, told[0] < told[2]]).toEqual(['cancelled', 3, true]);
});

test.each([
  [
    { reaches: 1e5, duration: 1000 },
    { field: 'reaches', code: 'run-too-long' },
  ],
  [
    { sections: [{ ...smooth, endElevation: 210 }, smooth, { ...smooth, endElevation: 0 }] },
    { code: 'grade-line-below-pipe', chainage: 1000, head: 10 },
  ],
  [
    { event: 'pump-trip', flowLaw: 'pump-curve', pumpCurve, reservoirHead: 300 },
    { field: 'pumpCurve', code: 'pump-cannot-lift' },
  ],
  [
    { sections: [smooth, { length: 5, outerDiameter: 0.1, wall: 0.06 }] },
    { field: 'sections', row: 2, column: 'wall' },
  ],
  [{ sections: [{ length: 5 }] }, { field: 'sections', row: 1, column: 'pipe' }],
  [{ airValves: [{ chainage: 1001, inletBore: 0.1 }] }, { field: 'airValves', row: 1, code: 'beyond-the-line' }],
])('bad input %# is named, with its place', (change, error) => {
  expect(napor.calculate('surge-simulation', { ...closing, ...change }).errors).toMatchObject([error]);
});

test('an event needs its time, and a law that suits it', () => {
  expect(refusal('surge-simulation', { ...closing, eventTime: null })).toEqual(['eventTime:needed-with']);
  expect(refusal('surge-simulation', { ...tripping, flowLaw: 'gate' })).toEqual(['flowLaw:law-not-for-pump']);
});
