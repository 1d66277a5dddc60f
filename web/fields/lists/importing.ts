import Papa from 'papaparse';
import { readList } from '../../../wasm/files/lists.ts';
import { FileError, type Problem } from '../../../wasm/files/problems.ts';
import type { Field } from '../../../wasm/types.ts';
import { bytesOf, type Decimal } from '../../components/files.tsx';
import { editList } from '../../form/edits.ts';
import { isBlankRow, listEntryOf, type EntryRow } from '../../form/entries.ts';
import type { Form } from '../../form/form.ts';
import { setRows } from '../../form/rows.ts';

/** A table with its headings replaces the list. */
export async function importRows(
  form: Form,
  field: Field,
  source: File | string,
  decimal: Decimal,
): Promise<Problem[]> {
  const content = typeof source === 'string' ? source : await bytesOf(source);
  const { rows, warnings } = await readList(form.napor, content, {
    calculator: form.description.id,
    field: field.id,
    decimal,
  });
  editList(form, field.id, listEntryOf(field, rows, form.words.peek().book));
  return warnings;
}

const plain = (text: string): string => text.trim().toLowerCase();

const withoutExample = (row: EntryRow = {}): EntryRow =>
  Object.fromEntries(Object.entries(row).filter(([, cell]) => cell?.from !== 'example'));

/**
 * Cells copied from a spreadsheet go in as they would there: from row `index`, across these columns. The example's other
 * cells in those rows, and its rows below them, belong to another survey and go.
 */
export async function pasteCells(
  form: Form,
  field: Field,
  text: string,
  at: { index: number; columns: readonly Field[] },
  decimal: Decimal,
): Promise<Problem[]> {
  const { book } = form.words.peek();
  const lines = Papa.parse<string[]>(text.replace(/[\r\n]+$/, ''), { delimiter: '\t' }).data;
  const numbers = at.columns.flatMap(({ type }, place) => (type === 'number' && lines[0]?.[place]) || []);
  if (lines.length > 1 && numbers.length > 0 && numbers.every((cell) => !/\d/.test(cell.replace(/[мm]3/, ''))))
    return importRows(form, field, text, decimal);

  const { maxRows = Infinity } = field;
  if (at.index + lines.length > maxRows) throw new FileError({ code: 'too-many-rows', max: maxRows });
  const beyond = lines.findIndex((cells) => cells.slice(at.columns.length).some((cell) => cell.trim()));
  if (beyond >= 0) {
    const stray = lines[beyond]!.slice(at.columns.length).find((cell) => cell.trim());
    throw new FileError({ code: 'stray-cell', line: beyond + 1, text: stray });
  }
  const { rows, units } = form.list(field.id);
  const pasted = lines.map((cells, offset): EntryRow => {
    const row = withoutExample(rows[at.index + offset]);
    at.columns.slice(0, cells.length).forEach(({ id, choices }, place) => {
      const cell = cells[place]!.trim();
      const choice = choices?.find((each) => plain(book.choice(id, each)) === plain(cell));
      row[id] = { text: choice ?? cell, unit: units[id] ?? '' };
    });
    return row;
  });
  const below = rows
    .slice(at.index + pasted.length)
    .filter((row) => isBlankRow(row) || !isBlankRow(withoutExample(row)));
  setRows(form, field.id, [...rows.slice(0, at.index), ...pasted, ...below]);
  return [];
}
