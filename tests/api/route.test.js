import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readList } from '../../dist/package/files.js';
import { partsAt, verdictOf } from '../../dist/package/index.js';
import { runs } from '../support/arbitrary.js';
import { answer, checkOf, expectNear, fixtureBytes, napor, noteCodes, readFixture } from '../support/napor.js';
import { randomRoute, site, survey } from '../support/routes.js';

const route = (inputs) => answer('route', inputs);
const [{ inputs: overRise }] = JSON.parse(readFixture('cases/route.json'));
const { points } = overRise;
const weight = 9810;
const circle = (diameter) => (Math.PI * diameter ** 2) / 4;
/** No choice of pipe decides the time to drain. */
const pipeFails = ({ checks }) => checks.some(({ id, passed }) => !passed && id !== 'drain-time');

/** What a point's own calculator must give, by the route's tables. */
function expectedOf({ tables }, chainage, { calculator }, index) {
  const rowAt = (rows = []) => rows.filter((row) => row.chainage === chainage)[index];
  const spanning = (rows) => rows.findLast((row) => row.chainage <= chainage);
  const pick = (row, ...ids) => Object.fromEntries(ids.map((id) => [id, row[id]]));
  if (calculator === 'pressure-pipe') return pick(spanning(tables.legs), 'velocity', 'headLoss');
  if (calculator === 'buried-pipe')
    return pick(spanning(tables.legs), 'deflection', 'strengthUtilisation', 'bucklingLoad', 'bucklingResistance');
  // An anchor on a slope follows the block of its point, if that has one.
  if (calculator === 'thrust-block' && rowAt(tables.blocks))
    return pick(
      rowAt(tables.blocks),
      'thrust',
      'blockWidth',
      'blockHeight',
      'builtWidth',
      'builtHeight',
      'builtVolume',
    );
  if (calculator === 'draining') return pick(rowAt(tables.drains), 'outletBore', 'drainTime');
  if (calculator === 'air-valve') return pick(rowAt(tables.airValves), 'airValveDiameter');
  if (calculator === 'pressure-test')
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
        const counts = {};
        for (const part of partsAt(result, chainage).filter(({ calculator }) => calculator !== 'surge-simulation')) {
          opened.add(part.calculator);
          const own = answer(part.calculator, part.inputs).values;
          if (own.drainTime) own.drainTime = Math.max(own.drainTime, own.drainTimeWithFriction);
          counts[part.calculator] = (counts[part.calculator] ?? -1) + 1;
          for (const [id, value] of Object.entries(expectedOf(result, chainage, part, counts[part.calculator])))
            expectNear(value, own[id], 1e-9, `${part.calculator} ${id}`);
        }
      }
      for (const { material, outerDiameter, wall, waveSpeed, mop } of tables.stretches) {
        const restraint = material === 'pvc-u' ? 'expansion-joints' : 'anchored';
        expectNear(
          waveSpeed,
          answer('wave-speed', { material, outerDiameter, wall, restraint }).values.waveSpeed,
          1e-12,
        );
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
    fc.assert(property, runs(15));
    expect(opened.size).toBe(7);
  });

  test('the pipe found passes, and the next lighter ones do not', () => {
    let found = 0;
    const property = fc.property(randomRoute, ({ range, ...inputs }) => {
      const result = route({ ...inputs, range });
      const pipes = napor.catalog().find(({ id }) => id === range).pipes;
      const chosen = pipes.find(({ name }) => name === result.values.pipe);
      expect(pipeFails(result)).toBe(!result.values.found);
      found += Number(result.values.found);
      // Those that are plainly too narrow are left out, and all but the three next lighter, for speed.
      const rivals = pipes
        .filter(({ massPerMetre, bore }) => massPerMetre < chosen.massPerMetre && inputs.flow / circle(bore) < 2.1)
        .sort((a, b) => b.massPerMetre - a.massPerMetre);
      for (const { name } of rivals.slice(0, 3)) expect(pipeFails(route({ ...inputs, pipe: name })), name).toBe(true);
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
    fc.assert(property, runs(10));
  });

  test('stretches pass when checked as given, and weigh no more than one pipe', () => {
    let lighter = 0;
    const property = fc.property(randomRoute, (inputs) => {
      const single = route(inputs).values;
      const { values, tables } = route({ ...inputs, find: 'stretches' });
      expect(values.mass).toBeLessThanOrEqual(single.mass);
      lighter += Number(values.mass < single.mass);
      const pipeFrom = ({ chainage }) => tables.legs.find((leg) => leg.chainage === chainage)?.pipe;
      const pinned = inputs.points.map((row) => ({ ...row, pipe: pipeFrom(row) }));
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
    expectNear(sag.stoppedPressure, 0.2e6 + weight * 25, 1e-9);
    // Behind a shut valve the pump gives 4/3 of its duty head, on the whole line.
    expectNear(sag.shutInPressure, weight * (axis(100) + (4 / 3) * (146.635 - axis(100)) - axis(96)), 1e-5);
    expect(sag.staticPressure).toBe(sag.shutInPressure);
    expectNear(sag.testPressure, 1.5 * sag.shutInPressure, 1e-9);
    expect(
      tables.profile.every(({ testPressure, workingPressure }) => testPressure >= 1.5 * workingPressure - 1e-6),
    ).toBe(true);
    expect(tables.testSections.map(({ length }) => length.toFixed(1))).toEqual(Array(5).fill('420.1'));
    expectNear(tables.testSections[0].allowedLeakage * 60e3, 1.4 * 0.420138, 1e-5);
  });

  test('air valves at the crests and between them, drains at the sags, one block at each end and turn', () => {
    expect(tables.airValves.map(({ ventReason }) => ventReason)).toEqual([
      'crest',
      'spacing',
      'crest',
      'spacing',
      'crest',
    ]);
    expect([0, 2, 4].map((i) => tables.airValves[i].chainage)).toEqual([0, 900, 2100]);
    expect(tables.drains.map(({ chainage }) => chainage)).toEqual([400, 1500]);
    expect(
      tables.blocks.map(({ chainage, fitting, fittingCount }) => `${chainage} ${fitting} ${fittingCount}`),
    ).toEqual(['0 end 1', '400 bend 3', '1500 bend 3', '2100 end 1']);
    // The bend, and the drain's tee: the least in the catalogue is DN 100, which is 118 mm outside in iron.
    const block = tables.blocks[2];
    const pressure = Math.max(block.testPressure, block.peakPressure);
    expectNear(block.thrust, pressure * (circle(0.225) * Math.SQRT2 + circle(0.118)), 1e-3);
  });

  test('the bill of materials', () => {
    const lines = (item) => tables.specification.filter((line) => line.item === item);
    // 2100.69 m and 2 % are 357.1 pipes.
    expect(lines('pipe')).toMatchObject([
      { pipe: 'pvc-u 225x8.6', standard: 'GOST R 51613-2000', sdr: 26, amount: 6 * 358, unitMass: 8.7, pipeCount: 358 },
    ]);
    expect(lines('bend').map(({ size, amount, unitMass }) => [size, amount, unitMass])).toEqual([
      ['225, 45°', 1, 11.4],
      ['225, 90°', 1, 20],
    ]);
    const trench = answer('trench', { pipe: 'pvc-u 225x8.6', cover: 1.8, length: values.length }).values;
    const dug = Object.fromEntries(tables.earthworks.map(({ item, earthVolume }) => [item, earthVolume]));
    for (const item of ['excavation', 'surround', 'spoil']) expectNear(dug[item], trench[`${item}Volume`], 1e-9);
    expect(lines('excavation')[0].amount).toBe(dug.excavation);
    expectNear(
      lines('concrete')[0].amount,
      tables.blocks.reduce((sum, block) => sum + block.builtVolume, 0),
      1e-12,
    );
  });

  test('the user’s standards and length of pipe stand in the bill', () => {
    const { specification } = route({
      ...result.inputs,
      pipeStandard: 'TU 1',
      valveStandard: 'TU 2',
      pipeLength: 3,
      spareShare: 0,
    }).tables;
    expect(specification[0]).toMatchObject({ standard: 'TU 1', pipeCount: 701, amount: 2103 });
    expect(specification.find(({ item }) => item === 'air-valve').standard).toBe('TU 2');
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
  const { tables } = route({ ...overRise, points: level, pipeProfile: 'ground' });
  expect([tables.turns[0].bends, tables.turns[0].jointCount]).toEqual([bends, jointCount]);
  expect(Math.abs(tables.turns[0].jointAngle)).toBeLessThanOrEqual(2);
  expect(tables.blocks.some(({ fitting }) => fitting === 'bend')).toBe(bends !== undefined);
});

test('a welded line has no blocks, and a metal one is checked in the ground', () => {
  const welded = route({ ...overRise, ...site, material: 'pe-100', wall: 0.0134 });
  expect(welded.tables.blocks).toBeUndefined();
  const iron = route({ ...site, points, flow: 0.03, endPressure: 2e5, range: 'ductile-iron' });
  expect([verdictOf(iron), checkOf(iron, 'empty-deflection').limit <= 0.03]).toEqual(['passed', true]);
});

test('welded PE is anchored where it meets sockets, against its shortening', () => {
  const rows = points.map((row, i) => ({ ...row, turn: 0, pipe: i < 2 ? 'pe-100 225x13.4' : 'pvc-u 225x8.6' }));
  const { tables } = route({ ...site, flow: 0.03, endPressure: 2e5, points: rows, cooling: 0 });
  const block = tables.blocks.find(({ chainage }) => chainage === 900);
  // ν·σ on the wall's area, with σ on the mean diameter.
  const pull = (0.45 * Math.max(block.testPressure, block.peakPressure) * Math.PI * (0.225 - 0.0134) ** 2) / 2;
  expect(block.addedThrust).toBeGreaterThan(0.99 * pull);
  expect(block.addedThrust).toBeLessThan(1.1 * pull);
});

test('a restrained length goes on beyond a casing, which gives it no grip', () => {
  const spanWith = (casing) =>
    route({
      ...site,
      flow: 0.1,
      endPressure: 4e5,
      pipe: 'ductile-iron dn300',
      thrustHeldBy: 'joints',
      frictionAngle: 28,
      points: [
        { chainage: 0, ground: 100 },
        { chainage: 300, ground: 101, turn: 90 },
        { chainage: 325, ground: 101.1, crossing: 'road', crossingWidth: 40, casing },
        { chainage: 800, ground: 104 },
      ],
    }).tables.restrainedSpans.find(({ chainage, endChainage }) => chainage < 300 && endChainage > 300);
  const [bare, cased] = ['none', 'steel'].map(spanWith);
  expect(Math.abs(cased.endChainage - bare.endChainage - 46)).toBeLessThan(1);
});

test('with prices, the cheapest pipe over its life is wider than the lightest, and no dearer than its neighbours', () => {
  const priced = {
    ...site,
    points,
    flow: 0.03,
    endPressure: 2e5,
    range: 'pe-100',
    pipePrice: 3,
    energyPrice: 0.1,
    diggingPrice: 8,
    discountRate: 0.05,
  };
  const [light, cheap] = ['mass', 'cost'].map((objective) => route({ ...priced, objective }));
  expect(cheap.values.bore).toBeGreaterThan(light.values.bore);
  const { mass, excavationVolume, yearlyEnergy, lifetimeCost } = cheap.values;
  expectNear(lifetimeCost, 3 * mass + 8 * excavationVolume + (0.1 * yearlyEnergy * (1 - 1.05 ** -50)) / 0.05, 1e-9);
  expect(Math.min(...cheap.tables.alternatives.map((row) => row.lifetimeCost))).toBe(lifetimeCost);
  expect(cheap.tables.alternatives).toHaveLength(3);
});

test('a site’s soil fills the fields of the tables, and each overrides it', () => {
  const job = { ...overRise, frostDepth: 1.4, compaction: 'raised' };
  const figures = ({ tables }) => [tables.legs[0].nativeSoil, tables.blocks[0].soilBearing];
  expect(figures(route({ ...job, siteSoil: 'hard-clay' }))).toEqual(['VI', 431e3]);
  expect(figures(route({ ...job, siteSoil: 'hard-clay', nativeSoil: 'IV', soil: 'silt' }))).toEqual(['IV', 72e3]);
});

test('a grade line that cuts the pipe fails at that chainage, and its remedy lifts it', () => {
  const hilly = { ...overRise, startHead: 150, points: points.with(2, { chainage: 900, ground: 150 }) };
  const check = checkOf(route(hilly), 'grade-line');
  expect(check).toMatchObject({ passed: false, chainage: 900 });
  const { head } = check.remedies.find(({ code }) => code === 'lift-grade-line');
  expect(checkOf(route({ ...hilly, startHead: 150 + head + 1e-4 }), 'grade-line').passed).toBe(true);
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
  const armed = ({ tables }) => tables.airValves.filter(({ ventOutlet }) => ventOutlet !== undefined);
  const ventsOf = (result) => armed(result).map(({ chainage }) => chainage);

  test('passes with an air valve at the crest, which takes in the pump’s flow at 40 m/s', () => {
    const result = route(hill);
    expect([result.values.found, ventsOf(result)]).toEqual([true, [1000]]);
    expect(noteCodes(result)).toContain('air-enters-on-trip');
    expectNear(armed(result)[0].airValveDiameter, Math.sqrt((4 * 0.03) / (Math.PI * 40)), 1e-9);
    const trip = partsAt(result, 0).find(({ inputs }) => inputs.event === 'pump-trip').inputs;
    expect(noteCodes(answer('surge-simulation', { ...trip, airValves: undefined }))).toContain('column-separation');
  });

  test('at rest the water stands as high as the crest before it, and at the end’s head beyond', () => {
    const { profile } = route(hill).tables;
    const heads = profile.map(({ stoppedPressure }) => Number((stoppedPressure / weight).toFixed(3)));
    expect(heads).toEqual([26, 22, 0, 3.097, 5.097]);
  });

  test('a knee on the way down gets an air valve too', () => {
    const result = route(over([0, 100], [1000, 126], [1800, 125], [2200, 111], [3000, 110]));
    expect(ventsOf(result)).toEqual(expect.arrayContaining([1000, 1800]));
    expect(checkOf(result, 'vacuum').passed).toBe(true);
  });

  test('no air valve works where no vacuum is allowed', () => {
    expect(checkOf(route({ ...hill, allowedVacuum: 0 }), 'vacuum')).toMatchObject({ passed: false, chainage: 1000 });
  });

  test('a line that runs down from its pump draws air at the start', () => {
    const result = route({ ...over([0, 100], [1500, 90], [3000, 80]), pipe: 'pvc-u 160x7.7' });
    expect([ventsOf(result)[0], checkOf(result, 'vacuum').passed]).toEqual([0, true]);
  });
});

test('a main whose size is set by a summit just under its source is said to be oversized', () => {
  const ground = [205, 190.5, 150, 206.5, 160.2];
  const points = [0, 400, 900, 1400, 2100].map((chainage, index) => ({ chainage, ground: ground[index] }));
  const job = {
    flow: 0.025,
    fedBy: 'reservoir',
    startHead: 210,
    endPressure: 0.15e6,
    range: 'pe-100',
    frostDepth: 1.6,
  };
  const warns = (survey) =>
    answer('route', { ...job, siteSoil: 'soft-loam', traffic: 'road', points: survey }).notes.some(
      ({ code }) => code === 'oversized-for-flow',
    );
  expect([warns(points), warns(points.with(3, { chainage: 1400, ground: 182 }))]).toEqual([true, false]);
});
