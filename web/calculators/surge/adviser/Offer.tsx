import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Inputs } from '../../../../wasm/types.ts';
import { useWords } from '../../../components/context.ts';
import { Lazy } from '../../../components/Lazy.tsx';
import type { Form } from '../../../form/form.ts';
import { perForm } from '../../../form/perForm.ts';
import type { OnPage } from '../../../view/view.ts';

/** The inputs for which advice has been asked. */
const askedOf = perForm(() => signal<Inputs | undefined>(undefined));

/** The checks that a protection can mend. */
const mendable = ['surge', 'vacuum', 'pressure'];

const loadAdviser = () => import('./Adviser.tsx');

export function OfferAdvice({ form }: { form: Form }): JSX.Element | null {
  const { ui } = useWords();
  const asked = askedOf(form);
  const fails = form.answer?.checks.some(({ id, passed }) => !passed && mendable.includes(id));
  if (!fails || asked.value === form.inputs.value) return null;
  return (
    <button type="button" class="offer primary" onClick={() => (asked.value = form.inputs.value)}>
      {ui.answer.protect}
    </button>
  );
}

/** Nothing of the adviser is fetched until it is asked for. */
export function AskedAdvice({ form, editable }: OnPage): JSX.Element | null {
  const { ui } = useWords();
  const asked = askedOf(form);
  useEffect(() => () => void (asked.value = undefined), [asked]);
  if (!asked.value || !editable) return null;
  return (
    <div ref={show}>
      <Lazy load={loadAdviser} ui={ui}>
        {({ Adviser }) => <Adviser form={form} asked={asked} />}
      </Lazy>
    </div>
  );
}

/** On a phone the results are a long way below the verdict. */
function show(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'center' });
}
