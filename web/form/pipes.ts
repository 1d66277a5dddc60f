import { pipeFields } from '../../wasm/inputs.ts';
import type { CatalogPipe, Field, Inputs, Napor } from '../../wasm/types.ts';
import type { Form } from './form.ts';

/** `order` is the place of its range in the catalogue. */
export type ListedPipe = CatalogPipe & { material: string; gravity: boolean; range: string; order: number };

/** The catalogue is the same in every module, so it is fetched from the core once. */
let byName: Map<string, ListedPipe> | undefined;

function pipesOf(napor: Napor): Map<string, ListedPipe> {
  return (byName ??= new Map(
    napor
      .catalog()
      .flatMap(({ id: range, pipes, material, gravity }, order) =>
        pipes.map((pipe) => [pipe.name, { ...pipe, material, gravity, range, order }] as const),
      ),
  ));
}

export const findPipe = (napor: Napor, name: string): ListedPipe | undefined => pipesOf(napor).get(name);

/** What a pipe field or column takes, from the narrowest, and within a diameter from the thinnest. */
export const offeredPipes = (napor: Napor, field: Field | undefined): ListedPipe[] =>
  [...pipesOf(napor).values()]
    .filter(({ gravity }) => !gravity || field?.gravityPipes)
    .sort((a, b) => a.outerDiameter - b.outerDiameter || Number(b.gravity) - Number(a.gravity) || a.wall - b.wall);

/** A link or a host page may spell the pipe its own way, and then only the core knows which it is. */
export function listedPipeOf(form: Form): ListedPipe | undefined {
  const { text } = form.entry('pipe');
  if (text === '') return undefined;
  return findPipe(form.napor, text) ?? findPipe(form.napor, (form.answer?.inputs.pipe as string | undefined) ?? '');
}

/** The one of `others` to go on from: of about the same diameter, of the same series, or else no weaker. */
export function likest(pipe: ListedPipe, others: readonly ListedPipe[]): ListedPipe | undefined {
  const alike = others.filter(({ gravity }) => gravity === pipe.gravity);
  const distance = (other: ListedPipe): number => Math.abs(Math.log(other.outerDiameter / pipe.outerDiameter));
  const apart = (other: ListedPipe): number => Number(other.range !== pipe.range || other.sdr !== pipe.sdr);
  const weaker = (other: ListedPipe): number => Number((other.pressureClass ?? 0) < (pipe.pressureClass ?? 0));
  return [...(alike.length > 0 ? alike : others)].sort(
    (a, b) => distance(a) - distance(b) || apart(a) - apart(b) || weaker(a) - weaker(b),
  )[0];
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
  if (form.maker && pipeFields.includes(id)) return { pressureClass: undefined };
  if (id === 'material') {
    const offered = offeredPipes(form.napor, form.field('pipe')).filter(({ material }) => material === text);
    const other = listed && likest(listed, offered);
    return other ? { pipe: other.name } : besides({ ...sizes });
  }
  if (id === 'pipe') return besides(text ? { ...cleared, material: undefined } : { ...sizes });
  if (text.trim() === '') return {};
  if (id === 'outerDiameter') return besides({ ...sizes, bore: undefined });
  if (id === 'wall') return besides({ ...sizes, sdr: undefined });
  if (id === 'bore') return besides({ ...sizes, outerDiameter: undefined, sdr: undefined });
  return id === 'sdr' ? { ...sizes, wall: undefined, bore: undefined } : {};
}
