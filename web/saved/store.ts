import { createStore, delMany, entries, get, setMany, update } from 'idb-keyval';
import { isSavedCalculation, projectVersion, type Project, type SavedCalculation } from '../../wasm/files/project.ts';
import { isRecord } from '../../wasm/shapes.ts';

interface Stored {
  version: number;
  key: string;
  created: number;
  /** A deleted record stays until it is erased, so that a deletion can be undone. */
  deleted?: boolean;
}

export interface ProjectRecord extends Stored {
  kind: 'project';
  name: string;
  author: string;
}

export interface CalculationRecord extends Stored, SavedCalculation {
  kind: 'calculation';
  project: string;
  /** Rises with every write, which is how a tab learns that another has written. */
  revision: number;
}

export type AnyRecord = ProjectRecord | CalculationRecord;

export interface Contents {
  projects: ProjectRecord[];
  calculations: CalculationRecord[];
  /** Damaged, or from a newer version. They are never rewritten or removed. */
  unreadable: number;
}

const store = createStore('napor', 'records');
const changes = typeof BroadcastChannel === 'undefined' ? undefined : new BroadcastChannel('napor');

/** `crypto.randomUUID` is missing from a page served over plain http. */
const newKey = (): string => [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');

const fresh = (): Stored => ({ version: projectVersion, key: newKey(), created: Date.now() });

function isSound(value: unknown): value is AnyRecord {
  if (!isRecord(value) || value.version !== projectVersion || typeof value.key !== 'string') return false;
  if (value.kind === 'project') return typeof value.name === 'string' && typeof value.author === 'string';
  return value.kind === 'calculation' && typeof value.revision === 'number' && isSavedCalculation(value);
}

export const storageFault = (error: unknown): 'full' | 'blocked' =>
  (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';

/** Calls back when another tab has written, and returns the way to stop. */
export function onOtherTabWrite(listener: () => void): () => void {
  changes?.addEventListener('message', listener);
  return () => changes?.removeEventListener('message', listener);
}

export async function readAll(): Promise<Contents> {
  const all = await entries<IDBValidKey, unknown>(store);
  const sound = all
    .map(([, value]) => value)
    .filter(isSound)
    .sort((a, b) => a.created - b.created);
  return {
    projects: sound.filter((record) => record.kind === 'project'),
    calculations: sound.filter((record) => record.kind === 'calculation'),
    unreadable: all.length - sound.length,
  };
}

export async function readCalculation(
  key: string,
): Promise<{ calculation: CalculationRecord; project?: ProjectRecord } | undefined> {
  const calculation = await get<unknown>(key, store);
  if (!isSound(calculation) || calculation.kind !== 'calculation') return undefined;
  const project = await get<unknown>(String(calculation.project), store);
  return { calculation, project: isSound(project) && project.kind === 'project' ? project : undefined };
}

export function newProject(name: string, author = ''): ProjectRecord {
  return { ...fresh(), kind: 'project', name, author };
}

export function newCalculation(project: string, { name, calculator, inputs }: SavedCalculation): CalculationRecord {
  return { ...fresh(), kind: 'calculation', project, revision: 1, name, calculator, inputs };
}

/** All or none. */
export async function add(...records: AnyRecord[]): Promise<void> {
  await setMany(
    records.map((record) => [record.key, record]),
    store,
  );
  changes?.postMessage(null);
  // Without this, a browser short of space may clear the site's data unasked.
  void navigator.storage?.persist?.().catch(() => false);
}

/** Always a new project, so that an import overwrites nothing. */
export function addProject({ name, author, calculations }: Project): Promise<void> {
  const project = newProject(name, author);
  const records = calculations.map((saved, index) => ({
    ...newCalculation(project.key, saved),
    created: project.created + index,
  }));
  return add(project, ...records);
}

/** Reads and writes in one transaction. Returns the new record, or undefined if `change` or the record's state forbids. */
export async function amend<Kind extends AnyRecord>(
  key: string,
  change: (record: Kind) => Partial<Kind> | undefined,
): Promise<Kind | undefined> {
  let amended: Kind | undefined;
  const untouched = new Error('untouched');
  const write = (record: unknown): Kind => {
    const changed = isSound(record) && change(record as Kind);
    if (!changed) throw untouched;
    return (amended = { ...(record as Kind), ...changed });
  };
  await update(key, write, store).catch((error: unknown) => {
    if (error !== untouched) throw error;
  });
  changes?.postMessage(null);
  return amended;
}

export async function erase(keys: string[]): Promise<void> {
  await delMany(keys, store);
  changes?.postMessage(null);
}
