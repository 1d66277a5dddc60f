export type Cell = string | number | boolean | Date | null;

/** The rows of a sheet that hold anything, each with its line in the file. */
export interface Grid {
  rows: { line: number; cells: Cell[] }[];
  /** Some cell of the workbook is formatted as a percentage. */
  percentFormats?: boolean;
}

/** Titles and notes may stand above the headings for this many rows. */
export const headerReach = 50;

export const isBlank = (cell: Cell | undefined): boolean => cell === null || cell === undefined || cell === '';
