import { loadPhrasebook } from '../../dist/package/index.js';
import { loadView } from '../../web/calculators/index.ts';
import { formOf } from '../../web/calculators/open.ts';
import { loadLocale } from '../../web/locales/index.ts';
import { napor } from './napor.js';

/** A calculator as the page opens it, with no page: its form, filled with the example, and its view. */
export async function openForm(id, language = 'en', system = 'si') {
  const [book, ui, view] = await Promise.all([
    loadPhrasebook({ language, calculators: [id] }),
    loadLocale(language),
    loadView(id),
  ]);
  const form = formOf(napor, id, view, { book, ui }, system);
  form.start();
  return { form, view };
}
