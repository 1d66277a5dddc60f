import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import type { Field } from '../../wasm/types.ts';
import { loadHelp } from '../../wasm/words/help/index.ts';
import { useWords } from '../components/context.ts';
import { Lazy } from '../components/Lazy.tsx';
import { keepAsOwn } from '../form/example.ts';
import type { Form } from '../form/form.ts';
import { holds } from '../form/origins.ts';

interface Props {
  form: Form;
  field: Field;
}

/** What is taken for a blank, and on whose word. */
function Default({ form, field }: Props): JSX.Element | null {
  const { book, ui } = useWords();
  const step = form.isFilled(field.id) ? undefined : form.answer?.steps.find(({ id }) => id === field.id);
  const value = field.default ?? (field.advanced ? step?.value : undefined);
  if (value === undefined) return null;
  const { reference, standing } = step ?? field;
  const source = reference && standing && book.source({ reference, standing });
  return (
    <p>{[book.fill(ui.form.byDefault, { value: book.value(field, value) }), source].filter(Boolean).join(' · ')}</p>
  );
}

export function Help({ form, field }: Props): JSX.Element {
  const { book, ui } = useWords();
  const load = useCallback(() => loadHelp(book.language), [book.language]);
  const { id, columns = [] } = field;
  return (
    <Lazy load={load} ui={ui}>
      {(help) => {
        const textOf = (own: string, usual: string): string => (form.reword ?? String)(help[own] ?? help[usual] ?? '');
        const columnsOf = (advanced: boolean): JSX.Element[] =>
          columns
            .filter((column) => column.advanced === advanced)
            .map((column) => (
              <p key={column.id}>
                <b>{book.name(column.id)}.</b> {textOf(`${id}.${column.id}`, column.id)}
              </p>
            ));
        return (
          <>
            <p>{textOf(`${form.description.id}.${id}`, id)}</p>
            <Default form={form} field={field} />
            {columnsOf(false)}
            {columns.some(({ advanced }) => advanced) && (
              <details>
                <summary>{ui.list.moreColumns}</summary>
                {columnsOf(true)}
              </details>
            )}
            {holds(form.whole(id), 'example') && !form.fixed.includes(id) && (
              <button type="button" onClick={() => keepAsOwn(form, id)}>
                {ui.example.keep}
              </button>
            )}
          </>
        );
      }}
    </Lazy>
  );
}
