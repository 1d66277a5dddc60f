import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { AnswerOf } from '../../../wasm/types.ts';
import { SheetWidth, useWords } from '../../components/context.ts';
import { hourAxis, hoursInDay, stepped } from '../../drawing/hourly.ts';
import { box, Drawing, fit, Label, pathThrough, type Point } from '../../drawing/parts.tsx';
import type { ListLook } from '../../fields/lists/look.ts';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { Day } from './Day.tsx';
import words from './storage.words.ts';

const top = 34;
/** A part of the tank is drawn no thinner than its two lines of text. */
const leastPart = 38;

function Part({ x, y, name, volume }: { x: number; y: number; name: string; volume: string }): JSX.Element {
  return (
    <>
      <g class="small">
        <Label at={[x, y - 3]} align="middle">
          {name}
        </Label>
      </g>
      <g class="strong">
        <Label at={[x, y + 12]} align="middle">
          {volume}
        </Label>
      </g>
    </>
  );
}

/** The day's rise and fall of the water, level with the tank that has to hold it. */
function Sketch({ answer: { inputs, values, tables } }: { answer: AnswerOf<'storage'> }): JSX.Element {
  const { book } = useWords();
  const width = useContext(SheetWidth);
  const floor = 64 + width / 3.2;
  const { reserveVolume = 0 } = inputs;
  const { regulatingVolume, tankVolume } = values;
  const toScale = ((floor - top) * reserveVolume) / tankVolume;
  const empty = floor - (reserveVolume ? Math.max(leastPart, Math.min(toScale, floor - top - leastPart)) : 0);
  const [left, right] = [width - 100, width - 12];
  const x = fit([0, hoursInDay], 10, left - 16);
  const y = fit([0, Math.max(regulatingVolume, 1e-6 * inputs.dailyVolume)], empty, top);
  const { hours = [] } = tables;
  // The day ends where it began.
  const level = [...hours.slice(-1), ...hours].map(({ storedVolume }, hour): Point => [x(hour), y(storedVolume)]);
  const middle = (left + right) / 2;
  return (
    <Drawing title={said(words.drawing, book)} width={width} height={floor + 26}>
      <Label at={[10, 20]}>{said(words.stored, book)}</Label>
      <path
        class="water faint"
        d={pathThrough([...level, [x(hoursInDay), empty], [x(0), empty]], true) + box(left, top, right, empty)}
      />
      <path class="water" d={box(x(0), empty, x(hoursInDay), floor) + box(left, empty, right, floor)} />
      <path class="thin dashed" d={`M${x(0)} ${top}H${right}M${x(0)} ${empty}H${right}`} />
      <path class="curve" d={pathThrough(level)} />
      <path class="main" d={`M${left} ${top - 12}V${floor}H${right}V${top - 12}`} />
      <Part
        x={middle}
        y={(top + empty) / 2}
        name={said(words.balancingPart, book)}
        volume={book.measure(regulatingVolume, 'volume', 'up')}
      />
      {reserveVolume > 0 && (
        <Part
          x={middle}
          y={(empty + floor) / 2}
          name={said(words.reservePart, book)}
          volume={book.measure(reserveVolume, 'volume')}
        />
      )}
      <Day x={x} y={floor} />
    </Drawing>
  );
}

const periods: ListLook = { row: words.period, add: words.addPeriod };

export default {
  say: ({ inputs, values }) =>
    inputs.reserveVolume
      ? { headline: words.tank, subject: words.subjectOfTank }
      : { headline: values.regulatingVolume > 0 ? words.balancing : words.even, subject: words.subject },
  keyResults: () => ['tankVolume', 'regulatingVolume', 'regulatingShare', 'peakSupply'],
  asks: [['peakHourFactor', 'demandSchedule']],
  groups: [
    { title: words.demand, fields: ['dailyVolume', 'peakHourFactor'], more: ['demandSchedule'] },
    { title: words.supply, fields: ['reserveVolume', 'schedule'] },
  ],
  lists: { schedule: periods, demandSchedule: periods },
  Sketch,
  charts: ({ tables: { hours = [] } }, { book }) => [
    {
      title: said(words.flows, book),
      x: hourAxis,
      y: { id: 'flow', quantity: 'flow', include: [0] },
      curves: (['demand', 'supply'] as const).map((id) =>
        stepped(
          hours.map((row) => row[id]),
          book.name(id),
        ),
      ),
    },
  ],
} satisfies ViewOf<'storage'>;
