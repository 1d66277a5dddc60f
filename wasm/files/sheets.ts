import Papa from 'papaparse';
import type { Cell } from 'write-excel-file/universal';
import type { Row, Term } from '../types.ts';
import { plainNumber, roundTo } from '../words/numbers.ts';
import { toUnit, type Phrasebook } from '../words/phrasebook.ts';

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

/** How a sheet is printed: lying, and as wide as the page. Sizes are in mm. */
export interface PageSetup {
  widths: readonly number[];
  paper: 'A4' | 'A3';
  margins: { left: number; others: number };
  /** The rows, from 0, that start a page. Without them, the first row is the headings of every page. */
  breaks?: readonly number[];
}

/** A spreadsheet measures its columns in digits of its usual font: here Arial's 0.556 of 10 pt. */
const millimetresPerCharacter = 1.96;

function printMarkup({ paper, margins: { left, others }, breaks = [] }: PageSetup): string {
  const [wide, narrow] = [left, others].map((mm) => (mm / 25.4).toFixed(3));
  const starts = breaks.map((row) => `<brk id="${row}" max="16383" man="1"/>`);
  return [
    `<pageMargins left="${wide}" right="${narrow}" top="${narrow}" bottom="${narrow}" header="0" footer="0"/>`,
    `<pageSetup paperSize="${paper === 'A3' ? 8 : 9}" orientation="landscape" fitToWidth="1" fitToHeight="0"/>`,
    starts.length > 0
      ? `<rowBreaks count="${starts.length}" manualBreakCount="${starts.length}">${starts.join('')}</rowBreaks>`
      : '',
  ].join('');
}

export async function workbookOf(data: Cell[][], setup: PageSetup): Promise<Blob> {
  const { default: writeExcelFile } = await import('write-excel-file/universal');
  const headed = setup.breaks === undefined;
  const titles =
    '<definedNames><definedName name="_xlnm.Print_Titles" localSheetId="0">Napor!$1:$1</definedName></definedNames>';
  // The library has no page setup, so it goes into the parts in the places that ECMA-376 gives it.
  const transform = {
    'xl/worksheets/sheet{id}.xml': {
      transform: (xml: string) =>
        xml
          .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
          .replace('</worksheet>', () => `${printMarkup(setup)}</worksheet>`),
    },
    'xl/workbook.xml': {
      transform: (xml: string) =>
        headed ? xml.replace('<definedNames/>', '').replace('</sheets>', () => `</sheets>${titles}`) : xml,
    },
  };
  const columns = setup.widths.map((width) => ({ width: width / millimetresPerCharacter }));
  const sheet = { sheet: 'Napor', columns, ...(headed ? { stickyRowsCount: 1 } : { showGridLines: false }) };
  return writeExcelFile(data, sheet, {
    fontFamily: 'Arial',
    fontSize: 10,
    features: [{ files: { transform } }],
  }).toBlob();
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
