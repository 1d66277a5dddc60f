import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { Label, pathThrough, type Point } from '../../drawing/parts.tsx';
import { lineThrough, plotted, spanOf, widthOf, type Frame, type Spot } from '../../drawing/profile/frame.ts';
import type { Design } from '../../drawing/profile/Profile.tsx';
import type { Words } from '../../form/form.ts';
import { said } from '../../locales/phrases.ts';
import { laidOut, Legend, rowHeight } from './Legend.tsx';
import { marks } from './marks.ts';
import { placeAt } from './places.ts';
import words, { lineNames, markNames } from './route.words.ts';
import { steadyStates } from './states.ts';

type Route = AnswerOf<'route'>;

/** Marks of one kind that stood closer than this on the sheet would hide the pipe. */
const markPitch = 12;

const stroke = ([x, y]: Point): string => `M${x - 8} ${y}h16`;
const patch = ([x, y]: Point): string => `M${x - 7} ${y - 5}h14v10h-14Z`;
const upright = ([x, y]: Point): string => `M${x} ${y - 7}v14`;

export function spotsOf({ series }: Route, id: keyof Route['series']): Spot[] {
  return Array.from(series[id] ?? [], (level, index) => [series.chainage![index]!, level]);
}

/** Each kind's marks as one path. Those at one place stand one beyond another, clear of the point itself. */
function marksOn({ x, y }: Frame, { tables }: Route, kinds: typeof marks): { paths: string[]; tops: Point[] } {
  const placed: { across: number; side: number }[] = [];
  const tops: Point[] = [];
  const paths = kinds.map(({ rows, shape, side }) =>
    rows(tables)!
      .map(({ chainage }) => {
        const { ground, axisLevel } = placeAt(tables.profile ?? [], chainage);
        const across = x(chainage);
        const before = placed.filter((other) => other.side === side && Math.abs(other.across - across) < 7).length;
        const down = y(side < 0 ? ground : axisLevel) + side * (11 + 11 * Math.min(1, before));
        placed.push({ across, side });
        tops.push([across, down - 6]);
        return shape([across, down]);
      })
      .join(''),
  );
  return { paths, tops };
}

/** The pipe with what stands on it, the head of every state, and their legend. */
export function routeDesign(route: Route, { book }: Words, width: number): Design {
  const { series, tables, checks } = route;
  const states = steadyStates
    .filter(({ head }) => series[head])
    .map(({ id, head }) => ({
      name: said(lineNames[id], book),
      style: `curve curve-${id}`,
      shape: stroke,
      spots: spotsOf(route, head),
    }));
  const [axis, running] = [spotsOf(route, 'axisLevel'), spotsOf(route, 'head')];
  const [highest, lowest] = [spotsOf(route, 'maxHead'), spotsOf(route, 'minHead')];
  const failures = checks.flatMap(({ passed, chainage }) => (passed || chainage === undefined ? [] : [chainage]));
  const kinds = marks.filter(({ rows }) => {
    const count = rows(tables)?.length ?? 0;
    return count > 0 && count * markPitch < width;
  });
  const keys = laidOut(
    [
      ...states,
      ...(highest.length > 0 ? [{ name: said(lineNames.surge, book), style: 'surge', shape: patch }] : []),
      ...kinds.map((kind) => ({ ...kind, name: said(markNames[kind.id], book) })),
      ...(failures.length > 0 ? [{ name: said(words.failure, book), style: 'limit', shape: upright }] : []),
    ],
    width,
  );

  /** The running head at one end, over its line and over whatever stands there. */
  function headAt(frame: Frame, tops: readonly Point[], atEnd: boolean): JSX.Element | undefined {
    const spot = running.at(atEnd ? -1 : 0);
    if (!spot) return undefined;
    const text = book.measure(spot[1], 'head');
    const near = frame.x(spot[0]);
    const far = near + (atEnd ? -1 : 1) * (widthOf(text) + 14);
    const beneath = [...plotted(frame, running), ...tops].filter(([x]) => (x - near) * (x - far) <= 0);
    const [over] = spanOf([frame.y(spot[1]), ...beneath.map(([, y]) => y)]);
    return (
      <Label at={[near + (atEnd ? -8 : 8), Math.max(frame.top + 10, over - 5)]} align={atEnd ? 'end' : undefined}>
        {text}
      </Label>
    );
  }

  function draw(frame: Frame): JSX.Element {
    const { paths, tops } = marksOn(frame, route, kinds);
    const envelope = [...plotted(frame, highest), ...plotted(frame, lowest).reverse()];
    return (
      <>
        {highest.length > 0 && <path class="surge" d={pathThrough(envelope, true)} />}
        {[...states].reverse().map(({ style, spots }) => (
          <path key={style} class={style} d={lineThrough(frame, spots)} />
        ))}
        <path class="limit" d={failures.map((at) => `M${frame.x(at)} ${frame.top}V${frame.bottom}`).join('')} />
        <path class="main" d={lineThrough(frame, axis)} />
        {kinds.map(({ id, style }, index) => (
          <path key={id} class={style} d={paths[index]} />
        ))}
        <g class="small heads">
          {headAt(frame, tops, false)}
          {headAt(frame, tops, true)}
        </g>
        <Legend keys={keys} top={frame.bottom + 21} />
      </>
    );
  }

  const lines = [axis, highest, lowest, ...states.map(({ spots }) => spots)];
  return {
    levels: spanOf(lines.flat().map(([, level]) => level)),
    above: 16,
    below: 27,
    foot: 22 + rowHeight * (1 + Math.max(0, ...keys.map(({ row }) => row))),
    draw,
  };
}
