// The site and the embedding script are bundled with this in place of `packs.ts`. `tools/words.ts` cuts the packs.

import { moduleOf } from '../modules.ts';
import type { CalculatorId, Language } from '../types.ts';
import { mergePacks, type Pack, type Vocabulary } from './vocabulary.ts';

const packs = import.meta.glob<{ default: Pack }>('./*.js', { base: '../generated/words' });

export async function loadVocabulary(language: Language, calculators: readonly CalculatorId[]): Promise<Vocabulary> {
  const files = ['titles', ...calculators.map((id) => moduleOf(id, false))];
  const loaded = await Promise.all(files.map((file) => packs[`./${file}-${language}.js`]!()));
  return mergePacks(loaded.map((pack) => pack.default));
}
