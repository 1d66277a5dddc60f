import type { Field, Language, Napor, UnitSystem } from '../../wasm/types.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { inputOf, isList, numberEntry, withCells, type Entry, type ListEntry } from './entries.ts';

/** The base value of an entry, if it is a number. */
export function amountOf(napor: Napor, book: Phrasebook, field: Field, entry: Entry | undefined): number | undefined {
  const input = inputOf(field, entry, book.language);
  return field.quantity && input !== undefined ? napor.parse(String(input), field.quantity) : undefined;
}

/** The same amount in another unit. Text that is no number stays as it is. */
export function converted(napor: Napor, book: Phrasebook, field: Field, entry: Entry, unit: string): Entry {
  const base = unit === entry.unit ? undefined : amountOf(napor, book, field, entry);
  if (base === undefined || !field.quantity) return { ...entry, unit };
  return { ...numberEntry(base, book.unit(field.quantity, unit), book.language), from: entry.from };
}

export function convertedColumn(
  napor: Napor,
  book: Phrasebook,
  column: Field,
  list: ListEntry,
  unit: string,
): ListEntry {
  const rows = list.rows.map((row) => {
    const cell = row[column.id];
    return cell ? { ...row, [column.id]: converted(napor, book, column, cell, unit) } : row;
  });
  return { units: { ...list.units, [column.id]: unit }, rows };
}

export function inSystem(
  napor: Napor,
  book: Phrasebook,
  field: Field,
  whole: Entry | ListEntry,
  system: UnitSystem,
): Entry | ListEntry {
  const unitOf = ({ quantity }: Field): string => book.quantities[quantity!][system];
  if (!isList(whole)) return field.quantity ? converted(napor, book, field, whole, unitOf(field)) : whole;
  return (field.columns ?? []).reduce(
    (list, column) => (column.quantity ? convertedColumn(napor, book, column, list, unitOf(column)) : list),
    whole,
  );
}

/** A decimal comma becomes a point where the page turns English, and the reverse. */
export function inLanguage(field: Field, whole: Entry | ListEntry, language: Language): Entry | ListEntry {
  const [from, to] = language === 'ru' ? ['.', ','] : [',', '.'];
  return withCells(whole, (cell, column) => {
    const { type } = field.columns?.find(({ id }) => id === column) ?? field;
    return type === 'number' && /^[-−]?\d+[.,]\d+$/.test(cell.text)
      ? { ...cell, text: cell.text.replace(from, to) }
      : cell;
  });
}
