import type { Origin } from '../../wasm/shapes.ts';
import type { Inputs } from '../../wasm/types.ts';
import { isBlankRow, isList, withCells } from './entries.ts';
import type { Form } from './form.ts';
import { holds } from './origins.ts';

const isPreset = (form: Form, id: string): boolean => form.modes.includes(id) || form.given.includes(id);

/** The fields in play that hold something of the example. One that a host page has fixed is that page's own. */
export const leftFromExample = (form: Form): string[] =>
  Object.keys(form.inputs.value).filter((id) => !form.fixed.includes(id) && holds(form.whole(id), 'example'));

/** Anything in play that is neither of the example nor what a blank form starts with. */
export const hasOwnValues = (form: Form): boolean =>
  Object.keys(form.inputs.value).some(
    (id) =>
      !isPreset(form, id) &&
      ([undefined, 'project', 'carried', 'derived'] as const).some((origin) => holds(form.whole(id), origin)),
  );

/** A result is of the example for as long as any input is, and so is cleared with it. */
export const originOfResults = (form: Form): Origin => (leftFromExample(form).length > 0 ? 'example' : 'derived');

/** Fills the form with an example, but for `own`, which is laid over it. */
export function showExample(form: Form, inputs: Inputs = form.example, own: Inputs = {}): void {
  const example = Object.keys(inputs).filter((id) => !(id in own) && !isPreset(form, id));
  form.load(inputs, { example });
}

/** Leaves what is the person's own, and what a host page has fixed. */
export function clearExample(form: Form): void {
  form.change(() => {
    for (const { id } of form.description.inputs) {
      const whole = form.whole(id);
      if (!holds(whole, 'example') || form.fixed.includes(id)) continue;
      const left = withCells(whole, (cell) => (cell.from === 'example' ? { text: '', unit: cell.unit } : cell));
      form.edit(id, isList(left) ? { ...left, rows: left.rows.filter((row) => !isBlankRow(row)) } : left);
    }
  });
}

export function clearAll(form: Form): void {
  const kept = Object.entries(form.inputs.peek()).filter(([id]) => form.modes.includes(id));
  form.load(Object.fromEntries(kept));
}

/** The person says that these figures are right for their job too. */
export function keepAsOwn(form: Form, id: string): void {
  form.edit(
    id,
    withCells(form.whole(id), (cell) => ({ ...cell, from: undefined })),
  );
}
