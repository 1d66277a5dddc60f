import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { narrowSheet, SheetWidth, useWords } from './context.ts';
import { Grid, leftOf, pathOf, type Curve } from './plot.tsx';
import { margin, onSheet, scaleOf, widthOf, type Axis, type Scale } from './scale.ts';

export type { Axis, Curve };

export interface ChartSpec {
  title: string;
  x: Axis;
  y: Axis;
  curves: Curve[];
  /** The case in hand. */
  mark?: { x: number; y: number };
  levels?: { y: number; label: string }[];
  /** Named above the plot, from left to right: the first and the last always, the others where they fit. */
  stations?: { x: number; label: string }[];
}

const lineHeight = 14;

function pointNearest(curve: Curve, scale: Scale, position: number): { x: number; y: number } {
  const distances = Array.from(curve.x, (value) => Math.abs(scale.at(value) - position));
  const index = distances.indexOf(Math.min(...distances));
  return { x: curve.x[index] ?? 0, y: curve.y[index] ?? 0 };
}

/** `at` is a station's place, and `middle` that of its name. */
function fitted(
  stations: NonNullable<ChartSpec['stations']>,
  scale: Scale,
  width: number,
): { label: string; at: number; middle: number }[] {
  const all = stations.map(({ x, label }) => {
    const at = scale.at(x);
    return { label, half: widthOf(label) / 2 + 4, at, middle: onSheet(at, label, width) };
  });
  const last = all.at(-1)!;
  let taken = 0;
  return all.filter((station, index) => {
    const { middle, half } = station;
    const shown =
      index === 0 || station === last || (middle - half >= taken && middle + half <= last.middle - last.half);
    if (shown) taken = middle + half;
    return shown;
  });
}

/** How near the curves come to a height, between two places across the sheet. */
function clearance(curves: Curve[], x: Scale, level: number, from: number, to: number): number {
  let least = Infinity;
  for (const curve of curves) {
    for (let i = 0; i < curve.x.length; i++) {
      const at = x.at(curve.x[i]!);
      if (at >= from && at <= to) least = Math.min(least, Math.abs(curve.y[i]! - level));
    }
  }
  return least;
}

/** SVG, so that it prints sharp and takes its colours from the page. Touching it reads off the first curve. */
export function Chart({ spec }: { spec: ChartSpec }): JSX.Element {
  const { book } = useWords();
  const [pointer, setPointer] = useState<number>();
  const width = useContext(SheetWidth);
  const height = Math.round(200 + (width - narrowSheet) / 3);
  const { curves, levels = [], stations } = spec;
  const [top, bottom, right] = [stations ? 42 : 27, height - 38, width - 14];
  const heights = [...curves.map((curve) => curve.y), levels.map((level) => level.y)];
  const y = scaleOf(spec.y, heights, [bottom, top], book);
  const left = leftOf(y);
  const x = scaleOf(
    spec.x,
    curves.map((curve) => curve.x),
    [left, right],
    book,
  );
  const mark = pointer === undefined || !curves[0] ? spec.mark : pointNearest(curves[0], x, pointer);
  const titleOf = ({ id, name = book.name(id), quantity }: Axis, { pickets }: Scale): string =>
    [name, !pickets && book.unitLabel(quantity)].filter(Boolean).join(', ');
  const xTitle = titleOf(spec.x, x);
  const reading = mark && `● ${book.measure(mark.x, spec.x.quantity)}; ${book.measure(mark.y, spec.y.quantity)}`;
  const readingFits = reading && 1.1 * widthOf(reading) + widthOf(xTitle) < width - 3 * margin;

  // A level is named above its line if there is room, and else below the line or the name before it.
  let taken = top - 4;
  const named = [...levels]
    .sort((a, b) => b.y - a.y)
    .map((level) => {
      const at = y.at(level.y);
      const baseline = at - 5 >= taken + lineHeight ? at - 5 : Math.max(at, taken) + lineHeight;
      taken = Math.max(at, baseline);
      const room = widthOf(level.label) + margin;
      const atStart =
        clearance(curves, x, level.y, left, left + room) > clearance(curves, x, level.y, right - room, right);
      return { ...level, at, baseline, atStart };
    });

  function follow(event: JSX.TargetedPointerEvent<SVGSVGElement>): void {
    const box = event.currentTarget.getBoundingClientRect();
    setPointer(((event.clientX - box.left) * width) / box.width);
  }

  return (
    <>
      <svg
        class="drawing fluid chart"
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={spec.title}
        onPointerMove={follow}
        onPointerDown={follow}
        onPointerLeave={() => setPointer(undefined)}
      >
        <Grid x={x} y={y} plot={{ left, right, top, bottom }} width={width} />
        <text x={width - margin} y={height - 5} class="end small">
          {xTitle}
        </text>
        {readingFits && (
          <text x={margin} y={height - 5} class="small strong">
            {reading}
          </text>
        )}
        <text x={margin} y={14} class="small">
          {titleOf(spec.y, y)}
        </text>
        {stations &&
          fitted(stations, x, width).map(({ label, at, middle }, index) => (
            <g key={index} data-station={label}>
              <path class="station" d={`M${at} ${top - 5}V${bottom}`} />
              <text x={middle} y={top - 9} class="middle small">
                {label}
              </text>
            </g>
          ))}
        {curves.map((curve, index) => (
          <path key={index} class={`curve curve-${curve.pen ?? index}`} d={pathOf(curve, x, y)} />
        ))}
        {named.map(({ label, at, baseline, atStart }) => (
          <g key={label}>
            <path class="limit" d={`M${left} ${at}H${right}`} />
            <text x={atStart ? left + 6 : right - 2} y={baseline} class={atStart ? 'small halo' : 'small halo end'}>
              {label}
            </text>
          </g>
        ))}
        {mark && (
          <>
            <path class="station" d={`M${left} ${y.at(mark.y)}H${x.at(mark.x)}V${bottom}`} />
            <circle class="mark" cx={x.at(mark.x)} cy={y.at(mark.y)} r={4.5} />
          </>
        )}
      </svg>
      <p class="legend help">
        {curves.map(
          ({ label, pen }, index) =>
            label && (
              <span key={index} class={`key-${pen ?? index}`}>
                {label}
              </span>
            ),
        )}
        {reading && !readingFits && <b>{reading}</b>}
      </p>
    </>
  );
}
