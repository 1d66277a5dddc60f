import { tickStep } from 'd3-array';
import type { Point } from '../parts.tsx';
import type { Frame, Spot } from './frame.ts';

/** A point in hand. The frame is the one in which it was taken up, whatever answer arrives meanwhile. */
export interface Drag {
  frame: Frame;
  /** Among the points. */
  index: number;
  /** Where the pointer came down, on the sheet. */
  from: Point;
  /** How far the pointer may wander before it means to move the point. */
  slack: number;
  /** Whether it has gone beyond that along the profile, and up or down. */
  freed: readonly [boolean, boolean];
  to: Spot;
}

/** m. No point is set out by eye more finely. */
const [finestAlong, finestUp] = [0.5, 0.01];

/** The round value nearest to `wanted` that lies within the bounds. Near `own`, or with none there, it is `own`. */
function snapped(own: number, wanted: number, step: number, least: number, most: number): number {
  const [first, last] = [Math.ceil(least / step), Math.floor(most / step)];
  if (first > last || Math.abs(wanted - own) < step / 2) return own;
  return step * Math.min(last, Math.max(first, Math.round(wanted / step)));
}

/**
 * The drag once the pointer is `at` a place on the sheet. Each direction is freed by itself, so that raising a point
 * leaves its chainage as surveyed. `units` are those of the two columns, in metres, in which the steps are round.
 */
export function dragged(drag: Drag, at: Point, points: readonly Spot[], units: readonly [number, number]): Drag {
  const { frame, index, from, slack } = drag;
  const { left, right, top, bottom, x, y, chainageAt, levelAt } = frame;
  const [chainage, level] = points[index]!;
  const [across, down] = [at[0] - from[0], at[1] - from[1]];
  const freed = [
    drag.freed[0] || Math.abs(across) > Math.max(slack, Math.abs(down) / 3),
    drag.freed[1] || Math.abs(down) > Math.max(slack, Math.abs(across) / 3),
  ] as const;

  const stepOf = (size: number, unit: number): number => unit * tickStep(0, size / unit, 1);
  const along = stepOf(Math.max(finestAlong, chainageAt(2) - chainageAt(0)), units[0]);
  const up = stepOf(Math.max(finestUp, levelAt(0) - levelAt(1.5)), units[1]);
  const [before, after] = [points[index - 1]?.[0], points[index + 1]?.[0]];
  const least = before === undefined ? Math.max(chainageAt(left - 12), Math.min(0, chainage)) : before + along / 2;
  const most = after === undefined ? chainageAt(right + 12) : after - along / 2;
  const to: Spot = [
    freed[0] ? snapped(chainage, chainageAt(x(chainage) + across), along, least, most) : chainage,
    freed[1] ? snapped(level, levelAt(y(level) + down), up, levelAt(bottom), levelAt(top)) : level,
  ];
  return { ...drag, freed, to };
}
