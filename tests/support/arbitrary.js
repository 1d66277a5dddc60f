import fc from 'fast-check';
import { napor } from './napor.js';

export const seed = Number(process.env.NAPOR_SEED ?? 20261220);
export const effort = Number(process.env.NAPOR_EFFORT ?? 1);
export const runs = (count) => ({ seed, numRuns: count * effort, endOnFailure: effort > 1 });

const pipes = napor.catalog().flatMap((range) => range.pipes);
export const pipeNames = pipes.map((pipe) => pipe.name);

const pressurePipeNames = napor
  .catalog()
  .flatMap((range) => (range.gravity ? [] : range.pipes.map((pipe) => pipe.name)));

export const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
export const logBetween = (min, max) => between(Math.log(min), Math.log(max)).map(Math.exp);

function numberFor({ min, max, quantity, default: fallback }, usual = fallback) {
  const inRange = (x) => Math.min(max, Math.max(min, quantity === 'count' ? Math.round(x) : x));
  const near = typeof usual === 'number' && usual !== 0 ? [logBetween(0.2, 5).map((k) => k * usual)] : [];
  const anywhere = [between(min, max), fc.constantFrom(min, max, 0, 1e-300, 1e-20)];
  const byMagnitude = logBetween(Math.max(min, max * 1e-7, 1e-9), Math.max(max, 1e-9));
  return fc.oneof(...near, ...near, byMagnitude, byMagnitude, ...anywhere).map(inRange);
}

function listFor(field, usual) {
  const required = field.columns.filter((column) => column.required).map((column) => column.id);
  const row = fc.record(Object.fromEntries(field.columns.map((column) => [column.id, valueFor(column)])), {
    requiredKeys: required,
  });
  const rows = fc.array(row, { maxLength: 6 });
  const sorted = rows.map((list) =>
    list.map((cells, i) =>
      Object.fromEntries(
        Object.keys(cells).map((id) => [id, list.map((r) => r[id] ?? cells[id]).sort((a, b) => a - b)[i]]),
      ),
    ),
  );
  if (!usual) return fc.oneof(rows, sorted);
  const oneCell = fc.oneof(
    ...field.columns.map((column) =>
      fc
        .tuple(fc.nat(usual.length - 1), valueFor(column, usual.at(-1)[column.id]))
        .map(([index, cell]) => usual.map((cells, i) => (i === index ? { ...cells, [column.id]: cell } : cells))),
    ),
  );
  return fc.oneof(rows, sorted, oneCell, oneCell, oneCell, fc.subarray(usual));
}

/** A value that the field's declaration allows, from the everyday to the extreme. */
export function valueFor(field, usual) {
  if (field.type === 'number') return numberFor(field, usual);
  if (field.type === 'choice') return fc.constantFrom(...field.choices);
  if (field.type === 'pipe') return fc.constantFrom(...(field.gravityPipes ? pipeNames : pressurePipeNames));
  if (field.type === 'list') return listFor(field, usual);
  return field.type === 'boolean' ? fc.boolean() : fc.oneof(fc.string(), fc.constant(usual));
}

export const junk = fc.oneof(
  fc.anything({ withBigInt: true, withDate: true, withMap: true, withTypedArray: true, withNullPrototype: true }),
  fc.string({ unit: 'binary' }),
  fc.double(),
  fc.constantFrom('1e999', '-', ',', '1,2,3', '5 bar', '5 м', '\0', 'NaN', '__proto__', Symbol('s'), () => 1),
);

const sizes = ['outerDiameter', 'wall', 'bore', 'sdr', 'material'];

/** Sets a field and removes what would contradict it, so that most random inputs get past validation. */
export function withField(inputs, calculator, field, value) {
  const changed = { ...inputs };
  for (const other of calculator.inputs) if (field.oneOf && other.oneOf === field.oneOf) delete changed[other.id];
  if (field.id === 'pipe') sizes.forEach((id) => delete changed[id]);
  if (sizes.includes(field.id) && changed.pipe) {
    const listed = pipes.find((pipe) => pipe.name === changed.pipe);
    delete changed.pipe;
    if (field.id !== 'bore') changed.outerDiameter = listed?.outerDiameter;
    if (field.id !== 'sdr' && calculator.inputs.some(({ id }) => id === 'wall')) changed.wall = listed?.wall;
  }
  if (field.when) changed[field.when.field] = field.when.is[0];
  changed[field.id] = value;
  for (const { id, required, when, min, max } of calculator.inputs) {
    if (required && when?.is.includes(changed[when.field])) changed[id] ??= min + (max - min) / 200;
  }
  return changed;
}

/** The example with up to `most` of its fields changed or removed. */
export function variedExample(calculator, most = 6) {
  const change = fc.oneof(
    ...calculator.inputs.map((field) =>
      fc.tuple(
        fc.constant(field),
        fc.option(valueFor(field, calculator.example[field.id]), { nil: undefined, freq: 12 }),
      ),
    ),
  );
  return fc
    .array(change, { minLength: 1, maxLength: most })
    .map((changes) =>
      changes.reduce((inputs, [field, value]) => withField(inputs, calculator, field, value), calculator.example),
    );
}
