import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { logBetween, runs } from '../support/arbitrary.js';
import { answer, checkOf, expectNear, noteCodes, refusal } from '../support/napor.js';
import { expectTable, matchesPrinted, readTable } from '../support/tables.js';

const pipe = (inputs) => answer('heating-pipe', { length: 1, ...inputs });
const ordinary = { 15: 'steel 21.3x2.8', 20: 'steel 26.8x2.8', 32: 'steel 42.3x3.2' };

describe('the printed tables', () => {
  function expectRows(rows, inputsOf, agrees) {
    const turbulent = rows
      .map((row) => ({ row, values: pipe({ bore: `${row.bore_fitted_mm} mm`, ...inputsOf(row) }).values }))
      .filter(({ values }) => values.reynolds >= 4000);
    expectTable(turbulent, ({ row, values }) => agrees(row, values.dropPerMetre));
  }

  test('steel', () =>
    expectRows(
      readTable('heating-steel'),
      (row) => ({ massFlow: `${row.g_kg_h} kg/h`, temperature: 60 }),
      (row, drop) => matchesPrinted(drop, row.r_pa_m, 0.04),
    ));

  test('polypropylene', () =>
    expectRows(
      readTable('heating-pp'),
      (row) => ({ material: 'pp-r', flow: `${row.q_l_s} l/s`, temperature: 80 }),
      (row, drop) => matchesPrinted(drop / 1000, row.r_kpa_m, 0.055),
    ));
});

describe('the source’s tasks', () => {
  // The source reads R = 87 Pa/m and v = 0.2 m/s off its table for both tasks; Colebrook's own R stands in here.
  const connection = { pipe: 'pp-r 16x2.7', temperature: 70 };

  test('1: a radiator with its two valves', () => {
    const valves = [{ kv: 0.73 }, { kv: 2.5 }];
    const { values } = pipe({ ...connection, length: 1.23, massFlow: '54.4 kg/h', localLossSum: 9.5, valves });
    expectNear(values.valveDrop, 1e5 * 0.0556 ** 2 * (1 / 0.73 ** 2 + 1 / 2.5 ** 2), 0.003);
    expectNear(87 * 1.23 + values.localDrop * (0.2 / values.velocity) ** 2 + values.valveDrop, 922, 0.003);
  });

  test('2: a pipe with eight bends and two tees loses 977 Pa', () => {
    const { values } = pipe({ ...connection, length: 8.04, massFlow: '62.1 kg/h', localLossSum: 14.2 });
    expectNear(87 * 8.04 + values.localDrop, 977, 0.002);
    expectNear(values.frictionDrop, 8.04 * values.dropPerMetre, 1e-12);
  });

  test('3: the valve takes the surplus and its own open loss, at presetting 4', () => {
    const flow = '0.0598 m3/h';
    const open = answer('valve-kv', { flow, kv: 0.73 }).values.pressureDrop;
    expectNear(open, 671, 0.001);
    const { values } = answer('valve-kv', { flow, pressureDrop: 5412 - 1021 + open, thermostat: 'ra-n-15' });
    expectNear(values.kv, 0.266, 0.002);
    expect(values.presetting).toBe('4');
  });
});

