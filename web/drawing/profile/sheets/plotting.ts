import type { Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import type { Marks } from '../../../paper/marks.ts';
import type { Areas, Cut } from './cutting.ts';
import type { Stretch } from './stretch.ts';

/** What every part of one sheet is drawn with. */
export interface Plotting extends Areas {
  marks: Marks;
  cut: Cut;
  /** This sheet's part alone. */
  stretch: Stretch;
  book: Phrasebook;
  x: (chainage: number) => number;
  y: (level: number) => number;
}

/** The form is in metres and per mille, whatever units the page shows. */
export const fixed = (value: number, places: number, { language }: Phrasebook): string =>
  value
    .toFixed(places)
    .replace(/^-(?=[0.]+$)/, '')
    .replace('.', language === 'ru' ? ',' : '.');

/** The least of 1, 2 and 5 times a power of ten that is as much as this. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map((step) => step * power).find((step) => step >= least)!;
}

/** The multiples of a step from one value to another. */
export function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step - 1e-9);
  return Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, index) => (first + index) * step);
}
