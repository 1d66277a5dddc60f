import { loadModulesOf, loadWordsOf } from '../../wasm/napor.ts';
import type { CalculatorId, Language, UnitSystem } from '../../wasm/types.ts';
import { Form, type Words } from '../form/form.ts';
import { loadLocale } from '../locales/index.ts';
import type { OpenCalculator } from '../view/view.ts';
import { loadView } from './index.ts';

export async function loadWords(id: CalculatorId, language: Language): Promise<Words> {
  const [book, ui] = await Promise.all([loadWordsOf([id], { language }), loadLocale(language)]);
  return { book, ui };
}

/** Fetches all that one calculator needs, at once, and fills it with its example. The caller starts its form. */
export async function openCalculator(
  id: CalculatorId,
  language: Language,
  system: UnitSystem,
  embedded = false,
): Promise<OpenCalculator> {
  const [napor, words, view] = await Promise.all([
    loadModulesOf([id], { language }),
    loadWords(id, language),
    loadView(id),
  ]);
  const description = napor.describe().find((calculator) => calculator.id === id)!;
  const form = new Form(napor, description, words, system);
  form.implied = view.implied;
  form.load(description.example);
  if (view.background)
    form.runIn(await (await import('../form/background.ts')).Background.open(napor, id, view.background, embedded));
  return { form, view };
}
