import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readList } from '../../dist/package/files.js';
import { partsAt } from '../../dist/package/index.js';
import { runs } from '../support/arbitrary.js';
import { answer, checkOf, expectNear, fixtureBytes, napor, noteCodes, readFixture } from '../support/napor.js';
import { randomRoute, site, survey } from '../support/routes.js';

const route = (inputs) => answer('route', inputs);
const [{ inputs: overRise }] = JSON.parse(readFixture('cases/route.json'));
const { points } = overRise;
const weight = 9810;
/** No choice of pipe decides the time to drain. */
const pipeFails = ({ checks }) => checks.some(({ id, passed }) => !passed && id !== 'drain-time');

/** What a point's own calculator must give, by the route's tables. */
function expectedOf({ tables }, chainage, { calculator }, blockIndex) {
  const spanning = (rows) => rows.findLast((row) => row.chainage <= chainage);
  const pick = (row, ...ids) => Object.fromEntries(ids.map((id) => [id, row[id]]));
  if (calculator === 'pressure-pipe') return pick(spanning(tables.legs), 'velocity', 'headLoss');
  if (calculator === 'buried-pipe')
    return pick(spanning(tables.legs), 'deflection', 'strengthUtilisation', 'bucklingLoad', 'bucklingResistance');
  if (calculator === 'thrust-block') {
    const block = tables.blocks.filter((row) => row.chainage === chainage)[blockIndex];
    return pick(block, 'thrust', 'blockWidth', 'blockHeight', 'blockLength', 'concreteVolume');
  }
  if (calculator === 'air-valve') return pick(spanning(tables.airValves), 'airValveDiameter');
  // A section of several pipes is opened pipe by pipe.
  if (calculator === 'pressure-test' && tables.stretches.length === 1)
    return pick(spanning(tables.testSections), 'preliminaryPressure', 'finalPressure', 'endThrust');
  return {};
}

describe('seeded routes', () => {
  test.each(['pipe', 'stretches'])('finding %s, each figure equals what its own calculator gives', (find) => {
    const opened = new Set();
    const property = fc.property(randomRoute, (inputs) => {
      const result = route({ ...inputs, find });
      const { values, tables } = result;
      for (const { chainage } of tables.profile) {
        let blocks = 0;
        for (const part of partsAt(result, chainage).filter(({ calculator }) => calculator !== 'surge-simulation')) {
          opened.add(part.calculator);
          const own = answer(part.calculator, part.inputs).values;
          const expected = expectedOf(result, chainage, part, part.calculator === 'thrust-block' ? blocks++ : 0);
          for (const [id, value] of Object.entries(expected))
            expectNear(value, own[id], 1e-9, `${part.calculator} ${id}`);
          if (part.calculator !== 'draining') continue;
          const { drainTime } = tables.drains.find((drain) => drain.chainage === chainage);
          expectNear(drainTime, Math.max(own.drainTime, own.drainTimeWithFriction), 1e-9);
        }
      }
      for (const { material, outerDiameter, wall, waveSpeed, mop } of tables.stretches) {
        expectNear(waveSpeed, answer('wave-speed', { material, outerDiameter, wall }).values.waveSpeed, 1e-12);
        expect(mop).toBe(answer('pressure-rating', { material, outerDiameter, wall }).values.mop);
      }
      const surges = partsAt(result, 0).filter(({ calculator }) => calculator === 'surge-simulation');
      if (surges.length === 0) return;
      opened.add('surge-simulation');
      const simulated = surges.map(({ inputs: given }) => answer('surge-simulation', given).values);
      expectNear(values.maxPressure, Math.max(...simulated.map(({ maxPressure }) => maxPressure)), 1e-6);
      expect(Math.abs(values.minPressure - Math.min(...simulated.map(({ minPressure }) => minPressure)))).toBeLessThan(
        1,
      );
    });
    fc.assert(property, runs(25));
    expect(opened.size).toBe(7);
  });

  test('the pipe found passes, and no lighter one of the range does', () => {
    let found = 0;
    const property = fc.property(randomRoute, ({ range, ...inputs }) => {
      const result = route({ ...inputs, range });
      const pipes = napor.catalog().find(({ id }) => id === range).pipes;
      const chosen = pipes.find(({ name }) => name === result.values.pipe);
      expect(pipeFails(result)).toBe(!result.values.found);
      found += Number(result.values.found);
      const rivals = pipes.filter(({ massPerMetre }) => !result.values.found || massPerMetre < chosen.massPerMetre);
      // Those that are plainly too narrow are left out, for speed.
      for (const { name, bore } of rivals) {
        if (inputs.flow / ((Math.PI * bore ** 2) / 4) < 2.1)
          expect(pipeFails(route({ ...inputs, pipe: name })), name).toBe(true);
      }
    });
    fc.assert(property, runs(15));
    expect(found).toBeGreaterThan(10);
  });

  test('the peak holds within 2 % on a grid ten times as fine, and the line keeps out of vacuum to 1 m', () => {
    const property = fc.property(randomRoute, (inputs) => {
      const result = route(inputs);
      if (!result.values.found) return;
      for (const part of partsAt(result, 0).filter(({ calculator }) => calculator === 'surge-simulation')) {
        const { values } = answer('surge-simulation', { ...part.inputs, reaches: 10 * part.inputs.reaches });
        expect(values.maxPressure).toBeLessThan(1.02 * result.values.maxPressure);
        expect(values.minPressure).toBeGreaterThan(-result.inputs.allowedVacuum - weight);
      }
    });
    fc.assert(property, runs(20));
  });

  test('stretches pass when checked as given, and weigh no more than one pipe', () => {
    let lighter = 0;
    const property = fc.property(randomRoute, (inputs) => {
      const single = route(inputs).values;
      const { values, tables } = route({ ...inputs, find: 'stretches' });
      expect(values.mass).toBeLessThanOrEqual(single.mass);
      lighter += Number(values.mass < single.mass);
      const pinned = inputs.points.map((row, i) => ({ ...row, pipe: tables.legs[i]?.pipe }));
      const checked = route({ ...inputs, points: pinned });
      expect(pipeFails(checked)).toBe(!single.found);
      expect(checked.values.maxPressure).toBe(values.maxPressure);
    });
    fc.assert(property, runs(20));
    expect(lighter).toBeGreaterThan(5);
  });
});