describe('the source’s questions', () => {
  const at95 = (dn, flow) => pipe({ pipe: ordinary[dn], massFlow: `${flow} kg/h`, temperature: 95 });

  test('11: 150 kg/h in DN 32', () => {
    // Water at 95 °C: 961.9 kg/m³ and 297.1 μPa·s. Colebrook by substitution.
    const velocity = 150 / 3600 / 961.9 / ((Math.PI * 0.0359 ** 2) / 4);
    const reynolds = (961.9 * velocity * 0.0359) / 297.1e-6;
    let root = 5;
    for (let i = 0; i < 50; i++) root = -2 * Math.log10(0.2 / 35.9 / 3.7 + (2.51 * root) / reynolds);
    expectNear(at95(32, 150).values.dropPerMetre, (961.9 * velocity ** 2) / (2 * 0.0359 * root ** 2), 0.003);
  });

  // Table П1.1: 1 m/s is 690 kg/h in DN 15 and 1250 kg/h in DN 20.
  test.each([
    [12, 20, 663, 'noise', 663 / 1250],
    [13, 15, 262, 'air-removal', 262 / 690],
    [14, 20, 579, 'air-removal', 579 / 1250],
  ])('%i: DN %i at %i kg/h passes %s', (_, dn, flow, id, velocity) => {
    const check = checkOf(at95(dn, flow), id);
    expect(check.passed).toBe(true);
    expectNear(check.value, velocity, 0.035);
  });

  test.each([
    [15, 100, 16000, 104],
    [16, 40, 2000, 32.5],
  ])('%i: %i m and %i Pa leave %f Pa/m for friction', (_, length, availableDrop, mean) => {
    const { values } = pipe({ pipe: ordinary[20], massFlow: 0.1, temperature: 70, length, availableDrop });
    expectNear(values.meanDropPerMetre, mean, 1e-12);
  });

  test('18 and 20: a flow from a drop, and a filter’s drop', () => {
    expectNear(answer('valve-kv', { kv: 32, pressureDrop: '100 kPa' }).values.flow * 3600, 32, 1e-12);
    expectNear(answer('valve-kv', { kv: 67, flow: '2.5 m3/h' }).values.pressureDrop, 139.23, 1e-4);
  });

  test('21 and 22: 25 kW in DN 20 at 95/70 carries air, and is quiet only without large resistances', () => {
    const riser = { pipe: ordinary[20], heatLoad: '25 kW', supplyTemperature: 95, returnTemperature: 70 };
    expectNear(pipe(riser).values.velocity, (25000 * 3.6) / 4.2 / 25 / 1250, 0.02);
    expect(pipe(riser).checks.map(({ passed }) => passed)).toEqual([true, true]);
    expect(checkOf(pipe({ ...riser, largeResistances: true }), 'noise').passed).toBe(false);
  });
});

test('the method of resistances follows table П1.1', () => {
  const inputs = { pipe: ordinary[15], massFlow: '300 kg/h', temperature: 70, length: 10, localLossSum: 6 };
  const { values, tables } = pipe({ ...inputs, method: 'resistances' });
  expectNear(values.frictionDrop, 28.62e-4 * 10 * 300 ** 2, 1e-9);
  expectNear(values.localDrop, 10.6e-4 * 6 * 300 ** 2, 1e-9);
  expectNear(tables.methods[0].pressureDrop, pipe(inputs).values.pressureDrop, 1e-12);
});

test.each([
  ['steel 21.3x2.8', 1.5 * 2 + 1.6],
  ['steel 21.3x2.5', 1.5 * 2 + 2.0],
  ['steel 33.5x3.2', 1 * 2 + 14.4],
])('fittings in %s take their column of appendix 2', (name, zeta) => {
  const fittings = [{ fitting: 'elbow', count: 2 }, { fitting: 'panel-rsg4' }];
  const result = pipe({ pipe: name, massFlow: 0.05, temperature: 70, fittings });
  expectNear(result.values.totalLossSum, zeta, 1e-12);
  expect(noteCodes(result)).not.toContain('zeta-of-nearest-size');
});

test('a convector loses the same on a plastic pipe as on the nearest steel one', () => {
  const loss = (name) =>
    pipe({ pipe: name, massFlow: 0.05, temperature: 70, fittings: [{ fitting: 'convector-kv20' }] }).values.localDrop;
  expectNear(loss('pp-r 25x4.2'), loss(ordinary[15]), 1e-9);
});

test.each([
  ['ethylene-glycol', 0.3, -14.6, [1038.0, 2.166, 3718], [1004.3, 0.639, 3878]],
  ['ethylene-glycol', 0.4, -23.8, [1051.9, 2.819, 3519], [1015.4, 0.78, 3734]],
  ['ethylene-glycol', 0.5, -36.0, [1064.9, 3.693, 3312], [1026.4, 0.968, 3582]],
  ['propylene-glycol', 0.3, -12.8, [1023.8, 2.965, 3857], [987.6, 0.701, 4012]],
  ['propylene-glycol', 0.4, -20.6, [1032.3, 4.384, 3707], [991.6, 0.874, 3896]],
  ['propylene-glycol', 0.5, -32.2, [1039.1, 6.394, 3530], [994.9, 1.088, 3760]],
])('%s at a share of %f has Melinder’s properties, and freezes at %f °C', (fluid, glycolShare, freezes, ...rows) => {
  const base = { pipe: ordinary[20], fluid, glycolShare, heatLoad: 5000 };
  for (const [index, [density, viscosity, capacity]] of rows.entries()) {
    const mean = [20, 80][index];
    const { values } = pipe({ ...base, supplyTemperature: mean + 5, returnTemperature: mean - 5 });
    expectNear(values.density, density, 1e-4);
    expectNear(values.kinematicViscosity * values.density * 1000, viscosity, 1e-3);
    expectNear(values.massFlow, 5000 / capacity / 10, 2e-4);
    expectNear(values.freezingPoint, freezes, 1e-9);
  }
  const frozen = { ...base, length: 1, supplyTemperature: 10, returnTemperature: freezes - 0.1 };
  expect(refusal('heating-pipe', frozen)).toEqual(['returnTemperature:frozen-glycol']);
});

