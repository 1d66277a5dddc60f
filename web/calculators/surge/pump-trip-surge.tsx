import { SurgeLevels } from '../../drawing/SurgeLevels.tsx';
import type { ViewOf } from '../../view/view.ts';

export default {
  keyResults: () => ['maxPressure', 'simulatedMaxPressure'],
  Sketch: ({ answer: { inputs, values } }) => (
    <SurgeLevels {...values} length={inputs.length} staticPressure={inputs.staticPressure} pumped />
  ),
  next: ['pump-start-surge', 'valve-surge'],
} satisfies ViewOf<'pump-trip-surge'>;
