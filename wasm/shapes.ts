import type { Inputs, Row } from './types.ts';

// What comes from a link, a file, storage or an attribute is checked for its shape before it is trusted as one.

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isScalar = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

export const isRows = (value: unknown): value is Row[] =>
  Array.isArray(value) && value.every((row) => isRecord(row) && Object.values(row).every(isScalar));

export const isInputs = (value: unknown): value is Inputs =>
  isRecord(value) && Object.values(value).every((input) => isScalar(input) || isRows(input));
