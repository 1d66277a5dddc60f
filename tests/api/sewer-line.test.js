import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, logBetween, runs } from '../support/arbitrary.js';
import { answer, checkOf, exampleOf, expectNear, napor, passes } from '../support/napor.js';

const design = (manholes, rest) => answer('sewer-line', { manholes, ...rest });
const failed = (result) => result.checks.filter((check) => !check.passed).map((check) => check.id);
const sizesOf = Object.fromEntries(napor.catalog().flatMap(({ pipes }) => pipes.map((pipe) => [pipe.name, pipe])));
const example = exampleOf('sewer-line');
const pinned = (pins) => ({ ...example, manholes: example.manholes.map((row, i) => ({ ...row, ...pins[i] })) });

const gentle = between(-0.01, 0.02);
const lines = (maxLength, falls) =>
  fc.array(fc.tuple(between(10, 35), falls, logBetween(0.002, 0.03)), { minLength: 2, maxLength }).map((rows) => {
    let [chainage, groundLevel] = [0, 100];
    return rows.map(([length, fall, inflow]) => ({
      chainage: (chainage += length),
      groundLevel: (groundLevel -= fall * length),
      inflow,
    }));
  });

test('each designed reach passes on its own, under its cover, and joins the next crown to crown or lower', () => {
  const settings = fc.record({
    range: fc.constantFrom('prokan-sn8', 'hdpe-sl', 'hdpe-s'),
    drainage: fc.constantFrom('foul', 'storm'),
    joints: fc.constantFrom('none', 'welded'),
    frictionLaw: fc.constantFrom('dobromyslov', 'pavlovsky', 'colebrook', 'fyodorov'),
  });
  const property = fc.property(
    lines(12, fc.oneof(gentle, between(0, 0.3))),
    settings,
    (manholes, { range, ...rest }) => {
      const result = design(manholes, { range, frostDepth: 1.4, depthLimit: 100, ...rest });
      expect(failed(result)).toEqual([]);
      let inflow = 0;
      result.tables.sewerReaches.forEach((reach, i, all) => {
        const { pipe, flow, slope, bore, startInvert, endInvert } = reach;
        const alone = answer('gravity-pipe', { pipe, flow, slope, ...rest });
        expect(passes(alone)).toBe(true);
        expect(alone.values.fill).toBe(reach.fill);
        expectNear(flow, (inflow += manholes[i].inflow), 1e-12);
        expectNear(startInvert - endInvert, slope * (manholes[i + 1].chainage - manholes[i].chainage), 1e-9);
        const depth = Math.min(manholes[i].groundLevel - startInvert, manholes[i + 1].groundLevel - endInvert);
        expect(depth - (sizesOf[pipe].outerDiameter + bore) / 2).toBeGreaterThan(0.7 - 1e-9);
        if (i === 0) return;
        expect(bore).toBeGreaterThanOrEqual(all[i - 1].bore);
        expectNear(
          all[i - 1].endInvert + all[i - 1].bore - (result.tables.profile[i].drop ?? 0),
          startInvert + bore,
          1e-7,
        );
      });
    },
  );
  fc.assert(property, runs(40));
});

test('where no drop is needed, no choice of sizes gives a shallower line', () => {
  const sizes = [150, 200, 250, 300, 400, 500].map((dn) => `prokan-sn8 dn${dn}`);
  const choices = (count, from = 0) =>
    count === 0
      ? [[]]
      : sizes.slice(from).flatMap((size, i) => choices(count - 1, from + i).map((rest) => [size, ...rest]));
  const property = fc.property(lines(4, gentle), (manholes) => {
    const depths = choices(manholes.length - 1)
      .map((pipes) =>
        design(
          manholes.map((row, i) => ({ ...row, pipe: pipes[i] })),
          { depthLimit: 100 },
        ),
      )
      .filter(passes)
      .map((result) => result.values.meanDepth);
    expectNear(design(manholes).values.meanDepth, Math.min(...depths), 1e-9);
  });
  fc.assert(property, runs(25));
});

