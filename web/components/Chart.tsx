import { nice, ticks } from 'd3-array';
import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { QuantityId } from '../../wasm/types.ts';
import { printedNumber } from '../../wasm/words/numbers.ts';
import { toUnit, type Phrasebook } from '../../wasm/words/phrasebook.ts';
import { narrowSheet, SheetWidth, useWords } from './context.ts';

export interface Axis {
  id: string;
  quantity: QuantityId;
  /** Base values that the axis takes in, whatever the data. */
  include?: number[];
  /** Data beyond it runs off the chart. */
  ceiling?: number;
}

export interface Curve {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  label?: string;
  /** Its style in `drawing.css`, where that is not simply the next in turn. */
  pen?: string;
}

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

const digitWidth = 7;

interface Scale {
  at: (base: number) => number;
  ticks: { at: number; label: string }[];
}

function scaleOf(axis: Axis, data: ArrayLike<number>[], [from, to]: [number, number], book: Phrasebook): Scale {
  const unit = book.unit(axis.quantity);
  let least = Infinity;
  let most = -Infinity;
  for (const values of [...data, axis.include ?? []]) {
    for (const value of Array.from(values)) {
      least = Math.min(least, value);
      most = Math.max(most, Math.min(value, axis.ceiling ?? Infinity));
    }
  }
  const low = toUnit(least, unit);
  const high = Math.max(toUnit(most, unit), low + (Math.abs(low) * 1e-3 || 1e-12));
  // Only the upright axis is widened to round figures; a curve runs the whole width.
  const [start, end] = to < from ? nice(low, high, 5) : [low, high];
  const place = (shown: number): number => from + ((to - from) * (Math.min(shown, end) - start)) / (end - start);
  return {
    at: (base) => place(toUnit(base, unit)),
    ticks: ticks(start, end, 5).map((tick) => ({ at: place(tick), label: printedNumber(tick, book.language) })),
  };
}

function pathOf(curve: Curve, x: Scale, y: Scale): string {
  return Array.from(
    curve.x,
    (value, i) => `${i ? 'L' : 'M'}${x.at(value).toFixed(1)} ${y.at(curve.y[i] ?? 0).toFixed(1)}`,
  ).join('');
}

function pointNearest(curve: Curve, scale: Scale, position: number): { x: number; y: number } {
  const distances = Array.from(curve.x, (value) => Math.abs(scale.at(value) - position));
  const index = distances.indexOf(Math.min(...distances));
  return { x: curve.x[index] ?? 0, y: curve.y[index] ?? 0 };
}

/** `at` is a station's place, and `middle` that of its name, which is kept within the sheet. */
function fitted(
  stations: NonNullable<ChartSpec['stations']>,
  scale: Scale,
  width: number,
): { label: string; at: number; middle: number }[] {
  const all = stations.map(({ x, label }) => {
    const half = (digitWidth * label.length) / 2 + 4;
    const at = scale.at(x);
    return { label, half, at, middle: Math.max(half, Math.min(at, width - half)) };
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

/** SVG, so that it prints sharp and takes its colours from the page. Touching it reads off the first curve. */
export function Chart({ spec }: { spec: ChartSpec }): JSX.Element {
  const { book } = useWords();
  const [pointer, setPointer] = useState<number>();
  const width = useContext(SheetWidth);
  const height = Math.round(204 + (width - narrowSheet) / 3);
  const plot = { left: 46, right: width - 20, top: 24, bottom: height - 36 };
  const { curves, levels = [], stations } = spec;
  const top = plot.top + (stations ? 16 : 0);
  const y = scaleOf(
    spec.y,
    [...curves.map((curve) => curve.y), levels.map((level) => level.y)],
    [plot.bottom, top],
    book,
  );
  const left = Math.max(plot.left, 6 + digitWidth * Math.max(...y.ticks.map(({ label }) => label.length)));
  const x = scaleOf(
    spec.x,
    curves.map((curve) => curve.x),
    [left, plot.right],
    book,
  );
  const mark = pointer === undefined || !curves[0] ? spec.mark : pointNearest(curves[0], x, pointer);
  const grid = [
    ...x.ticks.map(({ at }) => `M${at} ${top}V${plot.bottom}`),
    ...y.ticks.map(({ at }) => `M${left} ${at}H${plot.right}`),
  ];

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
        <path class="grid" d={grid.join('')} />
        {x.ticks.map(({ at, label }, index) => (
          <text key={index} x={at} y={plot.bottom + 14} class="middle small">
            {label}
          </text>
        ))}
        {y.ticks.map(({ at, label }, index) => (
          <text key={index} x={left - 4} y={at + 4} class="end small">
            {label}
          </text>
        ))}
        <text x={plot.right} y={height - 4} class="end small">
          {book.heading(spec.x)}
        </text>
        <text x={2} y={12} class="small">
          {book.heading(spec.y)}
        </text>
        {stations &&
          fitted(stations, x, width).map(({ label, at, middle }, index) => (
            <g key={index} data-station={label}>
              <path class="station" d={`M${at} ${top - 5}V${plot.bottom}`} />
              <text x={middle} y={top - 8} class="middle small">
                {label}
              </text>
            </g>
          ))}
        {levels.map((level) => (
          <g key={level.label}>
            <path class="limit" d={`M${left} ${y.at(level.y)}H${plot.right}`} />
            <text x={width / 2} y={y.at(level.y) + 13} class="small halo middle">
              {level.label}
            </text>
          </g>
        ))}
        {curves.map((curve, index) => (
          <path key={index} class={`curve curve-${curve.pen ?? index}`} d={pathOf(curve, x, y)} />
        ))}
        {mark && <circle class="mark" cx={x.at(mark.x)} cy={y.at(mark.y)} r={4.5} />}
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
        {mark && <span>{`● ${book.measure(mark.x, spec.x.quantity)}; ${book.measure(mark.y, spec.y.quantity)}`}</span>}
      </p>
    </>
  );
}
