// The site's pages have only the words that wasm/tools/words.ts leaves them. A word that was cut would show as its id.

import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadVocabulary as loadCut } from '../../wasm/words/cut.ts';
import { loadVocabulary as loadWhole } from '../../wasm/words/packs.ts';
import { caseFiles } from '../support/cases.js';
import { calculators, napor } from '../support/napor.js';

/** Every text in a value, and its parts: a list's words, a reference's words, a symbol's subscript. */
function textsIn(value, found = new Set()) {
  if (typeof value === 'string') for (const text of [value, ...value.split(/[ _]/)]) found.add(text);
  else if (value && typeof value === 'object' && !ArrayBuffer.isView(value)) {
    for (const member of Object.values(value)) textsIn(member, found);
  }
  return found;
}

test.for(calculators)('$id words all that it returns as the whole vocabulary does', async (calculator, { skip }) => {
  skip(!existsSync('wasm/generated/words'), 'only a build of the pages cuts the words');
  const { id } = calculator;
  const cases = caseFiles.flatMap((file) => file.cases).filter((spec) => spec.calculator === id);
  const questions = [calculator.example, ...cases.map((spec) => spec.inputs)];
  const texts = textsIn([calculator, napor.catalog()]);
  for (const inputs of questions) {
    const typed = textsIn(inputs);
    for (const text of textsIn(napor.calculate(id, inputs))) if (!typed.has(text)) texts.add(text);
  }

  for (const language of ['en', 'ru']) {
    const [cut, { choices, ...sections }] = await Promise.all([loadCut(language, [id]), loadWhole(language, [id])]);
    const sentences = JSON.stringify(cut);
    const fields = Object.keys(choices).filter((field) => texts.has(field) || sentences.includes(`:@${field}}`));
    const lost = (table, whole, kept = {}) =>
      [...texts].filter((text) => text in whole && kept[text] !== whole[text]).map((text) => `${table}.${text}`);
    expect([
      ...Object.entries(sections).flatMap(([section, words]) => lost(section, words, cut[section])),
      ...fields.flatMap((field) => lost(field, choices[field], cut.choices[field])),
    ]).toEqual([]);
  }
});
