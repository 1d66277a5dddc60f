import type { Problem } from '../problems.ts';
import type { PlanPoint, Reading, ReadOptions } from '../reading.ts';
import { thin } from './thinning.ts';

/** A point of a line as its file gives it, in metres. */
export interface Vertex {
  plan: PlanPoint;
  level?: number;
  /** The ground before it is graded to `level`. */
  natural?: number;
  /** Where the file states it. */
  chainage?: number;
  /** In the file. */
  line?: number;
  /** It carries more than its place, and so is never dropped. */
  needed?: boolean;
}

export interface Traced<Point extends Vertex> {
  vertex: Point;
  chainage: number;
  /** Degrees, to the right if positive. */
  turn: number;
}

export interface Trace<Point extends Vertex> {
  points: Traced<Point>[];
  reading: Partial<Reading>;
  warnings: Problem[];
}

/** m, ours. A phone's track wanders by metres, and each wander would become a bend. */
const usualTolerances = { surveyed: { plan: 0.5, level: 0.1 }, gps: { plan: 5, level: 0.5 } };

/** m. Two points that are closer are one. */
const leastStep = 0.01;
/** A line is dense if it has more points than `most`, or more than `fewest` that are on average closer than `step`, m. */
const density = { most: 1000, fewest: 50, step: { surveyed: 5, gps: 25 } };
/** Degrees. A line that doubles back is more likely a list of points in no order. */
const sharpestTurn = 135;

const between = ([east, north]: PlanPoint, to: PlanPoint): number => Math.hypot(to[0] - east, to[1] - north);

/** How far along a leg the nearest point to `point` lies, from 0 to 1. */
function shareAlong(point: PlanPoint, from: PlanPoint, to: PlanPoint): number {
  const [east, north] = [to[0] - from[0], to[1] - from[1]];
  const share = ((point[0] - from[0]) * east + (point[1] - from[1]) * north) / (east * east + north * north);
  return Math.min(1, Math.max(0, share || 0));
}

export const partWay = (from: PlanPoint, to: PlanPoint, share: number): PlanPoint => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

function turnAt(before: PlanPoint, at: PlanPoint, after: PlanPoint): number {
  const [inEast, inNorth, outEast, outNorth] = [
    at[0] - before[0],
    at[1] - before[1],
    after[0] - at[0],
    after[1] - at[1],
  ];
  return (Math.atan2(inNorth * outEast - inEast * outNorth, inEast * outEast + inNorth * outNorth) * 180) / Math.PI;
}

/** The line runs straight from corner to corner, and the points between them are set on it. */
function alongCorners<Point extends Vertex>(vertices: readonly Point[], isCorner: readonly boolean[]): Traced<Point>[] {
  const corners = vertices.flatMap((_, index) => (isCorner[index] ? index : []));
  const planOf = (corner: number): PlanPoint => vertices[corners[corner]!]!.plan;
  const points: Traced<Point>[] = [];
  let start = 0;
  corners.forEach((index, corner) => {
    const vertex = vertices[index]!;
    const last = corner === corners.length - 1;
    const turn = corner === 0 || last ? 0 : turnAt(planOf(corner - 1), vertex.plan, planOf(corner + 1));
    points.push({ vertex, chainage: vertex.chainage ?? start, turn });
    if (last) return;
    const length = between(vertex.plan, planOf(corner + 1));
    for (const other of vertices.slice(index + 1, corners[corner + 1])) {
      const share = shareAlong(other.plan, vertex.plan, planOf(corner + 1));
      const chainage = other.chainage ?? start + share * length;
      // A track that stands still or steps back adds nothing.
      if (chainage - points.at(-1)!.chainage < 2 * leastStep || (1 - share) * length < 2 * leastStep) continue;
      points.push({ vertex: { ...other, plan: partWay(vertex.plan, planOf(corner + 1), share) }, chainage, turn: 0 });
    }
    start += length;
  });
  return points;
}

/** First the plan keeps its corners, and then the profile its breaks. */
function thinned<Point extends Vertex>(vertices: readonly Point[], plan: number, level: number): Traced<Point>[] {
  const needed = vertices.map((vertex) => vertex.needed ?? false);
  const isCorner = thin(needed, plan, (index, from, to) => {
    const [point, start, end] = [vertices[index]!.plan, vertices[from]!.plan, vertices[to]!.plan];
    return between(point, partWay(start, end, shareAlong(point, start, end)));
  });
  const corners = new Set(vertices.filter((_, index) => isCorner[index]));
  const points = alongCorners(vertices, isCorner);
  const atCorner = points.map(({ vertex }) => corners.has(vertex));
  const kept = thin(atCorner, level, (index, from, to) => {
    const [point, start, end] = [points[index]!, points[from]!, points[to]!];
    const [own = 0, first = 0, last = 0] = [point.vertex.level, start.vertex.level, end.vertex.level];
    return Math.abs(
      own - first - ((last - first) * (point.chainage - start.chainage)) / (end.chainage - start.chainage),
    );
  });
  return points.filter((_, index) => kept[index]);
}

/** Chainages and turns from coordinates. A dense line is thinned, and so is any if a tolerance is given. */
export function traceOf<Point extends Vertex>(
  given: readonly Point[],
  accuracy: 'surveyed' | 'gps',
  options: ReadOptions,
): Trace<Point> {
  let last: Point | undefined;
  const repeats = (vertex: Point): boolean =>
    last !== undefined &&
    !vertex.needed &&
    between(last.plan, vertex.plan) < leastStep &&
    (accuracy === 'gps' || vertex.level === last.level);
  const vertices = given.filter((vertex) => !repeats(vertex) && (last = vertex));
  const whole = alongCorners(
    vertices,
    vertices.map(() => true),
  );
  const length = (whole.at(-1)?.chainage ?? 0) - (whole[0]?.chainage ?? 0);
  const count = vertices.length;
  const dense = count > density.most || (count > density.fewest && length / count < density.step[accuracy]);
  const { planTolerance = usualTolerances[accuracy].plan, levelTolerance = usualTolerances[accuracy].level } = options;
  const asked = (options.planTolerance ?? options.levelTolerance) !== undefined;
  const thins = (dense || asked) && planTolerance + levelTolerance > 0 && count > 2;
  const points = thins ? thinned(vertices, planTolerance, levelTolerance) : whole;

  const warnings: Problem[] = [];
  if (points.length < count)
    warnings.push({ code: 'line-thinned', count, kept: points.length, plan: planTolerance, level: levelTolerance });
  const sharp = points.find(({ turn }) => Math.abs(turn) > sharpestTurn);
  if (sharp) warnings.push({ code: 'line-doubles-back', line: sharp.vertex.line, chainage: sharp.chainage });
  const plan = points.map(({ vertex }) => vertex.plan);
  return { points, warnings, reading: { plan, ...((dense || asked) && { planTolerance, levelTolerance }) } };
}
