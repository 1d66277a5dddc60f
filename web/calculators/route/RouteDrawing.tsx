import { ticks } from 'd3-array';
import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { printedNumber } from '../../../wasm/words/numbers.ts';
import { useWords } from '../../components/context.ts';
import { Drawing, fit, Label, pathThrough, sheetWidth, type Point } from '../../drawing/parts.tsx';
import { laidOut, Legend, rowHeight, type Key } from './Legend.tsx';
import { marks } from './marks.ts';
import { placeAt } from './places.ts';
import { steadyStates } from './states.ts';
import { routeWords } from './words.ts';

const [left, right, top, bottom] = [40, 350, 18, 224];
/** Beyond this many of a kind, marks would hide the pipe. */
const mostMarks = 40;

const stroke = ([x, y]: Point): string => `M${x - 10} ${y}h20`;
const patch = ([x, y]: Point): string => `M${x - 9} ${y - 5}h18v10h-18Z`;

interface Props {
  answer: AnswerOf<'route'>;
  /** A chainage. */
  chosen?: number;
  onTap?: (chainage: number) => void;
}

/** The ground, the pipe with what stands on it, and the head of every state. */
export function RouteDrawing({ answer: { series, tables, checks }, chosen, onTap }: Props): JSX.Element {
  const { book, ui } = useWords();
  const words = routeWords[book.language];
  const valuesOf = (id: keyof typeof series): number[] => Array.from(series[id] ?? []);
  const chainages = valuesOf('chainage');
  const [start, end] = [chainages[0]!, chainages.at(-1)!];
  const states = steadyStates.filter(({ head }) => series[head]);
  const levels = (['ground', 'axisLevel', 'maxHead', 'minHead', ...states.map(({ head }) => head)] as const).flatMap(
    valuesOf,
  );
  const x = fit(chainages, left, right);
  const y = fit(levels, bottom - 14, top + 10);
  const line = (id: keyof typeof series): Point[] => valuesOf(id).map((value, i) => [x(chainages[i]!), y(value)]);
  const upright = (chainage: number): string => `M${x(chainage)} ${top}V${bottom}`;
  const { factor } = book.unit('head');
  const rules = ticks(
    levels.reduce((a, b) => Math.min(a, b)) / factor,
    levels.reduce((a, b) => Math.max(a, b)) / factor,
    5,
  );

  const layers: (Key & { d: string })[] = [
    ...states.map(({ id, head }) => ({
      name: words.lines[id],
      style: `curve curve-${id}`,
      shape: stroke,
      d: pathThrough(line(head)),
    })),
    {
      name: words.lines.surge,
      style: 'surge',
      shape: patch,
      d: series.maxHead ? pathThrough([...line('maxHead'), ...line('minHead').reverse()], true) : '',
    },
    {
      name: words.failure,
      style: 'limit',
      shape: ([across, down]: Point) => `M${across} ${down - 7}v14`,
      d: checks.map(({ passed, chainage }) => (passed || chainage === undefined ? '' : upright(chainage))).join(''),
    },
  ].filter(({ d }) => d);
  const marked = marks.flatMap(({ id, style, shape, on, lift, rows }) => {
    const all = rows(tables) ?? [];
    if (all.length === 0 || all.length > mostMarks) return [];
    const spots = all.map(({ chainage }): Point => [
      x(chainage),
      y(placeAt(tables.profile ?? [], chainage)[on]) - lift,
    ]);
    const stems = on === 'ground' ? spots.map(([across, down]) => `M${across} ${down + 6}v${lift - 6}`) : [];
    return [{ name: words.marks[id], style, shape, d: [...stems, ...spots.map(shape)].join('') }];
  });
  const keys = laidOut([...layers, ...marked]);

  function tap(event: JSX.TargetedMouseEvent<HTMLElement>): void {
    const box = event.currentTarget.querySelector('svg')!.getBoundingClientRect();
    const share = (((event.clientX - box.left) * sheetWidth) / box.width - left) / (right - left);
    onTap?.(start + share * (end - start));
  }

  return (
    <div onClick={tap}>
      <Drawing title={ui.drawing.route} height={bottom + 24 + rowHeight * (keys.at(-1)!.row + 1)}>
        <path class="grid" d={rules.map((level) => `M${left} ${y(level * factor)}H${right}`).join('')} />
        <path class="soil" d={pathThrough([[left, bottom], ...line('ground'), [right, bottom]], true)} />
        <path class="thin" d={pathThrough(line('ground'))} />
        {[...layers].reverse().map(({ name, style, d }) => (
          <path key={name} class={style} d={d} />
        ))}
        <path class="main" d={pathThrough(line('axisLevel'))} />
        {chosen !== undefined && <path class="thin dashed" d={upright(chosen)} />}
        {marked.map(({ name, style, d }) => (
          <path key={name} class={style} d={d} />
        ))}
        <g class="small">
          <Label at={[left - 7, 11]} align="end">
            {book.unitLabel('head')}
          </Label>
          {rules.map((level) => (
            <Label key={level} at={[left - 7, y(level * factor) + 4]} align="end">
              {printedNumber(level, book.language)}
            </Label>
          ))}
          <Label at={[left, bottom + 14]}>{book.measure(start, 'chainage')}</Label>
          <Label at={[right, bottom + 14]} align="end">
            {book.measure(end, 'chainage')}
          </Label>
        </g>
        <Legend keys={keys} top={bottom + 22} />
      </Drawing>
    </div>
  );
}