describe('2100 m over a rise', () => {
  const result = route({ ...overRise, ...site, cover: 1.8 });
  const { values, tables } = result;
  const axis = (ground) => ground - 1.8 - 0.1125;

  test('working, static and test pressures', () => {
    const sag = tables.profile[1];
    expectNear(sag.workingPressure, weight * (146.635 - (7.16027 * 400.02) / 2100.69 - axis(96)), 1e-4);
    expectNear(sag.staticPressure, 0.2e6 + weight * 25, 1e-9);
    // Behind a shut valve the pump's own head stands on the whole line.
    expectNear(sag.shutInPressure, weight * (146.635 - axis(96)), 1e-5);
    expectNear(sag.testPressure, 1.5 * sag.shutInPressure, 1e-9);
    expect(
      tables.profile.every(({ testPressure, workingPressure }) => testPressure >= 1.5 * workingPressure - 1e-6),
    ).toBe(true);
    expect(tables.testSections.map(({ length }) => length.toFixed(1))).toEqual(Array(5).fill('420.1'));
    expectNear(tables.testSections[0].allowedLeakage * 60e3, 1.4 * 0.420138, 1e-5);
  });

  test('air valves at the crests, drains at the sags, blocks at the ends and bends', () => {
    expect(tables.airValves.map(({ chainage }) => chainage)).toEqual([0, 900, 2100]);
    expect(tables.drains.map(({ chainage }) => chainage)).toEqual([400, 1500]);
    expect(tables.blocks.map(({ chainage, fitting }) => `${chainage} ${fitting}`)).toEqual([
      '0 end',
      ...['400 bend', '400 vertical-bend', '400 tee'],
      ...['1500 bend', '1500 vertical-bend', '1500 tee'],
      '2100 end',
    ]);
    const bend = tables.blocks[4];
    expectNear(
      bend.thrust,
      Math.max(bend.testPressure, bend.peakPressure) * (Math.PI / 4) * 0.225 ** 2 * Math.SQRT2,
      1e-12,
    );
  });

  test('the bill of materials', () => {
    const lines = (item) => tables.specification.filter((line) => line.item === item);
    expect(lines('pipe')).toMatchObject([{ pipe: 'pvc-u 225x8.6', amount: 2101, unitMass: 8.7, pipeCount: 351 }]);
    expect(lines('bend').map(({ size, amount, unitMass }) => [size, amount, unitMass])).toEqual([
      ['225, 45°', 1, 11.4],
      ['225, 90°', 1, 20],
    ]);
    const trench = answer('trench', { pipe: 'pvc-u 225x8.6', cover: 1.8, length: values.length }).values;
    expectNear(lines('excavation')[0].amount, trench.excavationVolume, 1e-9);
    expectNear(lines('surround')[0].amount, trench.surroundVolume, 1e-9);
    expectNear(
      lines('concrete')[0].amount,
      tables.blocks.reduce((sum, block) => sum + block.concreteVolume, 0),
      1e-12,
    );
  });

  test('the protection found is enough, and without its margin and a tenth more is not', () => {
    const given = (change) =>
      route({ ...result.inputs, airVolume: values.airVolume, closingTime: values.closingTime, ...change });
    expect(pipeFails(given({}))).toBe(false);
    expect(pipeFails(given({ airVolume: (0.9 * values.airVolume) / 1.25 }))).toBe(true);
    expect(pipeFails(route({ ...result.inputs, maxAirShare: 0 }))).toBe(true);
  });

  test('the next sizes, by mass, energy and cost', () => {
    const priced = route({
      ...result.inputs,
      pipePrice: 3,
      energyPrice: 0.1,
      serviceLife: '20 yr',
      discountRate: 0.05,
    });
    const rows = priced.tables.alternatives;
    expect(rows.map(({ pipe }) => pipe.match(/\d+/)[0])).toEqual(['160', '225', '315']);
    const energy = ((weight * 0.03 * (146.635 - axis(100))) / 0.7 / 1000) * 8760;
    expectNear(rows[1].yearlyEnergy, energy, 1e-4);
    expectNear(rows[1].lifetimeCost, 3 * 8.7 * 2100.69 + (0.1 * energy * (1 - 1.05 ** -20)) / 0.05, 1e-4);
  });
});

