import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { Chart } from '../../components/Chart.tsx';
import { useWords } from '../../components/context.ts';
import { hourAxis, stepped } from '../../drawing/hourly.ts';
import type { ViewOf } from '../../view/view.ts';

function Sketch({
  answer: {
    tables: { hours = [] },
  },
}: {
  answer: AnswerOf<'storage'>;
}): JSX.Element {
  const { book, ui } = useWords();
  const curves = (['demand', 'supply'] as const).map((id) =>
    stepped(
      hours.map((row) => row[id]),
      book.name(id),
    ),
  );
  return (
    <Chart spec={{ title: ui.charts.day, x: hourAxis, y: { id: 'flow', quantity: 'flow', include: [0] }, curves }} />
  );
}

export default {
  keyResults: () => ['regulatingVolume', 'regulatingShare'],
  Sketch,
  charts: ({ tables: { hours = [] } }, { ui }) => {
    // The day ends where it began.
    const y = [...hours.slice(-1), ...hours].map(({ storedVolume }) => storedVolume);
    return [
      {
        title: ui.charts.stored,
        x: hourAxis,
        y: { id: 'storedVolume', quantity: 'volume' },
        curves: [{ x: y.map((_, hour) => hour), y }],
      },
    ];
  },
} satisfies ViewOf<'storage'>;
