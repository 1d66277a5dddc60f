// The site and the embedding script are bundled with this in place of `packs.ts`. `tools/words.ts` cuts the packs.

import { moduleOf } from '../modules.ts';
import type { CalculatorId, Language } from '../types.ts';
import { mergePacks, type Pack, type Vocabulary } from './vocabulary.ts';

const commons = { en: () => import('./en/common.ts'), ru: () => import('./ru/common.ts') };
const packs = import.meta.glob<{ default: Pack }>('./*.js', { base: '../generated/words' });

export async function loadVocabulary(language: Language, calculators: readonly CalculatorId[]): Promise<Vocabulary> {
  const own = calculators.map((id) => packs[`./${moduleOf(id, false)}-${language}.js`]!());
  return mergePacks((await Promise.all([commons[language](), ...own])).map((pack) => pack.default));
}
