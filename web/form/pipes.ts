import { pipeFields } from '../../wasm/inputs.ts';
import type { CatalogPipe, Inputs, Napor, PipeRange, Row } from '../../wasm/types.ts';
import type { Form } from './form.ts';

type ListedPipe = CatalogPipe & { material: string; gravity: boolean };

/** The catalogue is the same in every module, so it is fetched from the core once. */
let ranges: PipeRange[] | undefined;
let byName: Map<string, ListedPipe> | undefined;

export function rangesOf(napor: Napor): PipeRange[] {
  return (ranges ??= napor.catalog());
}

export function findPipe(napor: Napor, name: string): ListedPipe | undefined {
  byName ??= new Map(
    rangesOf(napor).flatMap(({ pipes, material, gravity }) =>
      pipes.map((pipe) => [pipe.name, { ...pipe, material, gravity }] as const),
    ),
  );
  return byName.get(name);
}

/** A link or a host page may spell the pipe its own way, and then only the core knows which it is. */
export function listedPipeOf(form: Form): ListedPipe | undefined {
  const { text } = form.entry('pipe');
  if (text === '') return undefined;
  return findPipe(form.napor, text) ?? findPipe(form.napor, (form.answer?.inputs.pipe as string | undefined) ?? '');
}

export function materialOf(form: Form): string {
  return listedPipeOf(form)?.material ?? form.entry('material').text;
}

/** The pipe of another material to start from: about the same diameter, and no weaker if there is a choice. */
function counterpart(form: Form, pipe: ListedPipe, material: string): CatalogPipe | undefined {
  const distance = (other: CatalogPipe): number => Math.abs(Math.log(other.outerDiameter / pipe.outerDiameter));
  const weaker = (other: CatalogPipe): number => Number((other.pressureClass ?? 0) < (pipe.pressureClass ?? 0));
  const offered = rangesOf(form.napor).filter(
    (range) => range.material === material && (!range.gravity || form.field('pipe')?.gravityPipes),
  );
  const alike = offered.filter((range) => range.gravity === pipe.gravity);
  const pipes = (alike.length > 0 ? alike : offered).flatMap((range) => range.pipes);
  return pipes.sort((a, b) => distance(a) - distance(b) || weaker(a) - weaker(b))[0];
}

export function inputsOfProduct({ material, outerDiameter, wall, pressureClass }: Row): Partial<Inputs> {
  return { pipe: undefined, bore: undefined, sdr: undefined, material, outerDiameter, wall, pressureClass };
}

export function holdsProduct(form: Form, product: Row): boolean {
  const inputs = form.inputs.value;
  const same = (id: string, quantity: 'size' | 'pressure'): boolean => {
    const typed = inputs[id];
    const value = typeof typed === 'string' ? form.napor.parse(typed, quantity) : undefined;
    return !form.field(id) || Math.abs((value ?? 0) - Number(product[id] ?? 0)) <= 1e-6 * (value ?? 0);
  };
  return (
    inputs.material === product.material &&
    same('outerDiameter', 'size') &&
    same('wall', 'size') &&
    same('pressureClass', 'pressure')
  );
}

/** What a change to one of the pipe's fields means for the others, so that they never contradict each other. */
export function impliedByPipeEdit(form: Form, id: string, text: string): Partial<Inputs> {
  if (!form.field('pipe')) return {};
  const listed = listedPipeOf(form);
  const sizes = listed && {
    pipe: undefined,
    material: listed.material,
    outerDiameter: listed.outerDiameter,
    // A corrugated pipe's bore is less than its thin wall would leave.
    wall: listed.ringStiffness ? undefined : listed.wall,
  };
  const besides = (changes: Partial<Inputs>): Partial<Inputs> =>
    Object.fromEntries(Object.entries(changes).filter(([other]) => other !== id));
  const cleared = { outerDiameter: undefined, wall: undefined, bore: undefined, sdr: undefined };

  // A product's class does not hold for other sizes.
  if (form.products && pipeFields.includes(id)) return { pressureClass: undefined };
  if (id === 'material') {
    const other = listed && counterpart(form, listed, text);
    return other ? { pipe: other.name } : besides({ ...sizes });
  }
  if (id === 'pipe') return besides(text ? { ...cleared, material: undefined } : { ...sizes });
  if (text.trim() === '') return {};
  if (id === 'outerDiameter') return besides({ ...sizes, bore: undefined });
  if (id === 'wall') return besides({ ...sizes, sdr: undefined });
  if (id === 'bore') return besides({ ...sizes, outerDiameter: undefined, sdr: undefined });
  return id === 'sdr' ? { ...sizes, wall: undefined, bore: undefined } : {};
}
