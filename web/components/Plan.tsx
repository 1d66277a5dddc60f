import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { PlanPoint } from '../../wasm/files/reading.ts';
import { said } from '../locales/phrases.ts';
import { SheetWidth, useWords } from './context.ts';

const words = { plan: ['Plan', 'План'], north: ['N', 'С'], start: ['Start', 'Начало'] } as const;

interface Props {
  points: readonly PlanPoint[];
  /** Its points are true eastings and northings, so it has a north. */
  oriented?: boolean;
  /** By the index of a point. */
  names?: ReadonlyMap<number, string>;
  selected?: number;
}

const margin = { across: 28, above: 38, below: 42 };
const tallest = 200;

function spanOf(values: readonly number[]): [number, number] {
  return values.reduce<[number, number]>(
    ([least, most], value) => [Math.min(least, value), Math.max(most, value)],
    [Infinity, -Infinity],
  );
}

/** A route from above, to one scale, turned so that it runs from left to right as its profile does. */
export function Plan({ points, oriented, names = new Map(), selected }: Props): JSX.Element {
  const { book } = useWords();
  const width = useContext(SheetWidth);
  const [[east, north], end] = [points[0]!, points.at(-1)!];
  const angle = Math.atan2(end[1] - north, end[0] - east);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = points.map(
    ([x, y]) => [(x - east) * cos + (y - north) * sin, (x - east) * sin - (y - north) * cos] as const,
  );
  const [[left, right], [top, bottom]] = [spanOf(turned.map(([x]) => x)), spanOf(turned.map(([, y]) => y))];
  const scale = Math.min((width - 2 * margin.across) / (right - left || 1), tallest / (bottom - top));
  const height = Math.round(margin.above + scale * (bottom - top) + margin.below);
  const placed = turned.map(
    ([x, y]) => [width / 2 + scale * (x - (left + right) / 2), margin.above + scale * (y - top)] as const,
  );
  const power = 10 ** Math.floor(Math.log10(80 / scale));
  const bar = [5, 2, 1].map((step) => step * power).find((length) => length * scale <= 80)!;

  const taken: (readonly [number, number])[] = [placed[0]!];
  const labels = [...names].flatMap(([index, name]) => {
    const [x, y] = placed[index]!;
    if (taken.some(([otherX, otherY]) => Math.abs(otherX - x) < 44 && Math.abs(otherY - y) < 34)) return [];
    taken.push([x, y]);
    const outsideIsBelow = 2 * y > (placed[index - 1]?.[1] ?? y) + (placed[index + 1]?.[1] ?? y);
    return { name, x, y, at: y + (outsideIsBelow ? 17 : -8) };
  });
  const [startX, startY] = placed[0]!;
  const ring = selected === undefined ? undefined : placed[selected];
  return (
    <svg
      class="drawing fluid"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={said(words.plan, book)}
      data-part="plan"
    >
      <text x={4} y={13} class="small muted">
        {said(words.plan, book)}
      </text>
      <path
        class="pipe-water"
        stroke-width={3}
        d={`M${placed.map((point) => point.map((value) => value.toFixed(1)).join(' ')).join('L')}`}
      />
      <circle class="solid" cx={startX} cy={startY} r={3} />
      <text x={Math.max(startX, 26)} y={startY + ((placed[1]?.[1] ?? 0) > startY ? -8 : 17)} class="small middle halo">
        {said(words.start, book)}
      </text>
      {labels.map(({ name, x, y, at }) => (
        <g key={name}>
          <circle class="solid" cx={x} cy={y} r={2} />
          <text x={x} y={at} class="small middle halo">
            {name}
          </text>
        </g>
      ))}
      {ring && <circle class="outline" cx={ring[0]} cy={ring[1]} r={7} />}
      <path class="outline" d={`M6 ${height - 12}v5h${(bar * scale).toFixed(1)}v-5`} />
      <text x={12 + bar * scale} y={height - 5} class="small muted">
        {book.measure(bar, 'length')}
      </text>
      {oriented && (
        <g transform={`translate(${width - 16} 15)`}>
          <path
            class="outline"
            transform={`rotate(${((angle * 180) / Math.PI).toFixed(1)})`}
            d="M0 11v-22m-4 7l4 -7l4 7"
          />
          <text x={-16} y={4} class="small end muted">
            {said(words.north, book)}
          </text>
        </g>
      )}
    </svg>
  );
}
