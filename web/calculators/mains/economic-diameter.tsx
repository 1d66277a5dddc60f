import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { Chart } from '../../components/Chart.tsx';
import { useWords } from '../../components/context.ts';
import type { ViewOf } from '../../view/view.ts';

function Sketch({
  answer: {
    inputs,
    tables: { limitingFlows = [] },
    values,
  },
}: {
  answer: AnswerOf<'economic-diameter'>;
}): JSX.Element {
  const { ui } = useWords();
  const mark = { x: inputs.flow / (inputs.lines ?? 1), y: values.economicBore };
  const reach = 3 * mark.x;
  const shown = limitingFlows.filter(({ minFlow }) => minFlow < reach);
  const steps = {
    x: shown.flatMap(({ minFlow, maxFlow = reach }) => [minFlow, Math.min(maxFlow, reach)]),
    y: shown.flatMap(({ bore }) => [bore, bore]),
  };
  return (
    <Chart
      spec={{
        title: ui.charts.limits,
        x: { id: 'flow', quantity: 'flow', include: [0, reach] },
        y: { id: 'bore', quantity: 'size', include: [0, mark.y] },
        curves: [steps],
        mark,
      }}
    />
  );
}

export default { keyResults: () => ['dn', 'economicBore'], Sketch } satisfies ViewOf<'economic-diameter'>;
