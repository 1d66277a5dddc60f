import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FileError, refuseIfLarge, type Problem } from '../../wasm/files/problems.ts';
import { useWords } from './context.ts';
import { Lazy } from './Lazy.tsx';

const loadProblems = () => import('./Problems.tsx');

export function download(name: string, content: Blob | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(typeof content === 'string' ? new Blob([content]) : content);
  link.download = name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function bytesOf(file: Blob): Promise<Uint8Array> {
  refuseIfLarge(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** Runs a reading that may throw `FileError`, and shows what is wrong with the file. */
export function useImport(): [start: (reading: () => Promise<unknown>) => void, messages: JSX.Element] {
  const { ui } = useWords();
  const [problems, setProblems] = useState<Problem[]>();

  function start(reading: () => Promise<unknown>): void {
    setProblems(undefined);
    reading().catch((error: unknown) => setProblems(error instanceof FileError ? error.problems : []));
  }

  const messages = (
    <div role="status" class="error">
      {problems?.length === 0 && <p>{ui.app.loadFailed}</p>}
      {problems && problems.length > 0 && (
        <Lazy load={loadProblems} ui={ui}>
          {({ Problems }) => <Problems problems={problems} />}
        </Lazy>
      )}
    </div>
  );
  return [start, messages];
}
