import { groupOf, type GroupId } from '../generated/modules.ts';
import type { CalculatorId, Language } from '../types.ts';
import { mergePacks, type Pack, type Vocabulary } from './vocabulary.ts';

const packs = import.meta.glob<Pack>('./{en,ru}/**/*.ts', { import: 'default' });

/** Copies that the site puts in one file with the route's own words, where they compress a fifth better than apart. */
const routePacks = import.meta.glob<Pack>(
  './{en,ru}/methods/{buried,thrust,hammer,simulation,trench,draining,pressure-test,soil,restraint}.ts',
  { import: 'default', query: '?route' },
);

/** The files of `methods/` that a group's calculators need. A page fetches no others. */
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
  surge: ['friction', 'pump', 'hammer', 'hammer-formulas', 'simulation', 'adviser'],
};

/** Those of its group's files that a calculator does without. */
const unusedBy: Partial<Record<CalculatorId, string[]>> = {
  'pipe-sizing': ['restraint'],
  'pressure-pipe': ['restraint'],
  'pressure-rating': ['restraint'],
  'buried-pipe': ['restraint'],
  'thrust-block': ['restraint'],
  'wave-speed': ['hammer-formulas', 'simulation', 'adviser'],
  'valve-surge': ['simulation', 'adviser'],
  'pump-trip-surge': ['simulation', 'adviser'],
  'pump-start-surge': ['simulation', 'adviser'],
  'surge-simulation': ['hammer-formulas', 'adviser'],
  'surge-protection': ['hammer-formulas'],
  network: ['hammer', 'simulation', 'network-surge'],
};

const methodsFor = (id: CalculatorId): string[] =>
  methodsOf[groupOf[id]].filter((method) => !unusedBy[id]?.includes(method));

/** Every page has `common`, and every calculator `shared`. Where two packs have a word, the later one counts. */
export async function loadVocabulary(language: Language, calculators: readonly CalculatorId[]): Promise<Vocabulary> {
  const groups = calculators.map((id) => groupOf[id]);
  const needed = new Set(calculators.flatMap(methodsFor));
  const files = new Set([
    'common',
    ...groups.flatMap((group) => [
      'shared',
      ...methodsOf[group].filter((method) => needed.has(method)).map((method) => `methods/${method}`),
    ]),
    ...groups,
  ]);
  const loaders = groups.includes('route') ? { ...packs, ...routePacks } : packs;
  return mergePacks(await Promise.all([...files].map((file) => loaders[`./${language}/${file}.ts`]!())));
}
