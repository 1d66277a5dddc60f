import { originIds, type Origin, type Origins } from '../../wasm/shapes.ts';
import type { Field, Scalar } from '../../wasm/types.ts';
import { isBlank, isList, withCells, type Entry, type EntryRow, type ListEntry } from './entries.ts';

export const allFrom = (origin: Origin, inputs: object): Origins => ({ [origin]: Object.keys(inputs) });

/** The origin of each place, for `withOrigins`. */
export const byPlace = (origins: Origins = {}): Map<string, Origin> =>
  new Map(Object.entries(origins).flatMap(([origin, places]) => places.map((at) => [at, origin as Origin] as const)));

export function withOrigins<Whole extends Entry | ListEntry>(id: string, whole: Whole, at: Map<string, Origin>): Whole {
  if (at.size === 0) return whole;
  const doubts = isList(whole) ? [...at.keys()].filter((doubt) => doubt.startsWith(`${id}\n`)) : [];
  return withCells(doubts.length > 0 ? { ...whole, doubts } : whole, (cell, column, index = 0) => {
    const from = at.get(id) ?? at.get(`${id}.${index + 1}`) ?? at.get(`${id}.${index + 1}.${column}`);
    return from && !isBlank(cell) ? { ...cell, from } : cell;
  });
}

/** Adds one field's places to `origins`, as briefly as they can be named. */
export function addOrigins(origins: Origins, id: string, whole: Entry | ListEntry): void {
  const add = (from: Origin | undefined, place: string): unknown => from && (origins[from] ??= []).push(place);
  if (!isList(whole)) return void add(whole.from, id);
  for (const doubt of whole.doubts ?? []) (origins.doubts ??= []).push(doubt);
  const rows = whole.rows.map((row) => Object.entries(row).filter(([, cell]) => !isBlank(cell)));
  const alike = (cells: (typeof rows)[number]): boolean => cells.every(([, cell]) => cell?.from === cells[0]![1]?.from);
  const all = rows.flat();
  if (alike(all)) return void add(all[0]?.[1]?.from, id);
  rows.forEach((cells, index) => {
    if (alike(cells)) add(cells[0]?.[1]?.from, `${id}.${index + 1}`);
    else for (const [column, cell] of cells) add(cell?.from, `${id}.${index + 1}.${column}`);
  });
}

/** A bit for each origin, and the lowest for what is typed. */
const bitOf = (origin: Origin | undefined): number => 1 << (originIds.indexOf(origin!) + 1);

/** Lists and rows are replaced and never changed, so a keystroke in a long list looks through one row. */
const knownBits = new WeakMap<ListEntry | EntryRow, number>();

const bitsOfCell = (cell: Entry | undefined): number => (isBlank(cell) ? 0 : bitOf(cell!.from));

function bitsOf<Part>(whole: ListEntry | EntryRow, parts: () => Part[], bitsOfPart: (part: Part) => number): number {
  let bits = knownBits.get(whole);
  if (bits === undefined) knownBits.set(whole, (bits = parts().reduce((all, part) => all | bitsOfPart(part), 0)));
  return bits;
}

export function holds(whole: Entry | ListEntry, origin: Origin | undefined): boolean {
  const ofRow = (row: EntryRow): number => bitsOf(row, () => Object.values(row), bitsOfCell);
  return ((isList(whole) ? bitsOf(whole, () => whole.rows, ofRow) : bitsOfCell(whole)) & bitOf(origin)) !== 0;
}

/** Where a list is written anew, a cell that reads as it did keeps its origin. */
export function keepingCells(before: Entry | ListEntry, after: Entry | ListEntry): Entry | ListEntry {
  if (!isList(before)) return after;
  return withCells(after, (cell, column = '', index = 0) => {
    const former = before.rows[index]?.[column];
    return former?.text === cell.text && former.unit === cell.unit ? former : cell;
  });
}

/** Of the value that a blank field was taken to have. A choice is assumed, and never calculated. */
export const originOfBlank = (field: Field, taken: Scalar): 'default' | 'derived' =>
  taken === field.default || field.type !== 'number' ? 'default' : 'derived';
