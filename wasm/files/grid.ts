import Papa from 'papaparse';
import { headerReach, isBlank, type Grid } from './cells.ts';
import { FileError, mostRows, refuseIfLarge } from './problems.ts';
import { decodeText } from './text.ts';

function split(text: string, delimiter: string, most: number): Grid {
  const rows: Grid['rows'] = [];
  let line = 1;
  let position = 0;
  let openQuote: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text before the first row, so it cannot stop early.
    fastMode: false,
    step({ data, errors, meta }, parser) {
      if (errors.some((error) => error.code === 'MissingQuotes')) openQuote = line;
      const cells = data.map((cell) => cell.trim());
      if (!cells.every(isBlank)) rows.push({ line, cells });
      for (; position < meta.cursor; position++) if (text[position] === '\n') line++;
      if (rows.length >= most) parser.abort();
    },
  });
  if (openQuote !== undefined && most > headerReach) throw new FileError({ code: 'open-quote', line: openQuote });
  return { rows };
}

/** `fitness` says how well a grid's headings are understood, which settles the delimiter and the sheet. */
export function gridOfText(text: string, fitness: (grid: Grid) => number): Grid {
  const tried = ['\t', ';', ',', '|'].map((delimiter) => ({
    delimiter,
    fit: fitness(split(text, delimiter, headerReach)),
  }));
  const { delimiter } = tried.reduce((best, other) => (other.fit > best.fit ? other : best));
  return split(text, delimiter, mostRows + headerReach + 1);
}

export const isWorkbook = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;

export async function readGrid(source: Uint8Array | string, fitness: (grid: Grid) => number): Promise<Grid> {
  refuseIfLarge(source.length);
  if (typeof source === 'string') return gridOfText(source.replace(/\r\n?/g, '\n'), fitness);
  if (!isWorkbook(source)) return gridOfText(decodeText(source), fitness);
  const sheets = await (await import('./workbook.ts')).readWorkbook(source);
  return sheets.reduce((best, other) => (fitness(other) > fitness(best) ? other : best), { rows: [] });
}
