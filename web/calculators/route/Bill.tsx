import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { DataTable } from '../../components/DataTable.tsx';
import { specificationOf } from './specification.ts';

/** On a screen the form's blank columns are left out, and the quantity stands beside the name. */
const order = ['formPosition', 'formName', 'amount', 'measure', 'formType', 'formCode', 'formMass', 'formRemark'];

export function Bill({ answer }: { answer: AnswerOf<'route'> }): JSX.Element {
  const words = useWords();
  const { columns, rows } = specificationOf(answer, words);
  const filled = order.filter((id) => rows.some((row) => row[id]));
  return (
    <div class="bill">
      <DataTable
        title={words.book.name('specification')}
        columns={filled.flatMap((id) => columns.filter((column) => column.id === id))}
        rows={rows}
      />
    </div>
  );
}
