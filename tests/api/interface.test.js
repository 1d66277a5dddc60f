import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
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

test('the shipped types follow the declarations', () => {
  const folder = fileURLToPath(new URL('../../build/types-check/', import.meta.url));
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    `${folder}use.ts`,
    `import { loadNapor } from 'napor';
    const napor = await loadNapor();
    const result = napor.calculate('pressure-pipe', { pipe: 'pvc-u 225x13.4', flow: '20 l/s', length: 1000 });
    export const velocity: number = result.ok ? result.values.velocity : result.errors.length;
    // @ts-expect-error a misspelt field
    napor.calculate('pressure-pipe', { bore: 1, flow: 1, length: 1, lenght: 1 });
    // @ts-expect-error a missing field
    napor.calculate('pressure-pipe', { bore: 1, flow: 1 });
    // @ts-expect-error no such choice
    napor.calculate('pressure-pipe', { bore: 1, flow: 1, length: 1, frictionLaw: 'darcy' });
    // @ts-expect-error another calculator's result
    export const thrust = result.ok && result.values.thrust;
    for (const { id, example } of napor.describe()) napor.calculate(id, example);
    napor.calculate(String(1), { anything: 1 });`,
  );
  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  };
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([`${folder}use.ts`], options));
  expect(diagnostics.map((found) => ts.flattenDiagnosticMessageText(found.messageText, '\n'))).toEqual([]);
});