test('on level ground a pipe starts at the depth of frost and takes its least slope', () => {
  const manholes = [0, 30, 60].map((chainage) => ({
    chainage,
    groundLevel: 50,
    pipe: 'prokan-sn8 dn200',
    inflow: chainage ? 0 : 0.007,
  }));
  const { values, tables } = design(manholes, { frostDepth: 1.8 });
  expect(tables.sewerReaches.map(({ pipe, slope }) => [pipe, slope])).toEqual(
    Array(2).fill(['prokan-sn8 dn200', 0.007]),
  );
  expectNear(values.outfallLevel, 50 - 1.5 - 0.42, 1e-12);
  // A trench 1 m wide, down to the underside of 0.15 m of bedding.
  expectNear(values.excavationVolume, 60 * (1.5 + 0.21 + (0.2245 - 0.1969) / 2 + 0.15), 1e-9);
});

test('ground steeper than the pipe may fall gets drops', () => {
  const manholes = [0, 1, 2, 3].map((i) => ({ chainage: 20 * i, groundLevel: 100 - 4 * i, inflow: i ? 0 : 0.005 }));
  const { tables } = design(manholes, { steepestSlope: 0.1 });
  for (const { drop } of tables.profile.slice(1, 3)) expectNear(drop, 4 - 0.1 * 20, 1e-9);
});

test('pins are kept, and one that cannot be met says by how much', () => {
  const kept = answer(
    'sewer-line',
    pinned({ 1: { pipe: 'prokan-sn16 dn250' }, 2: { invertLevel: 150.2 }, 5: { invertLevel: 149 } }),
  );
  expect(failed(kept)).toEqual([]);
  expect(kept.tables.sewerReaches[1].pipe).toBe('prokan-sn16 dn250');
  expect([2, 5].map((i) => kept.tables.profile[i].invertLevel)).toEqual([150.2, 149]);
  expectNear(kept.tables.profile[5].inletLevel, 149, 1e-12);

  const uphill = answer('sewer-line', pinned({ 5: { invertLevel: 150.2 } }));
  const [remedy] = checkOf(uphill, 'arrival').remedies;
  expectNear(remedy.excess, 150.2 - uphill.tables.profile[5].inletLevel, 1e-9);
  expect(failed(answer('sewer-line', pinned({ 0: { invertLevel: 152 } })))).toEqual(['cover', 'frost']);
  expect(failed(answer('sewer-line', pinned({ 4: { pipe: 'pvc-s 110x3.2' } })))).toContain('fill');
});

test('too great a depth or spacing is flagged at its reach', () => {
  const result = answer('sewer-line', pinned({ 3: { groundLevel: 158 }, 5: { chainage: 260 } }));
  expect(result.tables.sewerReaches.map((reach) => reach.failedChecks)).toEqual([
    undefined,
    undefined,
    'depth',
    'depth',
    'spacing',
  ]);
});

test('mean inflows are summed before their peak is taken', () => {
  const manholes = [0.005, 0.005, 0.01, 0].map((inflow, i) => ({ chainage: 30 * i, groundLevel: 10, inflow }));
  const { sewerReaches } = design(manholes, { peaking: 'five-percent' }).tables;
  [0.0125, 0.021, 0.038].forEach((flow, i) => expectNear(sewerReaches[i].flow, flow, 1e-12));
});

test.each([
  [{ 3: { chainage: 60 } }, { code: 'manhole-out-of-order', row: 4, column: 'chainage' }],
  [{ 0: { inflow: 0 } }, { code: 'no-inflow', row: 1, column: 'inflow' }],
  [{ 2: { invertLevel: 153 } }, { code: 'invert-above-ground', row: 3, column: 'invertLevel' }],
])('a bad row is named: %o', (pins, error) => {
  expect(napor.calculate('sewer-line', pinned(pins)).errors).toMatchObject([{ field: 'manholes', ...error }]);
});

test('a depth is told at the manhole that has it', () => {
  // The ground rises by 3 m, so the pipe is shallowest at the first manhole and deepest at the last.
  const manholes = [0, 30, 60].map((chainage) => ({ chainage, groundLevel: 100 + chainage / 20, inflow: 0.01 }));
  const { checks } = answer('sewer-line', { manholes, frostDepth: 1.5 });
  expect(['frost', 'depth'].map((id) => checks.find((check) => check.id === id).chainage)).toEqual([0, 60]);
});
