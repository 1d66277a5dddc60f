import type { JSX } from 'preact';
import { useWords } from '../../components/context.ts';
import { bytesOf, FileButton, useImport } from '../../components/files.tsx';
import { useFieldName } from '../../fields/FieldName.tsx';
import { useStanding, type FieldProps } from '../../fields/FieldRow.tsx';
import { editField, typing } from '../../form/edits.ts';
import { clearExample } from '../../form/example.ts';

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

/** An EPANET file, which overrules the tables. The example goes with its network, and a person's own rows stay. */
export function InpField(props: FieldProps): JSX.Element {
  const { form, field, locked } = props;
  const { book, ui } = useWords();
  const [start, messages] = useImport();
  const { fault, refused } = useStanding(props);
  const { text, from } = form.entry('inp');
  const [name, help] = useFieldName(form, field, from && ui.origins[from]);
  function take(content: string, fresh: boolean): void {
    form.change(() => {
      if (fresh) {
        clearExample(form);
        form.assign(
          Object.fromEntries(ofThatNetwork.filter((id) => !form.fixed.includes(id)).map((id) => [id, undefined])),
        );
      }
      editField(form, 'inp', { text: content, unit: '' });
    });
  }
  const open = (file: File): void =>
    start(async () => {
      const { decodeText } = await import('../../../wasm/files/text.ts');
      take(decodeText(await bytesOf(file)), true);
      return [];
    });
  return (
    <div class="field list" data-field="inp">
      {name}
      {!locked && <FileButton name="inp.file" label={ui.map.open} onFile={open} quiet />}
      {help}
      {text.length <= mostShown ? (
        <textarea
          class="file-text"
          name="inp"
          aria-label={book.name('inp')}
          aria-invalid={refused}
          aria-describedby={fault && 'about-inp'}
          disabled={locked}
          rows={text ? 8 : 1}
          wrap="off"
          spellcheck={false}
          value={text}
          onInput={({ currentTarget }) => typing(form, 'inp', () => take(currentTarget.value, text === ''))}
        />
      ) : (
        <p>{book.fill(ui.map.lines, { count: text.split('\n').length })}</p>
      )}
      {fault && (
        <p id="about-inp" class="error">
          {fault.kind ? book.note(fault) : book.error(fault)}
        </p>
      )}
      {text !== '' && !locked && (
        <div class="actions">
          <button type="button" onClick={() => take('', false)}>
            {ui.map.remove}
          </button>
        </div>
      )}
      {messages}
    </div>
  );
}
