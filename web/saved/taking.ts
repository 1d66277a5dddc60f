import { sharedIds, type Shared, type SharedId } from '../../wasm/files/project.ts';
import { pipeFields } from '../../wasm/inputs.ts';
import type { Field } from '../../wasm/types.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { applyInputs, editList } from '../form/edits.ts';
import type { EntryRow } from '../form/entries.ts';
import type { Form } from '../form/form.ts';
import { holds } from '../form/origins.ts';
import { findPipe } from '../form/pipes.ts';
import type { OpenCalculator } from '../view/view.ts';

/** Left from an example, these would overrule the project's value, or rate its pipe. */
const rivals: Record<SharedId, string[]> = {
  pipe: ['pressureClass'],
  siteSoil: ['soil', 'soilBearing', 'nativeSoil'],
};

/** A simulated main names its pipe in each of its sections. */
const sections = 'sections';

export const sharedText = (id: SharedId, value: string, book: Phrasebook): string =>
  id === 'pipe' ? book.pipe(value) : book.choice(id, value);

function fieldFor(form: Form, id: SharedId): Field | undefined {
  const field = form.field(id);
  if (field) return form.applies(field) ? field : undefined;
  return form.field(sections)?.columns?.find((column) => column.id === id);
}

function accepts({ form, view }: OpenCalculator, id: SharedId, value: string): boolean {
  const field = fieldFor(form, id);
  if (!field || view.apart) return false;
  if (id !== 'pipe') return field.choices?.includes(value) ?? false;
  const pipe = findPipe(form.napor, value);
  if (!pipe || (pipe.gravity && !field.gravityPipes)) return false;
  return form.field('material')?.choices?.includes(pipe.material) ?? true;
}

function hasTaken(form: Form, id: SharedId, value: string): boolean {
  const entries = form.field(id) ? [form.entry(id)] : form.list(sections).rows.map((row) => row[id]);
  return entries.length > 0 && entries.every((entry) => entry?.from === 'project' && entry.text === value);
}

/** The project's values that this calculation could take, and has not. */
export const offeredTo = (calculator: OpenCalculator, shared: Shared): [SharedId, string][] =>
  sharedIds.flatMap((id): [SharedId, string][] => {
    const value = shared[id];
    return value && accepts(calculator, id, value) && !hasTaken(calculator.form, id, value) ? [[id, value]] : [];
  });

function putInSections(form: Form, pipe: string): void {
  const { units, rows } = form.list(sections);
  const withPipe = (row: EntryRow): EntryRow => ({
    ...Object.fromEntries(Object.entries(row).filter(([id]) => ![...pipeFields, ...rivals.pipe].includes(id))),
    pipe: { text: pipe, unit: '', from: 'project' },
  });
  editList(form, sections, { units, rows: (rows.length > 0 ? rows : [{}]).map(withPipe) });
}

/** One step to undo. */
export function take(form: Form, id: SharedId, value: string): void {
  if (!form.field(id)) return putInSections(form, value);
  const yielding = rivals[id].filter((rival) => holds(form.whole(rival), 'example'));
  applyInputs(form, { ...Object.fromEntries(yielding.map((rival) => [rival, undefined])), [id]: value }, 'project');
}
