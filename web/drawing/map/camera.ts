import type { Point } from '../parts.tsx';
import { mostLettered, type Figure, type Frame, type Scene } from './scene.ts';

/** How far the map is magnified, and the point of its scene that stands in the middle. */
export interface Camera {
  zoom: number;
  at: Point;
}

export const wholeMap: Camera = { zoom: 1, at: [0, 0] };

export const clamped = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** The middle stays within the scene, so that the network cannot be lost from sight. */
export function aimed(zoom: number, [x, y]: Point, { width, height }: Frame): Camera {
  if (zoom <= 1) return wholeMap;
  return {
    zoom: Math.min(500, zoom),
    at: [clamped(x, -width / 2, width / 2), clamped(y, -height / 2, height / 2)],
  };
}

/** A scene as it falls on the sheet. */
export interface Shot extends Figure {
  frame: Frame;
  /** Each point as a path writes it. */
  spots: string[];
  /** The nodes within the frame, and the links that may cross it. */
  nodesInSight: number[];
  linksInSight: number[];
  /** From 0.2 to 1: a crowded map is drawn finer. */
  weight: number;
  /** So few nodes are in sight that there is room for names and figures. */
  roomy: boolean;
}

export const spotOf = ([x, y]: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function shotOf({ frame, ends, points: laid }: Scene, { zoom, at }: Camera): Shot {
  const { width, height } = frame;
  const points = laid.map(([x, y]): Point => [width / 2 + zoom * (x - at[0]), height / 2 + zoom * (y - at[1])]);
  // A bit for each edge that a point lies beyond. A link whose ends share one cannot cross the frame.
  const beyond = points.map(([x, y]) => (x < 0 ? 1 : x > width ? 2 : 0) | (y < 0 ? 4 : y > height ? 8 : 0));
  const nodesInSight = beyond.flatMap((edges, i) => (edges ? [] : [i]));
  return {
    frame,
    points,
    ends,
    spots: points.map(spotOf),
    nodesInSight,
    linksInSight: ends.flatMap(([from, to], k) => (beyond[from]! & beyond[to]! ? [] : [k])),
    weight: clamped((zoom * height) / (30 * Math.sqrt(points.length)), 0.2, 1),
    roomy: nodesInSight.length <= mostLettered(frame),
  };
}

/** The position in the network that lies under a point of the sheet. */
export function positionAt({ frame, fit: { scale, centre } }: Scene, { zoom, at }: Camera, [x, y]: Point): Point {
  return [
    centre[0] + (at[0] + (x - frame.width / 2) / zoom) / scale,
    centre[1] + (at[1] + (y - frame.height / 2) / zoom) / scale,
  ];
}

export const lineOf = ({ spots, ends }: Shot, link: number): string =>
  `M${spots[ends[link]![0]]}L${spots[ends[link]![1]]}`;

/** A stroke with round caps makes a dot of it. */
export const dotOf = ({ spots }: Shot, node: number): string => `M${spots[node]}h.01`;

export const squareOf = ({ spots }: Shot, node: number, half: number): string =>
  `M${spots[node]}m${-half} ${-half}h${2 * half}v${2 * half}h${-2 * half}Z`;
