import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { AnswerOf } from '../../../wasm/types.ts';
import { SheetWidth, useWords } from '../../components/context.ts';
import { FlowArrow } from '../../drawing/FlowArrow.tsx';
import { Pipework } from '../../drawing/Lines.tsx';
import { box, Dimension, Drawing, Label, pathThrough, type Point } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { failureOf } from '../failure.ts';
import { anyPipe, pipeSizes, titles } from '../groups.ts';
import words, { failures } from './draining.words.ts';

type Answer = AnswerOf<'draining'>;

const crest = 62;
const between = ([x, y]: Point, [toX, toY]: Point, share: number, rise = 0): Point => [
  x + (toX - x) * share,
  y + (toY - y) * share - rise,
];

/** The core judges the longer of its two times. */
const timeOf = ({ values }: Answer): number => Math.max(values.drainTime, values.drainTimeWithFriction);

interface LegProps {
  top: Point;
  low: Point;
  length: number;
  fall: number;
}

/** What is said of one stretch: its air valve, the way that it drains, its fall and its length. */
function Leg({ top, low, length, fall }: LegProps): JSX.Element {
  const { book } = useWords();
  const [x, y] = top;
  const before = x < low[0];
  return (
    <>
      <path class="main" d={`M${x} ${y - 4}v-9`} />
      <circle class="hollow outline" cx={x} cy={y - 17} r={6} />
      <FlowArrow from={[x, y - 42]} to={[x, y - 26]} />
      <FlowArrow from={between(top, low, 0.4, 26)} to={between(top, low, 0.65, 26)} />
      <Dimension from={[x, y + 8]} to={[x, low[1]]} />
      <Label at={[x + (before ? 6 : -6), low[1] - (low[1] - y) / 3 + 5]} align={before ? undefined : 'end'}>
        {book.measure(fall, 'head')}
      </Label>
      <Dimension from={[x, low[1]]} to={[low[0] + (before ? -8 : 8), low[1]]} side="after">
        {book.measure(length, 'length')}
      </Dimension>
    </>
  );
}

/** Not to scale: a short or a flat stretch keeps room for its figures. */
function Sketch({ answer }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const width = useContext(SheetWidth);
  const { length, fall, secondLength = 0, secondFall = 0, outletLength } = answer.inputs;
  const { airValveDiameter, outletBore } = answer.values;
  const floor = 72 + width / 5;
  const share = secondLength ? (length > secondLength ? 0.58 : 0.5) : 0.78;
  const low: Point = [24 + (width - 48) * share, floor];
  const y = (height: number): number => floor - (floor - crest) * Math.max(0.6, height / Math.max(fall, secondFall));
  const legs = [{ top: [24, y(fall)] as Point, length, fall }];
  if (secondLength) legs.push({ top: [width - 24, y(secondFall)], length: secondLength, fall: secondFall });
  const far: Point = legs[1]?.top ?? [low[0] + 30, floor];
  const main = [legs[0]!.top, low, far];
  const surface: Point[] = [[0, y(fall)], ...main, [width, far[1]]];
  const ground = surface.map(([x, level]): Point => [x, level - 13]);
  const [well, bottom] = [low[0] + 34, floor + 62];
  return (
    <Drawing title={said(words.drawing, book)} width={width} height={bottom}>
      <path class="soil" d={pathThrough([...ground, [width, bottom], [0, bottom]], true)} />
      <path class="hollow outline" d={box(well - 6, floor + 20, well + 34, floor + 54)} />
      <path class="water" d={box(well - 5, floor + 44, well + 33, floor + 53)} />
      <path class="curve" d={`M${well} ${floor + 31}q12 0 14 14`} />
      <Pipework runs={[[low, [low[0], floor + 31], [well, floor + 31]]]} width={6} />
      <Pipework runs={[main]} width={9} />
      {!secondLength && <path class="solid" d={`M${far[0] - 8} ${floor - 7}v14l16 -14v14Z`} />}
      {legs.map((leg, index) => (
        <Leg key={index} {...leg} low={low} />
      ))}
      <Label at={[38, y(fall) - 32]}>{said(words.airValve, book, { bore: airValveDiameter })}</Label>
      <g class="strong">
        <Label at={[low[0] - 10, floor + 36]} align="end">
          {said(words.outletSize, book, { bore: outletBore })}
        </Label>
      </g>
      <Label at={[low[0] - 10, floor + 52]} align="end">
        {said(words.outletRun, book, { length: outletLength, time: timeOf(answer) })}
      </Label>
    </Drawing>
  );
}

export default {
  say: (answer, { book }) => {
    const failure = failureOf(answer, failures);
    const given = answer.inputs.outletBore !== undefined;
    return {
      headline: failure ?? (given ? words.time : words.washout),
      subject: failure || given ? words.subjectOfTime : words.subjectOfWashout,
      details: { time: book.measure(timeOf(answer), 'duration') },
    };
  },
  keyResults: () => [
    'outletBore',
    'leastOutletBore',
    'drainTime',
    'drainTimeWithFriction',
    'airValveDiameter',
    'initialVelocity',
  ],
  asks: [anyPipe],
  groups: [
    { title: words.stretch, fields: ['pipe', 'length', 'fall'], more: pipeSizes },
    { title: words.outlet, fields: ['outletLength', 'outletBore'], more: ['allowedDrainTime'] },
    { title: words.second, more: ['secondLength', 'secondFall'] },
    { title: words.flushing, more: ['workingVelocity', 'flushingPressure'] },
    { title: titles.factors, more: ['outletZeta', 'outletFrictionFactor', 'frictionFactor', 'airVelocity'] },
  ],
  remedies: {
    'wider-outlet': ({ bore }) => ({ outletBore: bore }),
    'higher-flushing-pressure': ({ pressure }) => ({ flushingPressure: pressure }),
  },
  Sketch,
  charts: ({ series }, { book }) => [
    {
      title: said(words.chart, book),
      x: { id: 'time', quantity: 'duration' },
      y: { id: 'waterLevel', quantity: 'head' },
      curves: (['waterLevel', 'secondWaterLevel'] as const).flatMap((id) =>
        series[id] ? [{ x: series.time ?? [], y: series[id], label: book.name(id) }] : [],
      ),
    },
  ],
  next: ['air-valve'],
} satisfies ViewOf<'draining'>;
