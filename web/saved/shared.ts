import { sharedIds, type Shared, type SharedId } from '../../wasm/files/project.ts';
import type { Draft, Origin } from '../../wasm/shapes.ts';
import type { Inputs } from '../../wasm/types.ts';

/** A field, or a cell of a list, that holds a value taken from a project. */
interface Taken {
  id: SharedId;
  value: unknown;
  field: string;
  row?: number;
}

const placeOf = ({ id, field, row }: Taken): string => (row === undefined ? field : `${field}.${row + 1}.${id}`);

/** A cell's origin may be told of its row, or of its whole list. */
const placesOver = (taken: Taken): string[] =>
  taken.row === undefined ? [taken.field] : [placeOf(taken), `${taken.field}.${taken.row + 1}`, taken.field];

export function takenIn({ inputs, origins }: Draft): Taken[] {
  const places = new Set(origins?.project);
  if (places.size === 0) return [];
  const all = Object.entries(inputs).flatMap(([field, input]) =>
    sharedIds.flatMap((id): Taken[] => {
      if (Array.isArray(input)) return input.map((cells, row) => ({ id, value: cells[id], field, row }));
      return field === id ? [{ id, value: input, field }] : [];
    }),
  );
  return all.filter((taken) => taken.value !== undefined && placesOver(taken).some((place) => places.has(place)));
}

/** These values stay, with another origin or with none. */
function released<Kind extends Draft>(draft: Kind, leaving: readonly Taken[], to?: Origin): Kind {
  if (leaving.length === 0) return draft;
  const left = new Set(leaving.map(placeOf));
  const gone = new Set(leaving.flatMap(placesOver));
  const staying = takenIn(draft)
    .map(placeOf)
    .filter((place) => !left.has(place));
  const project = [...new Set([...draft.origins!.project!.filter((place) => !gone.has(place)), ...staying])];
  const all = { ...draft.origins, project, ...(to && { [to]: [...(draft.origins![to] ?? []), ...left] }) };
  const origins = Object.entries(all).filter(([, places]) => places.length > 0);
  return { ...draft, origins: origins.length > 0 ? Object.fromEntries(origins) : undefined };
}

/**
 * What a calculation becomes when its project's values change, or the same object if none of them is in it. A value that
 * the project gives up becomes the calculation's own.
 */
export function following<Kind extends Draft>(draft: Kind, before: Shared, after: Shared): Kind {
  const affected = takenIn(draft).filter(({ id, value }) => value === before[id] && value !== after[id]);
  if (affected.length === 0) return draft;
  const inputs = JSON.parse(JSON.stringify(draft.inputs)) as Inputs;
  for (const { id, field, row } of affected) {
    const [value, input] = [after[id], inputs[field]];
    if (value === undefined) continue;
    if (Array.isArray(input)) input[row!]![id] = value;
    else inputs[field] = value;
  }
  return released(
    { ...draft, inputs },
    affected.filter(({ id }) => after[id] === undefined),
  );
}

/** On entering a project, a value that came from some other project must not pass for this one's. */
export const entering = <Kind extends Draft>(draft: Kind, shared: Shared): Kind =>
  released(
    draft,
    takenIn(draft).filter(({ id, value }) => value !== shared[id]),
    'carried',
  );
