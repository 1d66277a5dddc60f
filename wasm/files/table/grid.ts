import Papa from 'papaparse';
import { FileError, mostRows } from '../problems.ts';
import { headerReach, isBlank, type Grid } from './cells.ts';

function split(text: string, delimiter: string, most: number): Grid {
  const rows: Grid['rows'] = [];
  let line = 1;
  let position = 0;
  let openQuote: number | undefined;
  // Instruments align their columns with runs of spaces.
  if (delimiter === ' ') text = text.replace(/^ +| +(?= )/gm, '');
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
  return { name: '', rows };
}

/** The share of the rows that have as many cells as the last one. Decimal commas would cut every row of a table alike. */
function evenness({ rows }: Grid): number {
  const width = rows.at(-1)?.cells.length ?? 0;
  return width < 2 ? 0 : rows.filter(({ cells }) => cells.length === width).length / rows.length;
}

/** `fitness` says how well a grid's headings are understood, which settles the delimiter. */
export function gridOfText(text: string, fitness: (grid: Grid) => number): Grid {
  const start = text.slice(0, text.length > 200_000 ? text.lastIndexOf('\n', 200_000) + 1 || undefined : undefined);
  const spacedFirst = /\d,\d+ +-?\d/.test(start.slice(0, 2000));
  const tried = ['\t', ';', ...(spacedFirst ? [' ', ','] : [',', ' ']), '|'].map((delimiter) => {
    const grid = split(start, delimiter, headerReach);
    const even = evenness(grid);
    // Spaces also cut a heading into words, each of which may pass for one.
    const fit = delimiter === ' ' && (even < 0.75 || /[\t;|]/.test(start)) ? 0 : fitness(grid);
    return { delimiter, fit, even: Number(even > 0.5) };
  });
  const { delimiter } = tried.reduce((best, other) =>
    (other.fit - best.fit || other.even - best.even) > 0 ? other : best,
  );
  return split(text, delimiter, mostRows + headerReach + 1);
}
