import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, runs } from '../support/arbitrary.js';
import { answer, checkOf, expectNear, napor, noteCodes, passes, refusal } from '../support/napor.js';

const buried = (inputs) => answer('buried-pipe', inputs);
const soils = fc.constantFrom('I', 'II', 'III', 'IV', 'V', 'VI');
const trenches = fc.record({
  pipe: fc.constantFrom(...napor.catalog()[0].pipes.map((pipe) => pipe.name)),
  cover: between(0.7, 9),
  pressure: fc.oneof(fc.constant(0), between(1e4, 0.6e6)),
  nativeSoil: soils,
  backfill: soils,
  compaction: fc.constantFrom('normal', 'raised', 'dense'),
  traffic: fc.constantFrom('none', 'road', 'ng-60'),
});

test('the pipe passes throughout its range of depths, and fails a step beyond', () => {
  const property = fc.property(trenches, fc.option(between(0, 4)), between(0, 1), (trench, waterDepth, share) => {
    const at = (cover) => {
      const { axisDepth } = buried({ ...trench, cover }).values;
      return buried({ ...trench, cover, groundwaterHead: waterDepth === null ? null : axisDepth - waterDepth });
    };
    const own = at(trench.cover);
    const { minCover, maxCover } = own.values;
    expect(passes(own)).toBe(minCover <= trench.cover + 1e-9 && trench.cover <= maxCover + 1e-9);
    if (minCover === undefined) return;
    for (const cover of [minCover, maxCover, minCover + share * (maxCover - minCover)])
      expect(passes(at(cover))).toBe(true);
    expect([0.05, 0.1, 0.25].some((step) => !passes(at(minCover - step)))).toBe(true);
    if (maxCover < 15) expect([0.05, 0.1, 0.25].some((step) => !passes(at(maxCover + step)))).toBe(true);
  });
  fc.assert(property, runs(150));
});

test('what a failed check suggests does pass', () => {
  const property = fc.property(trenches, (trench) => {
    for (const { code, pipe, backfill, compaction } of buried(trench).checks.flatMap((check) => check.remedies)) {
      if (code === 'pipe-passes') expect(passes(buried({ ...trench, pipe }))).toBe(true);
      if (code === 'backfill-passes') expect(passes(buried({ ...trench, backfill, compaction }))).toBe(true);
    }
  });
  fc.assert(property, runs(150));
});

test('a large pipe floats under thin wet cover', () => {
  const result = buried({ pipe: 'pvc-u 500x12.3', cover: 0.3, groundwaterHead: 0.55, nativeSoil: 'IV' });
  const { value, limit, passed } = checkOf(result, 'flotation');
  expectNear(value, 1.25 * 9810 * Math.PI * 0.25 ** 2, 1e-12);
  expectNear(limit, 28.02 * 9.81 + 0.5 * 0.3 * (18000 - 9810), 1e-12);
  expect(passed).toBe(false);
});

test('where groundwater is four times the traffic load, the literal reading is given too', () => {
  const trench = { pipe: 'pvc-u 315x7.7', axisDepth: 3, nativeSoil: 'IV' };
  const dry = buried(trench).values.bucklingResistance;
  const note = buried({ ...trench, groundwaterHead: 2.1 }).notes.find(({ code }) => code === 'literal-buckling');
  expectNear(note.resistance, (dry * 0.07) / 0.5, 1e-12);
  expect(noteCodes(buried({ ...trench, groundwaterHead: 2 }))).not.toContain('literal-buckling');
});

test('a pipe over its class fails although its strain passes', () => {
  const result = buried({ pipe: 'pvc-u 160x6.2', axisDepth: 2, nativeSoil: 'II', pressure: 1.3e6 });
  expect([checkOf(result, 'strength').passed, checkOf(result, 'pressure').passed]).toEqual([true, false]);
});

test('a pipe that stands out of the ground, is refused', () => {
  const trench = { axisDepth: 0.1, nativeSoil: 'II' };
  expect(refusal('buried-pipe', { ...trench, pipe: 'pvc-u 315x7.7' })).toEqual(['axisDepth:above-ground']);
});

const fitting = { outerDiameter: 0.315, testPressure: 1.5e6, soilBearing: 200e3 };
const axial = (1.5e6 * Math.PI * 0.315 ** 2) / 4;
const block = (inputs) => answer('thrust-block', { ...fitting, ...inputs });

test('the test pressure is 1.5 times the working one, and a soil has its bearing', () => {
  const { values } = answer('thrust-block', {
    fitting: 'closed-valve',
    pipe: 'pvc-u 315x12.1',
    pressure: 1e6,
    soil: 'silt',
  });
  expectNear(values.bearingArea, (1.5 * axial) / 72e3, 1e-12);
  expectNear(values.overallWidth, values.bearingArea / 0.615 + 0.815, 1e-12);
});

