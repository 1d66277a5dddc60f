import { withChanges } from '../../wasm/inputs.ts';
import type { Inputs } from '../../wasm/types.ts';
import type { Form } from '../form/form.ts';

/** Asks the core whether the pipe would hold its pressure after these changes. */
export function holdsWith({ napor, description, inputs }: Form, changes: Inputs): boolean {
  const result = napor.calculate<string>(description.id, withChanges(description, inputs.peek(), changes));
  return result.ok && result.checks.some(({ id, passed }) => id === 'pressure' && passed);
}
