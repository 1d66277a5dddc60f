import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { partsAt } from '../../../wasm/parts.ts';
import type { AnswerOf } from '../../../wasm/types.ts';
import { governingCheck } from '../../../wasm/verdict.ts';
import { OpenContext, useWords } from '../../components/context.ts';
import { Drawing, fit, Label, pathThrough, sheetWidth, spread, type Point } from '../../drawing/parts.tsx';

type Route = AnswerOf<'route'>;

const [left, right, top, bottom] = [40, 350, 12, 184];
/** Beyond this many, marks would hide the pipe. */
const mostMarks = 40;

const marks = {
  airValves: ([x, y]: Point) => `M${x} ${y - 2}l-4 -8h8Z`,
  drains: ([x, y]: Point) => `M${x} ${y + 2}l-4 8h8Z`,
  blocks: ([x, y]: Point) => `M${x - 3} ${y - 3}h6v6h-6Z`,
};

function Parts({ answer, point }: { answer: Route; point: { chainage: number; pipeDistance: number } }): JSX.Element {
  const { book, ui } = useWords();
  const open = useContext(OpenContext);
  return (
    <div class="actions" role="group" aria-label={ui.route.open}>
      {partsAt(answer, point.chainage).map(({ calculator, kind, inputs }, index) => {
        const watched = calculator === 'surge-simulation' ? { ...inputs, probeChainage: point.pipeDistance } : inputs;
        const which = kind && book.choice(kind, inputs[kind] as string).toLowerCase();
        return (
          <button key={index} type="button" data-opens={calculator} onClick={() => open?.(calculator, watched)}>
            {[book.vocabulary.titles[calculator], which].filter(Boolean).join(': ')}
          </button>
        );
      })}
    </div>
  );
}

export function RouteProfile({ answer }: { answer: Route }): JSX.Element {
  const { book, ui } = useWords();
  const canOpen = useContext(OpenContext) !== undefined;
  const [tapped, setTapped] = useState<number>();
  const { series, tables, checks } = answer;
  const points = tables.profile ?? [];
  const [chainages = [], ground = [], axis = [], head = [], highest = [], lowest = []] = (
    ['chainage', 'ground', 'axisLevel', 'head', 'maxHead', 'minHead'] as const
  ).map((id) => Array.from(series[id] ?? []));
  const levels = [...ground, ...axis, ...head, ...highest, ...lowest];
  const x = fit(chainages, left, right);
  const y = fit(levels, bottom - 14, top);
  const line = (values: number[]): Point[] => values.map((value, i) => [x(chainages[i]!), y(value)]);

  const wanted = tapped ?? governingCheck(checks)?.chainage ?? 0;
  const point = points.reduce((a, b) => (Math.abs(b.chainage - wanted) < Math.abs(a.chainage - wanted) ? b : a));
  const axisAt = new Map(points.map(({ chainage, axisLevel }) => [chainage, axisLevel]));
  const marked = (id: keyof typeof marks): string => {
    const rows = tables[id] ?? [];
    return rows.length > mostMarks
      ? ''
      : rows.map(({ chainage }) => marks[id]([x(chainage), y(axisAt.get(chainage) ?? 0)])).join('');
  };
  const ticks = [levels.reduce((a, b) => Math.max(a, b)), head[0] ?? 0, levels.reduce((a, b) => Math.min(a, b))];
  const tickHeights = spread(ticks.map((level) => y(level) + 4));

  function tap(event: JSX.TargetedMouseEvent<HTMLElement>): void {
    const box = event.currentTarget.querySelector('svg')!.getBoundingClientRect();
    const share = (((event.clientX - box.left) * sheetWidth) / box.width - left) / (right - left);
    setTapped(chainages[0]! + share * (chainages.at(-1)! - chainages[0]!));
  }

  const legend = [
    { at: 4, name: ui.route.head, sign: <path class="curve" d="M4 214h14" /> },
    { at: 120, name: ui.route.envelope, sign: <path class="surge" d="M120 209h14v10h-14Z" /> },
    { at: 4, row: 1, name: ui.route.vent, sign: <path class="solid" d={marks.airValves([11, 238])} /> },
    { at: 120, row: 1, name: ui.route.drain, sign: <path class="water outline" d={marks.drains([127, 226])} /> },
    { at: 236, row: 1, name: ui.route.block, sign: <path class="concrete" d={marks.blocks([243, 232])} /> },
  ];

  return (
    <>
      <div onClick={tap}>
        <Drawing title={ui.drawing.route} height={242}>
          <path class="soil" d={pathThrough([[left, bottom], ...line(ground), [right, bottom]], true)} />
          <path class="thin" d={pathThrough(line(ground))} />
          <path class="surge" d={pathThrough([...line(highest), ...line(lowest).reverse()], highest.length > 0)} />
          <path class="curve" d={pathThrough(line(head))} />
          <path class="main" d={pathThrough(line(axis))} />
          <path class="concrete" d={marked('blocks')} />
          <path class="solid" d={marked('airValves')} />
          <path class="water outline" d={marked('drains')} />
          <path
            class="limit"
            d={checks
              .map(({ passed, chainage }) =>
                passed || chainage === undefined ? '' : `M${x(chainage)} ${top}V${bottom}`,
              )
              .join('')}
          />
          {canOpen && <path class="thin dashed" d={`M${x(point.chainage)} ${top}V${bottom}`} />}
          <g class="small">
            {ticks.map((level, index) => (
              <Label key={index} at={[left - 3, tickHeights[index]!]} align="end">
                {String(Math.round(level / book.unit('head').factor))}
              </Label>
            ))}
            <Label at={[left, bottom + 14]}>{book.measure(chainages[0]!, 'chainage')}</Label>
            <Label at={[right, bottom + 14]} align="end">
              {book.measure(chainages.at(-1)!, 'chainage')}
            </Label>
            {legend.map(({ at, row = 0, name, sign }) => (
              <g key={name}>
                {sign}
                <Label at={[at + 19, 218 + 18 * row]}>{name}</Label>
              </g>
            ))}
          </g>
        </Drawing>
      </div>
      {canOpen && (
        <>
          <div class="player">
            <input
              type="range"
              name="route.point"
              aria-label={ui.route.point}
              aria-valuetext={book.measure(point.chainage, 'chainage')}
              max={points.length - 1}
              value={points.indexOf(point)}
              onInput={(event) => setTapped(points[Number(event.currentTarget.value)]?.chainage)}
            />
          </div>
          <p>
            <b>{book.measure(point.chainage, 'chainage')}</b>
            {`: ${ui.route.working} ${book.measure(point.workingPressure, 'pressure')}, ${ui.route.test} ${book.measure(point.testPressure, 'pressure')}. ${ui.route.open}:`}
          </p>
          <Parts answer={answer} point={point} />
        </>
      )}
    </>
  );
}
