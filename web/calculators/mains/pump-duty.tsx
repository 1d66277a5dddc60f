import type { JSX } from 'preact';
import type { Answer, AnswerOf, Row } from '../../../wasm/types.ts';
import { Chart } from '../../components/Chart.tsx';
import { useWords } from '../../components/context.ts';
import { leftFromExample } from '../../form/example.ts';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { failureOf } from '../failure.ts';
import words from './pump-duty.words.ts';
import { asksOfMain, classRemedies, frictionGroup, mainGroup, stationFailures, stationWords } from './station.ts';

const dutiesOf = (answer: Answer) => (answer as AnswerOf<'pump-duty'>).tables.pumpDuties ?? [];

function Sketch({ answer: { series, values } }: { answer: AnswerOf<'pump-duty'> }): JSX.Element {
  const { book } = useWords();
  return (
    <Chart
      spec={{
        title: said(words.drawing, book),
        x: { id: 'flow', quantity: 'flow' },
        y: { id: 'pumpHead', quantity: 'head', include: [0] },
        curves: [
          { x: series.flow ?? [], y: series.pumpHead ?? [], label: said(words.pumps, book) },
          { x: series.systemFlow ?? [], y: series.systemHead ?? [], label: said(stationWords.main, book) },
        ],
        mark: { x: values.flow, y: values.pumpHead },
      }}
    />
  );
}

export default {
  say: (answer) => {
    const failure = failureOf(answer, { ...stationFailures, 'pump-delivers': words.shutOut });
    const shutOut = answer.checks.some(({ id, passed }) => id === 'pump-delivers' && !passed);
    return failure
      ? { headline: shutOut ? words.shutOut : failure, subject: words.subjectOfFailure }
      : { headline: words.duty, subject: words.subject };
  },
  keyResults: () => ['flow', 'pumpHead', 'pumpPower', 'velocity', 'specificEnergy', 'shutInPressure'],
  asks: [...asksOfMain, 'lift'],
  groups: [
    mainGroup,
    { title: words.heads, fields: ['lift', 'freeHead'] },
    { title: words.pumps, fields: ['pumps'], more: ['stationResistance', 'dailyRunningTime'] },
    frictionGroup,
  ],
  lists: {
    pumps: {
      row: words.pump,
      add: words.addPump,
      remark: (answer, index, { book }) => {
        const duty = dutiesOf(answer)[index];
        return (
          duty && said(duty.count > 1 ? words.each : words.single, book, { flow: duty.flow, power: duty.pumpPower })
        );
      },
    },
  },
  remedies: {
    ...classRemedies,
    // A remedy marks all that it sets as calculated, which the example's other pumps must not pass for.
    'stop-weak-pump': ({ row }, answer, form) =>
      !leftFromExample(form).includes('pumps') &&
      dutiesOf(answer).filter(({ flow }) => flow === 0).length === 1 && {
        pumps: (answer.inputs.pumps as Row[]).filter((_, index) => index + 1 !== row),
      },
  },
  Sketch,
  wide: true,
  next: ['pump-trip-surge'],
} satisfies ViewOf<'pump-duty'>;
