import type { Napor, Row, Scalar } from '../../types.ts';

// What is worked out is kept to what a survey can earn, so that it reads well in a form.

export const toMillimetre = (metres: number): number => Math.round(metres * 1000) / 1000 + 0;
export const toCentimetre = (metres: number): number => Math.round(metres * 100) / 100 + 0;

/** A chainage or a level as a row holds it, with or without a unit. NaN if it is neither. */
export const metresIn = (napor: Napor, cell: Scalar | undefined): number =>
  typeof cell === 'number' ? cell : (napor.parse(String(cell), 'chainage') ?? NaN);

/** `turn` is in degrees, to the right if positive. Less than a twentieth of one is the rounding of the coordinates. */
export function turnCells(turn: number): Row {
  return Math.abs(turn) < 0.05
    ? {}
    : { turn: Math.round(Math.abs(turn) * 100) / 100, turnSide: turn < 0 ? 'left' : 'right' };
}

/** Bytes: the limit of a point's `name`. */
const longestName = 100;

export function shortened(name: string): string {
  const fitted = (bytes: number): number => new TextEncoder().encodeInto(name, new Uint8Array(bytes)).read;
  return fitted(longestName) === name.length ? name : `${name.slice(0, fitted(longestName - 3))}…`;
}
