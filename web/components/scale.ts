import { nice, ticks } from 'd3-array';
import type { QuantityId } from '../../wasm/types.ts';
import { printedNumber } from '../../wasm/words/numbers.ts';
import { toUnit, type Phrasebook } from '../../wasm/words/phrasebook.ts';

export interface Axis {
  id: string;
  quantity: QuantityId;
  /** In place of the name of `id`. */
  name?: string;
  /** Base values that the axis takes in, whatever the data. */
  include?: number[];
  /** Data beyond it runs off the chart. */
  ceiling?: number;
}

export interface Scale {
  at: (base: number) => number;
  ticks: { at: number; label: string }[];
  /** Its ticks are pickets, which need no unit. */
  pickets: boolean;
}

/** No text comes nearer than this to the edge of a sheet. */
export const margin = 8;

/** Of small text, in a wide font. */
export const widthOf = (text: string): number => 7.4 * text.length;

/** The middle of a text that wants to be at `x`, and stays on the sheet. */
export const onSheet = (x: number, text: string, width: number): number =>
  Math.max(margin + widthOf(text) / 2, Math.min(x, width - margin - widthOf(text) / 2));

/** An upright axis is widened to round figures, unless it is `tight`. A curve runs the whole width of a level one. */
export function scaleOf(
  axis: Axis,
  data: ArrayLike<number>[],
  [from, to]: [number, number],
  book: Phrasebook,
  tight = to > from,
): Scale {
  const unit = book.unit(axis.quantity);
  let least = Infinity;
  let most = -Infinity;
  for (const values of [...data, axis.include ?? []]) {
    for (let i = 0; i < values.length; i++) {
      least = Math.min(least, values[i]!);
      most = Math.max(most, Math.min(values[i]!, axis.ceiling ?? Infinity));
    }
  }
  const low = toUnit(least, unit);
  const high = Math.max(toUnit(most, unit), low + (Math.abs(low) * 1e-3 || 1e-12));
  let count = Math.round(Math.abs(to - from) / (to > from ? 64 : 36));
  const [start, end] = tight ? [low, high] : nice(low, high, count);
  const cap = axis.ceiling === undefined ? Infinity : end;
  const place = (shown: number): number => from + ((to - from) * (Math.min(shown, cap) - start)) / (end - start);
  const pickets = axis.quantity === 'chainage' && book.word('picket') !== '' && unit.id === 'm' && low >= 0;
  for (; ; count--) {
    const marks = ticks(start, end, count).map((tick) => ({
      at: place(tick),
      label: pickets ? book.measure(tick, 'chainage').replace(/\+00$/, '') : printedNumber(tick, book.language),
    }));
    // The last label may have to move in from the edge by half of its width.
    const crowded = marks.some(({ at, label }, i) => i > 0 && at - marks[i - 1]!.at < 1.3 * widthOf(label));
    if (to < from || !crowded || count < 2) return { at: (base) => place(toUnit(base, unit)), ticks: marks, pickets };
  }
}
