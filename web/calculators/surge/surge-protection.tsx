import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { OnPage, ViewOf } from '../../view/view.ts';
import { headingOf, Offers } from './adviser/Offers.tsx';
import { optionColumnsOf, optionSheet, type Advice } from './adviser/options.ts';
import { lineView } from './line/view.ts';

function Protections({ form, editable }: OnPage): JSX.Element | null {
  const columns = useMemo(() => optionColumnsOf(form.napor), [form]);
  const advice = form.lastAnswer as Advice | undefined;
  if (!advice?.tables.options?.length) return null;
  return (
    <section class="part" data-part="advice">
      <h2>{headingOf(form)}</h2>
      <Offers form={form} advice={advice} columns={columns} editable={editable} />
    </section>
  );
}

export default {
  ...lineView,
  background: 'always',
  Advice: Protections,
  sheets: { options: optionSheet },
  next: ['surge-simulation', 'network-surge'],
  handsOn: { 'surge-simulation': (inputs) => inputs },
} satisfies ViewOf<'surge-protection'>;
