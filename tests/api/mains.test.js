import { expect, test } from 'vitest';
import { answer, checkOf, exampleOf, expectNear, noteCodes } from '../support/napor.js';
import { expectTable, matchesPrinted, readTable } from '../support/tables.js';

test('the limiting flows of appendix В', () => {
  const rows = readTable('economic-flows').filter((row) => row.next_bore_mm);
  expectTable(rows, (row) => {
    const { tables } = answer('economic-diameter', {
      material: row.material.replace(' ', '-'),
      flow: 0.1,
      economicFactor: Number(row.economic_factor),
    });
    return matchesPrinted(
      1000 * tables.limitingFlows.find(({ dn }) => dn === Number(row.dn_mm)).maxFlow,
      row.q_max_l_s,
      0.0002,
    );
  });
});

test('from prices, the economic bore is the one of least yearly cost', () => {
  const { economicBore } = answer('economic-diameter', {
    material: 'steel',
    flow: 0.2,
    energyPrice: 0.1,
    costFactor: 400,
    paybackYears: 8,
    pumpEfficiency: 0.75,
  }).values;
  const cost = (d) =>
    400 * d ** 1.4 * (1 / 8 + 0.046) + (8760 * 0.1 * 1000 * 0.2 * 0.00179 * 0.2 ** 1.9) / d ** 5.1 / (102 * 0.75);
  expect(Math.min(cost(0.999 * economicBore), cost(1.001 * economicBore))).toBeGreaterThan(cost(economicBore));
});

test('hourly flows add up to the day, and pressure grows with storeys', () => {
  const day = (peakHourFactor) => answer('water-demand', { dailyVolume: 3600, peakHourFactor, storeys: 5 });
  for (const factor of [1.25, 1.4, 1.6, 2.5])
    expectNear(
      day(factor).tables.hours.reduce((sum, { demand }) => sum + demand, 0),
      1,
      1e-12,
    );
  expectNear(day(1.5).values.peakFlow, 0.0625, 1e-12);
  expect(day(1.5).values).toMatchObject({ requiredPressure: 0.26e6, nightPressure: 0.22e6 });
});

test('a tank holds what is drawn while the pumps rest', () => {
  const schedule = [
    { fromHour: 6, relativeRate: 1 },
    { fromHour: 22, relativeRate: 0 },
  ];
  const { values } = answer('storage', {
    dailyVolume: 2400,
    schedule,
    demandSchedule: [{ fromHour: 0, relativeRate: 1 }],
    reserveVolume: 50,
  });
  expectNear(values.tankVolume, 8 * 100 + 50, 1e-12);
  // By table 5.1 an even supply runs ahead from 20:00 to 6:00, while 22.5 % is drawn.
  expectNear(
    answer('storage', { dailyVolume: 100, peakHourFactor: 1.5 }).values.regulatingVolume,
    (10 * 100) / 24 - 22.5,
    1e-9,
  );
});

test('like pumps meet the main at (8.10), and a weak one is shut out', () => {
  const pump = { count: 2, firstFlow: 0, firstHead: 80, secondFlow: 0.2, secondHead: 40, pumpEfficiency: 0.8 };
  const main = { lineResistance: 600, lines: 2, stationResistance: 30, lift: 37 };
  const weak = { firstFlow: 0, firstHead: 45, secondFlow: 0.1, secondHead: 30 };
  const result = answer('pump-duty', { ...main, pumps: [pump, weak] });
  const flow = Math.sqrt(43 / (250 + 150 + 30));
  expectNear(result.values.flow, flow, 1e-9);
  expectNear(result.values.pumpPower, (9810 * flow * (80 - 250 * flow ** 2)) / 0.8, 1e-9);
  expect(noteCodes(result)).toContain('pump-shut-out');
});

