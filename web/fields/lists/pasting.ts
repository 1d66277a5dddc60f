import Papa from 'papaparse';
import { FileError } from '../../../wasm/files/problems.ts';
import type { Field } from '../../../wasm/types.ts';
import { isBlankRow, type EntryRow } from '../../form/entries.ts';
import type { Form } from '../../form/form.ts';
import { setRows } from '../../form/rows.ts';

const plain = (text: string): string => text.trim().toLowerCase();

const withoutExample = (row: EntryRow = {}): EntryRow =>
  Object.fromEntries(Object.entries(row).filter(([, cell]) => cell?.from !== 'example'));

/** Where pasted cells go: from row `index`, across these columns. */
export interface Landing {
  index: number;
  columns: readonly Field[];
}

export const linesOf = (text: string): string[][] =>
  Papa.parse<string[]>(text.replace(/[\r\n]+$/, ''), { delimiter: '\t' }).data;

/** Its first line has words where the columns take numbers. */
export function hasHeadings(lines: readonly string[][], { columns }: Landing): boolean {
  const numbers = columns.flatMap(({ type }, place) => (type === 'number' && lines[0]?.[place]) || []);
  return lines.length > 1 && numbers.length > 0 && numbers.every((cell) => !/\d/.test(cell.replace(/[мm]3/, '')));
}

/**
 * Cells copied from a spreadsheet go in as they would there. The example's other
 * cells in those rows, and its rows below them, belong to another survey and go.
 */
export function pasteCells(form: Form, field: Field, lines: readonly string[][], at: Landing): void {
  const { book } = form.words.peek();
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
}
