import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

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
    // @ts-expect-error a misspelt calculator
    napor.calculate('presure-pipe', { bore: 1, flow: 1, length: 1 });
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
