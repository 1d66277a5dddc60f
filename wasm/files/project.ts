import { isInputs, isRecord } from '../shapes.ts';
import type { Inputs } from '../types.ts';
import { FileError } from './problems.ts';

/** Of project files and of stored records alike. Raised only together with a migration here. */
export const projectVersion = 1;

export interface SavedCalculation {
  name: string;
  calculator: string;
  /** As typed, units and mistakes included. */
  inputs: Inputs;
}

export interface Project {
  name: string;
  author: string;
  calculations: SavedCalculation[];
}

export function isSavedCalculation(value: unknown): value is SavedCalculation {
  if (!isRecord(value) || typeof value.name !== 'string' || typeof value.calculator !== 'string') return false;
  return isInputs(value.inputs);
}

export function projectFile({ name, author, calculations }: Project): string {
  const saved = calculations.map(({ name, calculator, inputs }) => ({ name, calculator, inputs }));
  return JSON.stringify(
    { format: 'napor-project', version: projectVersion, name, author, calculations: saved },
    null,
    2,
  );
}

/** Throws `FileError` unless the whole project is sound. */
export function projectOf(json: unknown): Project {
  if (isRecord(json) && json.format === 'napor-project') {
    if (Number(json.version) > projectVersion) throw new FileError({ code: 'file-newer' });
    const { version, name, author = '', calculations } = json;
    const named = version === projectVersion && typeof name === 'string' && typeof author === 'string';
    if (named && Array.isArray(calculations) && calculations.every(isSavedCalculation))
      return { name, author, calculations };
  }
  throw new FileError({
    code: 'file-wrong-shape',
    expected: '{ "format": "napor-project", "version": 1, "name", "calculations" }',
  });
}
