import type { Inputs, Row } from './types.ts';

// What comes from a link, a file, storage or an attribute is checked for its shape before it is trusted as one.

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isScalar = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

export const isRows = (value: unknown): value is Row[] =>
  Array.isArray(value) && value.every((row) => isRecord(row) && Object.values(row).every(isScalar));

export const isInputs = (value: unknown): value is Inputs =>
  isRecord(value) && Object.values(value).every((input) => isScalar(input) || isRows(input));

/** Where a value came from, if a person did not type it into this very form. */
export const originIds = ['example', 'project', 'carried', 'derived'] as const;
export type Origin = (typeof originIds)[number];

/** The places that have each origin: `FIELD`, `LIST.ROW` or `LIST.ROW.COLUMN`, from row 1. */
export type Origins = Partial<Record<Origin, string[]>> & {
  /** What the files behind the lists left in doubt. Each is three lines: the list's id, and the text in English and Russian. */
  doubts?: string[];
};

export const isOrigins = (value: unknown): value is Origins =>
  isRecord(value) &&
  Object.entries(value).every(
    ([origin, places]) =>
      [...originIds, 'doubts'].includes(origin) &&
      Array.isArray(places) &&
      places.every((at) => typeof at === 'string'),
  );

/** A form as it is kept in a link or a project. */
export interface Draft {
  /** As typed, units and mistakes included. */
  inputs: Inputs;
  origins?: Origins;
}
