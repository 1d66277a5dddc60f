import { expect, test } from 'vitest';
import * as files from '../../dist/package/files.js';
import * as api from '../../dist/package/index.js';
import { calculators, napor, readFixture } from '../support/napor.js';

/** Every name that a program can rely on, one to a line, with its type or unit. */
function publicNames() {
  const termLines = (path, term) => [
    `${path}.${term.id}: ${term.type} ${term.unit ?? ''}`.trim(),
    ...(term.choices ?? []).map((choice) => `${path}.${term.id} = ${choice}`),
    ...(term.required === false ? [`${path}.${term.id} may be left out`] : []),
    ...(term.optional === false ? [`${path}.${term.id} is always there`] : []),
    ...(term.columns ?? []).flatMap((column) => termLines(`${path}.${term.id}`, column)),
  ];
  return [
    ...Object.keys(api).map((name) => `export ${name}`),
    ...Object.keys(files).map((name) => `export files ${name}`),
    ...Object.keys(napor).map((name) => `napor.${name}`),
    ...calculators.flatMap(({ id, inputs, outputs, checks, tables, series }) => [
      ...inputs.flatMap((field) => termLines(`${id} inputs`, field)),
      ...outputs.flatMap((output) => termLines(`${id} values`, output)),
      ...checks.map((check) => `${id} checks.${check}`),
      ...tables.flatMap((table) => termLines(`${id} tables`, { ...table, type: 'list' })),
      ...series.map((term) => `${id} series.${term.id}: ${term.unit}`.trim()),
    ]),
  ].sort();
}

test('no released name is lost or changed, and new ones are recorded', async () => {
  const names = publicNames();
  const released = readFixture('api/released-names.txt').split('\n').filter(Boolean);
  expect(released.filter((name) => !names.includes(name))).toEqual([]);
  await expect(`${names.join('\n')}\n`).toMatchFileSnapshot('released-names.txt');
});
