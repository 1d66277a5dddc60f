import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtRowsOf, listsOf } from '../../web/calculators/heating/lists.ts';
import { between, logBetween, runs } from '../support/arbitrary.js';
import { answer, checkOf, exampleOf, expectNear, napor, passes } from '../support/napor.js';

const system = (inputs) => answer('heating-system', inputs);
const water = { supplyTemperature: 80, returnTemperature: 60 };
const template = { ...water, storeys: 5, riserCount: 6, radiatorLoad: 1500 };
/** IAPWS at 60 and 80 °C, and the specific heat at 70 °C. */
const [cooled, hot, capacity] = [983.16, 971.77, 4190];

const riser = fc.record({
  length: between(2, 15),
  branch: fc.constantFrom('A', 'B', 'C'),
  loads: fc.array(logBetween(400, 3000), { minLength: 1, maxLength: 7 }),
});

const randomSystem = fc
  .record({
    risers: fc.array(riser, { minLength: 1, maxLength: 10 }),
    system: fc.constantFrom('two-pipe', 'one-pipe'),
    layout: fc.constantFrom('dead-end', 'reverse-return'),
    balancing: fc.constantFrom('valves', 'orifices', 'none'),
    thermostat: fc.constantFrom(undefined, 'none'),
    range: fc.constantFrom('steel-ordinary', 'steel-light', 'pp-r'),
    mains: fc.constantFrom({}, { supplyElevation: 24 }, { returnElevation: 24 }),
    coolant: fc.constantFrom({}, { fluid: 'propylene-glycol', glycolShare: 0.4 }),
    availableDrop: fc.option(between(15e3, 60e3), { nil: undefined }),
    sourceDrop: between(0, 3000),
  })
  .map(({ risers, mains, coolant, ...rest }) => ({
    ...water,
    ...rest,
    ...mains,
    ...coolant,
    balancing: (rest.system === 'one-pipe' || rest.thermostat) && rest.balancing === 'none' ? 'valves' : rest.balancing,
    branches: [
      { id: 'main', length: 6 },
      ...[...new Set(risers.map(({ branch }) => branch))].map((id, i) => ({ id, fromBranch: 'main', length: 3 * i })),
    ],
    risers: risers.map(({ length, branch }, i) => ({ id: `R${i}`, branch, length })),
    radiators: risers.flatMap(({ loads }, i) =>
      loads.map((heatLoad, floor) => ({
        riser: `R${i}`,
        heatLoad,
        elevation: mains.supplyElevation ? 21 - 3 * floor : 2 + 3 * floor,
      })),
    ),
  }));

/** The design as an existing system, with its exact Kv values or as the fitter sets it. */
function asExisting(design, exact) {
  const lists = { scheme: 'lists' };
  for (const id of ['branches', 'risers', 'radiators']) {
    const given = design.inputs.scheme === 'lists' ? design.inputs[id] : undefined;
    lists[id] = builtRowsOf(design, id).map((row, index) => ({ ...row, ...given?.[index] }));
  }
  const withKv = (id) =>
    lists[id].map((row, i) => ({
      ...row,
      orificeBore: undefined,
      ...(id === 'radiators' && { presetting: undefined }),
      kv: design.tables[id][i].kv,
    }));
  const exactly = { risers: withKv('risers'), radiators: withKv('radiators') };
  return { ...design.inputs, ...lists, ...(exact && exactly), find: 'flows', availableDrop: design.values.systemDrop };
}

test('a balanced design, solved afresh with its exact Kv values, gives each radiator its flow within 2 %', () => {
  let compared = 0;
  const property = fc.property(randomSystem, (inputs) => {
    const design = system(inputs);
    if (design.values.systemDrop < 0) return;
    compared++;
    for (const [i, row] of system(asExisting(design, true)).tables.radiators.entries()) {
      expectNear(row.settledFlow, design.tables.radiators[i].massFlow, 0.02, row.id);
      if (inputs.system === 'two-pipe' && !inputs.fluid)
        expectNear(row.settledFlow, row.heatLoad / capacity / 20, 0.02);
    }
  });
  fc.assert(property, runs(150));
  expect(compared).toBeGreaterThan(100);
});

