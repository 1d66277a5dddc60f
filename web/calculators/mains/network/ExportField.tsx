import type { JSX } from 'preact';
import { useWords } from '../../../components/context.ts';
import { download } from '../../../components/files.tsx';
import { FieldRow, type FieldProps } from '../../../fields/FieldRow.tsx';
import { said } from '../../../locales/phrases.ts';
import words from './lists.words.ts';

/** The tick that asks for an EPANET file, and the button that then saves it. */
export function ExportField(props: FieldProps): JSX.Element {
  const { book } = useWords();
  const { form } = props;
  const text = form.isFilled('exportInp') && form.answer?.values.exportedInp;
  return (
    <>
      <FieldRow {...props} />
      {text && (
        <div class="actions field">
          <button type="button" disabled={form.busy} onClick={() => download('network.inp', String(text))}>
            {said(words.save, book)}
          </button>
        </div>
      )}
    </>
  );
}
