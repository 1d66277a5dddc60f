import type { JSX } from 'preact';
import { Label, type Point } from '../../drawing/parts.tsx';
import { widthOf } from '../../drawing/profile/frame.ts';

export interface Key {
  name: string;
  style: string;
  /** About its middle. */
  shape: (at: Point) => string;
}

export const rowHeight = 15;
const [margin, signWidth] = [8, 19];

/** Each key goes into the first row that has room for it, counted from 0. */
export function laidOut(keys: readonly Key[], width: number): (Key & { x: number; row: number })[] {
  const ends: number[] = [];
  return keys.map((key) => {
    const length = signWidth + widthOf(key.name);
    const row = [...ends, -Infinity].findIndex((end) => end + length <= width - margin);
    const x = ends[row] ?? margin;
    ends[row] = x + length + 8;
    return { ...key, x, row };
  });
}

/** Part of the drawing, so that it goes with it into a note. */
export function Legend({ keys, top }: { keys: ReturnType<typeof laidOut>; top: number }): JSX.Element {
  return (
    <g class="small" data-part="legend">
      {keys.map(({ name, style, shape, x, row }) => (
        <g key={name}>
          <path class={style} d={shape([x + 8, top + rowHeight * (row + 0.5)])} />
          <Label at={[x + signWidth, top + rowHeight * (row + 0.5) + 4]}>{name}</Label>
        </g>
      ))}
    </g>
  );
}
