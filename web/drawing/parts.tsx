import type { ComponentChildren, JSX } from 'preact';
import { narrowSheet } from '../components/context.ts';

export type Point = readonly [x: number, y: number];

export const sheetWidth = narrowSheet;

interface DrawingProps {
  title: string;
  height: number;
  /** Of a drawing that is laid out for its room: see `SheetWidth`. One without it is enlarged as a whole. */
  width?: number;
  children: ComponentChildren;
}

export function Drawing({ title, height, width, children }: DrawingProps): JSX.Element {
  return (
    <svg
      class={width ? 'drawing fluid' : 'drawing'}
      viewBox={`0 0 ${width ?? sheetWidth} ${height}`}
      role="img"
      aria-label={title}
    >
      {children}
    </svg>
  );
}

export function pathThrough(points: readonly Point[], closed = false): string {
  return points.map(([x, y], i) => `${i ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`).join('') + (closed ? 'Z' : '');
}

export function box(left: number, top: number, right: number, bottom: number): string {
  return pathThrough(
    [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ],
    true,
  );
}

/** Maps the span of `values` onto `from` … `to`. A span of nothing lands on `from`. */
export function fit(values: readonly number[], from: number, to: number): (value: number) => number {
  const least = values.reduce((a, b) => Math.min(a, b));
  const span = values.reduce((a, b) => Math.max(a, b)) - least || 1;
  return (value) => from + ((to - from) * (value - least)) / span;
}

/** Heights for labels that want to stand at `wanted`, pushed down where they would overlap. */
export function spread(wanted: readonly number[], gap = 14): number[] {
  const placed = [...wanted];
  let last = -Infinity;
  for (const index of wanted.map((_, i) => i).sort((a, b) => wanted[a]! - wanted[b]!)) {
    last = placed[index] = Math.max(wanted[index]!, last + gap);
  }
  return placed;
}

/** The point at `distance` from this one, at degrees anticlockwise from the right. */
export const along = ([x, y]: Point, degrees: number, distance: number): Point => [
  x + distance * Math.cos((degrees * Math.PI) / 180),
  y - distance * Math.sin((degrees * Math.PI) / 180),
];

interface LabelProps {
  at: Point;
  align?: 'middle' | 'end';
  /** A figure that matters is `strong`, and one that is also a verdict or a force is `good` or `bad`. */
  tone?: 'small' | 'strong' | 'good' | 'bad';
  children: string;
}

export function Label({ at, align, tone, children }: LabelProps): JSX.Element {
  const weight = tone && tone !== 'small' ? 700 : undefined;
  return (
    <text x={at[0]} y={at[1]} class={`halo ${align ?? ''} ${tone ?? ''}`} font-weight={weight}>
      {children}
    </text>
  );
}

/** A figure under its name. The two are centred on the height of `at`, and need 32 between one pair and the next. */
export function NamedFigure({ at: [x, y], name, ...label }: LabelProps & { name: string }): JSX.Element {
  return (
    <>
      <Label at={[x, y - 3]} align={label.align} tone="small">
        {name}
      </Label>
      <Label {...label} at={[x, y + 12]} tone={label.tone ?? 'strong'} />
    </>
  );
}

/** As `spread`, but drawn back up so that none stands below `lowest`. */
export function spreadAbove(wanted: readonly number[], gap: number, lowest: number): number[] {
  const pushed = spread(wanted, gap);
  return pushed.map((y) => Math.min(y, lowest - gap * pushed.filter((other) => other > y).length));
}

interface DimensionProps {
  from: Point;
  to: Point;
  /** Where the text goes: above or left of the line, or below or right of it. */
  side?: 'before' | 'after';
  children?: string;
}

/** A level or an upright dimension line, with the slanted ticks of a building drawing. */
export function Dimension({ from, to, side = 'before', children }: DimensionProps): JSX.Element {
  const tick = ([x, y]: Point): string => `M${x - 3} ${y + 3}l6 -6`;
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const before = side === 'before';
  const upright = from[0] === to[0] && from[1] !== to[1];
  const at: Point = upright ? [x + (before ? -5 : 5), y + 4] : [x, y + (before ? -5 : 14)];
  return (
    <>
      <path class="thin" d={pathThrough([from, to]) + tick(from) + tick(to)} />
      {children && (
        <Label at={at} align={upright ? (before ? 'end' : undefined) : 'middle'}>
          {children}
        </Label>
      )}
    </>
  );
}

export function Arrow({ from, to }: { from: Point; to: Point }): JSX.Element {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const barb = (turn: number): Point => [to[0] - 8 * Math.cos(angle + turn), to[1] - 8 * Math.sin(angle + turn)];
  return <path class="force" d={pathThrough([from, to]) + pathThrough([barb(0.45), to, barb(-0.45)])} />;
}

/** A pipe's section; `wall` is its share of the outer diameter. */
export function Ring({ at, radius, wall }: { at: Point; radius: number; wall: number }): JSX.Element {
  const thickness = Math.max(1, 2 * radius * wall);
  return (
    <circle class="ring" cx={at[0]} cy={at[1]} r={Math.max(0.5, radius - thickness / 2)} stroke-width={thickness} />
  );
}

/** A pipe in plan or profile. */
export function PipeRun({ points, width = 8 }: { points: readonly Point[]; width?: number }): JSX.Element {
  const d = pathThrough(points);
  return (
    <>
      <path class="pipe-wall" d={d} stroke-width={width} />
      <path class="pipe-water" d={d} stroke-width={Math.max(1, width - 3)} />
    </>
  );
}

export function ValveSymbol({ at: [x, y] }: { at: Point }): JSX.Element {
  return <path class="solid" d={`M${x - 10} ${y - 8}v16l20 -16v16Z M${x} ${y}v-14m-6 0h12`} />;
}

/** Delivering to the left. */
export function PumpSymbol({ at: [x, y] }: { at: Point }): JSX.Element {
  return (
    <>
      <circle class="concrete" cx={x} cy={y} r={11} />
      <path class="solid" d={`M${x - 10} ${y}l13 -7v14Z`} />
    </>
  );
}
