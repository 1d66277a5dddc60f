import { extent } from 'd3-array';
import type { Point } from '../parts.tsx';
import { positionsOf, type Ends } from './layout.ts';

/** The part of a sheet that the network is drawn in. */
export interface Frame {
  width: number;
  height: number;
}

export const frameOf = (width: number): Frame => ({ width, height: Math.min(400, Math.round(0.55 * width)) });

/** With no more nodes than this in sight there is room for names and figures. */
export const mostLettered = ({ height }: Frame): number => height / 8;

/** How positions become the points of a scene: `centre` goes to the origin. */
export interface Fit {
  scale: number;
  centre: Point;
}

export interface Figure {
  points: Point[];
  ends: Ends[];
}

/** A network laid out about the origin. */
export interface Scene extends Figure {
  frame: Frame;
  fit: Fit;
  /** In the network's own coordinates, but with y downwards. */
  positions: Point[];
}

/** One of the nodes, or one of the links. */
export interface Place {
  kind: 'node' | 'link';
  index: number;
}

export function refitted(scene: Omit<Scene, 'fit' | 'points'>, fit: Fit): Scene {
  const { scale, centre } = fit;
  return { ...scene, fit, points: scene.positions.map(([x, y]) => [scale * (x - centre[0]), scale * (y - centre[1])]) };
}

/** At the size that fills the frame. */
export function sceneOf(
  nodes: readonly { id: string; nodeKind: string; x?: number; y?: number }[],
  links: readonly { from: string; to: string }[],
  frame: Frame,
): Scene {
  const index = new Map(nodes.map(({ id }, i) => [id, i]));
  const ends = links.map(({ from, to }): Ends => [index.get(from) ?? 0, index.get(to) ?? 0]);
  const [sideMargin, topMargin] = nodes.length <= mostLettered(frame) ? [34, 30] : [16, 10];
  const [width, height] = [frame.width - 2 * sideMargin, frame.height - 2 * topMargin];
  const positions = positionsOf(nodes, ends, width / height);
  const [left = 0, right = 0] = extent(positions, ([x]) => x);
  const [top = 0, bottom = 0] = extent(positions, ([, y]) => y);
  const scale = 1 / (Math.max((right - left) / width, (bottom - top) / height) || 1);
  return refitted({ frame, ends, positions }, { scale, centre: [(left + right) / 2, (top + bottom) / 2] });
}

/** A node, or a point along a link: by default its middle. */
export function pointOf({ points, ends }: Figure, { kind, index }: Place, share = 0.5): Point {
  if (kind === 'node') return points[index]!;
  const [[x1, y1], [x2, y2]] = [points[ends[index]![0]]!, points[ends[index]![1]]!];
  return [x1 + share * (x2 - x1), y1 + share * (y2 - y1)];
}

export function distanceTo([x, y]: Point, [x1, y1]: Point, [x2, y2]: Point = [x1, y1]): number {
  const along = Math.max(
    0,
    Math.min(1, ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2 || 1)),
  );
  return Math.hypot(x - x1 - along * (x2 - x1), y - y1 - along * (y2 - y1));
}

const reachOfFinger = { node: 22, link: 16 };

/** The nearest node within reach of a tap, or else the nearest link. */
export function placeAt({ points, ends }: Figure, at: Point): Place | undefined {
  const nearest = (kind: Place['kind'], distances: number[]): Place | undefined => {
    const index = distances.reduce(
      (best, distance, i) => (distance < (distances[best] ?? reachOfFinger[kind]) ? i : best),
      -1,
    );
    return index < 0 ? undefined : { kind, index };
  };
  const toNodes = points.map((point) => distanceTo(at, point));
  const toLinks = ends.map(([from, to]) => distanceTo(at, points[from]!, points[to]));
  return nearest('node', toNodes) ?? nearest('link', toLinks);
}
