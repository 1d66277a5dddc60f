import type { Cell } from 'write-excel-file/universal';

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
