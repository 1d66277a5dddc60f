import type { Layer } from '../../../paper/marks.ts';

/** A manhole of a sewer, or a survey point of a main. */
export interface Station {
  name: string;
  /** Its name is only the surveyor's, so its figures give way to those of a turn or a fitting. */
  plain?: boolean;
  chainage: number;
  groundLevel: number;
  naturalLevel?: number;
  /** A sewer's invert, or a main's underside. */
  invertLevel: number;
  inletLevel?: number;
  invertDepth: number;
  /** It is only where a sheet ends, between two true ones. */
  cut?: boolean;
}

export interface HeadLine {
  layer: Layer;
  name: string;
  /** At the stretch's `headChainages`. */
  heads: ArrayLike<number>;
}

export type SymbolId = 'vent' | 'drain' | 'valve' | 'block' | 'tank' | 'reducing' | 'control' | 'branch';

/** What stands on the pipe, with the mark that is written above it. */
export interface Fitting {
  chainage: number;
  symbol: SymbolId;
  mark: string;
}

export interface Crossing {
  chainage: number;
  width: number;
  /** Of a road's surface, a stream's bed, or another pipe or cable. */
  level: number;
  underground: boolean;
  text: string;
  casing?: readonly [from: number, to: number];
}

export interface Reach {
  pipe: string;
  /** What follows its name where there is room: its series, class and standard. */
  marking?: string;
  startInvert: number;
  endInvert: number;
  /** The height at which the pipe is drawn. */
  bore: number;
  length: number;
  /** Falling is positive. */
  slope: number;
  beddingDepth: number;
  /** Below the ground. */
  groundwaterDepth?: number;
}

/** Stations and the reaches between them. */
export interface Stretch {
  stations: Station[];
  reaches: Reach[];
  /** Each station is a manhole, and is drawn as one. */
  shafts: boolean;
  fittings?: Fitting[];
  crossings?: Crossing[];
  headChainages?: ArrayLike<number>;
  lines?: HeadLine[];
}

/** The denominators: 500 for 1:500. */
export interface Scales {
  along: number;
  up: number;
}

/** m */
const rounding = 1e-6;

/** The index of the reach that holds a chainage: the one that starts there, at a station. */
export function reachAt({ stations }: Stretch, chainage: number): number {
  let [low, high] = [0, stations.length - 2];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (stations[middle]!.chainage <= chainage + rounding) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The station at a chainage, or one made for it. */
export function stationAt(stretch: Stretch, chainage: number): Station {
  const index = reachAt(stretch, chainage);
  const [from, to, reach] = [stretch.stations[index]!, stretch.stations[index + 1]!, stretch.reaches[index]!];
  const own = [from, to].find((station) => Math.abs(station.chainage - chainage) <= rounding);
  if (own) return own;
  const between = (near: number, far: number): number =>
    near + ((far - near) * (chainage - from.chainage)) / (to.chainage - from.chainage);
  const [groundLevel, invertLevel] = [
    between(from.groundLevel, to.groundLevel),
    between(reach.startInvert, reach.endInvert),
  ];
  const graded = (from.naturalLevel ?? to.naturalLevel) !== undefined;
  const naturalLevel = graded
    ? between(from.naturalLevel ?? from.groundLevel, to.naturalLevel ?? to.groundLevel)
    : undefined;
  return {
    name: '',
    chainage,
    groundLevel,
    naturalLevel,
    invertLevel,
    invertDepth: groundLevel - invertLevel,
    cut: true,
  };
}

/** The part between two chainages. Its fittings, crossings and heads are still the whole stretch's. */
export function partOf(stretch: Stretch, from: number, to: number): Stretch {
  const [first, last] = [reachAt(stretch, from), reachAt(stretch, to - 3 * rounding)];
  const stations = [stationAt(stretch, from), ...stretch.stations.slice(first + 1, last + 1), stationAt(stretch, to)];
  const reaches = stretch.reaches.slice(first, last + 1).map((reach, index) => {
    const [near, far] = [stations[index]!, stations[index + 1]!];
    return {
      ...reach,
      ...(near.cut && { startInvert: near.invertLevel }),
      ...(far.cut && { endInvert: far.invertLevel }),
      length: far.chainage - near.chainage,
    };
  });
  return { ...stretch, stations, reaches };
}
