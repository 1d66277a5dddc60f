import type { Inputs } from '../../wasm/types.ts';
import type { Form } from '../form/form.ts';
import { pipeFields } from '../../wasm/inputs.ts';
import { findPipe } from '../form/pipes.ts';

const dutyFields = ['flow', 'pressure', 'temperature', 'length'];

/** What the reader last set anywhere, which every calculator opened afterwards starts from. */
const duty: Partial<Inputs> = {};
let pipe: Partial<Inputs> | undefined;

function rememberPipe(form: Form): void {
  const { answer } = form;
  if (!answer) return;
  const { values, inputs } = answer;
  const name = values.found === false ? undefined : (values.pipe ?? inputs.pipe);
  if (typeof name === 'string' && findPipe(form.napor, name) && !inputs.catalog) pipe = { pipe: name };
  else if (name !== undefined) {
    // A manufacturer's pipe goes on by its sizes, and with the class that its catalogue gives it.
    const { material, outerDiameter, wall, pressureClass } = values;
    pipe = { material, outerDiameter, wall, pressureClass };
  } else if (pipeFields.some((id) => id !== 'material' && id in form.inputs.value)) {
    const typed = form.inputs.value;
    pipe = Object.fromEntries(pipeFields.map((id) => [id, typed[id]]));
    // A pipe given by its series has a wall all the same.
    if (typed.sdr !== undefined) pipe.wall = values.wall;
  }
}

function rememberDuty(form: Form, id: string): void {
  const value = form.field(id) && (form.inputs.value[id] ?? form.answer?.values[id]);
  if (value !== undefined && form.answer) duty[id] = value;
}

export function carryAll(form: Form): void {
  rememberPipe(form);
  for (const id of dutyFields) rememberDuty(form, id);
}

/** Only what was touched is carried, so that an example's figures never replace the reader's own. */
export function carryEdit(form: Form, id: string): void {
  if (form.answer?.values.found !== undefined) return carryAll(form);
  if ([...pipeFields, 'sdr'].includes(id)) rememberPipe(form);
  if (dutyFields.includes(id)) rememberDuty(form, id);
  const group = form.field(id)?.oneOf;
  if (group !== undefined && group === form.field('flow')?.oneOf) rememberDuty(form, 'flow');
}

function pipeFor(form: Form): Partial<Inputs> | undefined {
  if (!pipe || !form.field('pipe')) return undefined;
  const listed = typeof pipe.pipe === 'string' ? findPipe(form.napor, pipe.pipe) : undefined;
  if (listed?.gravity && !form.field('pipe')?.gravityPipes) return undefined;
  const material = listed?.material ?? pipe.material;
  // A class that was given for another pipe must not rate this one.
  const stale = Object.entries(pipe).some(([id, value]) => form.inputs.peek()[id] !== value) ? ['pressureClass'] : [];
  if (typeof material === 'string' && !form.field('material')?.choices?.includes(material)) return undefined;
  return { ...Object.fromEntries([...pipeFields, 'sdr', ...stale].map((id) => [id, undefined])), ...pipe };
}

/** Puts the carried values in a form, and returns the ids of the fields that it changed. */
export function applyCarried(form: Form): string[] {
  const before = form.inputs.peek();
  form.assign(pipeFor(form) ?? {});
  for (const [id, value] of Object.entries(duty)) {
    const field = form.field(id);
    if (!field) continue;
    const rivals = form.description.inputs.filter((other) => field.oneOf && other.oneOf === field.oneOf);
    // A flow that this very form found from its head loss is not put back in its place.
    if (rivals.length > 0 && form.answer?.values[id] === value) continue;
    form.assign({ ...Object.fromEntries(rivals.map((other) => [other.id, undefined])), [id]: value });
  }
  if (form.field('pressure') && findPipe(form.napor, form.entry('pipe').text)?.gravity) form.assign({ pressure: 0 });
  const after = form.inputs.peek();
  return Object.keys(after).filter((id) => typeof after[id] !== 'object' && after[id] !== before[id]);
}
