import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import { spanOf } from '../../drawing/profile/frame.ts';

/** `2.4–18`, or one figure where both ends read the same. `last` writes the upper end, with any unit. */
export function spanText(values: readonly number[], write: (value: number) => string, last = write): string {
  const [least, most] = spanOf(values);
  return write(least) === write(most) ? last(most) : `${write(least)}–${last(most)}`;
}

/** The size that a pipe is sold by, mm: 250 of `prokan-sn8 dn250`, and 160 of `pvc-u 160x7.7`. */
export const sizeOf = (pipe: string): number => Number(/ \D*([\d.]+)/.exec(pipe)?.[1]);

/** The pipes of a line in a few letters: `PE 100 ⌀160–225`. */
export function pipesText(pipes: readonly string[], book: Phrasebook): string {
  const distinct = [...new Set(pipes)];
  const names = distinct.map((pipe) => book.pipe(pipe));
  if (names.length === 1) return names[0]!;
  const kinds = new Set(names.map((name) => name.replace(/[\d.,×]+$/, '')));
  const sizes = spanText(distinct.map(sizeOf), (size) => book.figure(size, 'number'));
  return (kinds.size === 1 ? [...kinds][0]!.replace(/ $/, ' ⌀') : '⌀') + sizes;
}
