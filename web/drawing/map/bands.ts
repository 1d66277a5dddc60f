import { tickStep } from 'd3-array';
import type { QuantityId } from '../../../wasm/types.ts';
import { toUnit, type Phrasebook } from '../../../wasm/words/phrasebook.ts';

/** From low to high. They differ in lightness too, and in the width of their pipes. */
export const evenBands = ['#6f50c4', '#2b7bba', '#2a9d78', '#e0a100'].map((colour, band) => ({
  colour,
  width: 2 + band,
}));

export const titled = (name: string, quantity: QuantityId, book: Phrasebook): string =>
  [name, book.unitLabel(quantity)].filter(Boolean).join(', ');

/** The nearest figure that is round in the reader's unit, for a scale of about this `span`. */
export function rounded(value: number, span: number, quantity: QuantityId, book: Phrasebook): number {
  const unit = book.unit(quantity);
  const step = unit.factor * tickStep(0, toUnit(span, unit), 20);
  return step > 0 ? step * Math.round(value / step) : value;
}

/** Where `evenBands` meet. */
export const quartersOf = (least: number, most: number, quantity: QuantityId, book: Phrasebook): number[] =>
  [1, 2, 3].map((quarter) => rounded(least + ((most - least) * quarter) / 4, most - least, quantity, book));

export const bandAmong = (edges: readonly number[], value: number): number =>
  edges.filter((edge) => value > edge).length;
