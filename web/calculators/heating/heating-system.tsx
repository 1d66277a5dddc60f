import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import type { Form } from '../../form/form.ts';
import type { ViewOf } from '../../view/view.ts';
import { listsOf } from './lists.ts';
import { Scheme } from './Scheme.tsx';

function Actions({ form }: { form: Form }): JSX.Element | null {
  const { ui } = useWords();
  const answer = form.answer as AnswerOf<'heating-system'> | undefined;
  if (!answer || answer.inputs.find === 'flows') return null;
  const asBuilt = (): void =>
    form.assign({ ...listsOf(answer, true), find: 'flows', availableDrop: Math.max(0, answer.values.systemDrop) });
  return (
    <div class="actions">
      <button type="button" onClick={asBuilt}>
        {ui.form.checkAsBuilt}
      </button>
    </div>
  );
}

const headlines: Partial<Record<string, (keyof AnswerOf<'heating-system'>['values'])[]>> = {
  pump: ['pumpDrop', 'massFlow', 'greatestFlowDeviation'],
  sizes: ['systemDrop', 'massFlow', 'greatestFlowDeviation'],
  flows: ['settledFlow', 'massFlow', 'greatestFlowDeviation'],
};

export default {
  keyResults: (form) => [...(headlines[form.entry('find').text] ?? headlines.pump!)],
  Sketch: Scheme,
  charts: ({ series }, { ui }) => [
    {
      title: ui.charts.ring,
      x: { id: 'ringDistance', quantity: 'length' },
      y: { id: 'ringPressure', quantity: 'drop' },
      curves: [{ x: series.ringDistance ?? [], y: series.ringPressure ?? [] }],
    },
  ],
  Actions,
  // Switching to lists starts from the system on the screen.
  implied: (form, id, text) => {
    const answer = form.answer as AnswerOf<'heating-system'> | undefined;
    return id === 'scheme' && text === 'lists' && answer && !form.isFilled('radiators') ? listsOf(answer, false) : {};
  },
  background: 'always',
  apart: true,
} satisfies ViewOf<'heating-system'>;
