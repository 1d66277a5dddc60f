import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Field, Row } from '../../wasm/types.ts';
import { listEntryOf, type ListEntry } from '../form/entries.ts';
import type { Form } from '../form/form.ts';
import { editList } from '../form/implied.ts';
import { useWords } from './context.ts';
import { bytesOf, FileButton, useImport } from './files.tsx';

interface Props {
  form: Form;
  field: Field;
  children: ComponentChildren;
}

/** Fills a list from a file or the clipboard, or empties it. The rows that this replaces can be had back. */
export function ListActions({ form, field, children }: Props): JSX.Element {
  const { book, ui } = useWords();
  const [start, messages] = useImport();
  const [pasting, setPasting] = useState(false);
  const [replaced, setReplaced] = useState<ListEntry>();
  const list = form.list(field.id);

  function replace(rows: Row[]): void {
    setReplaced(form.list(field.id));
    editList(form, field.id, listEntryOf(field, rows, book));
  }

  function read(source: File | string): void {
    start(async (decimal) => {
      const { readList } = await import('../../wasm/files/lists.ts');
      const content = typeof source === 'string' ? source : await bytesOf(source);
      const { rows, warnings } = await readList(form.napor, content, {
        calculator: form.description.id,
        field: field.id,
        decimal,
      });
      replace(rows);
      setPasting(false);
      return warnings;
    });
  }

  function undo(before: ListEntry): void {
    editList(form, field.id, before);
    setReplaced(undefined);
  }

  return (
    <>
      <div class="actions">
        {children}
        <FileButton name={`${field.id}.file`} label={ui.form.importRows} onFile={read} />
        <button type="button" aria-expanded={pasting} onClick={() => setPasting(!pasting)}>
          {ui.form.pasteRows}
        </button>
        {list.rows.length > 1 && (
          <button type="button" onClick={() => replace([])}>
            {ui.form.clearRows}
          </button>
        )}
        {replaced && replaced.rows.length > 0 && (
          <button type="button" onClick={() => undo(replaced)}>
            {ui.form.undo}
          </button>
        )}
      </div>
      {pasting && (
        <textarea
          name={`${field.id}.paste`}
          aria-label={ui.form.pasteHere}
          placeholder={ui.form.pasteHere}
          rows={4}
          onChange={(event) => read(event.currentTarget.value)}
          onInput={(event) => event.inputType === 'insertFromPaste' && read(event.currentTarget.value)}
        />
      )}
      {messages}
    </>
  );
}
