import type { Inputs, Row } from '../../types.ts';
import type { Vocabulary } from '../../words/vocabulary.ts';
import { textOf, type Cell } from './cells.ts';
import { choicesByLabel, squeezed, type Role } from './headings.ts';

export const bareNumber = /^[-+−–]?[\d\s.,'’]*\d[.,]?(?:[eEеЕ][-+]?\d+)?$/;
const grouped = /^[-+−–]?([1-9]\d{0,2})([.,])\d{3}(?![\d.,eE])/;
const errorText = /^(#[A-ZА-Я/0]{2,8}[!?]?|#{3,}|Err:\d+)$/;

export const isBareNumber = (cell: Cell): boolean =>
  typeof cell === 'number' || (typeof cell === 'string' && cell.length < 100 && bareNumber.test(cell));

/** Near enough to tell what a column holds. NaN for anything but a bare number. */
export const roughly = (cell: Cell): number =>
  isBareNumber(cell)
    ? Number(
        textOf(cell)
          .replace(/[\s'’]/g, '')
          .replace(',', '.')
          .replace(/[−–]/, '-'),
      )
    : NaN;

/** The decimal marks that these cells use beyond doubt. */
export function marksIn(cells: readonly Cell[]): Set<string> {
  const marks = new Set<string>();
  for (const cell of cells) {
    const mark =
      typeof cell === 'string' && !grouped.test(cell) && /^[-+−–]?[\d\s]*([.,])\d+(?![\d.,])/.exec(cell)?.[1];
    if (mark) marks.add(mark);
  }
  return marks;
}

/** Spreadsheets guard text with a leading apostrophe or with ="…". */
const unguarded = (text: string): string => text.replace(/^'(?=[-+=@\d])/, '').replace(/^="(.*)"$/s, '$1');

export interface Numerals {
  /** The decimal mark, where it is stated or the column shows it. */
  decimal?: string;
  commasElsewhere: boolean;
  /** The greatest figure that the column can hold in its own unit. */
  most: number;
}

/** A value for `calculate`, or the code of what is wrong with the cell. */
export type Value = Inputs[string] | { code: string };

function readNumeral(typed: string, unit: string, { decimal, commasElsewhere, most }: Numerals): Value {
  let text = typed.replace(/(\d)['’](?=\d{3}(?!\d))/g, '$1');
  const [, whole, mark] = grouped.exec(text) ?? [];
  // A level of 112,350 m is not one of a hundred thousand.
  const known = decimal ?? (isBareNumber(text) && 1000 * Number(whole) > most ? mark : undefined);
  if (mark && known) text = text.replace(mark, mark === known ? '.' : '');
  else if (mark === ',' || (mark && commasElsewhere)) return { code: 'ambiguous-number' };
  return isBareNumber(text) ? `${text} ${unit}`.trimEnd() : text;
}

function readRows(text: string): Value {
  try {
    const rows: unknown = JSON.parse(text);
    return Array.isArray(rows) ? (rows as Row[]) : text;
  } catch {
    return text;
  }
}

/** Reads the cells of one column. A number carries the column's unit. */
export function valueReader(
  role: Role,
  unit: string,
  numerals: Numerals,
  vocabularies: readonly Vocabulary[],
): (cell: NonNullable<Cell>) => Value {
  const choices = choicesByLabel(role, vocabularies);
  const { type } = role;
  return (cell) => {
    if (typeof cell === 'object') return { code: cell.fault };
    if (typeof cell === 'string' && type !== 'text' && errorText.test(cell)) return { code: 'error-cell' };
    if (type === 'number' && typeof cell === 'string') return readNumeral(unguarded(cell), unit, numerals);
    if (type === 'number') return typeof cell === 'boolean' || unit === '' ? cell : `${cell} ${unit}`;
    if (typeof cell === 'boolean' && type === 'boolean') return cell;
    const text = unguarded(String(cell));
    if (type === 'choice') return choices.get(squeezed(text)) ?? text;
    return type === 'list' ? readRows(text) : text;
  };
}
