import type { JSX } from 'preact';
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
  'events',
  'protections',
  'waveSpeeds',
];

/** A file overrules the tables. The example's go, but a person's own are not thrown away. */
function tablesOfExample(form: Form): string[] {
  const { nodes, pipes } = form.inputs.peek();
  const example = form.respelled(form.description.example);
  return JSON.stringify([nodes, pipes]) === JSON.stringify([example.nodes, example.pipes]) ? ['nodes', 'pipes'] : [];
}

export function InpControl({ form, entry, onChange, attributes }: ControlProps & { form: Form }): JSX.Element {
  const { book, ui } = useWords();
  const [start, messages] = useImport();
  function take(text: string, fresh: boolean): void {
    if (fresh)
      form.assign(Object.fromEntries([...ofThatNetwork, ...tablesOfExample(form)].map((id) => [id, undefined])));
    onChange({ text, unit: '' });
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