test('the soil is never a hidden default, and muck holds no block', () => {
  expect(refusal('thrust-block', { ...fitting, fitting: 'end', soilBearing: null })).toEqual([
    'soilBearing:one-required',
  ]);
  const inMuck = block({ fitting: 'end', soilBearing: null, soil: 'muck' });
  expect([checkOf(inMuck, 'bearing').passed, inMuck.values.blockWidth]).toEqual([false, undefined]);
});

test('a vertical bend has the thrust of a level bend of the same angle', () => {
  const property = fc.property(between(-90, 90), between(-90, 90), (inclineIn, inclineOut) => {
    const { values } = block({ fitting: 'vertical-bend', inclineIn, inclineOut });
    expectNear(values.thrust, block({ fitting: 'bend', angle: Math.abs(inclineIn - inclineOut) }).values.thrust, 1e-8);
    const held = values.uplift > 0 ? values.concreteVolume * 23e3 : values.blockWidth * values.blockLength * 200e3;
    expect(held * (1 + 1e-9)).toBeGreaterThanOrEqual(1.5 * Math.abs(values.uplift));
    expect(values.blockWidth * values.blockHeight * 200e3 * (1 + 1e-9)).toBeGreaterThanOrEqual(
      1.5 * values.levelThrust,
    );
  });
  fc.assert(property, runs(100));
});

test('an anchor under groundwater weighs less', () => {
  const crest = { fitting: 'vertical-bend', inclineIn: 30, inclineOut: 0 };
  expectNear(block(crest).values.concreteVolume, (1.5 * axial) / 2 / 23e3, 1e-9);
  expectNear(block({ ...crest, submerged: true }).values.concreteVolume, (1.5 * axial) / 2 / 13190, 1e-9);
});

test('a block that is given, or laid shallow, is checked', () => {
  const narrow = checkOf(block({ fitting: 'end', blockWidth: 1, blockHeight: 0.6 }), 'bearing');
  expectNear(narrow.remedies[0].width, (1.5 * axial) / 200e3 / 0.6, 1e-12);
  expect(checkOf(block({ fitting: 'end', blockHeight: 0.6, axisDepth: 0.9 }), 'block-depth').passed).toBe(true);
  expect(checkOf(block({ fitting: 'end', blockHeight: 0.6, axisDepth: 0.89 }), 'block-depth').passed).toBe(false);
});

test.each([
  [{ fitting: 'reducer', smallDiameter: 0.315 }, 'smallDiameter:not-smaller'],
  [{ fitting: 'tee', branchDiameter: 0.4 }, 'branchDiameter:exceeds-other'],
  [{ fitting: 'bend' }, 'angle:required'],
  [{ fitting: 'end', blockHeight: 0.2 }, 'blockHeight:lower-than-pipe'],
])('the geometry %j is refused', (inputs, error) => {
  expect(refusal('thrust-block', { ...fitting, ...inputs })).toEqual([error]);
});

test('a block as built is in steps of 50 mm, holds its forces, and passes when typed back', () => {
  const kinds = fc.constantFrom(
    { fitting: 'end' },
    { fitting: 'closed-valve' },
    { fitting: 'anchor' },
    { fitting: 'vertical-bend', inclineIn: 25, inclineOut: 0 },
    { fitting: 'vertical-bend', inclineIn: -25, inclineOut: 0 },
  );
  const sites = fc.record({
    outerDiameter: between(0.06, 0.8),
    soilBearing: between(40e3, 400e3),
    addedThrust: between(1e3, 1e5),
    axisDepth: between(1.6, 4),
  });
  const property = fc.property(kinds, sites, (kind, site) => {
    const { values, checks } = block({ ...kind, ...site });
    const { builtHeight, builtWidth, builtLength, builtVolume, uplift = 0 } = values;
    for (const size of [builtHeight, builtWidth, builtLength]) expectNear(size, Math.round(size * 20) / 20, 1e-12);
    const holds = (capacity, force) => expect(capacity * (1 + 1e-9)).toBeGreaterThanOrEqual(1.5 * force);
    holds(builtWidth * builtHeight * site.soilBearing, values.levelThrust ?? values.thrust);
    holds(builtVolume * 23e3, uplift);
    holds(builtWidth * builtLength * site.soilBearing, -uplift);
    if (uplift) holds(builtLength * builtHeight * site.soilBearing, site.addedThrust);
    const again = block({ ...kind, ...site, blockHeight: builtHeight, blockWidth: builtWidth });
    expect([...checks, ...again.checks].filter(({ passed }) => !passed)).toEqual([]);
    expectNear(again.values.builtVolume, builtVolume, 1e-12);
  });
  fc.assert(property, runs(200));
});
