import { isInputs, isOrigins, isRecord, type Draft } from '../shapes.ts';
import { FileError } from './problems.ts';

/** Of project files and of stored records alike. Raised only together with a migration, here and in the store. */
export const projectVersion = 2;

/** The fields whose values a project can share among its calculations. */
export const sharedIds = ['pipe', 'siteSoil'] as const;
export type SharedId = (typeof sharedIds)[number];
export type Shared = Partial<Record<SharedId, string>>;

/** What a project's title blocks say, beside its name and its author. */
export const titleParts = ['designation', 'stage', 'building', 'organisation', 'checker', 'chief'] as const;
export type TitlePart = (typeof titleParts)[number];
export type TitleBlock = Partial<Record<TitlePart, string>>;

export interface SavedCalculation extends Draft {
  name: string;
  calculator: string;
}

export interface FiledCalculation extends SavedCalculation {
  /** In ms since 1970. */
  changed?: number;
  /** The number, from 1, of the first of its variants. That one has none. */
  variantOf?: number;
}

export interface Project {
  name: string;
  author: string;
  shared: Shared;
  titleBlock?: TitleBlock;
  calculations: FiledCalculation[];
}

const holdsTexts = (value: unknown, ids: readonly string[]): boolean =>
  isRecord(value) && Object.entries(value).every(([id, text]) => ids.includes(id) && typeof text === 'string');

export const isShared = (value: unknown): value is Shared => holdsTexts(value, sharedIds);

export const isTitleBlock = (value: unknown): value is TitleBlock | undefined =>
  value === undefined || holdsTexts(value, titleParts);

export function isSavedCalculation(value: unknown): value is SavedCalculation {
  if (!isRecord(value) || typeof value.name !== 'string' || typeof value.calculator !== 'string') return false;
  return isInputs(value.inputs) && (value.origins === undefined || isOrigins(value.origins));
}

export function projectFile({ name, author, shared, titleBlock, calculations }: Project): string {
  const filed = calculations.map(({ name, calculator, changed, variantOf, inputs, origins }) => {
    return { name, calculator, changed: changed ? new Date(changed) : undefined, variantOf, inputs, origins };
  });
  return JSON.stringify(
    { format: 'napor-project', version: projectVersion, name, author, shared, titleBlock, calculations: filed },
    null,
    2,
  );
}

const wrongShape = (): FileError =>
  new FileError({
    code: 'file-wrong-shape',
    expected: `{ "format": "napor-project", "version": ${projectVersion}, "name", "calculations" }`,
  });

/** Version 1 had these alone, and passed over any other member. */
function fromVersion1({ name, author, calculations }: Record<string, unknown>): Record<string, unknown> {
  const own = (entry: unknown): unknown =>
    isRecord(entry) && { name: entry.name, calculator: entry.calculator, inputs: entry.inputs };
  return { name, author, calculations: Array.isArray(calculations) && calculations.map(own) };
}

function calculationOf(entry: unknown, earlier: readonly FiledCalculation[]): FiledCalculation {
  if (!isRecord(entry) || !isSavedCalculation(entry)) throw wrongShape();
  const { name, calculator, inputs, origins, changed, variantOf } = entry;
  const calculation: FiledCalculation = { name, calculator, inputs, origins };
  if (changed !== undefined) {
    calculation.changed = typeof changed === 'string' ? Date.parse(changed) : NaN;
    if (Number.isNaN(calculation.changed)) throw wrongShape();
  }
  if (variantOf !== undefined) {
    const first = typeof variantOf === 'number' ? earlier[variantOf - 1] : undefined;
    if (first?.calculator !== calculator || first.variantOf) throw wrongShape();
    calculation.variantOf = Number(variantOf);
  }
  return calculation;
}

/** Throws `FileError` unless the whole project is sound. */
export function projectOf(json: unknown): Project {
  if (!isRecord(json) || json.format !== 'napor-project') throw wrongShape();
  if (Number(json.version) > projectVersion) throw new FileError({ code: 'file-newer' });
  if (json.version !== 1 && json.version !== projectVersion) throw wrongShape();
  const {
    name,
    author = '',
    shared = {},
    titleBlock,
    calculations: entries,
  } = json.version === 1 ? fromVersion1(json) : json;
  if (
    typeof name !== 'string' ||
    typeof author !== 'string' ||
    !isShared(shared) ||
    !isTitleBlock(titleBlock) ||
    !Array.isArray(entries)
  )
    throw wrongShape();
  const calculations: FiledCalculation[] = [];
  for (const entry of entries) calculations.push(calculationOf(entry, calculations));
  return { name, author, shared, ...(titleBlock && { titleBlock }), calculations };
}
