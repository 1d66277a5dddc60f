import {
  isSavedCalculation,
  isShared,
  isTitleBlock,
  projectVersion,
  type Project,
  type SavedCalculation,
  type Shared,
  type TitleBlock,
} from '../../wasm/files/project.ts';
import { isRecord } from '../../wasm/shapes.ts';
import { isTime } from './dates.ts';

interface Stored {
  version: number;
  key: string;
  created: number;
  changed: number;
  /** A deleted record stays until it is erased, so that a deletion can be undone. */
  deleted?: boolean;
}

export interface ProjectRecord extends Stored {
  kind: 'project';
  name: string;
  author: string;
  shared: Shared;
  titleBlock?: TitleBlock;
}

export interface CalculationRecord extends Stored, SavedCalculation {
  kind: 'calculation';
  project: string;
  /** Rises with every write, which is how a tab learns that another has written. */
  revision: number;
  /** The key of the first of its variants, which may since have been erased. */
  variantOf?: string;
}

export type AnyRecord = ProjectRecord | CalculationRecord;

/** `crypto.randomUUID` is missing from a page served over plain http. */
export const newKey = (): string =>
  [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');

const fresh = (): Stored => ({ version: projectVersion, key: newKey(), created: Date.now(), changed: Date.now() });

export function newProject(name: string, author = '', shared: Shared = {}): ProjectRecord {
  return { ...fresh(), kind: 'project', name, author, shared };
}

export function newCalculation(project: string, saved: SavedCalculation, variantOf?: string): CalculationRecord {
  const { name, calculator, inputs, origins } = saved;
  return { ...fresh(), kind: 'calculation', project, revision: 1, name, calculator, inputs, origins, variantOf };
}

/** Version 1 kept no date of change, and shared nothing. */
function fromVersion1(record: Record<string, unknown>): Record<string, unknown> {
  const changed = Number(record.created) || 0;
  return { ...record, version: projectVersion, changed, ...(record.kind === 'project' && { shared: {} }) };
}

function isSound(value: unknown): value is AnyRecord {
  if (!isRecord(value) || value.version !== projectVersion || typeof value.key !== 'string') return false;
  if (!isTime(value.changed)) return false;
  if (value.kind === 'project')
    return (
      typeof value.name === 'string' &&
      typeof value.author === 'string' &&
      isShared(value.shared) &&
      isTitleBlock(value.titleBlock)
    );
  return value.kind === 'calculation' && typeof value.revision === 'number' && isSavedCalculation(value);
}

/** What is stored, as a record of this version. Undefined if it is damaged, or newer. */
export function recordOf(stored: unknown): AnyRecord | undefined {
  const record = isRecord(stored) && stored.version === 1 ? fromVersion1(stored) : stored;
  return isSound(record) ? record : undefined;
}

/** What a calculation and its variants have in common. */
export const familyOf = ({ key, variantOf }: CalculationRecord): string => variantOf ?? key;

/** Each calculation with its variants. */
export function familiesOf(calculations: readonly CalculationRecord[]): CalculationRecord[][] {
  const families = [...new Set(calculations.map(familyOf))];
  return families.map((family) => calculations.filter((each) => familyOf(each) === family));
}

/** `name`, with a number if one of `others` has it already. */
export function freeName(name: string, others: readonly { name: string }[]): string {
  const taken = new Set(others.map((other) => other.name));
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name} ${number}`;
  return free;
}

export const lastChange = (project: ProjectRecord, calculations: readonly CalculationRecord[]): number =>
  calculations.reduce(
    (last, each) => (each.project === project.key ? Math.max(last, each.changed) : last),
    project.changed,
  );

/** Under new keys, so that an import overwrites nothing. */
export function recordsOf({
  name,
  author,
  shared,
  titleBlock,
  calculations,
}: Project): [ProjectRecord, ...CalculationRecord[]] {
  const project = { ...newProject(name, author, shared), ...(titleBlock && { titleBlock }) };
  const records: CalculationRecord[] = [];
  for (const { changed = project.changed, variantOf = 0, ...saved } of calculations) {
    const record = newCalculation(project.key, saved, records[variantOf - 1]?.key);
    records.push({ ...record, created: project.created + records.length, changed });
  }
  return [project, ...records];
}

/** The reverse of `recordsOf`. */
export function filed(project: Omit<Project, 'calculations'>, records: readonly CalculationRecord[]): Project {
  const families = records.map(familyOf);
  const calculations = records.map((record, index) => {
    const first = families.indexOf(familyOf(record));
    return { ...record, variantOf: first < index ? first + 1 : undefined };
  });
  return { ...project, calculations };
}
