import { createStore, delMany, get, promisifyRequest, setMany, update, values } from 'idb-keyval';
import type { SharedId } from '../../wasm/files/project.ts';
import { recordOf, type AnyRecord, type CalculationRecord, type ProjectRecord } from './records.ts';
import { following } from './shared.ts';

export interface Contents {
  projects: ProjectRecord[];
  calculations: CalculationRecord[];
  /** Damaged, or from a newer version. They are never rewritten or removed. */
  unreadable: number;
}

/** A calculation in its project. */
export interface Place {
  calculation: CalculationRecord;
  project?: ProjectRecord;
}

export type StorageFault = 'full' | 'blocked';

const store = createStore('napor', 'records');
const otherTabs = typeof BroadcastChannel === 'undefined' ? undefined : new BroadcastChannel('napor');
const listeners = new Set<() => void>();

const tellListeners = (): void => listeners.forEach((listener) => listener());
otherTabs?.addEventListener('message', tellListeners);

function announce(): void {
  otherTabs?.postMessage(null);
  tellListeners();
}

/** Calls back when this tab or another has written, and returns the way to stop. */
export function onWrite(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const storageFault = (error: unknown): StorageFault =>
  (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';

function contentsOf(stored: readonly unknown[]): Contents {
  const sound = stored.flatMap((each) => recordOf(each) ?? []).sort((a, b) => a.created - b.created);
  return {
    projects: sound.filter((record) => record.kind === 'project'),
    calculations: sound.filter((record) => record.kind === 'calculation'),
    unreadable: stored.length - sound.length,
  };
}

export const readAll = async (): Promise<Contents> => contentsOf(await values<unknown>(store));

export async function readCalculation(key: string): Promise<Place | undefined> {
  const calculation = recordOf(await get<unknown>(key, store));
  if (calculation?.kind !== 'calculation') return undefined;
  const project = recordOf(await get<unknown>(String(calculation.project), store));
  return { calculation, project: project?.kind === 'project' ? project : undefined };
}

/** All or none. */
export async function add(...records: AnyRecord[]): Promise<void> {
  await setMany(
    records.map((record) => [record.key, record]),
    store,
  );
  announce();
  // Without this, a browser short of space may clear the site's data unasked.
  void navigator.storage?.persist?.().catch(() => false);
}

/** Reads and writes in one transaction. Returns the new record, or undefined if `change` or the record's state forbids. */
export async function amend<Kind extends AnyRecord>(
  key: string,
  change: (record: Kind) => Partial<Kind> | undefined,
): Promise<Kind | undefined> {
  let amended: Kind | undefined;
  const untouched = new Error('untouched');
  const write = (stored: unknown): Kind => {
    const record = recordOf(stored) as Kind | undefined;
    const changed = record && change(record);
    if (!changed) throw untouched;
    return (amended = { ...record, ...changed });
  };
  await update(key, write, store).catch((error: unknown) => {
    if (error !== untouched) throw error;
  });
  announce();
  return amended;
}

/** The project and the calculations that follow it change together, or not at all. Undefined ends the sharing. */
export async function setShared(key: string, id: SharedId, value: string | undefined): Promise<void> {
  await store('readwrite', async (records) => {
    const { projects, calculations } = contentsOf(await promisifyRequest<unknown[]>(records.getAll()));
    const project = projects.find((each) => each.key === key);
    if (!project || project.shared[id] === value) return;
    const shared = { ...project.shared, [id]: value };
    if (value === undefined) delete shared[id];
    const changed = Date.now();
    try {
      records.put({ ...project, shared, changed }, key);
      for (const calculation of calculations.filter((each) => each.project === key)) {
        const followed = following(calculation, project.shared, shared);
        if (followed !== calculation)
          records.put({ ...followed, changed, revision: calculation.revision + 1 }, calculation.key);
      }
    } catch (error) {
      records.transaction.abort();
      throw error;
    }
    await promisifyRequest(records.transaction).catch((error: unknown) => {
      throw records.transaction.error ?? error;
    });
  });
  announce();
}

export async function erase(keys: string[]): Promise<void> {
  await delMany(keys, store);
  announce();
}
