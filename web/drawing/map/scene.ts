import { extent } from 'd3-array';
import { sheetWidth, type Point } from '../parts.tsx';
import { positionsOf, type Ends } from './layout.ts';

export const mapHeight = 250;

/** A network laid out about the origin, at the size that fills the map. */
export interface Scene {
  points: Point[];
  ends: Ends[];
}

/** A row of the nodes, or one of the links. */
export interface Place {
  kind: 'node' | 'link';
  index: number;
}

export function sceneOf(
  nodes: readonly { id: string; nodeKind: string; x?: number; y?: number }[],
  links: readonly { from: string; to: string }[],
  margin = 20,
): Scene {
  const index = new Map(nodes.map(({ id }, i) => [id, i]));
  const ends = links.map(({ from, to }): Ends => [index.get(from) ?? 0, index.get(to) ?? 0]);
  const raw = positionsOf(nodes, ends);
  const [left = 0, right = 0] = extent(raw, ([x]) => x);
  const [top = 0, bottom = 0] = extent(raw, ([, y]) => y);
  const scale =
    1 / (Math.max((right - left) / (sheetWidth - 2 * margin), (bottom - top) / (mapHeight - 2 * margin)) || 1);
  return { ends, points: raw.map(([x, y]) => [scale * (x - (left + right) / 2), scale * (y - (top + bottom) / 2)]) };
}

/** A node, or the middle of a link. */
export function pointOf({ points, ends }: Scene, { kind, index }: Place): Point {
  if (kind === 'node') return points[index]!;
  const [[x1, y1], [x2, y2]] = [points[ends[index]![0]]!, points[ends[index]![1]]!];
  return [(x1 + x2) / 2, (y1 + y2) / 2];
}

export function distanceTo([x, y]: Point, [x1, y1]: Point, [x2, y2]: Point = [x1, y1]): number {
  const along = Math.max(
    0,
    Math.min(1, ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2 || 1)),
  );
  return Math.hypot(x - x1 - along * (x2 - x1), y - y1 - along * (y2 - y1));
}

const reachOfFinger = 14;

/** The nearest node within reach of a tap, or else the nearest link. */
export function placeAt({ points, ends }: Scene, at: Point): Place | undefined {
  const nearest = (kind: Place['kind'], distances: number[]): Place | undefined => {
    const index = distances.reduce(
      (best, distance, i) => (distance < (distances[best] ?? reachOfFinger) ? i : best),
      -1,
    );
    return index < 0 ? undefined : { kind, index };
  };
  const toNodes = points.map((point) => distanceTo(at, point));
  const toLinks = ends.map(([from, to]) => distanceTo(at, points[from]!, points[to]));
  return nearest('node', toNodes) ?? nearest('link', toLinks);
}
