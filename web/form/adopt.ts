import { batch } from '@preact/signals';
import type { Field, Inputs } from '../../wasm/types.ts';
import { entryOf, listEntryOf, type Entry, type ListEntry } from './entries.ts';
import type { Form } from './form.ts';

const entryIn = (form: Form, { id, type }: Field): Entry | ListEntry =>
  type === 'list' ? form.list(id) : form.entry(id);

function inUnitsOfForm(form: Form, field: Field, input: Inputs[string] | undefined): Entry | ListEntry {
  const { book } = form.words.peek();
  if (field.type !== 'list') return entryOf(field, input, book, form.entry(field.id).unit);
  return listEntryOf(field, input, book, form.list(field.id).units);
}

/**
 * Makes a form hold these inputs, which are whole and in base units, and returns what undoes that. `used` is what the
 * form comes to at present: a field that agrees stays as it was typed, and the others keep their units.
 */
export function adopt(form: Form, inputs: Inputs, used: Inputs): () => void {
  const changed = form.description.inputs.filter(({ id }) =>
    form.isFilled(id) ? !(id in inputs) || JSON.stringify(inputs[id]) !== JSON.stringify(used[id]) : id in inputs,
  );
  const write = (entries: (Entry | ListEntry)[]): void =>
    batch(() => changed.forEach(({ id }, index) => form.edit(id, entries[index]!)));
  const before = changed.map((field) => entryIn(form, field));
  write(changed.map((field) => inUnitsOfForm(form, field, inputs[field.id])));
  return () => write(before);
}
