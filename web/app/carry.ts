import { pipeFields, rivalsOf } from '../../wasm/inputs.ts';
import type { Origin, Origins } from '../../wasm/shapes.ts';
import type { CalculatorId, Inputs } from '../../wasm/types.ts';
import { applyInputs } from '../form/edits.ts';
import type { Entry } from '../form/entries.ts';
import { clearExample, hasOwnValues, originOfResults } from '../form/example.ts';
import type { Form } from '../form/form.ts';
import { holds } from '../form/origins.ts';
import { findPipe } from '../form/pipes.ts';
import { go } from '../navigation/address.ts';
import { writeLink } from '../navigation/link.ts';
import type { OpenCalculator } from '../view/view.ts';
import { calculatorOf } from './opened.ts';

/** These mean the same wherever they stand. */
const dutyFields = [
  'flow',
  'pressure',
  'temperature',
  'length',
  'lift',
  'freeHead',
  'availableHead',
  'maxVelocity',
  'siteSoil',
  'cover',
  'axisDepth',
  'frostDepth',
];

const depthFields = ['cover', 'axisDepth'];

/** Where one is blank, what was found for it stands for the duty as well: a depth to the axis from a cover. */
const foundFields = ['flow', ...depthFields];

interface Carried {
  inputs: Partial<Inputs>;
  from: Origin;
}

/** Of a result that follows above all from one input, whatever else is left from the example. */
function originAfter(form: Form, id: string | undefined): Origin {
  if (!id || !form.isFilled(id)) return originOfResults(form);
  return holds(form.whole(id), 'example') ? 'example' : 'derived';
}

function originOf(form: Form, id: string): Origin {
  if (form.isFilled(id)) return form.entry(id).from ?? 'carried';
  return originAfter(
    form,
    rivalsOf(form.description, id).find((rival) => form.isFilled(rival)),
  );
}

type Duty = [id: string, Carried][];

/** What came to a form that has no field for it, such as a flow to a block. It goes on for as long as the pipe is the same. */
const passing = new WeakMap<Form, { pipe: Entry; duty: Duty }>();

function dutyOf({ form, view }: OpenCalculator): Duty {
  const { answer } = form;
  function taken(id: string, source = id): Duty {
    const value = form.inputs.value[source] ?? answer?.values[source];
    return value === undefined ? [] : [[id, { inputs: { [id]: value }, from: originOf(form, source) }]];
  }
  // What is typed comes last, and so stays where the next form has a field for both.
  const own = [...foundFields.filter((id) => !form.isFilled(id)), ...dutyFields.filter((id) => form.isFilled(id))];
  const renamed = Object.entries((answer && view.carries?.(answer)) ?? {});
  const came = passing.get(form);
  return [
    ...new Map([
      ...(came?.pipe === form.entry('pipe') ? came.duty : []),
      ...own.flatMap((id) => taken(id)),
      ...renamed.flatMap(([id, source]) => taken(id, source)),
    ]),
  ];
}

function pipeOf(form: Form): Carried | undefined {
  const { answer } = form;
  if (!answer || answer.values.found === false) return undefined;
  const { values, inputs } = answer;
  const name = values.pipe ?? inputs.pipe;
  const from = values.pipe
    ? originAfter(form, 'flow')
    : originOf(form, pipeFields.filter((id) => form.isFilled(id)).at(-1) ?? 'pipe');
  if (typeof name === 'string' && findPipe(form.napor, name) && !inputs.catalog)
    return { inputs: { pipe: name }, from };
  // A manufacturer's pipe goes on by its sizes, and with the class that its catalogue gives it.
  const { material, outerDiameter, wall, pressureClass } = values;
  if (name !== undefined) return { inputs: { material, outerDiameter, wall, pressureClass }, from };
  const typed = form.inputs.value;
  if (!pipeFields.some((id) => id !== 'material' && id in typed)) return undefined;
  const sizes = Object.fromEntries([...pipeFields, 'pressureClass'].map((id) => [id, typed[id]]));
  // A pipe given by its series has a wall all the same.
  return { inputs: typed.sdr === undefined ? sizes : { ...sizes, wall }, from };
}

function putPipe(form: Form, { inputs, from }: Carried): void {
  const listed = typeof inputs.pipe === 'string' ? findPipe(form.napor, inputs.pipe) : undefined;
  const material = listed?.material ?? inputs.material;
  if (!form.field('pipe') || (listed?.gravity && !form.field('pipe')?.gravityPipes)) return;
  if (typeof material === 'string' && !form.field('material')?.choices?.includes(material)) return;
  // A class that was given for another pipe must not rate this one.
  const former = Object.fromEntries([...pipeFields, 'sdr', 'pressureClass'].map((id) => [id, undefined]));
  form.assign({ ...former, ...inputs }, from);
  if (listed?.gravity) form.assign({ pressure: undefined });
}

/** One step to undo. What is left of an example never takes the place of a person's own value. */
function carry(calculator: OpenCalculator, { form: target, view }: OpenCalculator, over: Inputs): void {
  const source = calculator.form;
  const yields = (id: string, from: Origin): boolean =>
    from !== 'example' ||
    [id, ...rivalsOf(target.description, id)].every(
      (each) => !target.isFilled(each) || holds(target.whole(each), 'example'),
    );
  const duty = dutyOf(calculator);
  target.start(() => {
    if (hasOwnValues(source)) clearExample(target);
    for (const [name, { inputs, from }] of duty) {
      const id = view.takes?.[name] ?? name;
      if (yields(id, from)) applyInputs(target, { [id]: inputs[name] }, from);
    }
    const pipe = 'pipe' in over ? { inputs: over, from: originAfter(source, 'flow') } : pipeOf(source);
    // A pipe that was found for the person's own figures is what they asked to take along.
    const found = 'pipe' in over || source.answer?.values.pipe !== undefined;
    if (pipe && ((found && hasOwnValues(source)) || yields('pipe', pipe.from))) putPipe(target, pipe);
  });
  // A form with a depth of its own may change it, and the other depth would then be stale.
  const hasField = (id: string): boolean =>
    (depthFields.includes(id) ? depthFields : [id]).some((way) => target.field(way));
  passing.set(target, { pipe: target.entry('pipe'), duty: duty.filter(([id]) => !hasField(id)) });
}

/** Goes on to another calculator with the pipe and the duty of this one. `over` may name another pipe. */
export async function carryTo(source: OpenCalculator, id: CalculatorId, over: Inputs = {}): Promise<void> {
  // If it cannot be fetched, its page says so.
  const target = await calculatorOf(id).catch(() => undefined);
  if (target) carry(source, target, over);
  go(`#/${id}`, undefined, 'pushState');
}

/** Opens another calculator with these inputs and no others. */
export function openFilled(source: Form, id: CalculatorId, inputs: Inputs): void {
  const own = source.draft;
  const origins: Origins = {};
  const add = (from: Origin, place: string): unknown => (origins[from] ??= []).push(place);
  for (const field of Object.keys(inputs)) {
    const same = inputs[field] === own.inputs[field];
    const places = Object.entries(own.origins ?? {}).flatMap(([from, all]) =>
      all.filter((place) => same && place.split('.')[0] === field).map((place) => [from as Origin, place] as const),
    );
    for (const [from, place] of places) add(from, place);
    if (places.length === 0) add(same ? 'carried' : originOfResults(source), field);
  }
  go(writeLink(id, { inputs, origins }), undefined, 'pushState');
}