test.each([
  [3, undefined, 2],
  [16, '11°', 3],
  [75, '45° + 30°', 0],
  [-104, '60° + 45°', 1],
  [180, '90° + 90°', 0],
])('a turn of %d° is made of %s and %i joints', (turn, bends, jointCount) => {
  const level = [0, 200, 400].map((chainage, i) => ({ chainage, ground: 100, turn: i === 1 ? turn : 0 }));
  const { tables } = route({ ...overRise, points: level });
  expect([tables.turns[0].bends, tables.turns[0].jointCount]).toEqual([bends, jointCount]);
  expect(Math.abs(tables.turns[0].jointAngle)).toBeLessThanOrEqual(2);
  expect(tables.blocks.some(({ fitting }) => fitting === 'bend')).toBe(bends !== undefined);
});

test('a welded line has no blocks, and a metal one says that its strength is not checked', () => {
  const welded = route({ ...overRise, ...site, material: 'pe-100', wall: 0.0134 });
  expect(welded.tables.blocks).toBeUndefined();
  const iron = route({ ...site, points, flow: 0.03, endPressure: 2e5, range: 'ductile-iron' });
  expect(iron.notes).toContainEqual(expect.objectContaining({ code: 'check-not-possible', check: 'strength' }));
});

test('a grade line that cuts the pipe fails at that chainage, and its remedy lifts it', () => {
  const hilly = { ...overRise, points: points.with(2, { chainage: 900, ground: 150 }) };
  const check = checkOf(route(hilly), 'grade-line');
  expect(check).toMatchObject({ passed: false, chainage: 900 });
  const { pressure } = check.remedies.find(({ code }) => code === 'lift-grade-line');
  expect(checkOf(route({ ...hilly, endPressure: 0.2e6 + pressure + 1 }), 'grade-line').passed).toBe(true);
});

