import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { AnswerOf } from '../../../wasm/types.ts';
import { SheetWidth, useWords } from '../../components/context.ts';
import { hoursInDay } from '../../drawing/hourly.ts';
import { box, Drawing, fit, Label } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { failureOf } from '../failure.ts';
import { Day } from './Day.tsx';
import words from './water-demand.words.ts';

function Sketch({ answer: { tables, values } }: { answer: AnswerOf<'water-demand'> }): JSX.Element {
  const { book } = useWords();
  const width = useContext(SheetWidth);
  const floor = 60 + width / 3.2;
  const { peakFlow, meanFlow, minFlow } = values;
  const flows = tables.hours?.map(({ demand }) => demand) ?? [];
  const x = fit([0, hoursInDay], 10, width - 84);
  const y = fit([0, peakFlow], floor, 28);
  const [most, least] = [Math.max(...flows), Math.min(...flows)];
  const peak = flows.indexOf(most);
  const afterPeak = [...flows, 0].findIndex((flow, hour) => hour > peak && flow < most);
  const columns = (isPeak: boolean): string =>
    flows
      .map((flow, hour) => ((flow === most) === isPeak ? box(x(hour) + 1, y(flow), x(hour + 1) - 1, floor) : ''))
      .join('');
  const side = x(hoursInDay) + 6;
  return (
    <Drawing title={said(words.drawing, book)} width={width} height={floor + 26}>
      <path class="water" d={columns(false)} />
      <path class="accent" d={columns(true)} />
      <g class="strong">
        <Label at={[Math.max(48, x((peak + afterPeak) / 2)), 20]} align="middle">
          {book.measure(peakFlow, 'flow')}
        </Label>
      </g>
      <path class="outline dashed" d={`M${x(0)} ${y(meanFlow)}H${side - 3}`} />
      <g class="small">
        <Label at={[side, y(meanFlow) - 3]}>{said(words.mean, book)}</Label>
        <Label at={[side, y(meanFlow) + 11]}>{book.measure(meanFlow, 'flow')}</Label>
        {y(least) - y(meanFlow) > 28 && (
          <>
            <path class="thin dashed" d={`M${x(0)} ${y(least)}H${side - 3}`} />
            <Label at={[side, y(least) - 3]}>{said(words.night, book)}</Label>
            <Label at={[side, y(least) + 11]}>{book.measure(minFlow, 'flow')}</Label>
          </>
        )}
      </g>
      <Day x={x} y={floor} />
    </Drawing>
  );
}

export default {
  say: (answer) => {
    const failure = failureOf(answer, { 'service-pressure': words.tooTall });
    return { headline: failure ?? words.peak, subject: failure ? words.subjectOfFailure : words.subject };
  },
  keyResults: () => ['peakFlow', 'meanFlow', 'minFlow', 'requiredPressure', 'freeHead', 'nightPressure'],
  asks: ['storeys'],
  groups: [
    { title: words.demand, fields: ['dailyVolume', 'peakHourFactor', 'evenVolume'] },
    { title: words.buildings, fields: ['storeys'] },
  ],
  Sketch,
  next: ['storage', 'network'],
} satisfies ViewOf<'water-demand'>;
