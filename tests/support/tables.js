import { expect } from 'vitest';
import { readFixture } from './napor.js';

/** Rows of texts, since a figure's last printed digit sets part of its tolerance. */
export function readTable(name) {
  const [header, ...lines] = readFixture(`tables/${name}.csv`).trim().split(/\r?\n/);
  return lines.map((line) => Object.fromEntries(line.split(',').map((cell, i) => [header.split(',')[i], cell])));
}

export function matchesPrinted(value, printed, tolerance) {
  const halfDigit = 0.5 * 10 ** -(printed.split('.')[1]?.length ?? 0);
  return Math.abs(value - Number(printed)) <= halfDigit + tolerance * Math.abs(Number(printed));
}

/** A printed table has misprints, so 99 % of its rows must agree. */
export function expectTable(rows, agrees) {
  const differing = rows.filter((row) => !agrees(row));
  expect(rows.length).toBeGreaterThan(20);
  expect(differing.length, JSON.stringify(differing.slice(0, 5))).toBeLessThanOrEqual(0.01 * rows.length);
}
