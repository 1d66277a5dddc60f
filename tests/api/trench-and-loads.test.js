import { expect, test } from 'vitest';
import { answer, checkOf, exampleOf, expectNear, passes, refusal } from '../support/napor.js';

const stepOf = (result, id) => result.steps.find((step) => step.id === id).value;

// ProKan's table of volumes for 10 m, which was made for outer diameters other than those of its table 6.1.
test.each([
  [0.2, 1, 0, 1.5, 4.69],
  [0.2, 1, 0.5, 1.61, 6.69],
  [0.2, 0.7, 0.75, 1.22, 6.19],
  [0.315, 1.12, 0.5, undefined, 8.94],
  [0.5, 1.3, 0, undefined, 8.49],
])('a pipe of %f m in a trench %f m wide at 1:%f', (outerDiameter, bottomWidth, sideSlope, bedding, surround) => {
  const { values } = answer('trench', {
    outerDiameter,
    bottomWidth,
    sideSlope,
    beddingDepth: 0.15,
    cover: 2,
    length: 10,
  });
  if (bedding) expectNear(values.beddingVolume, bedding, 0.003);
  expectNear(values.surroundVolume, surround, bedding ? 0.001 : 0.007);
  const pipe = (10 * Math.PI * outerDiameter ** 2) / 4;
  expectNear(values.beddingVolume + values.surroundVolume + values.refillVolume + pipe, values.excavationVolume, 1e-12);
});

test('widths, covers and casings are the sources’', () => {
  const trench = (inputs) => answer('trench', { cover: 2, ...inputs });
  expect(trench({ pipe: 'prokan-sn8 dn600' }).values).toMatchObject({
    bottomWidth: 1.43,
    beddingDepth: 0.15,
    leastCover: 0.7,
  });
  expectNear(trench({ pipe: 'prokan-sn8 dn800', sideSlope: 0.75 }).values.bottomWidth, 1.3, 1e-12);
  expect(trench({ pipe: 'prokan-sn8 dn800' }).values.leastCover).toBe(1);
  const main = trench({ pipe: 'pvc-u 225x13.4', frostDepth: 1.8, walls: 'clay' });
  expect(main.values).toMatchObject({ bottomWidth: 0.725, beddingDepth: 0.1 });
  expectNear(main.values.casingBore, 0.425, 1e-12);
  expect(checkOf(main, 'frost')).toMatchObject({ limit: 2.3, passed: false });
  expect(checkOf(main, 'unshored-wall')).toMatchObject({ limit: 1.5, passed: false });
  expect(refusal('trench', { pipe: 'pvc-u 225x13.4', trenchDepth: 0.3 })).toEqual(['trenchDepth:pipe-stands-out']);
});

test.each([0.3, 1, 2.5])('one wheel’s share under %f m is Boussinesq’s solution summed over the pipe', (cover) => {
  const [outerDiameter, count] = [0.5, 200];
  let share = 0;
  for (let i = 0.5; i < count; i++) {
    for (let j = 0.5; j < count; j++) {
      const distance = Math.hypot(outerDiameter * (i / count - 0.5), j / count - 0.5, cover);
      share += (3 * cover ** 3 * outerDiameter) / (2 * Math.PI * distance ** 5 * count ** 2);
    }
  }
  expectNear(answer('wheel-load', { outerDiameter, cover, wheelForce: 1e4 }).values.oneWheelShare, share, 1e-4);
});

test('two lorries are four point loads, and a print spreads at 41°', () => {
  const load = (cover) => answer('wheel-load', { outerDiameter: 0.4, cover, wheelForce: 70e3 }).values;
  const stress = (offset) => (3 * 2 ** 3) / (2 * Math.PI * Math.hypot(offset, 2) ** 5);
  expectNear(load(2).liveLoad, 2 * (stress(0.5) + stress(2.3)) * 0.4 * 70e3, 1e-12);
  expectNear(load(2).spreadPressure, 70e3 / (3.75 * (16.81 / 8)), 1e-12);
  expectNear(load(0.6).spreadPressure, 77e3 / (1.3 * 1.55), 1e-12);
  expect([load(0.6).impactFactor, load(2).impactFactor]).toEqual([0.5, 0]);
});

test('an earthquake of intensity 9 has ProKan’s accelerations', () => {
  const example = exampleOf('seismic-check');
  const { values } = answer('seismic-check', example);
  expectNear(values.verticalAcceleration, 1.65, 0.002);
  expectNear(values.horizontalAcceleration, 0.82, 0.006);
  expectNear(values.bucklingSafety, Math.sqrt(32 * 0.3 * 5e6 * 8e3) / ((21e3 / 0.4495) * 1.168), 1e-9);
  expectNear(values.pullOut, (6 * 0.084 * 9.81) / (2 * Math.PI * 200), 1e-9);
  const supple = answer('seismic-check', { ...example, ownPeriod: 2 }).values;
  expectNear(supple.horizontalAcceleration / values.horizontalAcceleration, 0.862 / 2 ** 0.667, 1e-12);

  const weak = { ...example, soilLoad: 200e3 };
  const [{ stiffness }] = checkOf(answer('seismic-check', weak), 'buckling').remedies;
  const stiffer = { ...weak, pipe: undefined, outerDiameter: 0.4495, ringStiffness: stiffness };
  expectNear(answer('seismic-check', stiffer).values.bucklingSafety, 2.5, 1e-9);
});

test('a corrugated pipe bends by its ribs, and groundwater compresses its wall', () => {
  const laid = {
    pipe: 'prokan-sn8 dn400',
    axisDepth: 3,
    nativeSoil: 'II',
    soilUnitWeight: 18e3,
    trafficPressure: 12e3,
    groundwaterHead: 2,
  };
  const result = answer('buried-pipe', laid);
  expectNear(stepOf(result, 'shortStiffness'), 53.7 * 8e3, 1e-12);
  expectNear(stepOf(result, 'longStiffness'), (53.7 * 8e3 * 300) / 1250, 1e-12);
  expectNear(stepOf(result, 'compressionStrain'), ((54e3 + 12e3 + 19620) * 0.4495) / (2 * 1250e6 * 0.0042), 1e-12);
  const bending = 4.27 * stepOf(result, 'beddingFactor') * (27.45 / 449.5) * result.values.emptyDeflection;
  expectNear(stepOf(result, 'emptyBendingStrain'), bending, 1e-12);
  expect(refusal('buried-pipe', { ...laid, pressure: '1 bar' })).toEqual(['pressure:holds-no-pressure']);
});

test('each class and backfill that is said to pass does, and the next softer does not', () => {
  const soils = ['I', 'II', 'III', 'IV', 'V', 'VI'];
  const laid = { axisDepth: 5, nativeSoil: 'IV', traffic: 'road' };
  const { layings } = answer('buried-pipe', { ...laid, pipe: 'prokan-sn8 dn300' }).tables;
  expect(new Set(layings.map(({ pipe }) => pipe))).toEqual(new Set(['prokan-sn8 dn300', 'prokan-sn16 dn300']));
  expect(layings.some(({ passed }) => passed)).toBe(true);
  for (const { pipe, compaction, backfill } of layings) {
    const passing = soils.filter((soil) =>
      passes(answer('buried-pipe', { ...laid, pipe, compaction, backfill: soil })),
    );
    expect(passing.at(-1)).toBe(backfill);
  }
});
