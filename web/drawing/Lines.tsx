import type { JSX } from 'preact';
import { box, pathThrough, PumpSymbol, type Point } from './parts.tsx';

export const [lineStart, lineEnd, firstLine] = [56, 304, 40];
const mostDrawn = 4;

/** The heights of the lines that are drawn. */
export function levelsOf(lines: number): number[] {
  const count = Math.min(lines, mostDrawn);
  return Array.from({ length: count }, (_, index) => firstLine + (index * (count > 2 ? 54 : 44)) / (count - 1 || 1));
}

/** Pipes that join, so that no wall crosses the water of another. */
export function Pipework({ runs, width = 8 }: { runs: readonly (readonly Point[])[]; width?: number }): JSX.Element {
  const d = runs.map((run) => pathThrough(run)).join('');
  return (
    <>
      <path class="pipe-wall" d={d} stroke-width={width} />
      <path class="pipe-water" d={d} stroke-width={width - 3} />
    </>
  );
}

function Tank({ at: [x, y] }: { at: Point }): JSX.Element {
  return (
    <>
      <path class="water" d={box(x - 13, y - 8, x + 13, y + 11)} />
      <path class="main" d={`M${x - 13} ${y - 15}v26h26v-26`} />
    </>
  );
}

interface Props {
  lines: number;
  /** Where cross-connections join the lines. */
  crossings?: readonly number[];
  /** Fed by pumps, and not from a tank. */
  pumped: boolean;
}

/** A main's lines in plan, from their source to a tank. */
export function Lines({ lines, crossings = [], pumped }: Props): JSX.Element {
  const levels = levelsOf(lines);
  const last = levels.at(-1)!;
  const middle = (firstLine + last) / 2;
  const runs: Point[][] = [
    [
      [24, middle],
      [lineStart, middle],
    ],
    [
      [lineEnd, middle],
      [324, middle],
    ],
    [
      [lineStart, middle],
      [lineStart, firstLine],
      [lineEnd, firstLine],
      [lineEnd, last],
      [lineStart, last],
      [lineStart, middle],
    ],
    ...levels.slice(1, -1).map((y): Point[] => [
      [lineStart, y],
      [lineEnd, y],
    ]),
    ...crossings.map((x): Point[] => [
      [x, firstLine],
      [x, last],
    ]),
  ];
  return (
    <>
      <Pipework runs={runs} />
      {pumped ? (
        <g transform={`rotate(180 23 ${middle})`}>
          <PumpSymbol at={[23, middle]} />
        </g>
      ) : (
        <Tank at={[23, middle]} />
      )}
      <Tank at={[337, middle]} />
    </>
  );
}
