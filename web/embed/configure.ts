import { FileError } from '../../wasm/files/problems.ts';
import { rivalsOf, withChanges } from '../../wasm/inputs.ts';
import { isCalculatorId, loadModulesOf } from '../../wasm/napor.ts';
import { isInputs, isRecord } from '../../wasm/shapes.ts';
import type { Inputs, Language, Row, UnitSystem } from '../../wasm/types.ts';
import { loadWords, openCalculator } from '../calculators/open.ts';
import type { Restrictions } from '../fields/Fields.tsx';
import { bytesOf } from '../components/files.tsx';
import { showExample } from '../form/example.ts';
import type { Form } from '../form/form.ts';
import { converted } from '../form/units.ts';
import { said } from '../locales/phrases.ts';
import type { OpenCalculator } from '../view/view.ts';
import words from './configure.words.ts';
import { inputsOfProduct, ProductRow } from './ProductRow.tsx';

export const settingNames = ['calculator', 'values', 'lock', 'hide', 'units', 'catalog', 'theme'] as const;
export type Settings = Partial<Record<(typeof settingNames)[number], unknown>>;

/** The page's author has set something wrong. The calculator is not shown, since it would answer another question. */
export class SettingError extends Error {
  readonly messages: string[];

  constructor(...messages: string[]) {
    super(messages.join('\n'));
    this.messages = messages;
  }
}

function badSetting(form: Form, name: string, value: unknown): SettingError {
  const { book } = form.words.peek();
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return new SettingError(said(words.badAttribute, book, { name, value: text.slice(0, 200) }));
}

function parsed(form: Form, name: string, value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*[{[]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    throw badSetting(form, name, value);
  }
}

const wordsIn = (value: unknown): unknown[] =>
  typeof value === 'string' ? value.split(/[\s,]+/).filter(Boolean) : [value ?? []].flat();

/** A field is no use locked or hidden while another field can overrule it. */
function fieldsIn(form: Form, name: string, value: unknown): string[] {
  return wordsIn(parsed(form, name, value)).flatMap((id) => {
    if (typeof id !== 'string' || !form.field(id)) throw badSetting(form, name, id);
    return id === 'material' && name === 'hide' ? [id] : [id, ...rivalsOf(form.description, id)];
  });
}

export function restrictionsOf(form: Form, { lock, hide, catalog }: Settings): Restrictions {
  const locked = fieldsIn(form, 'lock', lock);
  // With only the material locked, the reader still picks among its sizes.
  const onlyMaterial = !wordsIn(parsed(form, 'lock', lock)).some(
    (id) => id !== 'material' && rivalsOf(form.description, 'material').includes(String(id)),
  );
  const sizes = onlyMaterial && !form.products ? rivalsOf(form.description, 'material') : [];
  const replaced = catalog && form.field('catalog') ? ['catalog', 'range'] : [];
  return { locked: locked.filter((id) => !sizes.includes(id)), hidden: [...fieldsIn(form, 'hide', hide), ...replaced] };
}

export function applyUnits(form: Form, units: unknown): void {
  const given = parsed(form, 'units', units);
  const pairs = isRecord(given) ? Object.entries(given) : wordsIn(given).map((word) => String(word).split(':'));
  const isSystem = ([word, unit]: unknown[]): boolean =>
    unit === undefined && ['si', 'norms', 'us'].includes(String(word));
  form.setSystem((pairs.find(isSystem)?.[0] ?? 'si') as UnitSystem);
  for (const [id = '', unit] of pairs.filter((pair) => !isSystem(pair))) {
    const field = form.field(id);
    const quantity = field?.quantity;
    const offered = quantity ? form.words.peek().book.quantities[quantity].units : [];
    if (!offered.some((known) => known.id === unit)) throw badSetting(form, 'units', units);
    form.edit(id, converted(form.napor, form.words.peek().book, field!, form.entry(id), String(unit)));
  }
}

/** The catalogue's rows in base units. */
async function loadCatalog(form: Form, catalog: unknown): Promise<Row[]> {
  const { book } = form.words.peek();
  const [napor, { readCatalog }] = await Promise.all([
    loadModulesOf(['pipe-sizing']),
    import('../../wasm/files/lists.ts'),
  ]);
  const address = typeof catalog === 'string' && !/^\s*[{[]|\n/.test(catalog) ? catalog : undefined;
  const response = address === undefined ? undefined : await fetch(address).catch(() => undefined);
  if (address !== undefined && !response?.ok)
    throw new SettingError(said(words.catalogUnreachable, book, { url: address }));
  try {
    const { rows } = await readCatalog(
      napor,
      response ? await bytesOf(await response.blob()) : (catalog as object | string),
    );
    const checked = napor.calculate<string>('pipe-sizing', { flow: 0, catalog: rows });
    return checked.ok ? (checked.inputs.catalog as Row[]) : rows;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const { problemText } = await import('../../wasm/files/problem-text.ts');
    throw new SettingError(
      said(words.catalogFaulty, book),
      ...error.problems.map((problem) => problemText(problem, book)),
    );
  }
}

function startingInputs(form: Form, products: Row[] | undefined, values: Inputs): Inputs {
  const { description } = form;
  let base = form.example;
  const middle = products?.[Math.floor(products.length / 2)];
  if (products && form.field('catalog')) base = { ...base, catalog: products };
  else if (middle && form.field('pipe') && !rivalsOf(description, 'material').some((id) => id in values)) {
    const sizes = Object.entries(inputsOfProduct(middle)).filter(
      ([id, value]) => value !== undefined && form.field(id),
    );
    base = withChanges(description, base, Object.fromEntries(sizes) as Inputs);
  }
  return withChanges(description, base, values);
}

/** Loads a calculator and fills it as the settings say. Throws `SettingError`. */
export async function openConfigured(settings: Settings, language: Language): Promise<OpenCalculator> {
  const { calculator } = settings;
  if (!isCalculatorId(calculator)) {
    const { book } = await loadWords('pipe-sizing', language);
    throw new SettingError(
      said(words.unknownCalculator, book, { id: typeof calculator === 'string' ? calculator : '' }),
    );
  }
  const opened = await openCalculator(calculator, language, 'si', true);
  const { form } = opened;
  const values = parsed(form, 'values', settings.values || {});
  if (!isInputs(values)) throw badSetting(form, 'values', settings.values);
  const products = settings.catalog ? await loadCatalog(form, settings.catalog) : undefined;
  if (form.field('pipe')) form.products = products;
  form.example = startingInputs(form, products, values);
  // What the host page gives is no example of ours.
  form.given = [...Object.keys(values), ...(products ? ['catalog'] : [])];
  showExample(form);
  form.start();
  const { view } = opened;
  return form.products ? { form, view: { ...view, editors: { ...view.editors, pipe: ProductRow } } } : opened;
}
