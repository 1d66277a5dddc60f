import type { Inputs } from '../../wasm/types.ts';
import { originOfResults } from './example.ts';
import type { Form } from './form.ts';

/**
 * Makes a form hold these inputs, which are whole and in base units. `used` is what the form comes to at present: a
 * field that agrees stays as it was typed, and the others keep their units.
 */
export function adopt(form: Form, inputs: Inputs, used: Inputs): void {
  const changed = form.description.inputs.filter(({ id }) =>
    form.isFilled(id) ? !(id in inputs) || JSON.stringify(inputs[id]) !== JSON.stringify(used[id]) : id in inputs,
  );
  form.assign(Object.fromEntries(changed.map(({ id }) => [id, inputs[id]])), originOfResults(form));
}
