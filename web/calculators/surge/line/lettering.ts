import { margin, widthOf } from '../../../components/scale.ts';
import type { Point } from '../../../drawing/parts.tsx';

/** A sheet is looked over in upright strips of this width. */
const strip = 8;

/** How high and how low a line reaches in each strip. */
export type Reach = ([top: number, bottom: number] | undefined)[];

export function reachOf(points: readonly Point[]): Reach {
  const reach: Reach = [];
  points.forEach(([x, y], index) => {
    const [fromX, fromY] = points[index - 1] ?? [x, y];
    const steps = Math.ceil((2 * (x - fromX)) / strip) || 1;
    for (let step = 0; step <= steps; step++) {
      const at = fromY + ((y - fromY) * step) / steps;
      const span = (reach[Math.floor((fromX + ((x - fromX) * step) / steps) / strip)] ??= [at, at]);
      span[0] = Math.min(span[0], at);
      span[1] = Math.max(span[1], at);
    }
  });
  return reach;
}

export interface Caption {
  text: string;
  tone: string;
  line: Reach;
  /** Where its middle would best be. */
  x: number;
  /** The sides of its line that it may stand on, the better first. */
  sides: readonly ('above' | 'below')[];
  /** It tells of one place, and so stays near it, over a line if it must. Any other is left out where it has no room. */
  figure?: boolean;
}

interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

function spanOver(line: Reach, left: number, right: number): [top: number, bottom: number] {
  let [top, bottom] = [Infinity, -Infinity];
  for (let index = Math.floor(left / strip); index <= right / strip; index++) {
    top = Math.min(top, line[index]?.[0] ?? top);
    bottom = Math.max(bottom, line[index]?.[1] ?? bottom);
  }
  return [top, bottom];
}

/** Finds each caption a place beside its line, clear of the `lines` and of all that is `taken`. Gives its baseline. */
export function lettered(captions: Caption[], lines: Reach[], room: Box, taken: Box[]): (Caption & { at: Point })[] {
  const height = 13;
  return captions.flatMap((caption) => {
    const { text, line, x, sides, figure } = caption;
    const width = widthOf(text) * (figure ? 1.1 : 1);
    let best: (Box & { cost: number }) | undefined;
    for (let left = room.left + margin / 2; left + width <= room.right; left += strip) {
      const right = left + width;
      const [highest, lowest] = spanOver(line, left, right);
      if (highest > lowest) continue;
      for (const [rank, side] of sides.entries()) {
        for (const gap of figure ? [4, 4 + height, 4 + 2 * height] : [2]) {
          const top = side === 'above' ? highest - gap - height : lowest + gap;
          const bottom = top + height;
          const [near, far] = spanOver(line, x - 1, x + 1);
          const stray = figure ? Math.max(0, near - bottom, top - far) : (lowest - highest) / 2;
          let cost = Math.abs(left + width / 2 - x) + (figure ? 100 : 40) * rank + 3 * stray;
          if (top < room.top || bottom > room.bottom || cost >= (best?.cost ?? Infinity)) continue;
          if (
            taken.some((box) => box.left < right + 12 && box.right > left - 12 && box.top < bottom && box.bottom > top)
          )
            continue;
          for (const other of lines) {
            const [from, to] = spanOver(other, left, right);
            if (from < bottom && to > top) cost += figure ? 90 : Infinity;
          }
          if (cost < (best?.cost ?? Infinity)) best = { left, right, top, bottom, cost };
        }
      }
    }
    if (!best) return [];
    taken.push(best);
    return { ...caption, at: [best.left + width / 2, best.bottom - 3] as const };
  });
}
