import type { GroupId } from '../generated/modules.ts';
import type { Language } from '../types.ts';
import { mergePacks, type Pack, type Vocabulary } from './vocabulary.ts';

const packs = import.meta.glob<Pack>('./{en,ru}/**/*.ts', { import: 'default' });

/** The files of `methods/` that a group's calculators need. A page fetches no others. */
const methodsOf: Record<GroupId, string[]> = {
  heating: ['friction'],
  mains: ['friction', 'pump', 'draining'],
  network: ['friction', 'pump'],
  pressure: ['friction', 'pump', 'buried', 'thrust'],
  route: ['friction', 'pump', 'buried', 'thrust', 'hammer', 'simulation', 'trench', 'draining', 'pressure-test'],
  sewer: ['friction', 'trench'],
  site: ['pressure-test'],
  surge: ['friction', 'pump', 'hammer', 'hammer-formulas', 'simulation'],
};

/** A design speaks for the calculators of its parts too. */
const partsOf: Partial<Record<GroupId, GroupId[]>> = { route: ['sewer', 'site', 'mains', 'surge', 'pressure'] };

/** Every page has `common`, and every calculator `shared`. Where two packs have a word, the later one counts. */
export async function loadVocabulary(language: Language, groups: readonly GroupId[]): Promise<Vocabulary> {
  const files = new Set([
    ...groups.flatMap((group) => partsOf[group] ?? []).filter((part) => !groups.includes(part)),
    'common',
    ...groups.flatMap((group) => ['shared', ...methodsOf[group].map((method) => `methods/${method}`)]),
    ...groups,
  ]);
  return mergePacks(await Promise.all([...files].map((file) => packs[`./${language}/${file}.ts`]!())));
}
