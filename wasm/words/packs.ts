import { groupOf, type GroupId } from '../generated/modules.ts';
import type { CalculatorId, Language } from '../types.ts';
import { mergePacks, type Pack, type Vocabulary } from './vocabulary.ts';

const packs = import.meta.glob<Pack>('./{en,ru}/**/*.ts', { import: 'default' });

/** The files of `methods/` that a group's calculators need. */
const methodsOf: Record<GroupId, string[]> = {
  heating: ['friction'],
  mains: ['friction', 'pump', 'draining'],
  network: ['friction', 'pump', 'hammer', 'simulation', 'network-surge'],
  pressure: ['friction', 'pump', 'buried', 'thrust', 'soil', 'restraint'],
  route: [
    'friction',
    'pump',
    'buried',
    'thrust',
    'hammer',
    'simulation',
    'trench',
    'draining',
    'pressure-test',
    'soil',
    'restraint',
  ],
  sewer: ['friction', 'trench', 'soil'],
  site: ['pressure-test'],
  surge: ['friction', 'pump', 'hammer', 'hammer-formulas', 'simulation', 'adviser', 'soil'],
};

/** Every page has `common`, and every calculator `shared`. Where two packs have a word, the later one counts. */
export async function loadVocabulary(language: Language, calculators: readonly CalculatorId[]): Promise<Vocabulary> {
  const groups = calculators.map((id) => groupOf[id]);
  const files = new Set([
    'common',
    'methods/files',
    ...groups.flatMap((group) => ['shared', ...methodsOf[group].map((method) => `methods/${method}`)]),
    ...groups,
  ]);
  return mergePacks(await Promise.all([...files].map((file) => packs[`./${language}/${file}.ts`]!())));
}
