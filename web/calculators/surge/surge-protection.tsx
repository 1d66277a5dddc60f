import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { AnswerOf } from '../../../wasm/types.ts';
import type { OnPage, ViewOf } from '../../view/view.ts';
import { Applied, useApplying } from './adviser/Applied.tsx';
import { OptionCards } from './adviser/OptionCards.tsx';
import { optionColumnsOf, optionSheet } from './adviser/options.ts';
import { lineView } from './line.ts';

function Advice({ form, editable }: OnPage): JSX.Element {
  const { applied, apply } = useApplying(form);
  const columns = useMemo(() => optionColumnsOf(form.napor), [form]);
  const answer = form.busy ? undefined : (form.answer as AnswerOf<'surge-protection'> | undefined);
  return (
    <>
      {applied && <Applied {...applied} />}
      {answer?.tables.options && (
        <section class="card" data-part="advice">
          <h2>{form.words.value.book.name('options')}</h2>
          <OptionCards answer={answer} columns={columns} onApply={editable ? apply : undefined} />
        </section>
      )}
    </>
  );
}

export default {
  ...lineView,
  background: 'always',
  Advice,
  sheets: { options: optionSheet },
  next: ['surge-simulation', 'network-surge'],
  handsOn: { 'surge-simulation': (inputs) => inputs },
} satisfies ViewOf<'surge-protection'>;
