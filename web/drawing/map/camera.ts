import { sheetWidth, type Point } from '../parts.tsx';
import { mapHeight, type Scene } from './scene.ts';

/** How far the map is magnified, and the point of its scene that stands in the middle. */
export interface Camera {
  zoom: number;
  at: Point;
}

export const wholeMap: Camera = { zoom: 1, at: [0, 0] };

export const zoomed = ({ zoom, at }: Camera, factor: number): Camera => ({
  zoom: Math.min(500, Math.max(1, zoom * factor)),
  at,
});

/** A scene as it falls on the sheet. */
export interface Shot extends Scene {
  /** Each point as a path writes it. */
  spots: string[];
  /** The nodes within the frame, and the links that may cross it. */
  nodesInSight: number[];
  linksInSight: number[];
  /** From 0.2 to 1: a crowded map is drawn finer. */
  weight: number;
}

export const spotOf = ([x, y]: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function shotOf(scene: Scene, { zoom, at }: Camera): Shot {
  const points = scene.points.map(([x, y]): Point => [
    sheetWidth / 2 + zoom * (x - at[0]),
    mapHeight / 2 + zoom * (y - at[1]),
  ]);
  // A bit for each edge that a point lies beyond. A link whose ends share one cannot cross the frame.
  const beyond = points.map(([x, y]) => (x < 0 ? 1 : x > sheetWidth ? 2 : 0) | (y < 0 ? 4 : y > mapHeight ? 8 : 0));
  return {
    points,
    ends: scene.ends,
    spots: points.map(spotOf),
    nodesInSight: beyond.flatMap((edges, i) => (edges ? [] : [i])),
    linksInSight: scene.ends.flatMap(([from, to], k) => (beyond[from]! & beyond[to]! ? [] : [k])),
    weight: Math.min(1, Math.max(0.2, (8 * zoom) / Math.sqrt(points.length))),
  };
}

export const lineOf = ({ spots, ends }: Shot, link: number): string =>
  `M${spots[ends[link]![0]]}L${spots[ends[link]![1]]}`;

/** A stroke with round caps makes a dot of it. */
export const dotOf = ({ spots }: Shot, node: number): string => `M${spots[node]}h.01`;
