import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { FileError, refuseIfLarge, type Problem } from '../../wasm/files/problems.ts';
import { useWords } from './context.ts';
import { Lazy } from './Lazy.tsx';

const loadProblems = () => import('./Problems.tsx');

export type Decimal = 'comma' | 'point' | undefined;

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

interface FileButtonProps {
  name: string;
  label: string;
  onFile: (file: File) => void;
  quiet?: boolean;
}

export function FileButton(props: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  function take({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): void {
    const file = currentTarget.files?.[0];
    if (file) props.onFile(file);
    // So that the same file can be opened again once it is corrected.
    currentTarget.value = '';
  }
  return (
    <>
      <button type="button" class={props.quiet ? 'quiet' : undefined} onClick={() => input.current?.click()}>
        {props.label}
      </button>
      <input ref={input} type="file" name={props.name} hidden onChange={take} />
    </>
  );
}

/** Reads and returns its warnings, or throws `FileError`. */
type Reading = (decimal: Decimal) => Promise<Problem[]>;

/** Runs an import and shows what is wrong with the file. Where a number is ambiguous, it asks and reads again. */
export function useImport(): [start: (reading: Reading) => void, messages: JSX.Element] {
  const { ui } = useWords();
  const [state, setState] = useState<{ problems: Problem[]; refused?: boolean; reading?: Reading }>({ problems: [] });

  function start(reading: Reading, decimal?: Decimal): void {
    setState({ problems: [] });
    reading(decimal).then(
      (problems) => setState({ problems, reading }),
      (error: unknown) =>
        setState({ problems: error instanceof FileError ? error.problems : [], refused: true, reading }),
    );
  }

  const { problems, refused, reading } = state;
  const messages = (
    <div role="status" class={refused ? 'error' : 'help'}>
      {refused && problems.length === 0 && <p>{ui.app.loadFailed}</p>}
      {reading && problems.length > 0 && (
        <Lazy load={loadProblems} ui={ui}>
          {({ Problems }) => <Problems problems={problems} onDecimal={(decimal) => start(reading, decimal)} />}
        </Lazy>
      )}
    </div>
  );
  return [start, messages];
}
