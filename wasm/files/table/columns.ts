import type { Napor, Quantities } from '../../types.ts';
import type { Problem } from '../problems.ts';
import type { ReadOptions } from '../reading.ts';
import { isBlank, mostColumns, type Cell, type GridRow } from './cells.ts';
import { isUnitOf, squeezed, type Heading, type HeadingReader, type Role } from './headings.ts';
import { isBareNumber } from './values.ts';

export interface Column extends Heading {
  /** From 1. */
  number: number;
  /** Those of the rows under the headings. */
  cells: Cell[];
  /** The caller has said what it is, or it is left out for a reason that is known. */
  settled?: boolean;
}

/** As a problem names it. */
export const titleOf = ({ text, number }: Column): string => text.slice(0, 200) || String(number);

export const unitsOf = (quantities: Quantities, { quantity, units = [] }: Role): string[] => [
  ...(quantity ? quantities[quantity].units.map(({ id }) => id) : []),
  ...units,
];

/** A heading's own spelling of a unit, such as "м3/ч", as the unit's id. */
export function unitIdOf(napor: Napor, quantities: Quantities, { role, unit, badUnit }: Heading): string {
  const quantity = role?.quantity;
  if (!quantity || unit === '' || badUnit) return unit;
  const worth = (text: string): number | undefined => napor.parse(`2 ${text}`, quantity);
  const alike = quantities[quantity].units.map(({ id }) => id).filter((id) => worth(id) === worth(unit));
  return alike.includes(unit) ? unit : (alike[0] ?? unit);
}

export function columnsOf(headings: readonly Heading[], body: readonly GridRow[]): Column[] {
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  const filled = new Set<number>();
  for (const { cells } of body) cells.forEach((cell, index) => isBlank(cell) || filled.add(index));
  return Array.from({ length: Math.min(width, mostColumns) }, (_, index) => ({
    ...(headings[index] ?? { text: '', unit: '' }),
    number: index + 1,
    cells: filled.has(index) ? body.map(({ cells }) => cells[index]) : [],
  }));
}

/** Lays the caller's choices over the headings, and returns what is wrong with them. */
export function applyChoices(
  napor: Napor,
  columns: Column[],
  roles: readonly Role[],
  choices: ReadOptions['columns'] = {},
): Problem[] {
  return Object.entries(choices).flatMap(([key, { as, unit }]): Problem[] => {
    const column =
      columns.find(({ number }) => String(number) === key) ??
      columns.find(({ text }) => squeezed(text) === squeezed(key));
    if (!column) return [{ code: 'no-such-column', column: key }];
    const role = as === undefined ? column.role : roles.find(({ id }) => id === as);
    if (as && !role)
      return [{ code: 'unknown-column', column: titleOf(column), allowed: roles.map(({ id }) => id).join(' ') }];
    // The heading's own unit stays, if it suits the new role.
    const own = column.unit || (/[,([]\s*([^,([)\]]+)[)\]]?$/.exec(column.text.slice(-200))?.[1] ?? '');
    const suits = (text: string): boolean => role !== undefined && text !== '' && isUnitOf(napor, role, text);
    column.unit = unit ?? (suits(own) ? own : '');
    column.badUnit = Boolean(role && unit) && !suits(column.unit);
    column.role = role;
    column.settled = as !== undefined;
    return [];
  });
}

const remarkHeading =
  /^(no|n|num|number|nпп|пп|номер|note|notes|remark|remarks|замечания|comment|comments|примечание|примечания|комментарий)$/;

export interface Judgement {
  warnings: Problem[];
  problems: Problem[];
}

/** A column that names no role refuses the file, or if `tolerant` is left out with a warning. */
export function judgeColumns(
  napor: Napor,
  columns: readonly Column[],
  {
    roles,
    likest,
    tolerant,
    line,
  }: Pick<HeadingReader, 'likest'> & { roles: readonly Role[]; tolerant: boolean; line?: number },
): Judgement {
  const found: Judgement = { warnings: [], problems: [] };
  const quantities = napor.quantities();
  for (const column of columns) {
    const { text, role, unit, badUnit, settled, cells } = column;
    const place = { line, column: titleOf(column) };
    if (!role) {
      if (settled || /^[№#\s]*$/.test(text) || remarkHeading.test(squeezed(text))) continue;
      const resembles = likest(text)?.id;
      if (tolerant) found.warnings.push({ code: 'column-ignored', ...place, ...(resembles && { resembles }) });
      else found.problems.push({ code: 'unknown-column', ...place, allowed: roles.map(({ id }) => id).join(' ') });
    } else if (badUnit) {
      found.problems.push({ code: 'column-unit', ...place, allowed: unitsOf(quantities, role).join(' ') });
    } else if (columns.find((other) => other.role === role) !== column) {
      found.problems.push({ code: 'column-twice', ...place });
    } else if (role.quantity && unit === '' && cells.some(isBareNumber)) {
      // Few people write pressures in pascals, or pipes in metres.
      const { base, si } = quantities[role.quantity];
      if (base !== si) found.warnings.push({ code: 'unit-not-stated', ...place, number: column.number, unit: base });
    }
  }
  return found;
}