test('the flows shown at the rounded settings are those of the system as it is then built', () => {
  const property = fc.property(randomSystem, (inputs) => {
    const design = system(inputs);
    if (design.values.systemDrop < 0) return;
    for (const [i, row] of system(asExisting(design, false)).tables.radiators.entries()) {
      expectNear(design.tables.radiators[i].settledFlow, row.settledFlow, 1e-3, row.id);
    }
  });
  fc.assert(property, runs(60));
});

test('each section loses what heating-pipe gives it, and the main ring adds up to the pump', () => {
  const { values, tables, series } = system(template);
  for (const section of tables.mainRingSections) {
    const temperature = section.sectionKind === 'radiator' ? 70 : section.sectionKind.startsWith('return') ? 60 : 80;
    const { pipe, massFlow, length, localLossSum } = section;
    const own = answer('heating-pipe', { pipe, massFlow, length, localLossSum, temperature }).values;
    expectNear(section.frictionDrop + section.localDrop, own.pressureDrop, 1e-9, section.id);
  }
  const ring = tables.mainRingSections.reduce((sum, { pressureDrop }) => sum + pressureDrop, 0);
  const natural = 9.81 * 2 * (cooled - hot);
  expect(values.mainRing).toBe('6/1');
  expectNear(values.naturalPressure, natural, 0.002);
  expectNear(values.pumpDrop, 1.1 * ring - natural, 1e-4);
  expectNear(values.massFlow, 45000 / capacity / 20, 1e-9);
  expect(Math.abs(series.ringPressure.at(-1))).toBeLessThan(1e-6);
  expectNear(tables.radiators[4].naturalPressure, 9.81 * 14 * (cooled - hot), 0.002);
});

test('an existing ring carries the flow of the closed form', () => {
  // Friction is next to nothing in these pipes, so the flow is that of two valves in series.
  const { tables } = system({
    ...water,
    find: 'flows',
    availableDrop: 10000,
    mainSize: 100,
    riserSize: 100,
    connectionSize: 100,
    risers: [{ id: '1', length: 1, kv: 0.5 }],
    radiators: [{ riser: '1', heatLoad: 2000, elevation: 10, kv: 0.4 }],
  });
  const resistance = 1e5 / (0.5 * cooled) ** 2 + 1e5 / (0.4 * 977.73) ** 2;
  expectNear(
    tables.radiators[0].settledFlow * 3600,
    Math.sqrt((10000 + 9.81 * 10 * (cooled - hot)) / resistance),
    3e-4,
  );
});

test('a one-pipe riser cools storey by storey, and its bypass shares the flow by (2.4)', () => {
  const inputs = { ...water, system: 'one-pipe', storeys: 4, riserCount: 3, radiatorLoad: 3000, supplyElevation: 14 };
  const { tables } = system(inputs);
  const first = tables.radiators.slice(0, 4);
  expect(first.map(({ inletTemperature }) => inletTemperature)).toEqual([80, 75, 70, 65]);
  expect(first.map(({ elevation }) => elevation)).toEqual([11, 8, 5, 2]);
  const resistance = (kind) => {
    const section = tables.heatingSections.find(({ id, sectionKind }) => id === '1/4' && sectionKind === kind);
    return section.pressureDrop / section.massFlow ** 2;
  };
  const share = 1 / (1 + Math.sqrt(resistance('radiator') / resistance('bypass')));
  expectNear(first[0].radiatorShare, share, 1e-6);
  expectNear(first[0].outletTemperature, 80 - 5 / share, 1e-6);
  // IAPWS at 80, 75, 70, 65 and 60 °C.
  const densities = [hot, 974.81, 977.73, 980.52, cooled];
  const natural = first.reduce(
    (sum, { elevation }, i) => sum + 9.81 * elevation * (densities[i + 1] - densities[i]),
    0,
  );
  expectNear(tables.risers[0].naturalPressure, natural, 0.003);
  expect(system({ ...inputs, bypassLength: 0 }).tables.radiators[0]).toMatchObject({
    radiatorShare: 1,
    outletTemperature: 75,
  });
});

test('a riser fed from below and drained above loses 300 Pa for each metre of height', () => {
  const result = system({ ...template, system: 'one-pipe', returnElevation: 17 });
  expect(checkOf(result, 'riser-height-drop')).toMatchObject({ passed: true, limit: 300 });
  const lost = result.tables.mainRingSections.filter(({ sectionKind }) => /riser|radiator/.test(sectionKind));
  expect(lost.reduce((sum, { pressureDrop }) => sum + pressureDrop, 0)).toBeGreaterThanOrEqual(300 * 17 - 1e-6);
  expect(checkOf(system({ ...template, system: 'one-pipe' }), 'riser-height-drop')).toBeUndefined();
});