test('example К.1 from its pipes and pump points', () => {
  const pumpCurve = [
    { flow: 0.0972, pumpHead: 736 / 9.81 },
    { flow: 0.1667, pumpHead: 569 / 9.81 },
  ];
  const inputs = {
    bore: 0.4014,
    length: 3000,
    flow: 0.31,
    frictionLaw: 'shevelev-new-iron',
    pumpCurve,
    pumpCount: 2,
    stationResistance: 31.8,
  };
  const result = answer('cross-connections', { ...inputs, sectionCount: 1 });
  expectNear(result.values.lineResistance, 602.3, 0.002);
  expectNear(result.values.pumpResistance, 232, 0.001);
  expectNear(result.values.emergencyShare, 0.69, 0.005);
  expect(checkOf(result, 'emergency-flow').remedies[0].count).toBe(2);
});

test('the reinforced main, solved as a network, gives the new flow', () => {
  const inputs = { ...exampleOf('reinforcement'), frictionLaw: 'shevelev-old-metal' };
  const { addedLength, leastAddedBore, mainResistance } = answer('reinforcement', inputs).values;
  const pumps = (75 - 58) / (0.1667 ** 2 - 0.0972 ** 2);
  const head = (pumps / 4 + mainResistance) * 0.31 ** 2 - (pumps / 9) * 0.42 ** 2;
  for (const [length, bore] of [
    [addedLength, 0.4],
    [2999.999, leastAddedBore],
  ]) {
    const old = (id) => [
      { id, from: 'A', to: 'B', length, pipe: inputs.pipe },
      { id: `${id}2`, from: 'B', to: 'C', length: 3000 - length, pipe: inputs.pipe },
    ];
    const nodes = [
      { id: 'A', head },
      { id: 'B', elevation: -50 },
      { id: 'C', head: 0 },
    ];
    const pipes = [...old('a'), ...old('b'), { from: 'A', to: 'B', length, bore }];
    expectNear(answer('network', { nodes, pipes, frictionLaw: inputs.frictionLaw }).tables.nodes[2].demand, 0.42, 1e-4);
  }
  expect(checkOf(answer('reinforcement', { ...inputs, newFlow: 0.7 }), 'station-flow').passed).toBe(false);
});

const drain = {
  bore: 0.4,
  length: 1800,
  fall: 23,
  outletBore: 0.15,
  outletLength: 50,
  outletFrictionFactor: 0.0348,
  frictionFactor: 0.0264,
};

test.each([0.05, 0.15, 0.4])('through an outlet of %f m the time with friction has a closed form', (outletBore) => {
  const a = ((0.4 / outletBore) ** 4 * (1.5 + (0.0348 * 50) / outletBore)) / 19.62;
  const b = (0.0264 * 1800) / (19.62 * 0.4 * 23);
  const time = (1800 / 23) * (Math.sqrt(23 * (a + b * 23)) + (a / Math.sqrt(b)) * Math.asinh(Math.sqrt((b * 23) / a)));
  expectNear(answer('draining', { ...drain, outletBore }).values.drainTimeWithFriction, time, 0.001);
});

test('two legs with hardly any friction drain as one level, and the least outlet is the least', () => {
  for (const secondFall of [23, 9]) {
    const { values } = answer('draining', {
      ...drain,
      outletBore: 0.08,
      frictionFactor: 0.001,
      secondLength: 700,
      secondFall,
    });
    expectNear(values.drainTimeWithFriction, values.drainTime, 0.003);
  }
  const { leastOutletBore } = answer('draining', drain).values;
  const passesWith = (outletBore) => checkOf(answer('draining', { ...drain, outletBore }), 'drain-time').passed;
  expect([passesWith(leastOutletBore), passesWith(leastOutletBore - 0.001)]).toEqual([true, false]);
});

test('an air valve by example К.3, (7.2) and (7.4)', () => {
  const inputs = {
    bore: 0.4,
    drainingVelocity: 0.76,
    fillingVelocity: 0.3,
    airVelocity: 50,
    flow: 0.25,
    ventCapacity: 0.004,
    pressure: 1e6,
    ventBore: 0.005,
  };
  const { values } = answer('air-valve', inputs);
  expectNear(values.airValveDiameter, 0.0493, 0.001);
  expect(values.ventCount).toBe(3);
  expectNear(values.floatMass, (10 * 1 * Math.PI * 0.5 ** 2) / 4, 1e-12);
});
