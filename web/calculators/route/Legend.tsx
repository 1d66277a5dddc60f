import type { JSX } from 'preact';
import { Label, sheetWidth, type Point } from '../../drawing/parts.tsx';

export interface Key {
  name: string;
  style: string;
  /** About its middle. */
  shape: (at: Point) => string;
}

export const rowHeight = 17;
const signWidth = 24;
const letterWidth = 7.2;

/** Keys run on like words. `row` is counted from 0. */
export function laidOut(keys: readonly Key[]): (Key & { x: number; row: number })[] {
  let [next, row] = [0, 0];
  return keys.map((key) => {
    const width = signWidth + letterWidth * key.name.length;
    if (next + width > sheetWidth) [next, row] = [0, row + 1];
    const x = next;
    next += width + 8;
    return { ...key, x, row };
  });
}

/** Part of the drawing, so that it goes with it into a note. */
export function Legend({ keys, top }: { keys: ReturnType<typeof laidOut>; top: number }): JSX.Element {
  return (
    <g class="small" data-part="legend">
      {keys.map(({ name, style, shape, x, row }) => (
        <g key={name}>
          <path class={style} d={shape([x + 11, top + rowHeight * (row + 0.5)])} />
          <Label at={[x + signWidth, top + rowHeight * (row + 0.5) + 4]}>{name}</Label>
        </g>
      ))}
    </g>
  );
}
