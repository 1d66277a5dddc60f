import type { Row, Term } from '../../wasm/types.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import type { NoteTable } from '../working/blocks.ts';

/** The letters of a dense table that a line of the page takes, with room for wide ones. */
const lineLength = 112;
/** A list of more rows than this, if it is narrow, runs in several columns. */
const longList = 30;

interface Column {
  heading: string;
  cells: string[];
  /** In letters: its longest word, or more for long texts. */
  need: number;
}

const longest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, text.length), 0);

function columnOf(term: Term, rows: readonly Row[], book: Phrasebook): Column {
  const heading = book.heading(term);
  const cells = rows.map((row) => book.cell(term, row[term.id]).slice(0, 2000));
  return {
    heading,
    cells,
    need: 2 + Math.max(longest(heading.split(' ')), Math.min(term.type === 'number' ? 30 : 20, longest(cells))),
  };
}

const needOf = (columns: readonly Column[]): number => columns.reduce((sum, { need }) => sum + need, 0);

function tableOf(columns: readonly Column[]): NoteTable {
  const count = columns[0]!.cells.length;
  const abreast = count > longList ? Math.max(1, Math.floor(lineLength / needOf(columns))) : 1;
  const groups = Array.from({ length: abreast }, (_, group) => group);
  // Row by row, so that the order holds wherever a page ends.
  const rows = Array.from({ length: Math.ceil(count / abreast) }, (_, row) =>
    groups.flatMap((group) => columns.map(({ cells }) => cells[row * abreast + group] ?? '')),
  );
  const repeated = groups.flatMap(() => columns);
  return {
    kind: 'table',
    head: repeated.map(({ heading }) => heading),
    rows,
    widths: repeated.map(({ need }) => need),
    dense: true,
  };
}

/** A table too wide for the page goes in parts, each led by the columns that name its rows. */
export function dataTables(terms: readonly Term[], rows: readonly Row[], book: Phrasebook): NoteTable[] {
  const shown = terms.filter(({ id }) => rows.some((row) => (row[id] ?? '') !== ''));
  if (shown.length === 0) return [];
  const columns = shown.map((term) => columnOf(term, rows, book));
  const keys = columns.slice(0, shown[1]?.type === 'text' || shown[1]?.type === 'choice' ? 2 : 1);
  const rest = columns.slice(keys.length);
  const room = Math.max(20, lineLength - needOf(keys));
  const even = needOf(rest) / Math.ceil(needOf(rest) / room);
  const parts: Column[][] = [[]];
  for (const column of rest) {
    const taken = needOf(parts.at(-1)!);
    if (taken > 0 && (taken + column.need > room || taken >= even)) parts.push([]);
    parts.at(-1)!.push(column);
  }
  return parts.map((part) => tableOf([...keys, ...part]));
}
