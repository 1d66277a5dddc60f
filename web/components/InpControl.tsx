import { batch } from '@preact/signals';
import type { JSX } from 'preact';
import type { Inputs } from '../../wasm/types.ts';
import type { Form } from '../form/form.ts';
import { useWords } from './context.ts';
import type { ControlProps } from './controls.tsx';
import { bytesOf, FileButton, useImport } from './files.tsx';

/** A text box is too slow for more characters than this. */
const mostShown = 100_000;

/** These name parts of the network in hand, or add to its demands, and mean nothing in another. */
const ofThatNetwork = [
  'fireNode',
  'fireFlow',
  'brokenLink',
  'pathFrom',
  'pathTo',
  'probeNode',
  'distributedFlow',
  'requiredHead',
];

/** A file overrules the tables. The example's go, but a person's own are not thrown away. */
function tablesOfExample(form: Form): string[] {
  const { nodes, pipes } = form.inputs.peek();
  const example = form.respelled(form.description.example);
  return JSON.stringify([nodes, pipes]) === JSON.stringify([example.nodes, example.pipes]) ? ['nodes', 'pipes'] : [];
}

/** The example's rows go with its network. A person's own stay, and one that names no place in the file is refused. */
function dropRowsOfExample(form: Form): void {
  const inputs = form.inputs.peek();
  const example = form.respelled(form.description.example);
  const spelt = (rows: Inputs[string] | undefined): string[] =>
    Array.isArray(rows) ? rows.map((row) => JSON.stringify(row)) : [];
  for (const id of ['events', 'protections']) {
    const list = form.list(id);
    const given = spelt(inputs[id]);
    const rows = list.rows.filter((_, index) => !spelt(example[id]).includes(given[index]!));
    if (rows.length < list.rows.length) form.edit(id, { ...list, rows });
  }
}

export function InpControl({ form, entry, onChange, attributes }: ControlProps & { form: Form }): JSX.Element {
  const { book, ui } = useWords();
  const [start, messages] = useImport();
  function take(text: string, fresh: boolean): void {
    batch(() => {
      if (fresh) {
        if (entry.text === '') dropRowsOfExample(form);
        form.assign(Object.fromEntries([...ofThatNetwork, ...tablesOfExample(form)].map((id) => [id, undefined])));
      }
      onChange({ text, unit: '' });
    });
  }
  const open = (file: File): void =>
    start(async () => {
      const { decodeText } = await import('../../wasm/files/text.ts');
      take(decodeText(await bytesOf(file)), true);
      return [];
    });
  return (
    <div class="file-text">
      {entry.text.length <= mostShown ? (
        <textarea
          {...attributes}
          rows={entry.text ? 8 : 1}
          wrap="off"
          spellcheck={false}
          value={entry.text}
          onInput={(event) => take(event.currentTarget.value, entry.text === '')}
        />
      ) : (
        <p id={attributes.id}>{book.fill(ui.map.lines, { count: entry.text.split('\n').length })}</p>
      )}
      <div class="actions">
        <FileButton name="inp.file" label={ui.map.open} onFile={open} />
        {entry.text !== '' && (
          <button type="button" onClick={() => take('', false)}>
            {ui.map.remove}
          </button>
        )}
      </div>
      {messages}
    </div>
  );
}
