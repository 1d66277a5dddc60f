import { isRecord } from '../../wasm/shapes.ts';
import type { Language } from '../../wasm/types.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { loadWords } from '../calculators/open.ts';
import type { Form } from '../form/form.ts';
import { said } from '../locales/phrases.ts';
import { applyUnits, openConfigured, restrictionsOf, type Configured } from './configure.ts';
import words from './embed.words.ts';
import type { Content } from './Embedded.tsx';
import { lookOf, strayAttributes, type Look } from './look.ts';
import { neutralise, neutralText } from './neutral.ts';
import { contentOf, textOf, type Notice, type Settings } from './settings.ts';
import { followLink, linkTo } from './sharing.ts';

/** A host that keeps the last inputs and sets them as `values` is only repeating the form. */
function echoes(form: Form, values: unknown): boolean {
  try {
    const given: unknown = typeof values === 'string' ? JSON.parse(values) : values;
    return (
      isRecord(given) &&
      [form.inputs.peek(), form.settled.peek()?.inputs].some((own) => contentOf(own) === contentOf(given))
    );
  } catch {
    return false;
  }
}

const bearsOnPipes = ({ problem: { resembles } }: Notice): boolean =>
  ['pressureClass', 'wall', 'outerDiameter', 'sdr'].includes(resembles as string);

const wordingSettings = ['brand', 'logo', 'citations', 'currency'];

/** In place, on words that have just been loaded. */
function adaptWords(book: Phrasebook, { neutral }: Look, currency: string): void {
  if (neutral) neutralise(book.vocabulary, book.language);
  // A calculator that takes no catalogue itself has no word for it.
  book.vocabulary.names.price ??= said(words.price, book);
  if (!currency) return;
  for (const id of ['price', 'pipeCost']) book.vocabulary.names[id] = `${book.name(id)}, ${currency}`;
  const sign = currency.replace(/[[\]{}]/g, '');
  book.vocabulary.words.priced &&= book.word('priced').replace(/\{\w+:\w+\}/g, (figure) => `${figure}\u00a0${sign}`);
}

export interface Prepared extends Content {
  configured: Configured;
  notices: Notice[];
}

/**
 * Brings an element's calculator into line with its settings. What was typed survives every change but one of the
 * calculator, its values or its catalogue. Undefined if it is no longer `wanted`. Throws `SettingError`.
 */
export async function prepare(
  element: Element,
  { settings, changed, last }: { settings: Settings; changed: ReadonlySet<string>; last?: Prepared },
  language: Language,
  wanted: () => boolean,
): Promise<Prepared | undefined> {
  const revalued = changed.has('values') && !(last && echoes(last.form, settings.values));
  const anew = !last || revalued || ['calculator', 'catalog', 'catalogOptions'].some((name) => changed.has(name));
  const configured = anew ? await openConfigured(settings, language) : last.configured;
  const { form, view } = configured;
  const reworded =
    !anew && (language !== form.words.peek().book.language || wordingSettings.some((name) => changed.has(name)));
  const { book, ui } = reworded ? await loadWords(form.description.id, language) : form.words.peek();
  if (!wanted()) return undefined;

  const { look, notices } = lookOf(settings, book);
  if (anew || reworded) adaptWords(book, look, textOf(settings.currency).slice(0, 20));
  form.reword = look.neutral ? (text) => neutralText(text, language) : undefined;
  if (reworded) form.setWords({ book, ui });
  if (anew || changed.has('units')) applyUnits(form, settings.units);
  const restrictions = restrictionsOf(form, settings);
  form.fixed = [...restrictions.locked, ...restrictions.hidden];

  const key = ['napor', element.id].filter(Boolean).join('-');
  const linked = look.offers.includes('link');
  const fault = linked && (!last || changed.has('address')) ? followLink(form, key) : undefined;
  if (anew) form.history.clear();
  return {
    form,
    view,
    restrictions,
    look,
    configured,
    link: linked ? () => linkTo(form, key, look.linkBase) : undefined,
    alerts: [
      ...(fault ? [ui.link[fault]] : []),
      ...(configured.notices.some(bearsOnPipes) ? [said(words.catalogDoubt, book)] : []),
    ],
    notices: [...configured.notices, ...notices, ...strayAttributes(element, book)],
  };
}
