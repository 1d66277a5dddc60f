import { SurgeLevels } from '../../drawing/SurgeLevels.tsx';
import type { ViewOf } from '../../view/view.ts';

export default {
  keyResults: () => ['maxPressure', 'simulatedMaxPressure'],
  Sketch: ({ answer: { inputs, values } }) => (
    <SurgeLevels {...values} length={inputs.length} staticPressure={inputs.staticPressure} pumped />
  ),
  charts: ({ series, values }, { book, ui }) => [
    {
      title: ui.charts.start,
      x: { id: 'flow', quantity: 'flow' },
      y: { id: 'pressure', quantity: 'pressure' },
      curves: (['pumpFlow', 'startFlow', 'steadyFlow'] as const).map((id) => {
        // The core holds a line at the pump's greatest flow once it has passed it.
        const most = series.pumpFlow?.[0] ?? 0;
        const count = id === 'pumpFlow' ? undefined : series[id]?.filter((flow) => flow < most).length;
        return {
          x: series[id]?.slice(0, count) ?? [],
          y: series.pressure?.slice(0, count) ?? [],
          label: book.name(id),
        };
      }),
      mark: { x: values.startFlow, y: values.maxPressure },
    },
  ],
  next: ['pump-trip-surge', 'valve-surge'],
} satisfies ViewOf<'pump-start-surge'>;
