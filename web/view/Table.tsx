import type { JSX } from 'preact';
import type { Answer, Description } from '../../wasm/types.ts';
import { useWords } from '../components/context.ts';
import { DataTable } from '../components/DataTable.tsx';
import { Export } from '../components/Export.tsx';
import type { OpenCalculator } from './view.ts';

/** One table of the results, with its downloads. */
export function Table(props: OpenCalculator & { answer: Answer; table: Description['tables'][number] }): JSX.Element {
  const { form, view, answer } = props;
  const { id, columns } = props.table;
  const words = useWords();
  const Own = view.tables?.[id];
  const sheet = view.sheets?.[id]?.(answer, words, columns) ?? { columns, rows: answer.tables[id] ?? [] };
  return (
    <>
      {Own ? <Own {...{ form, answer, columns }} /> : <DataTable title={words.book.name(id)} {...sheet} />}
      {/* A standard form has its own. */}
      {!sheet.widths && <Export name={`${form.description.id}-${id}`} {...sheet} />}
    </>
  );
}
