import type { InputError } from '../../wasm/types.ts';
import { isBlank } from './entries.ts';
import { hasOwnValues, leftFromExample } from './example.ts';
import type { Form } from './form.ts';

/** An error at a blank is no mistake: the person has not got there yet. */
export function isMissing(form: Form, { field, row, column }: InputError): boolean {
  if (!form.field(field)) return false;
  if (row === undefined || column === undefined) return !form.isFilled(field);
  return isBlank(form.list(field).rows[row - 1]?.[column]);
}

const isUnanswered = (form: Form, ways: readonly string[]): boolean => !ways.some((way) => form.isFilled(way));

/** Whether the form prompts for this field: it is blank, and the core or the calculator's question asks for it. */
export function isNeeded(form: Form, id: string): boolean {
  const field = form.field(id);
  if (!field || !form.applies(field)) return false;
  // Of the ways to say one thing, the first is asked for.
  const later = form.asks.some((ways) => ways.indexOf(id) > 0 && isUnanswered(form, ways));
  if (!later && form.errors.some((error) => error.field === id && isMissing(form, error))) return true;
  if (form.isFilled(id)) return false;
  const ways = form.asks.find(([first]) => first === id);
  if (field.required) return true;
  if (!ways || !isUnanswered(form, ways)) return false;
  // An example that has its answer is left in peace.
  return !form.lastAnswer || leftFromExample(form).length === 0;
}

/** The fields of the question that are blank, and that the answer has taken at their defaults. */
export const defaultsTaken = (form: Form): string[] =>
  form.asks.flatMap((ways) => {
    const field = form.field(ways[0]!);
    return field?.default !== undefined && form.applies(field) && isUnanswered(form, ways) && hasOwnValues(form)
      ? field.id
      : [];
  });
