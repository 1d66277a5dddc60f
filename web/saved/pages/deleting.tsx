import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useWords } from '../../components/context.ts';
import { forget } from '../recent.ts';
import type { AnyRecord } from '../records.ts';
import { amend, erase, type Contents } from '../store.ts';
import type { Storing } from '../useStore.ts';
import { useSavedWords } from '../words.ts';

type Attempt = Pick<Storing, 'attempt'>;

/** It outlasts a page, since deleting a project leads from that project to the list. */
const lastDeleted = signal<AnyRecord | undefined>(undefined);

export async function setDeleted(record: AnyRecord, deleted: boolean): Promise<void> {
  await amend(record.key, () => ({ deleted }));
  lastDeleted.value = deleted ? record : undefined;
}

/** Offers back what has just been deleted, if it is of this kind. */
export function UndoDeletion({ kind, attempt }: Attempt & { kind: AnyRecord['kind'] }): JSX.Element | null {
  const saved = useSavedWords();
  const { book, ui } = useWords();
  const undo = useRef<HTMLButtonElement>(null);
  const record = lastDeleted.value?.kind === kind ? lastDeleted.value : undefined;
  useLayoutEffect(() => undo.current?.focus(), [record]);
  useLayoutEffect(() => () => lastDeleted.value?.kind === kind && (lastDeleted.value = undefined), [kind]);
  if (!record) return null;
  return (
    <p class="undone named" role="status">
      <span>{book.fill(saved.removed, { name: record.name })}</span>
      <button ref={undo} type="button" class="quiet" onClick={() => attempt(setDeleted(record, false))}>
        {ui.form.undo}
      </button>
    </p>
  );
}

function Deleted({ record, contents, attempt }: Attempt & { record: AnyRecord; contents: Contents }): JSX.Element {
  const saved = useSavedWords();
  const { book } = useWords();
  const [asking, setAsking] = useState(false);

  async function purge(): Promise<void> {
    const within = contents.calculations.filter(({ project }) => project === record.key);
    const keys = [record, ...within].map(({ key }) => key);
    await erase(keys);
    forget(...keys);
    lastDeleted.value = undefined;
  }

  const question = book.fill(record.kind === 'project' ? saved.purgeProjectAsk : saved.purgeAsk, { name: record.name });
  return (
    <li class="stack">
      <p>{record.name || saved.unnamed}</p>
      {/* Cancel comes under the finger that asked, so that a double tap erases nothing. */}
      <div class="actions">
        {asking ? (
          <button key="erase" type="button" class="bad" onClick={() => attempt(purge())}>
            {saved.purgeYes}
          </button>
        ) : (
          <button key="restore" type="button" onClick={() => attempt(setDeleted(record, false))}>
            {saved.restore}
          </button>
        )}
        <button type="button" onClick={() => setAsking(!asking)}>
          {asking ? saved.cancel : saved.purge}
        </button>
      </div>
      {asking && (
        <p class="error" role="alert">
          {question}
        </p>
      )}
    </li>
  );
}

export function Bin({ contents, attempt }: Attempt & { contents: Contents }): JSX.Element | null {
  const saved = useSavedWords();
  const records = [...contents.projects, ...contents.calculations].filter(({ deleted }) => deleted);
  if (records.length === 0) return null;
  return (
    <details class="bin">
      <summary>{saved.bin}</summary>
      <ul class="rows-of-work">
        {records.map((record) => (
          <Deleted key={record.key} record={record} contents={contents} attempt={attempt} />
        ))}
      </ul>
    </details>
  );
}
