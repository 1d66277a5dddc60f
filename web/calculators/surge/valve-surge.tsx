import { SurgeLevels } from '../../drawing/SurgeLevels.tsx';
import type { ViewOf } from '../../view/view.ts';

export default {
  keyResults: () => ['maxPressure', 'safeClosingTime'],
  Sketch: ({ answer: { inputs, values } }) => (
    <SurgeLevels {...values} length={inputs.length} staticPressure={inputs.staticPressure} />
  ),
  charts: ({ series, values: { allowedPressure } }, { ui }) => [
    {
      title: ui.charts.history,
      x: { id: 'time', quantity: 'time' },
      y: { id: 'valvePressure', quantity: 'pressure' },
      curves: [{ x: series.time ?? [], y: series.valvePressure ?? [] }],
      levels: allowedPressure === undefined ? [] : [{ y: allowedPressure, label: ui.drawing.allowed }],
    },
  ],
  next: ['pump-trip-surge', 'wave-speed', 'buried-pipe', 'thrust-block'],
} satisfies ViewOf<'valve-surge'>;
