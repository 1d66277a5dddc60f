import { loadModulesOf, loadWordsOf } from '../../wasm/napor.ts';
import type { CalculatorId, Language, Napor, UnitSystem } from '../../wasm/types.ts';
import { showExample } from '../form/example.ts';
import { Form, type Words } from '../form/form.ts';
import { loadLocale } from '../locales/index.ts';
import type { OpenCalculator, View } from '../view/view.ts';
import { loadView } from './index.ts';

export async function loadWords(id: CalculatorId, language: Language): Promise<Words> {
  const [book, ui] = await Promise.all([loadWordsOf([id], { language }), loadLocale(language)]);
  return { book, ui };
}

/** A calculator's form, filled with its example. */
export function formOf(napor: Napor, id: CalculatorId, view: View, words: Words, system: UnitSystem): Form {
  const description = napor.describe().find((calculator) => calculator.id === id)!;
  const form = new Form(napor, description, words, system);
  form.implied = view.implied;
  form.modes = view.modes ?? [];
  form.asks = view.asks?.map((ways) => [ways].flat()) ?? [];
  form.example = Object.fromEntries(Object.entries(form.example).filter(([field]) => !view.measured?.includes(field)));
  showExample(form);
  return form;
}

/** Only a calculator that has a pipe fetches the row that picks one. */
async function withPipeRow(view: View): Promise<View> {
  if (!view.groups.some(({ fields = [], more = [] }) => [...fields, ...more].includes('pipe'))) return view;
  const { PipeRow } = await import('../fields/PipeRow.tsx');
  return { ...view, editors: { pipe: PipeRow, ...view.editors } };
}

/** Fetches all that one calculator needs, at once. The caller starts its form. */
export async function openCalculator(
  id: CalculatorId,
  language: Language,
  system: UnitSystem,
  embedded = false,
): Promise<OpenCalculator> {
  const [napor, words, view] = await Promise.all([
    loadModulesOf([id], { language }),
    loadWords(id, language),
    loadView(id).then(withPipeRow),
  ]);
  const form = formOf(napor, id, view, words, system);
  if (view.background)
    form.runIn(await (await import('../form/background.ts')).Background.open(napor, id, view.background, embedded));
  return { form, view };
}
