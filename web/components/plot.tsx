import type { JSX } from 'preact';
import { margin, onSheet, widthOf, type Scale } from './scale.ts';

export interface Curve {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  label?: string;
  /** Its style in `drawing.css`, where that is not simply the next in turn. */
  pen?: string;
}

/** Of the points that fall within one pixel's width, the first, the highest, the lowest and the last are drawn. */
export function pathOf(curve: Curve, x: Scale, y: Scale): string {
  const { length } = curve.x;
  let path = '';
  for (let first = 0, last = 0; first < length; first = ++last) {
    const column = Math.round(x.at(curve.x[first]!));
    let [low, high] = [first, first];
    while (last + 1 < length && Math.round(x.at(curve.x[last + 1]!)) === column) {
      if (curve.y[++last]! < curve.y[low]!) low = last;
      if (curve.y[last]! > curve.y[high]!) high = last;
    }
    for (const i of last > first ? new Set([first, Math.min(low, high), Math.max(low, high), last]) : [first])
      path += `${i ? 'L' : 'M'}${Math.round(10 * x.at(curve.x[i]!)) / 10} ${Math.round(10 * y.at(curve.y[i] ?? 0)) / 10}`;
  }
  return path;
}

interface GridProps {
  x: Scale;
  y: Scale;
  plot: { left: number; right: number; top: number; bottom: number };
  width: number;
}

/** The lines of both axes, with their figures. */
export function Grid({ x, y, plot: { left, right, top, bottom }, width }: GridProps): JSX.Element {
  const lines = [
    ...x.ticks.map(({ at }) => `M${at} ${top}V${bottom + 4}`),
    ...y.ticks.map(({ at }) => `M${left} ${at}H${right}`),
  ];
  return (
    <g class="ticks small">
      <path class="grid" d={`M${left} ${bottom}H${right}${lines.join('')}`} />
      {x.ticks.map(({ at, label }, index) => (
        <text key={index} x={onSheet(at, label, width)} y={bottom + 17} class="middle">
          {label}
        </text>
      ))}
      {y.ticks.map(({ at, label }, index) => (
        <text key={`y ${index}`} x={left - 5} y={Math.min(at + 4, bottom + 2)} class="end">
          {label}
        </text>
      ))}
    </g>
  );
}

/** Where a plot starts, beside the figures of its upright axis. */
export const leftOf = (y: Scale): number => margin + 5 + Math.max(0, ...y.ticks.map(({ label }) => widthOf(label)));
