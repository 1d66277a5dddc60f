import type { Description, Inputs } from './types.ts';

/** The fields that together say which pipe. */
export const pipeFields = ['material', 'pipe', 'outerDiameter', 'wall', 'bore'];

/** Fields that the core takes together, but of which a person means only the one set last. */
export const overruled: Partial<Record<string, string[]>> = {
  soil: ['soilBearing'],
  soilBearing: ['soil'],
  // Each of these would override what it gives.
  siteSoil: ['soil', 'nativeSoil', 'surroundingSoil', 'walls'],
};

/** The other fields that state the same thing as this one in another way. */
export function rivalsOf({ inputs: fields }: Description, id: string): string[] {
  const group = fields.find((field) => field.id === id)?.oneOf;
  const rivals = fields.filter((field) => group !== undefined && field.oneOf === group).map((field) => field.id);
  if (pipeFields.includes(id) && fields.some((field) => field.id === 'pipe')) rivals.push(...pipeFields);
  return [...rivals, ...(overruled[id] ?? [])].filter((other) => other !== id);
}

/** `base` with `changes` laid over it, less whatever in `base` would contradict them. */
export function withChanges(description: Description, base: Inputs, changes: Inputs): Inputs {
  const dropped = Object.keys(changes).flatMap((id) => rivalsOf(description, id));
  if ('testPressure' in changes) dropped.push('pressure');
  return { ...Object.fromEntries(Object.entries(base).filter(([id]) => !dropped.includes(id))), ...changes };
}
