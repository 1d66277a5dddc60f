import type { Marks, Spot } from '../../../paper/marks.ts';
import type { SymbolId } from './stretch.ts';

const bowTie: Spot[] = [
  [-1.8, -1.2],
  [1.8, 1.2],
  [1.8, -1.2],
  [-1.8, 1.2],
  [-1.8, -1.2],
];

/** Lines in mm about a place on the pipe. They are ours, and so each sheet explains those that it has. */
const shapes: Record<SymbolId, Spot[][]> = {
  vent: [
    [
      [0, 0],
      [0, 4.5],
      [-1.3, 6.7],
      [1.3, 6.7],
      [0, 4.5],
    ],
  ],
  drain: [
    [
      [0, 0],
      [0, -3.5],
      [-1.3, -5.7],
      [1.3, -5.7],
      [0, -3.5],
    ],
  ],
  valve: [bowTie],
  branch: [
    [
      [0, 0],
      [2.6, 2.6],
      [1, 2.2],
    ],
    [
      [2.6, 2.6],
      [2.2, 1],
    ],
  ],
  block: [
    [
      [-1, -0.8],
      [1, -0.8],
      [1, -2.8],
      [-1, -2.8],
      [-1, -0.8],
      [1, -2.8],
    ],
  ],
  tank: [
    [
      [-2, 4],
      [-2, -1],
      [2, -1],
      [2, 4],
    ],
    [
      [-2, 2.6],
      [2, 2.6],
    ],
  ],
  reducing: [
    [
      [-2, -1.6],
      [2, 0],
      [-2, 1.6],
      [-2, -1.6],
    ],
  ],
  control: [
    bowTie,
    [
      [0, 0],
      [0, 2.4],
      [-1.2, 2.4],
      [0, 3.4],
      [1.2, 2.4],
      [0, 2.4],
    ],
  ],
};

export function drawSymbol(marks: Marks, id: SymbolId, [x, y]: Spot): void {
  for (const shape of shapes[id]) marks.line('symbols', ...shape.map(([across, up]): Spot => [x + across, y + up]));
  const heights = shapes[id].flat().map(([, up]) => y + up);
  marks.reserve({ left: x - 1.5, right: x + 1.5, bottom: Math.min(...heights), top: Math.max(...heights) });
}

/** How far its middle stands above its place, for a legend. */
export function riseOf(id: SymbolId): number {
  const heights = shapes[id].flat().map(([, up]) => up);
  return (Math.min(...heights) + Math.max(...heights)) / 2;
}
