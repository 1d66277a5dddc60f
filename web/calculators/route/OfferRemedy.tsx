import { batch, signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Inputs, Message } from '../../../wasm/types.ts';
import { governingCheck } from '../../../wasm/verdict.ts';
import { useWords } from '../../components/context.ts';
import type { Form } from '../../form/form.ts';
import { perForm } from '../../form/perForm.ts';
import { routeWords } from './words.ts';

/** A remedy can be taken back while the form holds what it `left`. */
const appliedOf = perForm(() => signal<{ undo: () => void; left: Inputs } | undefined>(undefined));

/** Leaves in the form exactly the inputs that were tried. */
function apply(form: Form, { without = '', ...members }: Message): void {
  const before = form.inputs.value;
  const cleared = (ids: string[]): Partial<Inputs> => Object.fromEntries(ids.map((id) => [id, undefined]));
  // `code` and `found` are no fields, and the form passes them over.
  form.assign({ ...members, ...cleared(String(without).split(' ')) });
  // A new choice may bring back a field that was filled in earlier and has been out of play since.
  form.assign(cleared(Object.keys(form.inputs.value).filter((id) => !(id in before || id in members))));
}

export function OfferRemedy({ form }: { form: Form }): JSX.Element | null {
  const words = routeWords[useWords().book.language];
  const applied = appliedOf(form);
  if (applied.value?.left === form.inputs.value) {
    return (
      <button type="button" class="offer" onClick={applied.value.undo}>
        {words.undoApplied}
      </button>
    );
  }
  const remedy = form.answer && governingCheck(form.answer.checks)?.remedies[0];
  if (remedy?.code !== 'these-inputs-pass') return null;
  const accept = (): void =>
    batch(() => {
      const undo = form.snapshot();
      apply(form, remedy);
      applied.value = { undo, left: form.inputs.value };
    });
  return (
    <button type="button" class="offer primary" disabled={form.busy} onClick={accept}>
      {words.apply}
    </button>
  );
}
