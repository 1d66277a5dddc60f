import type { Field, Scalar } from '../../wasm/types.ts';
import { editList } from './edits.ts';
import { entryOf, isBlank, type Entry, type EntryRow } from './entries.ts';
import type { Form } from './form.ts';
import { amountOf } from './units.ts';

export const columnOf = (form: Form, id: string, column: string): Field =>
  form.field(id)!.columns!.find((each) => each.id === column)!;

/** What the file behind a list left in doubt. */
export const listDoubts = (form: Form, id: string): string[] =>
  (form.list(id).doubts ?? []).map((doubt) => doubt.split('\n')[form.words.value.book.language === 'en' ? 1 : 2] ?? '');

/** Those of every list, and of a manufacturer's catalogue. */
export const fileDoubts = (form: Form): string[] => [
  ...(form.maker?.doubts() ?? []),
  ...form.description.inputs.flatMap(({ id, columns }) => (columns ? listDoubts(form, id) : [])),
];

export function setRows(form: Form, id: string, rows: EntryRow[]): void {
  editList(form, id, { ...form.list(id), rows, ...(rows.length === 0 && { doubts: [] }) });
}

/** Takes `count` rows out at `index`, and puts these in. */
export function spliceRows(form: Form, id: string, index: number, count: number, ...added: EntryRow[]): void {
  const { rows } = form.list(id);
  setRows(form, id, [...rows.slice(0, index), ...added, ...rows.slice(index + count)]);
}

/** The row just beyond the last is added. */
export function setCells(form: Form, id: string, index: number, cells: EntryRow): void {
  spliceRows(form, id, index, 1, { ...form.list(id).rows[index], ...cells });
}

/** Cells in the units of their columns, from base values. */
export function cellsOf(form: Form, id: string, values: Partial<Record<string, Scalar>>): EntryRow {
  const { book } = form.words.peek();
  const { units } = form.list(id);
  return Object.fromEntries(
    Object.entries(values).map(([column, value]) => [
      column,
      entryOf(columnOf(form, id, column), value, book, units[column]),
    ]),
  );
}

const amounts = new WeakMap<Entry, number | undefined>();

/** The base value of a cell as it is typed, whether or not the form has an answer. */
export function amountIn(form: Form, id: string, row: EntryRow | undefined, column: string): number | undefined {
  const cell = row?.[column];
  if (!cell) return undefined;
  if (!amounts.has(cell))
    amounts.set(cell, amountOf(form.napor, form.words.peek().book, columnOf(form, id, column), cell));
  return amounts.get(cell);
}

/** Upwards, or downwards if they are in that order already. Blanks go last. */
export function sortRows(form: Form, id: string, column: string): void {
  const { rows } = form.list(id);
  const names = new Intl.Collator(undefined, { numeric: true });
  function compare(a: EntryRow, b: EntryRow): number {
    const [first, second] = [a, b].map((row) => amountIn(form, id, row, column));
    return first !== undefined && second !== undefined
      ? first - second
      : names.compare(a[column]!.text, b[column]!.text);
  }
  const filled = rows.filter((row) => !isBlank(row[column]));
  const sorted = [...filled].sort(compare);
  if (sorted.every((row, index) => row === filled[index])) sorted.sort((a, b) => compare(b, a));
  setRows(form, id, [...sorted, ...rows.filter((row) => isBlank(row[column]))]);
}