test('the size for a limit is the narrowest that passes', () => {
  const property = fc.property(logBetween(0.005, 30), logBetween(20, 600), (massFlow, maxDropPerMetre) => {
    const { values, tables } = pipe({ massFlow, temperature: 70, maxDropPerMetre });
    const passes = (name) => {
      const own = pipe({ pipe: name, massFlow, temperature: 70 }).values;
      return own.dropPerMetre <= maxDropPerMetre && own.velocity <= 1.5;
    };
    expect(passes(values.pipe)).toBe(true);
    const place = tables.neighbours.findIndex(({ chosen }) => chosen);
    if (place > 0) expect(passes(tables.neighbours[place - 1].pipe)).toBe(false);
  });
  fc.assert(property, runs(100));
});

test('a load and a flow give the return temperature', () => {
  const { values } = pipe({ pipe: ordinary[20], heatLoad: 8380, massFlow: 0.1, supplyTemperature: 80 });
  expectNear(values.returnTemperature, 60, 1e-9);
});

test.each([
  [{ heatLoad: 1000, supplyTemperature: 60, returnTemperature: 80 }, 'returnTemperature:return-not-cooler'],
  [{ heatLoad: 30e3, massFlow: 0.1, supplyTemperature: 80 }, 'heatLoad:load-not-carried'],
  [{ heatLoad: 9e3, massFlow: 0.1, supplyTemperature: 80, returnTemperature: 60 }, 'heatLoad:load-not-carried'],
  [{ massFlow: 0.1, temperature: -1 }, 'temperature:frozen-water'],
  [{ massFlow: 0.1, temperature: 105, fluid: 'ethylene-glycol', glycolShare: 0.3 }, 'temperature:glycol-too-hot'],
  [{ massFlow: 0.1 }, 'temperature:required'],
])('%j is refused', (inputs, error) => {
  expect(refusal('heating-pipe', { pipe: ordinary[20], length: 1, ...inputs })).toEqual([error]);
});

test('PVC-U fails in a heating system', () => {
  const result = pipe({ pipe: 'pvc-u 110x4.2', massFlow: 5, temperature: 70 });
  expect(checkOf(result, 'material-temperature')).toMatchObject({ passed: false, limit: 45 });
});

describe('valves and plates', () => {
  test('authority, and the flow at the next presetting up', () => {
    const { values } = answer('valve-kv', {
      flow: '0.06 m3/h',
      pressureDrop: 9000,
      circuitDrop: 3000,
      thermostat: 'ra-n-15',
    });
    expect(values).toMatchObject({ authority: 0.75, presetting: '4', presetKv: 0.25 });
    expectNear(values.presetFlow * 3600, Math.sqrt(12000 / (1e5 / 0.25 ** 2 + 3000 / 0.06 ** 2)), 1e-12);
  });

  test('a Kv beyond the scale is a failed check', () => {
    const failed = (pressureDrop) =>
      answer('valve-kv', { flow: '0.02 m3/h', pressureDrop, thermostat: 'ra-n-10' }).checks.filter((c) => !c.passed);
    expect(failed(50000)[0].remedies[0]).toEqual({ code: 'throttle-elsewhere', drop: expect.closeTo(25000, 6) });
    expect(failed(50)[0].id).toBe('valve-opens-enough');
  });

  test('each of a plate’s three figures follows from the other two', () => {
    const plate = { massFlow: 300 / 3600, pressureDrop: 5000, orificeBore: 3.54e-3 * 18 ** 0.25 };
    for (const id of Object.keys(plate))
      expectNear(answer('orifice', { ...plate, [id]: undefined }).values[id], plate[id], 1e-12);
    expect(refusal('orifice', plate)).toEqual(['orificeBore:give-two']);
  });

  test('a Cv is 0.865 Kv', () => {
    expectNear(answer('valve-kv', { kv: '1 Cv', pressureDrop: '1 psi' }).values.flow, 3.785411784e-3 / 60, 1e-9);
  });
});
