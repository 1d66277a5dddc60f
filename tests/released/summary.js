// A result cut down to what is pinned: a flat record from a name such as `values.mop` to a few figures.

import { createHash } from 'node:crypto';

const hashOf = (words) => createHash('sha256').update(JSON.stringify(words)).digest('base64url').slice(0, 8);

function shortened(value) {
  if (typeof value === 'number') return Number(value.toPrecision(8));
  return typeof value === 'string' && value.length > 40 ? hashOf(value) : value;
}

/** Numbers are summed, since a hash would change with their last bit. The weights tell their order and sign. */
function digestOf(cells) {
  if (cells.some((cell) => cell !== undefined && typeof cell !== 'number')) return hashOf(cells);
  const term = (cell = 0, i) => (Math.abs(cell) + cell / 2) * (1 + ((i * 0.618) % 1));
  return shortened(cells.map(term).reduce((sum, value) => sum + value, 0));
}

function tableEntries([table, rows]) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const digests = columns.map((column) => [`tables.${table}.${column}`, digestOf(rows.map((row) => row[column]))]);
  return [[`tables.${table}.rows`, rows.length], ...digests];
}

export function summaryOf(result) {
  if (!result.ok) return {};
  const figuresOf = ({ value, limit, passed }) => [shortened(value), shortened(limit), passed];
  return Object.fromEntries([
    ...Object.entries(result.values).map(([id, value]) => [`values.${id}`, shortened(value)]),
    ...result.checks.map((check) => [`checks.${check.id}`, figuresOf(check)]),
    ...result.notes.filter((note) => note.kind !== 'assumption').map((note) => [`notes.${note.code}`, true]),
    ...Object.entries(result.tables).flatMap(tableEntries),
    ...Object.entries(result.series).map(([id, points]) => [`series.${id}`, digestOf([...points])]),
  ]);
}

export function sameFigures(today, released) {
  if (Array.isArray(released)) return released.every((figure, i) => sameFigures(today?.[i], figure));
  if (typeof released !== 'number') return today === released;
  return Math.abs(today - released) <= 1e-6 * Math.abs(released) + 1e-9;
}
