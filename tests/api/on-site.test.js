import { describe, expect, test } from 'vitest';
import { answer, calculators, checkOf, expectNear, noteCodes, refusal } from '../support/napor.js';

describe('pressure-test', () => {
  const section = { pipe: 'pvc-u 225x8.6', length: 400, pressure: 0.8e6, inspection: 'sound' };
  const tested = (change) => answer('pressure-test', { ...section, ...change });

  test('pressures, volume and the water that may be added', () => {
    const { values, tables } = tested({ gaugeHeight: 10 });
    expect([values.preliminaryPressure, values.finalPressure]).toEqual([1.2e6, 1.04e6]);
    expectNear(values.fillVolume, (Math.PI / 4) * 0.2078 ** 2 * 400, 1e-12);
    expectNear(values.allowedVolume * 1000, 1.4 * 0.4 * 120, 1e-12);
    expect(tables.stages.map(({ holdTime }) => holdTime / 60)).toEqual([120, 30, 30, 2880, 120, 120, 10, 120]);
    expectNear(tables.stages.at(-1).gaugePressure, 1.04e6 - 98100, 1e-12);
  });

  test.each([
    [90, 0.6],
    [110, 0.7],
    [160, 1.05],
    [315, 1.7],
    [400, 1.95],
    [500, 2.2],
  ])('%i mm may leak %f l/min a kilometre', (size, rate) => {
    expectNear(tested({ pipe: `pvc-u ${size} sdr 26`, length: 500 }).values.allowedLeakage * 60e3, rate / 2, 1e-12);
  });

  test('the make-up water decides, and so does a short hold', () => {
    expect(checkOf(tested({ addedVolume: '67 l' }), 'leakage').passed).toBe(true);
    expect(checkOf(tested({ addedVolume: '68 l' }), 'leakage').passed).toBe(false);
    expect(checkOf(tested({ addedVolume: '1 l', measuringTime: '30 min' }), 'hold-time').passed).toBe(false);
    expect(checkOf(tested({ inspection: 'leak' }), 'inspection').passed).toBe(false);
    expect(noteCodes(tested({}))).toContain('check-not-made');
  });

  test('a justified section of up to 1 km is allowed the leakage of 500 m', () => {
    expect(checkOf(tested({ length: 900 }), 'section-length').remedies).toEqual([
      { code: 'test-in-sections', count: 2, length: 450 },
    ]);
    const long = tested({ length: 900, longSectionJustified: true });
    expect(checkOf(long, 'section-length').passed).toBe(true);
    expectNear(long.values.allowedLeakage * 60e3, 0.7, 1e-12);
  });

  test('a pipe outside table 5.2 has no allowance until one is given', () => {
    expect(tested({ pipe: 'pe-100 225x13.4' }).values.allowedLeakage).toBeUndefined();
    expectNear(
      tested({ pipe: 'pe-100 225x13.4', leakagePerKilometre: '1 l/min' }).values.allowedLeakage * 60e3,
      0.4,
      1e-12,
    );
  });
});

describe('laying', () => {
  test.each([
    [90, 95, 100, undefined],
    [110, 101, 106, 50],
    [160, 119, 124, 28],
    [225, 139, 144, 15],
    [315, 169, 174, 6],
    [400, 205, 210, 3],
    [500, 240, 245, 2],
  ])('%i mm goes in by %i mm in winter and %i in summer, %s to a pack', (size, winter, summer, pack) => {
    const laid = (season) => answer('laying', { outerDiameter: size / 1000, season, length: 100 }).values;
    expect([laid('winter'), laid('summer')].map(({ insertionDepth }) => insertionDepth)).toEqual([
      winter / 1000,
      summer / 1000,
    ]);
    expect(laid('summer').pipesInPack).toBe(pack);
    expectNear(laid('summer').minBendingRadius, 0.3 * size, 1e-12);
  });

  test('a curve, the growth of the pipe, and the order', () => {
    const inputs = {
      pipe: 'pvc-u 160x6.2',
      length: 1000,
      turn: 9,
      layingTemperature: -5,
      temperature: 15,
      curveRadius: 40,
    };
    const result = answer('laying', inputs);
    expect(result.values).toMatchObject({ jointCount: 5, jointAngle: 1.8, pipeCount: 167, packCount: 6 });
    expectNear(result.values.minJointRadius, 3 / Math.sin(Math.PI / 180), 1e-12);
    expectNear(result.values.pipeMovement, 0.0096, 1e-12);
    expectNear(result.values.mass, 167 * (6 * 4.49 + 0.722), 1e-12);
    expect(checkOf(result, 'curve-radius')).toMatchObject({ passed: false, limit: 48 });
    expect(checkOf(answer('laying', { ...inputs, layingTemperature: -11 }), 'laying-frost').passed).toBe(false);
    expect(checkOf(answer('laying', { ...inputs, temperature: 25 }), 'socket-gap').passed).toBe(false);
  });

  test('a pipe that the tables lack is refused', () => {
    expect(refusal('laying', { pipe: 'pe-100 225x13.4' })).toEqual(['pipe:no-such-socket']);
  });
});

describe('chemical-resistance', () => {
  test.each([
    ['nitric-acid', 0.05, 60, 'resistant'],
    ['nitric-acid', 0.3, 45, 'limited'],
    ['nitric-acid', 0.6, 20, 'no-data'],
    ['nitric-acid', undefined, 60, 'limited'],
    ['sulphuric-acid', 0.9, 60, 'unsuitable'],
    ['sulphuric-acid', 0.98, 20, 'no-data'],
    ['acetic-acid', 0.7, 20, 'limited'],
    ['acetic-acid', 1, 50, 'unsuitable'],
    ['sodium-hydroxide', 0.08, 20, 'resistant'],
    ['sodium-carbonate', 0.1, 20, 'resistant'],
    ['hydrogen-peroxide', 0.3, 50, 'no-data'],
    ['hydrogen-peroxide', 0.5, 20, 'no-data'],
    ['tannic-acid', 0.1, 60, 'unsuitable'],
    ['chloroform', undefined, 90, 'unsuitable'],
    ['milk', undefined, 61, 'no-data'],
    ['motor-oil', undefined, 20, 'no-data'],
  ])('%s at %s and %i °C: %s', (medium, concentration, temperature, grade) => {
    const { values, checks, notes } = answer('chemical-resistance', { medium, concentration, temperature });
    expect(values.resistanceGrade).toBe(grade);
    expect(checks[0]?.passed).toBe(grade === 'no-data' ? undefined : grade === 'resistant');
    expect(notes.some(({ code }) => code === 'check-not-possible')).toBe(grade === 'no-data');
  });

  test('no medium passes at a temperature above one at which it fails', () => {
    for (const medium of calculators.find(({ id }) => id === 'chemical-resistance').inputs[0].choices) {
      const passing = [20, 40, 60].map(
        (temperature) => answer('chemical-resistance', { medium, temperature }).checks[0]?.passed,
      );
      expect(passing.slice(passing.indexOf(false) + 1).includes(true) && passing.includes(false), medium).toBe(false);
    }
  });
});
