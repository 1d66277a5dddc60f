import Papa from 'papaparse';
import type { Cell } from 'write-excel-file/universal';
import type { Row, Term } from '../types.ts';
import { plainNumber, roundTo } from '../words/numbers.ts';
import { toUnit, type Phrasebook } from '../words/phrasebook.ts';
import { workbookOf } from './printed-workbook.ts';

export interface Sheet {
  columns: readonly Term[];
  rows: readonly Row[];
  /** Of the columns of a standard form, mm. */
  widths?: readonly number[];
}

/** More than the page shows, since a sheet is computed with. */
const exportedDigits = 7;

/** XML has no way to write most control characters. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]|\p{Cs}/gu, '\ufffd');

function cellsOf({ columns, rows }: Sheet, book: Phrasebook): (string | number | null)[][] {
  const cellOf = (column: Term, row: Row): string | number | null => {
    const value = row[column.id];
    if (value === undefined || value === '') return null;
    if (typeof value !== 'number') return printable(book.cell(column, value));
    return roundTo(toUnit(value, book.unit(column.quantity ?? 'number')), exportedDigits);
  };
  return [
    columns.map((column) => book.heading(column)),
    ...rows.map((row) => columns.map((column) => cellOf(column, row))),
  ];
}

/** As the language's Excel opens it. Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export function csvOf(sheet: Sheet, book: Phrasebook): string {
  const texts = cellsOf(sheet, book).map((cells) =>
    cells.map((cell) =>
      typeof cell === 'number' ? plainNumber(cell, book.language) : cell?.replace(/^\s*[-+=@]/, "'$&"),
    ),
  );
  return `\ufeff${Papa.unparse(texts, { delimiter: book.language === 'ru' ? ';' : ',' })}\r\n`;
}

export async function xlsxOf(sheet: Sheet, book: Phrasebook): Promise<Blob> {
  const data = cellsOf(sheet, book).map((cells, index) =>
    cells.map((value): Cell => {
      const style = {
        borderStyle: 'thin',
        alignVertical: 'top',
        ...(index === 0 && ({ fontWeight: 'bold' } as const)),
      } as const;
      if (typeof value !== 'string') return { value: value ?? undefined, type: Number, ...style };
      return { value: value.slice(0, 32_767), type: String, wrap: true, ...style };
    }),
  );
  const widths = sheet.columns.map(({ type }, index) => sheet.widths?.[index] ?? (type === 'number' ? 32 : 52));
  const wide = widths.reduce((sum, width) => sum + width, 0) > 380;
  return workbookOf(data, { widths, paper: wide ? 'A3' : 'A4', margins: { left: 20, others: 10 } });
}
