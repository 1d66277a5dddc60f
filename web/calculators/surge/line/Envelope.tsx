import type { JSX } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import type { Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import { Grid, leftOf, pathOf } from '../../../components/plot.tsx';
import { narrowSheet, SheetWidth, useWords } from '../../../components/context.ts';
import { margin, scaleOf, type Scale } from '../../../components/scale.ts';
import { box, Drawing, pathThrough, PumpSymbol, ValveSymbol, type Point } from '../../../drawing/parts.tsx';
import { Player, usePlayback } from '../../../drawing/Player.tsx';
import { said } from '../../../locales/phrases.ts';
import type { OnPage } from '../../../view/view.ts';
import { failedCheck } from '../figures.ts';
import common from '../surge.words.ts';
import { lettered, reachOf, type Caption } from './lettering.ts';
import words from './line.words.ts';
import { deviceOf, peakOf, troughOf, type LineAnswer } from './say.ts';

const between = (upper: Point[], lower: Point[]): string => pathThrough([...upper, ...[...lower].reverse()], true);

/** The part of the sheet where `upper` is in fact above `lower`. */
const excess = (upper: Point[], lower: Point[]): string =>
  upper.some(([, y], i) => y < lower[i]![1])
    ? between(
        upper.map(([x, y], i) => [x, Math.min(y, lower[i]![1])]),
        lower,
      )
    : '';

/** All that stands still while the wave is played, with the scales that it is drawn to. */
function plotOf(answer: LineAnswer, book: Phrasebook, width: number, height: number): [JSX.Element, Scale, Scale] {
  const { inputs, values, series } = answer;
  const { chainage = [], elevation = [], initialHead = [], maxHead = [], minHead = [], allowedHead = [] } = series;
  const [bottom, right] = [height - 22, width - 20];
  const [peak, trough] = [peakOf(answer, book), troughOf(answer, book)];
  // A limit that is far above the surge would flatten it.
  const nearLimit = answer.checks.some(({ id, utilisation }) => id === 'surge' && utilisation > 0.85);
  const limits = nearLimit ? allowedHead : [];
  const include =
    limits.length > 0
      ? [
          limits[
            Math.max(
              0,
              chainage.findIndex((at) => at >= peak.chainage),
            )
          ]!,
        ]
      : [];
  const y = scaleOf(
    { id: '', quantity: 'head', include },
    [elevation, maxHead, minHead],
    [bottom - 14, 26],
    book,
    true,
  );
  const left = leftOf(y) + 10;
  const x = scaleOf({ id: '', quantity: 'chainage' }, [chainage], [left, right], book);
  // There is no room for the axis's title.
  if (!x.pickets) x.ticks.at(-1)!.label += `\u00a0${book.unitLabel('chainage')}`;
  const [pipe, working, upper, lower, allowed] = [elevation, initialHead, maxHead, minHead, limits].map((heads) =>
    Array.from(heads, (head, i): Point => [x.at(chainage[i]!), y.at(head)]),
  ) as [Point[], Point[], Point[], Point[], Point[]];
  const on = (line: Point[], place: number): Point => line.find(([at]) => at >= x.at(place) - 0.01) ?? line.at(-1)!;

  const pumped = inputs.event.startsWith('pump');
  const [devicePlace, tankPlace] = pumped ? [0, values.length] : [values.length, 0];
  const [device, tank] = [on(pipe, devicePlace), on(pipe, tankPlace)];
  const tankSide = tank[0] + (pumped ? 12 : -12);
  const level = y.at(inputs.reservoirHead);
  const guarded = ![undefined, 'air-valves', 'pump-bypass'].includes(deviceOf(answer));
  const [guardX, guardY] = on(pipe, inputs.protectionChainage ?? devicePlace);
  // Beside the pump or the valve, and not over it.
  const guard: Point = [Math.max(left + 18, Math.min(guardX, right - 18)), guardY];
  const vents = (inputs.airValves ?? []).map((valve) => on(pipe, valve.chainage));
  const weakRow = Number(failedCheck(answer, 'pressure')?.remedies[0]?.row);
  const ends = [0, ...(answer.tables.sections ?? []).map((section) => section.chainage)];
  const weak = weakRow > 0 && [on(pipe, ends[weakRow - 1]!), on(pipe, ends[weakRow]!)];
  const Device = pumped ? PumpSymbol : ValveSymbol;

  const [crown, pit] = [on(upper, peak.chainage), on(lower, trough.chainage)];
  const peakTone = failedCheck(answer, 'surge') ? 'bad' : '';
  const troughTone = failedCheck(answer, 'vacuum') ? 'bad' : values.minPressure <= -1 ? 'doubt' : '';
  const limit = allowed
    .map(([at, head], i) => (head < margin ? '' : `${(allowed[i - 1]?.[1] ?? 0) >= margin ? 'L' : 'M'}${at} ${head}`))
    .join('');
  const lines = [upper, lower, working, allowed.filter(([, head]) => head >= margin), pipe].map(reachOf);
  const caption = (index: number, text: string, tone: string, at: number, ...sides: Caption['sides']): Caption => ({
    line: lines[index]!,
    text,
    tone,
    x: at,
    sides,
  });
  const captions = lettered(
    [
      { ...caption(0, peak.text, `strong ${peakTone}`, crown[0], 'above', 'below'), figure: true },
      { ...caption(1, trough.text, `strong ${troughTone}`, pit[0], 'below', 'above'), figure: true },
      ...(limit ? [caption(3, said(common.allowed, book), 'bad', right, 'above', 'below')] : []),
      caption(2, said(words.working, book), 'accent', left, 'below', 'above'),
      caption(0, said(words.maxHead, book), 'muted', width / 2, 'above'),
      caption(1, said(words.minHead, book), 'muted', left, 'below'),
    ],
    lines,
    { left, right, top: 2, bottom },
    [device, ...(guarded ? [guard] : []), ...vents].map(([at, head]) => ({
      left: at - 6,
      right: at + 6,
      top: head - 20,
      bottom: head + 8,
    })),
  );

  const plot = (
    <>
      <Grid x={x} y={y} plot={{ left: left - 10, right, top: bottom, bottom }} width={width} />
      <text x={margin} y={13} class="small muted">
        {book.unitLabel('head')}
      </text>
      <path class="soil" d={pathThrough([[left, bottom], ...pipe, [right, bottom]], true)} />
      <path class={peakTone || troughTone === 'bad' ? 'surge' : 'water faint'} d={between(upper, lower)} />
      <path class={troughTone || 'doubt'} data-zone="vacuum" d={excess(pipe, lower)} />
      {limit && <path class="bad" data-zone="overpressure" d={excess(upper, allowed)} />}
      <path class="thin" d={pathThrough(upper) + pathThrough(lower)} />
      <path class="limit" d={limit} />
      <path class="curve" d={pathThrough(working)} />
      <path class="water outline" d={box(tank[0], level, tankSide, Math.max(tank[1], level) + 3)} />
      <path class="main" d={pathThrough(pipe)} />
      {weak && <path class="weak" d={pathThrough(weak)} />}
      {vents.map(([at, head], index) => (
        <path key={index} class="outline hollow" d={`M${at} ${head}v-6l-4 -7h8l-4 7`} />
      ))}
      {guarded && <path class="outline water" d={`M${guard.join(' ')}v-7h-5v-11a5 5 0 0 1 10 0v11h-5`} />}
      {inputs.event !== 'none' && (
        <g transform={`translate(${device.join(' ')})scale(-.75 .75)`}>
          <Device at={[0, 0]} />
        </g>
      )}
      <circle class={peakTone || 'mark'} cx={crown[0]} cy={crown[1]} r={3} />
      <circle class={troughTone || 'mark'} cx={pit[0]} cy={pit[1]} r={3} />
      {captions.map(({ text, tone, at }) => (
        <text key={text} x={at[0]} y={at[1]} class={`small halo middle ${tone}`}>
          {text}
        </text>
      ))}
    </>
  );
  return [plot, x, y];
}

/** The heads between which the surge swings, over the profile. On a page the wave can be played through them. */
export function Envelope({ answer, page }: { answer: LineAnswer; page?: OnPage }): JSX.Element {
  const { book } = useWords();
  const width = useContext(SheetWidth);
  const height = Math.round((page ? 188 : 220) + (width - narrowSheet) / 3.5);
  const [plot, x, y] = useMemo(() => plotOf(answer, book, width, height), [answer, book, width, height]);
  const { frameChainage = [], frameTime = [], frameHead } = answer.series;
  const playback = usePlayback(frameTime);
  const { frame, moment } = playback;
  const heads = frameHead?.subarray(frame * frameChainage.length) ?? [];
  return (
    <div>
      <Drawing title={said(words.envelope, book)} width={width} height={height}>
        {plot}
        {frame > 0 && <path class="force" data-part="wave" d={pathOf({ x: frameChainage, y: heads }, x, y)} />}
      </Drawing>
      {page && (
        <Player {...playback}>
          <span class="help">{`t = ${moment}`}</span>
        </Player>
      )}
    </div>
  );
}
