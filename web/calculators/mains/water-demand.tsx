import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { Chart } from '../../components/Chart.tsx';
import { useWords } from '../../components/context.ts';
import { hourAxis, stepped } from '../../drawing/hourly.ts';
import type { ViewOf } from '../../view/view.ts';

function Sketch({ answer: { tables, values } }: { answer: AnswerOf<'water-demand'> }): JSX.Element {
  const { book, ui } = useWords();
  const curves = [stepped(tables.hours?.map(({ demand }) => demand) ?? [])];
  const levels = [{ y: values.meanFlow, label: book.name('meanFlow') }];
  return (
    <Chart
      spec={{ title: ui.charts.day, x: hourAxis, y: { id: 'demand', quantity: 'flow', include: [0] }, curves, levels }}
    />
  );
}

export default {
  keyResults: () => ['peakFlow', 'requiredPressure'],
  Sketch,
  next: ['storage', 'network'],
} satisfies ViewOf<'water-demand'>;