test('a reservoir holds its own head when the flow stops, and a pump its shut-off head', () => {
  const fed = route({ ...overRise, startHead: 160 });
  expectNear(fed.values.endPressure, weight * (160 - 7.16027 - 119.0875), 1e-5);
  expectNear(fed.values.maxStaticPressure, weight * (160 - 94.0875), 1e-9);
  expect(fed.tables.surgeCases.map(({ event }) => event)).toEqual(['valve-closure']);
  expect(checkOf(route({ ...overRise, startHead: 146 }), 'head').remedies.at(-1).head).toBeCloseTo(0.635, 2);
  const pumpCurve = [
    { flow: 0, pumpHead: 70 },
    { flow: 0.03, pumpHead: 52 },
  ];
  const pumped = route({ ...overRise, pumpCurve, suctionHead: 97 });
  expectNear(pumped.values.maxStaticPressure, weight * (167 - 94.0875), 1e-9);
  expectNear(checkOf(pumped, 'head').limit, 149 - 139.4749, 1e-4);
});

test('PVC-U fittings over their own class are ordered in metal', () => {
  const result = route({ ...overRise, wall: 0.0134, endPressure: 0.9e6 });
  expect(noteCodes(result)).toContain('fittings-overloaded');
  expect(result.tables.specification.find(({ item }) => item === 'bend')).toMatchObject({
    pressure: expect.any(Number),
  });
  expect(checkOf(route({ ...result.inputs, fittingClass: 1e6 }), 'fitting-pressure')).toMatchObject({
    passed: false,
    chainage: 400,
  });
});

test('where no pipe passes, it names the check that stops the nearest', () => {
  const result = route({ ...site, points, flow: 0.03, endPressure: 1.5e6 });
  expect(result.values.found).toBe(false);
  expect(result.checks.filter(({ passed }) => !passed).map(({ id }) => id)).toContain('pressure');
  expect(result.notes.find(({ code }) => code === 'no-pipe-passes-route')).toMatchObject({
    chainage: expect.closeTo(400, -2),
  });
  expect(napor.catalog()[0].pipes.find(({ name }) => name === result.values.pipe).sdr).toBe(17);
});

test('with only a frost depth, the underside lies half a metre below it', () => {
  const { tables } = route({ ...overRise, cover: undefined, frostDepth: 1.6 });
  expectNear(tables.profile[0].undersideLevel, 100 - 2.1, 1e-12);
});

test('a long survey with many draw-offs is simulated in few stretches', () => {
  const rows = survey(200, 6000).map((row, i) => ({ ...row, drawOff: i % 4 === 2 ? 4e-4 : 0 }));
  const result = route({ ...site, points: rows, flow: 0.04, endPressure: 3e5 });
  expect(noteCodes(result)).toContain('legs-joined');
  expect(pipeFails(result)).toBe(false);
});

test.each([
  [
    { chainage: 300, ground: 118 },
    { code: 'must-rise', column: 'chainage' },
  ],
  [{ chainage: 900 }, { code: 'required', column: 'ground' }],
  [
    { chainage: 900, ground: 118, axisLevel: 117.95 },
    { code: 'pipe-above-ground', column: 'axisLevel' },
  ],
  [
    { chainage: 900, ground: 118, drawOff: 0.03 },
    { code: 'draws-too-much', column: 'drawOff' },
  ],
])('the row %j is refused by its number', (row, error) => {
  const { errors } = napor.calculate('route', { ...overRise, points: points.with(2, row) });
  expect(errors).toMatchObject([{ field: 'points', row: 3, ...error }]);
});

test('a gap in the levels of the pipe names its row', () => {
  const levelled = points.map((row, i) => ({ ...row, axisLevel: i === 3 ? undefined : row.ground - 2 }));
  expect(napor.calculate('route', { ...overRise, cover: undefined, points: levelled }).errors).toMatchObject([
    { row: 4, code: 'level-missing' },
  ]);
});

