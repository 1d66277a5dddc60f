import { rivalsOf, withChanges } from '../../wasm/inputs.ts';
import { isCalculatorId } from '../../wasm/napor.ts';
import { isInputs, isRecord } from '../../wasm/shapes.ts';
import type { Inputs, Language, UnitSystem } from '../../wasm/types.ts';
import { loadWords, openCalculator } from '../calculators/open.ts';
import type { Restrictions } from '../fields/Fields.tsx';
import { showExample } from '../form/example.ts';
import type { Form } from '../form/form.ts';
import { converted } from '../form/units.ts';
import { said } from '../locales/phrases.ts';
import type { OpenCalculator, View } from '../view/view.ts';
import words from './embed.words.ts';
import { MaterialRow } from './MaterialRow.tsx';
import { productCards } from './ProductCards.tsx';
import { ProductRow } from './ProductRow.tsx';
import { exampleInProducts, makerOf, materialsOf, suitedTo } from './products.ts';
import { badSetting, parsed, SettingError, textOf, wordsIn, type Notice, type Settings } from './settings.ts';

const refusal = (form: Form, name: string, value: unknown): SettingError =>
  new SettingError(badSetting(name, value, form.words.peek().book));

/** A field is no use locked or hidden while another field can overrule it. */
function fieldsIn(form: Form, name: string, value: unknown): string[] {
  return wordsIn(value).flatMap((id) => {
    if (typeof id !== 'string' || !form.field(id)) throw refusal(form, name, id);
    return id === 'material' && name === 'hide' ? [id] : [id, ...rivalsOf(form.description, id)];
  });
}

export function restrictionsOf(form: Form, { lock, hide }: Settings): Restrictions {
  const locked = fieldsIn(form, 'lock', lock);
  // With only the material locked, the reader still picks among its sizes.
  const onlyMaterial = !wordsIn(lock).some(
    (id) => id !== 'material' && rivalsOf(form.description, 'material').includes(String(id)),
  );
  const sizes = onlyMaterial && !form.maker ? rivalsOf(form.description, 'material') : [];
  const replaced =
    form.maker && form.field('catalog') ? ['catalog', ...(materialsOf(form).length > 1 ? [] : ['range'])] : [];
  return { locked: locked.filter((id) => !sizes.includes(id)), hidden: [...fieldsIn(form, 'hide', hide), ...replaced] };
}

export function applyUnits(form: Form, units: unknown): void {
  const given = parsed('units', units, form.words.peek().book);
  const pairs = isRecord(given) ? Object.entries(given) : wordsIn(given).map((word) => String(word).split(':'));
  const isSystem = ([word, unit]: unknown[]): boolean =>
    unit === undefined && ['si', 'norms', 'us'].includes(String(word));
  form.setSystem((pairs.find(isSystem)?.[0] ?? 'si') as UnitSystem);
  for (const [id = '', unit] of pairs.filter((pair) => !isSystem(pair))) {
    const field = form.field(id);
    const quantity = field?.quantity;
    const offered = quantity ? form.words.peek().book.quantities[quantity].units : [];
    if (!offered.some((known) => known.id === unit)) throw refusal(form, 'units', units);
    form.edit(id, converted(form.napor, form.words.peek().book, field!, form.entry(id), String(unit)));
  }
}

/** A misspelt name would leave a form that can give no answer, or drop a cell unseen. */
function valuesOf(form: Form, setting: unknown): Inputs {
  const given = parsed('values', setting || {}, form.words.peek().book);
  // A framework leaves what is not set undefined.
  const values = isRecord(given)
    ? Object.fromEntries(Object.entries(given).filter(([, input]) => input !== undefined && input !== null))
    : given;
  if (!isInputs(values)) throw refusal(form, 'values', setting);
  for (const [id, input] of Object.entries(values)) {
    const field = form.field(id);
    if (!field || Array.isArray(input) !== (field.type === 'list')) throw refusal(form, 'values', id);
    const names = Array.isArray(input) ? input.flatMap(Object.keys) : [];
    const stranger = names.find((name) => !field.columns!.some((column) => column.id === name));
    if (stranger !== undefined) throw refusal(form, 'values', `${id}.${stranger}`);
  }
  return values;
}

/** The pipe is picked among the products, and a table that compares pipes has no others. */
function viewInProducts({ form, view }: OpenCalculator): View {
  const compared = form.field('catalog')
    ? []
    : form.description.tables.filter(({ columns }) => columns.some(({ id }) => id === 'pipe'));
  // It has the standard's classes, for walls that the maker may not sell.
  form.description.tables = form.description.tables.filter(({ id }) => id !== 'wallSeries');
  const sheets: View['sheets'] = {};
  for (const { id } of compared) {
    sheets[id] = (answer, words, columns) => {
      const sheet = view.sheets?.[id]?.(answer, words, columns) ?? { columns, rows: answer.tables[id] ?? [] };
      return { ...sheet, rows: sheet.rows.filter(({ pipe }) => pipe === undefined || form.maker!.productOf({ pipe })) };
    };
  }
  return {
    ...view,
    editors: { ...view.editors, pipe: ProductRow, range: MaterialRow },
    sheets: { ...view.sheets, ...sheets },
    Details: productCards(view.Details),
  };
}

export interface Configured extends OpenCalculator {
  /** Of the catalogue. */
  notices: Notice[];
}

/** Loads a calculator and fills it as the settings say. Throws `SettingError`. */
export async function openConfigured(settings: Settings, language: Language): Promise<Configured> {
  const { calculator } = settings;
  if (!isCalculatorId(calculator)) {
    const { book } = await loadWords('pipe-sizing', language);
    const id = textOf(calculator);
    throw new SettingError({
      problem: { code: 'unknown-calculator', setting: 'calculator', text: id },
      message: said(words.unknownCalculator, book, { id }),
    });
  }
  const opened = await openCalculator(calculator, language, 'si', true);
  const { form } = opened;
  const { book } = form.words.peek();
  const values = valuesOf(form, settings.values);
  const { products, notices } = settings.catalog
    ? await (await import('./catalog.ts')).loadCatalog(settings, book)
    : { products: undefined, notices: [] };
  const suited = suitedTo(form, products ?? []);
  if (suited.length > 0) form.maker = makerOf(form, suited);
  else if (products)
    notices.push({ problem: { code: 'catalog-unused', setting: 'catalog' }, message: said(words.catalogUnused, book) });
  form.example = withChanges(
    form.description,
    form.maker ? exampleInProducts(form, form.maker, values) : form.example,
    values,
  );
  // What the host page gives is no example of ours.
  form.given = [...Object.keys(values), ...(products ? ['catalog'] : [])];
  showExample(form);
  form.start();
  return { form, view: form.maker ? viewInProducts(opened) : opened.view, notices };
}
