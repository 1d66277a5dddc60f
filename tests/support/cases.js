// The format of a case is in docs/testing.md. tests/core/cases.cpp reads the same files and must judge them alike.

import { readdirSync, readFileSync } from 'node:fs';
import { verdictOf } from '../../dist/package/index.js';

const folder = new URL('../cases/', import.meta.url);

export const caseFiles = readdirSync(folder)
  .filter((file) => file.endsWith('.json'))
  .map((file) => ({ file, cases: JSON.parse(readFileSync(new URL(file, folder), 'utf8')) }));

const shown = (value) => JSON.stringify(value) ?? 'nothing';
const withId = (items, id) => items?.find((item) => item.id === id);

/** A value of the result, or a cell named TABLE.ROW.COLUMN from row 1. */
function figureOf(result, name) {
  const [table, row, column] = name.split('.');
  return column === undefined ? result.values[name] : result.tables[table]?.[row - 1]?.[column];
}

/** `null` expects nothing to be there. */
function same(actual, expected, { tolerance = 1e-6 }) {
  if (typeof expected !== 'number') return (actual ?? null) === expected;
  const allowed = expected === 0 ? 1e-9 : tolerance * Math.abs(expected);
  return typeof actual === 'number' && Math.abs(actual - expected) <= allowed;
}

const hasMembers = (actual, expected, spec) =>
  actual !== undefined && Object.entries(expected).every(([key, value]) => same(actual[key], value, spec));

const isAmong = (messages, expected, spec) =>
  messages.some((message) => hasMembers(message, typeof expected === 'string' ? { code: expected } : expected, spec));

const unless = (holds, what, actual) => (holds ? [] : [`expected ${what}, got ${shown(actual)}`]);

/** A judge of a record, from one that takes a member of it and gives whether it holds and what was found. */
const eachMember = (judge) => (expected, result, spec) =>
  Object.entries(expected).flatMap(([name, value]) => {
    const [holds, actual] = judge(name, value, result, spec);
    return unless(holds, `${name} ${shown(value)}`, actual);
  });

const eachMessage = (messagesOf, wanted) => (expected, result, spec) =>
  expected.flatMap((entry) => {
    const messages = messagesOf(result);
    return unless(isAmong(messages, entry, spec) === wanted, `${wanted ? '' : 'no '}${shown(entry)}`, messages);
  });

const verdicts = ['passed', 'failed', 'incomplete', 'unchecked'];

const judges = {
  values: eachMember((name, value, result, spec) => [
    same(figureOf(result, name), value, spec),
    figureOf(result, name),
  ]),
  between: eachMember((name, [least, most], result) => {
    const actual = figureOf(result, name);
    return [typeof actual === 'number' && actual >= least && actual <= most, actual];
  }),
  rows: (tables, result, spec) => {
    const close = (actual, value) =>
      typeof value === 'number' && spec.within !== undefined
        ? typeof actual === 'number' && Math.abs(actual - value) <= spec.within
        : same(actual, value, spec);
    return Object.entries(tables).flatMap(([table, rows]) =>
      Object.entries(rows).flatMap(([id, cells]) => {
        const row = withId(result.tables[table], id);
        const holds = row && Object.entries(cells).every(([column, value]) => close(row[column], value));
        return unless(holds, `${table} ${id} ${shown(cells)}`, row);
      }),
    );
  },
  checks: eachMember((id, passed, result, spec) => {
    const check = withId(result.checks, id);
    return [same(check?.passed, passed, spec), check];
  }),
  limits: eachMember((id, figures, result, spec) => {
    const check = withId(result.checks, id);
    return [hasMembers(check, figures, spec), check];
  }),
  remedies: eachMember((id, expected, result, spec) => {
    const remedies = withId(result.checks, id)?.remedies;
    return [remedies && expected.every((entry) => isAmong(remedies, entry, spec)), remedies];
  }),
  steps: eachMember((id, expected, result, spec) => {
    const values = result.steps.filter((step) => step.id === id).map((step) => step.value);
    if (expected === null) return [values.length === 0, values];
    const holds = Array.isArray(expected)
      ? values.length === expected.length && values.every((value, i) => same(value, expected[i], spec))
      : values.some((value) => same(value, expected, spec));
    return [holds, values];
  }),
  verdict: (word, result) => unless(verdictOf(result) === word, word, [verdictOf(result), ...reasonsOf(result)]),
  verdictNot: (word, result) =>
    unless(verdicts.includes(word) && verdictOf(result) !== word, `a verdict other than ${word}`, verdictOf(result)),
  notes: eachMessage((result) => result.notes, true),
  notesNot: eachMessage((result) => result.notes, false),
  warnings: eachMessage((result) => result.notes.filter((note) => note.kind === 'warning'), true),
  conditions: eachMessage((result) => result.conditions, true),
  conditionsNot: eachMessage((result) => result.conditions, false),
};

const reasonsOf = (result) => [
  ...result.checks.filter((check) => !check.passed).map((check) => check.id),
  ...result.notes.filter((note) => note.kind === 'warning'),
];

const required = ['name', 'origin', 'calculator', 'inputs'];
const known = [...required, 'tolerance', 'within', 'refused', ...Object.keys(judges)];

function faultsOfForm(spec) {
  const judged = Object.keys(judges).filter((key) => key in spec);
  return [
    ...required.filter((key) => !spec[key]).map((key) => `it has no ${key}`),
    ...Object.keys(spec).flatMap((key) => (known.includes(key) ? [] : `unknown key ${key}`)),
    ...(judged.length === 0 && !spec.refused ? ['it expects nothing'] : []),
    ...(judged.length > 0 && spec.refused ? [`a refusal has no ${judged}`] : []),
  ];
}

/** Every way in which a result differs from what its case expects, in words. */
export function faultsOf(spec, result) {
  const malformed = faultsOfForm(spec);
  if (malformed.length > 0) return malformed;
  if (spec.refused) {
    const error = typeof spec.refused === 'string' ? { field: spec.refused } : spec.refused;
    return unless(isAmong(result.errors ?? [], error, spec), `the error ${shown(error)}`, result.errors);
  }
  if (!result.ok) return unless(false, 'an answer', result.errors);
  return Object.entries(judges).flatMap(([key, judge]) =>
    key in spec ? judge(spec[key], result, spec).map((fault) => `${key}: ${fault}`) : [],
  );
}
