import { SurgeLevels } from '../../drawing/SurgeLevels.tsx';
import type { ViewOf } from '../../view/view.ts';
import { simulationInputs } from '../simulation-case.ts';

export default {
  headline: () => ['maxPressure', 'simulatedMaxPressure'],
  Sketch: ({ answer: { inputs, values } }) => (
    <SurgeLevels {...values} length={inputs.length} staticPressure={inputs.staticPressure} pumped />
  ),
  simulation: (answer) => simulationInputs(answer, 'pump-trip'),
  next: ['pump-start-surge', 'valve-surge'],
} satisfies ViewOf<'pump-trip-surge'>;
