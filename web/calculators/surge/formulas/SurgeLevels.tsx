import type { JSX } from 'preact';
import type { Answer } from '../../../../wasm/types.ts';
import { useWords } from '../../../components/context.ts';
import {
  box,
  Dimension,
  Drawing,
  fit,
  pathThrough,
  PipeRun,
  PumpSymbol,
  spread,
  ValveSymbol,
  type Point,
} from '../../../drawing/parts.tsx';
import { said, type Phrase } from '../../../locales/phrases.ts';
import { failedCheck } from '../figures.ts';
import common from '../surge.words.ts';
import words from './formulas.words.ts';
import { peakIn, troughIn } from './judged.ts';

/** Only to draw a hill to the scale of the pressures. */
const gravity = 9.81;

/** A main between its reservoir and the device that makes the surge, with the pressures at that device as heights. */
export function SurgeLevels({ answer }: { answer: Pick<Answer, 'inputs' | 'values' | 'checks'> }): JSX.Element {
  const { book } = useWords();
  const figures = { ...answer.inputs, ...answer.values } as Partial<Record<string, number>>;
  const { length = 0, staticPressure = 0, allowedPressure, workingPressure, density = 0 } = figures;
  const { mainRise = 0, crestHeight = 0, minMainPressure } = figures;
  const [peak = 0, trough] = [figures[peakIn(answer)], figures[troughIn(answer)]];
  const pumped = figures.closingTime === undefined;
  const over = failedCheck(answer, 'surge') ?? failedCheck(answer, 'factory-test');
  const under = failedCheck(answer, 'vacuum');
  const limit = over?.limit ?? allowedPressure;
  const levels = (
    [
      [common.allowed, limit, 'bad'],
      [words.highest, peak, over ? 'strong bad' : 'strong'],
      [words.working, workingPressure, 'muted'],
      [words.static, staticPressure, 'muted'],
      [words.lowest, trough, under && Number(trough) < 0 ? 'strong bad' : 'strong'],
    ] as [Phrase, number | undefined, string][]
  ).flatMap(([name, pressure, tone]) => (pressure === undefined ? [] : { name, pressure, tone }));
  const [rise = 0, crest = 0] = [mainRise, crestHeight].map((height) => height * density * gravity);
  const y = fit([0, rise, crest, ...levels.map(({ pressure }) => pressure)], 152, 18);
  // Labels are pushed down where they crowd, and then up from the foot of the sheet.
  const baselines = spread(
    spread(
      levels.map(({ pressure }) => y(pressure) + 4),
      15,
    ).map((at) => -Math.min(at, 160)),
    15,
  ).map((at) => -at);

  // From the device towards the reservoir, so that the water runs from left to right.
  const x = (along: number): number => (pumped ? 164 + along : 196 - along);
  const [far, ground] = [166, 172];
  const hill: Point[] =
    crest > 0
      ? [
          [x(36), y(0)],
          [x(84), y(crest)],
        ]
      : [];
  const pipe: Point[] = [[x(0), y(0)], ...hill, [x(far), y(rise)]];
  const low = Math.min(trough ?? staticPressure, staticPressure);
  const level = y(staticPressure);
  const Device = pumped ? PumpSymbol : ValveSymbol;
  return (
    <Drawing title={said(words.levels, book)} height={204}>
      <path
        class="soil"
        d={pathThrough(
          [[x(-12), ground], [x(-12), y(0)], ...pipe, [x(far + 22), y(rise)], [x(far + 22), ground]],
          true,
        )}
      />
      <PipeRun points={pipe} width={6} />
      <path class="water outline" d={box(x(far), level, x(far + 22), Math.max(level, y(rise)) + 4)} />
      <path class="thin" d={`M${x(0)} ${y(0)}V${y(peak)}`} />
      <path class={over || under ? 'surge' : 'water faint'} d={box(x(0), y(peak), x(36), y(low))} />
      <path class="curve" d={`M${x(36)} ${y(peak)}H${x(0)}V${y(low)}${trough === undefined ? '' : `H${x(36)}`}`} />
      <path class="thin dashed" d={`M${x(0)} ${level}H${x(far)}`} />
      {workingPressure !== undefined && <path class="thin" d={`M${x(0)} ${y(workingPressure)}L${x(far)} ${level}`} />}
      {limit !== undefined && <path class="limit" d={`M${x(0)} ${y(limit)}H${x(far)}`} />}
      {crest > 0 && <path class="station" d={`M${x(36)} ${y(low)}H${x(110)}`} />}
      <g transform={`translate(${x(0)} ${y(0)})scale(${pumped ? -0.9 : 0.9} .9)`}>
        <Device at={[0, 0]} />
      </g>
      {levels.map(({ name, pressure, tone }, index) => (
        <g key={index}>
          <path class="thin" d={`M${x(0)} ${y(pressure)}H${x(-4)}L${x(-13)} ${baselines[index]! - 4}`} />
          <text x={x(-16)} y={baselines[index]} class={`small ${tone} ${pumped ? 'end' : ''}`}>
            {`${said(name, book)} ${book.measure(pressure, 'pressure')}`}
          </text>
        </g>
      ))}
      {minMainPressure !== undefined && (
        <text x={x(112)} y={ground - 2} class={`small halo middle ${under ? 'strong bad' : ''}`}>
          {`${said(words.lowest, book)} ${book.measure(minMainPressure, 'pressure')}`}
        </text>
      )}
      <Dimension from={[x(0), 181]} to={[x(far), 181]} side="after">
        {book.measure(length, 'length')}
      </Dimension>
    </Drawing>
  );
}
