import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { withFileWords } from '../../../wasm/files/problem-text.ts';
import { FileError, type Problem } from '../../../wasm/files/problems.ts';
import type { Preview, ReadOptions } from '../../../wasm/files/reading.ts';
import { said } from '../../locales/phrases.ts';
import '../../styles/preview.css';
import { useWords } from '../context.ts';
import { Problems } from '../Problems.tsx';
import { Columns } from './Columns.tsx';
import words from './preview.words.ts';
import { Settings } from './Settings.tsx';

export interface Previewed extends Preview {
  count: number;
  /** It may be taken despite its problems. */
  legible: boolean;
}

interface Props<Read extends Previewed> {
  /** Its controls' names begin with this. */
  name: string;
  title: string;
  /** Another function is another file. */
  read: (options: ReadOptions) => Promise<Read>;
  /** On the button that takes it. */
  take?: string;
  onTake: (read: Read) => void;
  onClose: () => void;
  children?: (read: Read) => ComponentChildren;
}

interface Outcome<Read> {
  options: ReadOptions;
  /** The last that could be read, whose controls stay when a choice makes the file unreadable. */
  read?: Read;
  /** Empty if the reader itself could not be fetched. */
  refusal?: Problem[];
}

function Panel<Read extends Previewed>({
  name,
  title,
  read: readWith,
  take,
  onTake,
  onClose,
  children,
}: Props<Read>): JSX.Element {
  const { book, ui } = useWords();
  const element = useRef<HTMLElement>(null);
  const [options, setOptions] = useState<ReadOptions>({});
  const [outcome, setOutcome] = useState<Outcome<Read>>();
  useEffect(() => element.current!.focus(), []);
  useEffect(() => {
    let wanted = true;
    readWith(options).then(
      (read) => wanted && setOutcome({ options, read }),
      (error: unknown) =>
        wanted &&
        setOutcome((last) => ({ ...last, options, refusal: error instanceof FileError ? error.problems : [] })),
    );
    return () => {
      wanted = false;
    };
  }, [readWith, options]);

  withFileWords(book);
  const { read, refusal } = outcome ?? {};
  const busy = outcome?.options !== options;
  const problems = refusal ?? read?.problems ?? [];
  const warnings = (!refusal && read?.warnings) || [];
  // Under a field's id a bare number is SI by our own rule. Under any other heading it is asked about.
  const isId = (column?: string): boolean => read!.reading.roles.some(({ id }) => id === column);
  const unitless = warnings.filter(({ code, column }) => code === 'unit-not-stated' && !isId(column));
  const ready = !busy && !refusal && read?.legible && unitless.length === 0;
  function close(): void {
    element.current!.closest<HTMLElement>('[tabindex="-1"]:not(.preview)')?.focus({ preventScroll: true });
    onClose();
  }
  return (
    <section ref={element} class="preview stack" aria-label={title} aria-busy={busy} tabIndex={-1}>
      <p role="status">
        <b>{title}</b> {!outcome && said(words.reading, book)}
        {read && !refusal && said(words.count, book, { count: read.count })}
      </p>
      {read && !refusal && children?.(read)}
      <div role="alert" class="error">
        {refusal?.length === 0 && <p>{ui.app.loadFailed}</p>}
        <Problems problems={problems} />
        {unitless.map(({ column }, index) => (
          <p key={index}>{said(words.asksUnit, book, { name: column })}</p>
        ))}
      </div>
      <div class="help doubt">
        <Problems problems={warnings.filter((warning) => !unitless.includes(warning))} />
      </div>
      {read && (
        <>
          <Settings
            {...{ name, options }}
            reading={read.reading}
            ambiguous={problems.some(({ code }) => code === 'ambiguous-number')}
            onChange={setOptions}
          />
          {read.reading.columns.length > 0 && (
            <Columns
              name={name}
              reading={read.reading}
              unitless={unitless.map(({ number }) => Number(number))}
              onChoose={(number, choice) =>
                setOptions({ ...options, columns: { ...options.columns, [number]: choice } })
              }
            />
          )}
        </>
      )}
      <div class="actions">
        {read && (
          <button
            type="button"
            class="primary"
            name={`${name}.take`}
            disabled={!ready}
            onClick={() => (close(), onTake(read))}
          >
            {take ?? said(ready && problems.length > 0 ? words.takeFaulty : words.take, book)}
          </button>
        )}
        <button type="button" name={`${name}.cancel`} onClick={close}>
          {said(words.cancel, book)}
        </button>
      </div>
    </section>
  );
}

/** Shows how a file is read, and lets the user change any of it, before anything is replaced. */
export function ImportPreview<Read extends Previewed>(props: Props<Read>): JSX.Element {
  // The key starts the choices afresh for each file.
  return <Panel key={props.read} {...props} />;
}
