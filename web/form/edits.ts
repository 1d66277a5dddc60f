import { overruled, pipeFields } from '../../wasm/inputs.ts';
import type { Origin } from '../../wasm/shapes.ts';
import type { Field, Inputs } from '../../wasm/types.ts';
import { entryOf, isBlank, type Entry, type ListEntry } from './entries.ts';
import { originOfResults } from './example.ts';
import type { Form } from './form.ts';
import { impliedByEdit } from './implied.ts';
import { converted, convertedColumn } from './units.ts';

/** For this long, in ms, a number is taken to be waiting for its unit. */
const justTyped = 30_000;
const typedAt = new WeakMap<Form, number>();

/** Runs a keystroke's change. `name` is that of the field or the cell. */
export function typing(form: Form, name: string, work: () => void): void {
  typedAt.set(form, Date.now());
  form.change(work, name);
}

const typedLast = (form: Form): string | undefined =>
  Date.now() - (typedAt.get(form) ?? 0) < justTyped ? form.history.run : undefined;

function withImplied(form: Form, id: string, text: string, edit: () => void): void {
  form.change(() => {
    const implied = Object.entries(impliedByEdit(form, id, text));
    // What is kept of a pipe comes from where that pipe did.
    const ofPipe = form.isFilled('pipe') && [...pipeFields, 'sdr'].includes(id);
    const { from: former } = form.entry('pipe');
    // A pipe of another material is the person's choice, but its diameter may still be the example's.
    const from = id === 'material' && former !== 'example' ? undefined : former;
    edit();
    for (const [other, input] of implied)
      form.assign({ [other]: input }, ofPipe || input === undefined ? from : originOfResults(form));
  });
}

/** A person's change to a field, with what it means for the others. */
export function editField(form: Form, id: string, entry: Entry): void {
  withImplied(form, id, entry.text, () => {
    form.edit(id, entry);
    for (const other of isBlank(entry) ? [] : (overruled[id] ?? []))
      if (!form.fixed.includes(other)) form.assign({ [other]: undefined });
  });
}

/** A person's change to a list. For the calculator's rule, its text is that of its first row. */
export function editList(form: Form, id: string, list: ListEntry): void {
  const text = Object.values(list.rows[0] ?? {})
    .map((cell) => cell?.text)
    .join('');
  withImplied(form, id, text, () => form.edit(id, list));
}

/** Sets fields as if each were edited, in one step. Undefined empties one. */
export function applyInputs(form: Form, changes: Partial<Inputs>, from?: Origin): void {
  form.change(() => {
    for (const [id, input] of Object.entries(changes)) {
      const field = form.field(id);
      if (!field || field.type === 'list' || input === undefined) continue;
      editField(form, id, entryOf(field, input, form.words.peek().book, form.entry(id).unit));
    }
    // Once more, since one edit may have undone another.
    form.assign(changes, from);
  });
}

/** A number that has just been typed was meant in the new unit. Any other keeps its amount. */
export function pickUnit(form: Form, field: Field, unit: string, passing = false): void {
  const entry = form.entry(field.id);
  const kept = typedLast(form) === field.id && entry.exact === undefined;
  const changed = kept ? { ...entry, unit } : converted(form.napor, form.words.peek().book, field, entry, unit);
  // Arrow keys pass through every unit on the way to the one that is wanted.
  form.change(() => form.edit(field.id, changed), kept && passing ? field.id : undefined);
}

export function pickColumnUnit(form: Form, id: string, column: Field, unit: string, passing = false): void {
  const list = form.list(id);
  const changed = convertedColumn(form.napor, form.words.peek().book, column, list, unit);
  const run = typedLast(form);
  const index = list.rows.findIndex((_, place) => run === `${id}.${place + 1}.${column.id}`);
  const typed = list.rows[index]?.[column.id];
  if (typed) changed.rows[index] = { ...changed.rows[index], [column.id]: { text: typed.text, unit } };
  form.change(() => form.edit(id, changed), typed && passing ? run : undefined);
}