describe('files', () => {
  const read = (source) => readList(napor, source, { calculator: 'route', field: 'points' });

  test.each(['route.csv', 'route-excel-ru.csv', 'route-unicode-text.txt'])('%s holds the five points', async (name) => {
    const { rows, warnings } = await read(fixtureBytes(`samples/${name}`));
    const used = route({ ...overRise, points: rows }).inputs.points;
    expect(used.map((row) => ({ turn: 0, ...row }))).toEqual(points);
    expect(warnings).toEqual([]);
  });

  test('a chainage that falls is refused at its line', async () => {
    await expect(read(fixtureBytes('samples/route-backwards.csv'))).rejects.toMatchObject({
      problems: [{ code: 'must-rise', line: 4 }],
    });
  });

  test('levels of the underside, and draw-offs beyond the example’s flow, are read', async () => {
    const { rows } = await read(
      'Пикет;Отметка земли;Отметка низа трубы, м;Отбор, л/с\nПК0;100;98;\nПК3;99;97;45\nПК5;101;98,5;',
    );
    const { profile } = route({ ...overRise, flow: 0.05, points: rows }).tables;
    expect(profile.map(({ axisLevel }) => axisLevel)).toEqual([98.1125, 97.1125, 98.6125]);
  });

  test('a bare number under “Picket” is not guessed at', async () => {
    await expect(read('Пикет;Отметка\n0;100\n4;96')).rejects.toMatchObject({
      problems: [{ code: 'ambiguous-picket', line: 3 }],
    });
    expect((await read('Пикет, м;Отметка\n0;100\n400;96')).rows).toHaveLength(2);
  });

  test.each([
    ['ПК4+25,5', 425.5],
    ['пк 12', 1200],
    ['4+25.5', 425.5],
    ['PK0+07', 7],
    ['км 1+250', 1250],
    ['4+25 ft', 129.54],
    ['1+250', undefined],
    ['ПК4,5', undefined],
    ['ПК4+25 km', undefined],
    ['1.5e+3', 1500],
  ])('the chainage %s is %s m', (text, metres) => {
    expect(napor.parse(text, 'chainage')).toEqual(metres && expect.closeTo(metres, 9));
  });
});

test('with no pump curve, a warning gives the shut-off head that the class would hold', () => {
  const { notes } = route(overRise);
  // 1.0 MPa at the sag, which lies 4 m below the pump.
  expectNear(notes.find(({ code }) => code === 'shutoff-head-limit').head, 1e6 / weight - 4, 1e-9);
});

describe('pumping over a hill that stands above the end', () => {
  const over = (...levels) => ({
    ...site,
    flow: 0.03,
    endPressure: 0.05e6,
    points: levels.map(([chainage, ground]) => ({ chainage, ground })),
  });
  const hill = over([0, 100], [500, 104], [1000, 126], [1600, 112], [3000, 110]);
  const ventsOf = ({ tables }) => tables.airValves.map(({ chainage }) => chainage);

  test('passes with an air valve at the crest, which takes in the pump’s flow at 40 m/s', () => {
    const result = route(hill);
    expect([result.values.found, ventsOf(result)]).toEqual([true, [1000]]);
    expect(noteCodes(result)).toContain('air-enters-on-trip');
    expectNear(result.tables.airValves[0].airValveDiameter, Math.sqrt((4 * 0.03) / (Math.PI * 40)), 1e-9);
    const trip = partsAt(result, 0).find(({ inputs }) => inputs.event === 'pump-trip').inputs;
    expect(noteCodes(answer('surge-simulation', { ...trip, airValves: undefined }))).toContain('column-separation');
  });

  test('at rest the water stands as high as the crest before it, and at the end’s head beyond', () => {
    const { profile } = route(hill).tables;
    const heads = profile.map(({ staticPressure }) => Number((staticPressure / weight).toFixed(3)));
    expect(heads).toEqual([26, 22, 0, 3.097, 5.097]);
  });

  test('a knee on the way down gets an air valve too', () => {
    const result = route(over([0, 100], [1000, 126], [1800, 125], [2200, 111], [3000, 110]));
    expect(ventsOf(result)).toEqual([1000, 1800]);
    expect(checkOf(result, 'vacuum').passed).toBe(true);
  });

  test('no air valve works where no vacuum is allowed', () => {
    expect(checkOf(route({ ...hill, allowedVacuum: 0 }), 'vacuum')).toMatchObject({ passed: false, chainage: 1000 });
  });

  test('a line that runs down from its pump draws air at the start', () => {
    const result = route({ ...over([0, 100], [1500, 90], [3000, 80]), pipe: 'pvc-u 160x7.7' });
    expect([ventsOf(result), checkOf(result, 'vacuum').passed]).toEqual([[0], true]);
  });
});
