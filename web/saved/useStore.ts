import { useEffect, useState } from 'preact/hooks';
import { lastChange, type ProjectRecord } from './records.ts';
import { onWrite, readAll, storageFault, type Contents, type StorageFault } from './store.ts';

export interface Storing {
  /** Undefined until it has been read. */
  contents?: Contents;
  fault?: StorageFault;
  /** Follows a write, and makes its failure the `fault`. */
  attempt: (work: Promise<unknown>) => void;
}

/** All that is stored, as this tab and others change it. */
export function useStore(): Storing {
  const [contents, setContents] = useState<Contents>();
  const [fault, setFault] = useState<StorageFault>();
  const fail = (error: unknown): void => setFault(storageFault(error));
  useEffect(() => {
    const read = (): void => void readAll().then(setContents, fail);
    read();
    return onWrite(read);
  }, []);
  return { contents, fault, attempt: (work) => void work.then(() => setFault(undefined), fail) };
}

/** Those that are not deleted, from the one last worked on. */
export const projectsOf = ({ projects, calculations }: Contents): ProjectRecord[] =>
  projects.filter(({ deleted }) => !deleted).sort((a, b) => lastChange(b, calculations) - lastChange(a, calculations));
