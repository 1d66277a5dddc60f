import { pathThrough, type Point } from '../parts.tsx';

/** A chainage and a level. */
export type Spot = readonly [chainage: number, level: number, ...rest: number[]];

/** The part of a sheet in which a profile is plotted, with its two scales. */
export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: (chainage: number) => number;
  y: (level: number) => number;
  chainageAt: (x: number) => number;
  levelAt: (y: number) => number;
}

/** What a profile must leave room for. */
export interface Room {
  /** Beside those of the ground. */
  levels: readonly number[];
  /** On the sheet: over the highest level, under the lowest, and under the frame. */
  above: number;
  below: number;
  foot: number;
}

/** It is the same with an answer and without, so that nothing under it moves. */
export const heightFor = (width: number): number => Math.round(Math.max(244, 0.46 * width));

export const spanOf = (values: readonly number[]): [least: number, most: number] => [
  values.reduce((a, b) => Math.min(a, b), Infinity),
  values.reduce((a, b) => Math.max(a, b), -Infinity),
];

/** m. Flat ground would otherwise show its centimetres as hills. */
const leastRise = 2;

export function frameOf(ground: readonly Spot[], { levels, above, below, foot }: Room, width: number): Frame {
  const [left, right, top, bottom] = [50, width - 16, 20, heightFor(width) - foot];
  const [start, end] = spanOf(ground.map(([chainage]) => chainage));
  const [lowest, highest] = spanOf([...ground.map(([, level]) => level), ...levels]);
  const along = (right - left) / (end - start || 100);
  const up = (bottom - below - top - above) / Math.max(leastRise, highest - lowest);
  const [middle, midway] = [(lowest + highest) / 2, (top + above + bottom - below) / 2];
  return {
    left,
    right,
    top,
    bottom,
    x: (chainage) => left + along * (chainage - start),
    y: (level) => midway - up * (level - middle),
    chainageAt: (x) => start + (x - left) / along,
    levelAt: (y) => middle + (midway - y) / up,
  };
}

/** Of the spots that fall in one pixel's width, only the highest and the lowest are kept. */
export function thinned({ x }: Frame, spots: readonly Spot[]): Spot[] {
  const kept: Spot[] = [];
  for (let first = 0, next = 0; first < spots.length; first = next) {
    const column = Math.round(x(spots[first]![0]));
    let [low, high] = [first, first];
    for (; next < spots.length && Math.round(x(spots[next]![0])) === column; next++) {
      if (spots[next]![1] < spots[low]![1]) low = next;
      if (spots[next]![1] > spots[high]![1]) high = next;
    }
    kept.push(spots[Math.min(low, high)]!);
    if (low !== high) kept.push(spots[Math.max(low, high)]!);
  }
  return kept;
}

export const plotted = (frame: Frame, spots: readonly Spot[]): Point[] =>
  thinned(frame, spots).map(([chainage, level]) => [frame.x(chainage), frame.y(level)]);

export const lineThrough = (frame: Frame, spots: readonly Spot[]): string => pathThrough(plotted(frame, spots));

/** Of small text, in the widest of the fonts that a page may get. */
export const widthOf = (text: string): number => 7.3 * text.length;
