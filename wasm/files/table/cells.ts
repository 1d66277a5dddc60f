/** A cell that holds something, and no value: a date, an error, a formula that was never computed. */
export interface Unreadable {
  fault: 'date-cell' | 'error-cell' | 'formula-without-value';
  text: string;
}

export type Cell = string | number | boolean | Unreadable | undefined;

/** `line` counts from 1, as an editor or a spreadsheet does. */
export interface GridRow {
  line: number;
  cells: Cell[];
  hidden?: boolean;
}

/** The rows of a sheet that hold anything. */
export interface Grid {
  name: string;
  hidden?: boolean;
  rows: GridRow[];
}

/** Titles and notes may stand above the headings for this many rows. */
export const headerReach = 50;
export const mostColumns = 200;

export const isBlank = (cell: Cell): boolean => cell === undefined || cell === '';

export const textOf = (cell: Cell): string => (typeof cell === 'object' ? cell.text : String(cell ?? ''));

/** The one text of a row that has no other, even if it is merged across the row. */
export function soleText(cells: readonly Cell[]): string | undefined {
  const first = cells.find((cell) => !isBlank(cell));
  return typeof first === 'string' && cells.every((cell) => isBlank(cell) || cell === first) ? first : undefined;
}
