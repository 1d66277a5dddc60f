import type { Core } from './core.ts';
import { groupOf } from './generated/modules.ts';
import { loadCore, moduleOf } from './modules.ts';
import type { CalculateOptions, CalculatorId, InputError, LoadOptions, Napor, QuantityId, Result } from './types.ts';
import { loadHelp } from './words/help/index.ts';
import { loadVocabulary } from './words/packs.ts';
import { Phrasebook } from './words/phrasebook.ts';

export const calculatorIds = Object.keys(groupOf) as CalculatorId[];

export function isCalculatorId(id: unknown): id is CalculatorId {
  return calculatorIds.includes(id as CalculatorId);
}

/** These calculators with all the others of their groups. */
export function wholeGroupsOf(calculators: readonly CalculatorId[] = calculatorIds): CalculatorId[] {
  const unknown = calculators.filter((id) => !isCalculatorId(id));
  if (unknown.length > 0 || calculators.length === 0) {
    throw new RangeError(`calculators: choose among ${calculatorIds.join(', ')}`);
  }
  const groups = new Set(calculators.map((id) => groupOf[id]));
  return [...groups].flatMap((group) => calculatorIds.filter((id) => groupOf[id] === group));
}

/** The names, sentences and number format of one language, for showing results to people. */
export async function loadPhrasebook(options: LoadOptions = {}): Promise<Phrasebook> {
  const book = await loadWordsOf(wholeGroupsOf(options.calculators), options);
  Object.assign(book.vocabulary.hints, await loadHelp(book.language));
  return book;
}

/** Fetches no more than these calculators need, where `loadPhrasebook` words their whole groups. */
export async function loadWordsOf(
  calculators: readonly CalculatorId[],
  { language = 'en', calculators: asked = calculators, simd }: LoadOptions = {},
): Promise<Phrasebook> {
  if (language !== 'en' && language !== 'ru') throw new RangeError('language: choose en or ru');
  // Any module has the units, so take one that the caller will use anyway.
  const [vocabulary, core] = await Promise.all([
    loadVocabulary(language, calculators),
    loadCore(moduleOf(asked[0]!, simd)),
  ]);
  return new Phrasebook(language, vocabulary, core.quantities());
}

export async function loadNapor(options: LoadOptions = {}): Promise<Napor> {
  return loadModulesOf(wholeGroupsOf(options.calculators), options);
}

/** Fetches no more than these calculators need, where `loadNapor` fetches their whole groups. */
export async function loadModulesOf(calculators: readonly CalculatorId[], options: LoadOptions = {}): Promise<Napor> {
  const moduleIds = new Set(calculators.map((id) => moduleOf(id, options.simd)));
  const [phrasebook, cores] = await Promise.all([
    loadWordsOf(calculators, options),
    Promise.all([...moduleIds].map((id) => loadCore(id))),
  ]);
  const first = cores[0]!;
  const quantityIds = Object.keys(phrasebook.quantities);
  // A caller's bare numbers are in base units, so the limits in a message are too.
  const inBaseUnits = phrasebook.withUnits((quantity) => phrasebook.quantities[quantity].base);
  const places = new Map<unknown, { core: Core; index: number }>(
    cores.flatMap((core) => core.describe().map(({ id }, index) => [id, { core, index }] as const)),
  );

  function unknownCalculator(id: unknown): Result {
    const error = isCalculatorId(id)
      ? { code: 'not-loaded' }
      : { code: 'unknown-calculator', allowed: calculatorIds.join(' ') };
    return { ok: false, errors: [{ field: 'calculator', ...error } as InputError] };
  }

  function calculate(id: string, inputs: unknown, how?: CalculateOptions): Result {
    const place = places.get(id);
    const result = place ? place.core.calculate(place.index, inputs, how) : unknownCalculator(id);
    if (!result.ok) {
      for (const error of result.errors) error.message = `${error.field}: ${inBaseUnits.error(error, 'program')}`;
    }
    return result;
  }

  return {
    describe: () => cores.flatMap((core) => core.describe()),
    calculate,
    quantities: () => first.quantities(),
    catalog: () => first.catalog(),
    parse(text: string, quantity: QuantityId) {
      const index = quantityIds.indexOf(quantity);
      return index < 0 ? undefined : first.parse(text, index);
    },
  };
}
