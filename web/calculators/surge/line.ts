import type { Form } from '../../form/form.ts';
import type { ViewOf } from '../../view/view.ts';
import { LineWave } from './LineWave.tsx';

const goals: Partial<Record<string, 'safeEventTime' | 'leastAirVolume'>> = {
  'event-time': 'safeEventTime',
  'air-volume': 'leastAirVolume',
};

/** An even fall of the flow flatters a valve, so the page starts from a gate. The core's default stays, for links. */
const lawOfEvent: Form['implied'] = (form, id, event) => {
  if (id !== 'event') return {};
  const ofValve = !['', 'linear', 'pump-curve'].includes(form.entry('flowLaw').text);
  if (event.startsWith('valve-') && !ofValve) return { flowLaw: 'gate' };
  return event.startsWith('pump-') && ofValve ? { flowLaw: undefined } : {};
};

/** What the two pages of a simulated line have in common. */
export const lineView = {
  keyResults: (form) => {
    const goal = goals[form.entry('find').text];
    return goal ? ['maxPressure', goal] : ['maxPressure', 'minPressure'];
  },
  Sketch: LineWave,
  charts: ({ series }, { book, ui }) => [
    {
      title: ui.charts.heads,
      x: { id: 'time', quantity: 'time' },
      y: { id: 'frameHead', quantity: 'head' },
      curves: (['deviceHead', 'probeHead'] as const).map((id) => ({
        x: series.time ?? [],
        y: series[id] ?? [],
        label: book.name(id),
      })),
    },
  ],
  implied: lawOfEvent,
} satisfies ViewOf<'surge-simulation'>;
