import type { Origin } from '../../wasm/shapes.ts';
import type { Field, Inputs, Language, Row, Scalar, Unit } from '../../wasm/types.ts';
import { plainNumber, roundTo } from '../../wasm/words/numbers.ts';
import { toUnit, type Phrasebook } from '../../wasm/words/phrasebook.ts';

/** What stands in a field, as it was typed. */
export interface Entry {
  text: string;
  /** The unit shown beside it; empty where the field has none. */
  unit: string;
  /** All the digits behind a `text` that we rounded, so that a change of unit changes no answer. */
  exact?: number;
  /** Absent if it was typed here. */
  from?: Origin;
}

export type EntryRow = Partial<Record<string, Entry>>;

/** A list's cells share the unit of their column. */
export interface ListEntry {
  units: Record<string, string>;
  rows: EntryRow[];
  /** What the file that they came from left in doubt, as in `Origins`. */
  doubts?: string[];
}

export const isList = (entry: Entry | ListEntry): entry is ListEntry => 'rows' in entry;

export const isBlank = (entry: Entry | undefined): boolean => !entry || entry.text.trim() === '';

export const isBlankRow = (row: EntryRow): boolean => Object.values(row).every(isBlank);

const bareNumber = /^\s*[-+−–—]?[\d\s.,]+(?:[eEеЕ][-+−]?\d+)?\s*$/;
const thousandsOrFraction = /^\s*[-+−–—]?\s*[1-9]\d{0,2},\d{3}(?!\d)/;
const shownDigits = 6;

export function usualUnit(field: Field, book: Phrasebook): string {
  return field.quantity ? book.unit(field.quantity).id : '';
}

export function numberEntry(base: number, unit: Unit, language: Language): Entry {
  const exact = roundTo(toUnit(base, unit), 13);
  const shown = roundTo(exact, shownDigits);
  return { text: plainNumber(shown, language), unit: unit.id, ...(shown !== exact && { exact }) };
}

/** The entry as an input for `calculate`; undefined if it is blank. */
export function inputOf(field: Field, entry: Entry | undefined, language: Language): Scalar | undefined {
  if (!entry || isBlank(entry)) return undefined;
  if (field.type === 'boolean' && entry.text === 'true') return true;
  if (field.type !== 'number') return entry.text;
  // On a Russian page a comma is a decimal one. Saying so here makes a link mean the same to every reader.
  const settled = language === 'ru' && thousandsOrFraction.test(entry.text) ? entry.text.replace(',', '.') : entry.text;
  const text = entry.exact === undefined ? settled : String(entry.exact);
  return bareNumber.test(text) && entry.unit !== '' && entry.unit !== '1' ? `${text} ${entry.unit}` : text;
}

/** A row is replaced and never changed, so a keystroke in a long list reads only its own row again. */
const readRows = new WeakMap<EntryRow, { language: Language; cells: Row }>();

function rowInputOf(field: Field, row: EntryRow, language: Language): Row {
  const known = readRows.get(row);
  if (known?.language === language) return known.cells;
  const cells: Row = {};
  for (const column of field.columns ?? []) {
    const cell = inputOf(column, row[column.id], language);
    if (cell !== undefined) cells[column.id] = cell;
  }
  readRows.set(row, { language, cells });
  return cells;
}

/** Blank rows at the end are yet to be filled in, and are no part of the input. */
export function listInputOf(field: Field, { rows }: ListEntry, language: Language): Row[] | undefined {
  let count = rows.length;
  while (count > 0 && isBlankRow(rows[count - 1]!)) count--;
  return count > 0 ? rows.slice(0, count).map((row) => rowInputOf(field, row, language)) : undefined;
}

/** A field's entry, or each cell of a list, changed alike. A row with no change stays the same object. */
export function withCells<Whole extends Entry | ListEntry>(
  whole: Whole,
  change: (cell: Entry, column?: string, index?: number) => Entry,
): Whole {
  if (!isList(whole)) return change(whole) as Whole;
  const rows = whole.rows.map((row, index) => {
    const cells = Object.entries(row).map(([id, cell]) => [id, cell && change(cell, id, index)] as const);
    return cells.every(([id, cell]) => cell === row[id]) ? row : Object.fromEntries(cells);
  });
  return { ...whole, rows };
}

/** The reverse of `inputOf`. A bare number is in base units, and is shown in `unitId`. */
export function entryOf(field: Field, input: Inputs[string] | undefined, book: Phrasebook, unitId?: string): Entry {
  const unit = unitId ?? usualUnit(field, book);
  if (input === undefined) return { text: '', unit };
  const text = typeof input === 'object' ? JSON.stringify(input) : String(input);
  const { quantity } = field;
  if (!quantity) return { text, unit };
  if (typeof input === 'number') return numberEntry(input, book.unit(quantity, unit), book.language);

  const typedUnit = book.quantities[quantity].units.find(({ id }) => id !== '1' && text.endsWith(` ${id}`));
  const typed = typedUnit ? text.slice(0, -typedUnit.id.length - 1) : text;
  if (!bareNumber.test(typed)) return { text, unit };
  if (!typedUnit && unit !== '') {
    const { base, units } = book.quantities[quantity];
    if (Number.isFinite(Number(typed))) return numberEntry(Number(typed), book.unit(quantity, unit), book.language);
    return units.some(({ id }) => id === base) ? { text, unit: base } : { text: `${text} ${base}`, unit };
  }
  const id = typedUnit?.id ?? '';
  const converted = /^-?\d+\.\d+(e-?\d+)?$/.test(typed) && typed.replace(/^[-0.]+/, '').length > 2 * shownDigits - 1;
  return converted ? numberEntry(Number(typed), { id, factor: 1, zero: 0 }, book.language) : { text: typed, unit: id };
}

/** Bare numbers are shown in the `units` of their columns. */
export function listEntryOf(
  field: Field,
  input: Inputs[string] | undefined,
  book: Phrasebook,
  units?: ListEntry['units'],
): ListEntry {
  const given = Array.isArray(input) ? input : [];
  const list: ListEntry = { units: {}, rows: given.map(() => ({})) };
  for (const column of field.columns ?? []) {
    const unit = entryOf(column, given.find((row) => column.id in row)?.[column.id], book, units?.[column.id]).unit;
    list.units[column.id] = unit;
    given.forEach((row, index) => {
      const cell = entryOf(column, row[column.id], book, unit);
      if (cell.text === '') return;
      // A cell in another unit than its column's keeps that unit in its text.
      list.rows[index]![column.id] = cell.unit === unit ? cell : { text: String(row[column.id]), unit };
    });
  }
  return list;
}

export function withSignChanged({ text, unit, exact }: Entry): Entry {
  const unsigned = text.replace(/^\s*[-−–—]\s*/, '');
  const flipped = unsigned === text ? `-${text.replace(/^\s*\+?/, '')}` : unsigned;
  return { text: flipped, unit, ...(exact !== undefined && { exact: -exact }) };
}
