import type { Inputs } from '../../wasm/types.ts';
import type { Form } from './form.ts';
import { impliedByPipeEdit } from './pipes.ts';

/** Two of these give the third. Typing the third clears the one that a designer would want found next. */
const soughtNext: Partial<Record<string, string>> = { fill: 'flow', flow: 'fill', slope: 'fill' };

/** What a change to one field means for the others. */
export function impliedByEdit(form: Form, id: string, text: string): Partial<Inputs> {
  const sought = soughtNext[id];
  const filled = (other: string): boolean => (other === id ? text : form.entry(other).text).trim() !== '';
  if (sought && Object.keys(soughtNext).every((other) => form.field(other) && filled(other)))
    return { [sought]: undefined };
  return impliedByPipeEdit(form, id, text);
}
