import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { Chart } from '../../components/Chart.tsx';
import { useWords } from '../../components/context.ts';
import type { ViewOf } from '../../view/view.ts';

function Sketch({ answer: { series, values } }: { answer: AnswerOf<'pump-duty'> }): JSX.Element {
  const { book, ui } = useWords();
  const curves = [
    { x: series.flow ?? [], y: series.pumpHead ?? [], label: book.name('pumpHead') },
    { x: series.systemFlow ?? [], y: series.systemHead ?? [], label: book.name('systemHead') },
  ];
  const mark = { x: values.flow, y: values.pumpHead };
  return (
    <Chart
      spec={{
        title: ui.charts.duty,
        x: { id: 'flow', quantity: 'flow' },
        y: { id: 'pumpHead', quantity: 'head', include: [0] },
        curves,
        mark,
      }}
    />
  );
}

export default {
  keyResults: () => ['flow', 'pumpHead'],
  Sketch,
  next: ['pump-trip-surge'],
} satisfies ViewOf<'pump-duty'>;
