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
  const idsOf = (advanced: boolean): string[] =>
    description.inputs
      .filter(
        (field) =>
          field.advanced === advanced &&
          (field.id !== 'material' || !description.inputs.some(({ id }) => id === 'pipe')),
      )
      .map((field) => field.id);
  view.groups ??= [{ title: ['Input', 'Исходные данные'], fields: idsOf(false), more: idsOf(true) }];
  view.say ??= () => ({
    headline: [`{${view.keyResults(form)[0]}}`, `{${view.keyResults(form)[0]}}`],
    subject: ['', ''],
  });
  const form: Form = new Form(napor, description, words, system);
  form.implied = view.implied;
  form.modes = view.modes ?? [];
  form.asks = view.asks?.map((ways) => [ways].flat()) ?? [];
  form.example = Object.fromEntries(Object.entries(form.example).filter(([field]) => !view.measured?.includes(field)));
  showExample(form);
  return form;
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
    loadView(id),
  ]);
  const form = formOf(napor, id, view, words, system);
  if (view.background)
    form.runIn(await (await import('../form/background.ts')).Background.open(napor, id, view.background, embedded));
  return { form, view };
}
