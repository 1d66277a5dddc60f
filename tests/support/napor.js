import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { loadNapor, verdictOf } from '../../dist/package/index.js';

export const napor = await loadNapor();
export const calculators = napor.describe();
export const exampleOf = (id) => calculators.find((calculator) => calculator.id === id).example;

/** The result of an input that must be accepted. */
export function answer(id, inputs) {
  const result = napor.calculate(id, inputs);
  expect(result.errors, JSON.stringify(inputs).slice(0, 2000)).toBeUndefined();
  return result;
}

/** The errors of an input that must be refused, as `field:code`. */
export function refusal(id, inputs) {
  const result = napor.calculate(id, inputs);
  expect(result.ok).toBe(false);
  return result.errors.map(({ field, code }) => `${field}:${code}`);
}

export const checkOf = (result, id) => result.checks.find((check) => check.id === id);
export const noteCodes = (result) => result.notes.map((note) => note.code);
export const passes = (result) => verdictOf(result) === 'passed';

export function expectNear(actual, expected, tolerance, label = '') {
  const allowed = expected === 0 ? 1e-9 : tolerance * Math.abs(expected);
  expect(Math.abs(actual - expected), `${label} ${actual} against ${expected}`).toBeLessThanOrEqual(allowed);
}

export const fixtureBytes = (path) => new Uint8Array(readFileSync(new URL(`../${path}`, import.meta.url)));
export const readFixture = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
