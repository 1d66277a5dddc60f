import type { JSX } from 'preact';
import { useWords } from '../../components/context.ts';
import { FileButton } from '../../components/FileButton.tsx';
import { bytesOf, useImport } from '../../components/files.tsx';
import { useFieldName } from '../../fields/FieldName.tsx';
import { useStanding, type FieldProps } from '../../fields/FieldRow.tsx';
import { editField, typing } from '../../form/edits.ts';
import { isBlank } from '../../form/entries.ts';
import { clearExample } from '../../form/example.ts';
import type { Form } from '../../form/form.ts';
import { setRows } from '../../form/rows.ts';
import { said } from '../../locales/phrases.ts';
import words from './network/lists.words.ts';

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

/** The example goes with its network, and a person's own rows stay. */
function takeFile(form: Form, text: string): void {
  form.change(() => {
    clearExample(form);
    // What is left of a row of the example that was edited would be refused, though the file overrules it.
    for (const id of ['nodes', 'pipes'].filter((list) => !form.fixed.includes(list))) {
      const required = form.field(id)!.columns!.filter((column) => column.required);
      const { rows } = form.list(id);
      const whole = rows.filter((row) => required.every((column) => !isBlank(row[column.id])));
      if (whole.length < rows.length) setRows(form, id, whole);
    }
    form.assign(
      Object.fromEntries(ofThatNetwork.filter((id) => !form.fixed.includes(id)).map((id) => [id, undefined])),
    );
    editField(form, 'inp', { text, unit: '' });
  });
}

export function OpenFile({ form, name, quiet }: { form: Form; name: string; quiet?: boolean }): JSX.Element {
  const { book } = useWords();
  const [start, messages] = useImport();
  const open = (file: File): void =>
    start(async () => {
      const { decodeText } = await import('../../../wasm/files/text.ts');
      takeFile(form, decodeText(await bytesOf(file)));
    });
  return (
    <>
      <FileButton name={name} label={said(words.open, book)} onFile={open} quiet={quiet} />
      {messages}
    </>
  );
}

/** An EPANET file, which overrules the tables. */
export function InpField(props: FieldProps): JSX.Element {
  const { form, field, locked } = props;
  const { book, ui } = useWords();
  const { fault, refused } = useStanding(props);
  const { text, from } = form.entry('inp');
  const [name, help] = useFieldName(form, field, from && ui.origins[from]);
  const edit = (content: string): void =>
    text === '' ? takeFile(form, content) : editField(form, 'inp', { text: content, unit: '' });
  return (
    <div class="field list" data-field="inp">
      {name}
      {!locked && <OpenFile form={form} name="inp.file" quiet />}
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
          onInput={({ currentTarget }) => typing(form, 'inp', () => edit(currentTarget.value))}
        />
      ) : (
        <p>{said(words.lines, book, { count: text.split('\n').length })}</p>
      )}
      {fault && (
        <p id="about-inp" class="error">
          {fault.kind ? book.note(fault) : book.error(fault)}
        </p>
      )}
      {text !== '' && !locked && (
        <div class="actions">
          <button type="button" onClick={() => edit('')}>
            {said(words.remove, book)}
          </button>
        </div>
      )}
    </div>
  );
}
