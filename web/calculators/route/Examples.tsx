import { signal, useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import type { Inputs } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { PickBox } from '../../components/Labelled.tsx';
import type { Form } from '../../form/form.ts';
import { perForm } from '../../form/perForm.ts';
import { jobs } from './jobs.ts';
import { routeWords } from './words.ts';

type JobId = keyof typeof jobs;

const inputsOf = (id: JobId): Inputs => ({ find: 'pipe', ...jobs[id] }) as Inputs;

const stateOf = perForm(() => ({
  picked: signal<JobId | undefined>(undefined),
  /** Each brings back inputs that an example replaced, the latest last. */
  waysBack: signal<(() => void)[]>([]),
}));

export function Examples({ form }: { form: Form }): JSX.Element {
  const words = routeWords[useWords().book.language];
  const { picked, waysBack } = stateOf(form);
  const holds = (inputs: Inputs): boolean =>
    JSON.stringify(form.inputs.value) === JSON.stringify(form.respelled(inputs));
  const untouched = useComputed(() => (picked.value && holds(inputsOf(picked.value)) ? picked.value : '')).value;

  function pick(id: string): void {
    if (id === '') return;
    if (!untouched && !holds(form.description.example)) waysBack.value = [...waysBack.value, form.snapshot()];
    form.load(inputsOf(id as JobId));
    picked.value = id as JobId;
  }

  function goBack({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): void {
    currentTarget.closest('.card')?.querySelector('select')?.focus();
    waysBack.value.at(-1)?.();
    waysBack.value = waysBack.value.slice(0, -1);
  }

  return (
    <div class="card">
      <PickBox
        name="route.example"
        label={words.example}
        value={untouched}
        options={[['', words.noExample], ...Object.entries(words.jobs)]}
        onChange={pick}
      />
      {waysBack.value.length > 0 && (
        <div class="actions">
          <button type="button" onClick={goBack}>
            {words.backToOwn}
          </button>
        </div>
      )}
    </div>
  );
}
