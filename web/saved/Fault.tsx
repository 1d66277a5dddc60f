import type { JSX } from 'preact';
import type { Form } from '../form/form.ts';
import { downloadProject } from './share.ts';
import type { StorageFault } from './store.ts';
import { useSavedWords } from './words.ts';

interface Props {
  form: Form;
  fault: StorageFault | 'missing';
  name: string;
}

/** A file needs no storage, so it is the way out when storage fails. */
export function Fault({ form, fault, name }: Props): JSX.Element {
  const saved = useSavedWords();
  function download(): void {
    const calculation = { name, calculator: form.description.id, changed: Date.now(), ...form.draft };
    downloadProject({ name, author: '', shared: {}, calculations: [calculation] });
  }
  return (
    <div class="actions">
      <p class="error" role="alert">
        {saved[fault]}
      </p>
      <button type="button" onClick={download}>
        {saved.export}
      </button>
    </div>
  );
}
