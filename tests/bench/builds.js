import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

async function load(folder) {
  const [api, files] = await Promise.all(
    ['index.js', 'files.js'].map((file) => import(pathToFileURL(resolve(folder, file)).href)),
  );
  const [napor, scalar, book] = await Promise.all([
    api.loadNapor(),
    api.loadNapor({ simd: false }),
    api.loadPhrasebook(),
  ]);
  return { site: join(resolve(folder), '../site'), files, napor, scalar, book };
}

export const current = await load('dist/package');

/** Another built package, such as the last release's, that takes its turn at every timed job. */
export const baseline = process.env.NAPOR_BASELINE ? await load(process.env.NAPOR_BASELINE) : undefined;

/** A refusal is quick, and must never be timed in place of an answer. */
export function answerOf(napor, id, inputs) {
  const result = napor.calculate(id, inputs);
  if (!result.ok) throw new Error(`${id} was refused: ${result.errors[0].message}`);
  return result;
}