test('a reverse return carries ever more towards its end, and is held to 5 %', () => {
  const result = system({ ...template, layout: 'reverse-return' });
  const returns = result.tables.heatingSections.filter(({ sectionKind }) => sectionKind === 'return-main');
  expect(returns.map(({ id, heatLoad }) => heatLoad / Number(id))).toEqual(Array(6).fill(7500));
  expect(checkOf(result, 'ring-balance').limit).toBe(0.05);
  expect(checkOf(system(template), 'ring-balance').limit).toBe(0.15);
});

test('sizes use the pressure available, less the reserve, and grow as it falls', () => {
  const [generous, scant] = [30000, 4000].map((availableDrop) => system({ ...template, vented: true, availableDrop }));
  for (const result of [generous, scant]) {
    expect(passes(result)).toBe(true);
    expectNear(result.values.ringDrop, 0.9 * (result.inputs.availableDrop + result.values.naturalPressure), 1e-9);
  }
  expect(scant.values.waterVolume).toBeGreaterThan(generous.values.waterVolume);
  const starved = checkOf(system({ ...template, availableDrop: 200 }), 'available-drop');
  expect(starved.passed).toBe(false);
  const enough = system({ ...template, availableDrop: starved.remedies[0].drop * 1.0001 });
  expect(checkOf(enough, 'available-drop').passed).toBe(true);
});

test.each(['valves', 'orifices'])('with no thermostats, %s balance the radiators too', (balancing) => {
  const result = system({ ...template, riserCount: 3, thermostat: 'none', balancing });
  expect(checkOf(result, 'ring-balance').passed).toBe(true);
  expect(Math.abs(result.values.greatestFlowDeviation)).toBeLessThan(0.05);
  expect(result.tables.settings.filter(({ device }) => device.startsWith('radiator-')).length).toBeGreaterThan(8);
});

const twoRadiators = {
  ...water,
  risers: [{ id: '1', length: 5 }],
  radiators: [
    { id: 'hall', riser: '1', heatLoad: 6000, elevation: 1 },
    { id: 'closet', riser: '1', heatLoad: 100, elevation: 4 },
  ],
};

test('a ring that no presetting balances fails, and its remedy works', () => {
  const check = checkOf(system(twoRadiators), 'ring-balance');
  expect(check.passed).toBe(false);
  expect(check.remedies[0]).toMatchObject({ code: 'throttle-the-radiator', name: 'closet' });
  const presettings = [
    { presetting: 'least', kv: check.remedies[0].kv },
    { presetting: 'open', kv: 0.73 },
  ];
  expect(checkOf(system({ ...twoRadiators, thermostat: 'custom', presettings }), 'ring-balance').passed).toBe(true);
});

test.each([
  [{ returnTemperature: 85 }, { field: 'returnTemperature' }],
  [{ radiators: [{ riser: '2', heatLoad: 1, elevation: 0 }] }, { field: 'radiators', code: 'no-way-back', row: 1 }],
  [{ risers: [...twoRadiators.risers, { id: '2', length: 1 }] }, { field: 'risers', code: 'feeds-nothing', row: 2 }],
  [{ branches: [{ id: 'A', fromBranch: 'A', length: 1 }] }, { field: 'branches', column: 'fromBranch', row: 1 }],
  [
    { find: 'flows', availableDrop: 1e4 },
    { field: 'risers', column: 'mainSize', code: 'existing-needs-size' },
  ],
  [{ mainSize: 17 }, { field: 'mainSize', code: 'no-such-size' }],
  [{ fluid: 'ethylene-glycol', glycolShare: 0.3, returnTemperature: -20 }, { code: 'frozen-glycol' }],
])('%j is refused', (change, error) => {
  expect(napor.calculate('heating-system', { ...twoRadiators, ...change }).errors[0]).toMatchObject(error);
});

test('the template is the same system as its lists', () => {
  const original = system({ ...exampleOf('heating-system'), branchCount: 2 });
  expect(system({ ...original.inputs, ...listsOf(original), scheme: 'lists' }).values).toEqual(original.values);
});
