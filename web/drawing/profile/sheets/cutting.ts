import { formats, type Format } from '../../../paper/frame.ts';
import type { Box } from '../../../paper/marks.ts';
import { blockHeights, margins } from '../../../paper/titleBlock.ts';
import { spanOf } from '../frame.ts';
import { partOf, reachAt, type Scales, type Stretch } from './stretch.ts';

// Where things go on a sheet, and how much of a stretch each sheet takes. All in mm.

/** GOST 21.704-2011, form 2: the side panel's width and its rows from the bottom. The row of pickets is added under it. */
export const panelWidth = 60;
export const rowHeights = {
  pickets: 10,
  manhole: 10,
  distance: 10,
  slope: 10,
  base: 10,
  pipe: 15,
  natural: 15,
  ground: 15,
  invert: 15,
};
export type RowId = keyof typeof rowHeights;

const tableHeight = Object.values(rowHeights).reduce((sum, height) => sum + height, 0);
/** Between the panel or the frame and the nearest station. */
export const inset = 8;
/** Under the lowest level, for the symbols that hang from the pipe. */
const footroom = 8;

export interface Areas {
  /** With its side panel. */
  table: Box;
  /** Above the table and right of the panel, with the room for callouts. */
  drawing: Box;
  /** Above the drawing, if there are head lines. They have a scale of their own, as they may stand far above the ground. */
  heads?: Box;
  /** Beside the title block. */
  remarks: Box;
}

export function areasOf(format: Format, { lines = [] }: Stretch): Areas {
  const [width, height] = formats[format];
  const [left, right, top] = [margins.left, width - margins.others, height - margins.others];
  const bottom = margins.others + blockHeights[3] + 2;
  const band = lines.length > 0 ? Math.round(height / 9) : 0;
  const drawing = { left: left + panelWidth, right, bottom: bottom + tableHeight, top: top - band };
  return {
    table: { left, right, bottom, top: drawing.bottom },
    drawing,
    ...(band > 0 && { heads: { ...drawing, bottom: drawing.top, top } }),
    remarks: { left: left + 4, right: right - 190, bottom: margins.others + 1, top: bottom - 2 },
  };
}

/** One sheet's part of the stretch. Its vertical scale is the chosen one, unless even a sliver would not fit in that. */
export interface Cut extends Scales {
  from: number;
  to: number;
  /** The level of the table's top, m. */
  datum: number;
}

function levelsOf({ stations, reaches, crossings = [] }: Stretch): [lowest: number, highest: number] {
  const [from, to] = [stations[0]!.chainage, stations.at(-1)!.chainage];
  return spanOf([
    ...stations.flatMap(({ groundLevel, naturalLevel = groundLevel, invertLevel }) => [
      groundLevel,
      naturalLevel,
      invertLevel,
    ]),
    ...reaches.flatMap(({ startInvert, endInvert }) => [startInvert, endInvert]),
    ...crossings.flatMap(({ chainage, width, level }) =>
      chainage + width / 2 >= from && chainage - width / 2 <= to ? level : [],
    ),
  ]);
}

/** A sewer's sheet ends at a manhole and a main's at a whole picket, where that leaves the sheet half full or more. */
function endNear(stretch: Stretch, from: number, farthest: number): number {
  const last = stretch.stations.at(-1)!.chainage;
  if (farthest >= last - 1e-6) return last;
  const station = stretch.stations[reachAt(stretch, farthest)]!.chainage;
  const round = [100, 10, 1].map((step) => step * Math.floor(farthest / step));
  return (
    [...(stretch.shafts ? [station] : []), ...round].find((end) => end - from >= (farthest - from) / 2) ?? farthest
  );
}

/** The most that a sheet can take, m. */
export function lengthOn(stretch: Stretch, format: Format, along: number): number {
  const { drawing } = areasOf(format, stretch);
  return ((drawing.right - drawing.left - 2 * inset) * along) / 1000;
}

export function cutsOf(stretch: Stretch, format: Format, scales: Scales): Cut[] {
  const { drawing } = areasOf(format, stretch);
  const callouts = (stretch.fittings?.length ?? 0) + (stretch.crossings?.length ?? 0) > 0;
  const height = drawing.top - drawing.bottom - (callouts ? 30 : 8);
  const longest = lengthOn(stretch, format, scales.along);
  const fitted = (from: number, to: number, up: number): Cut | undefined => {
    const [lowest, highest] = levelsOf(partOf(stretch, from, to));
    const datum = Math.floor(lowest - (footroom * up) / 1000);
    return (1000 * (highest - datum)) / up <= height ? { ...scales, from, to, up, datum } : undefined;
  };
  function cutFrom(from: number): Cut {
    for (let up = scales.up; ; up *= String(up).startsWith('2') ? 2.5 : 2) {
      for (let length = longest; length >= longest / 8; length *= 0.85) {
        const cut = fitted(from, endNear(stretch, from, from + length), up);
        if (cut) return cut;
      }
    }
  }
  const cuts = [cutFrom(stretch.stations[0]!.chainage)];
  while (cuts.at(-1)!.to < stretch.stations.at(-1)!.chainage) cuts.push(cutFrom(cuts.at(-1)!.to));
  return cuts;
}
