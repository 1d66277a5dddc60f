import type { JSX } from 'preact';
import type { Calculators, Term } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { DataTable } from '../../components/DataTable.tsx';
import { Export } from '../../components/Export.tsx';
import { said } from '../../locales/phrases.ts';
import { cautionsOf, usePaperHost, withCode } from '../../paper/stamp.ts';
import { StampFold } from '../../paper/StampBoxes.tsx';
import type { TableProps } from '../../view/view.ts';
import { specificationOf } from './specification.ts';
import phrases from './tables.words.ts';

/** On a screen the form's blank columns are left out, and the quantity stands beside the name. */
const order = ['formPosition', 'formName', 'quantity', 'formType', 'formCode', 'formMass', 'formRemark'];

export function Bill({ form, answer }: TableProps<Calculators['route']>): JSX.Element {
  const words = useWords();
  const { book } = words;
  const host = usePaperHost();
  const sheet = specificationOf(answer, words, [], host.brand?.name);
  const columnOf = (id: string): Term => sheet.columns.find((column) => column.id === id)!;
  const rows = sheet.rows.map((row) => ({
    ...row,
    amount: `${book.cell(columnOf('amount'), row.amount)}\u00a0${book.cell(columnOf('measure'), row.measure)}`,
  }));
  const columns = order.flatMap((id): Term[] => {
    if (id === 'quantity') return [{ id: 'amount', type: 'choice' }];
    return sheet.rows.some((row) => row[id]) ? [columnOf(id)] : [];
  });

  async function workbook(): Promise<Blob> {
    const { formWorkbookOf } = await import('../../paper/formWorkbook.ts');
    const table = {
      title: said(phrases.billTitle, book),
      widths: sheet.widths!,
      head: sheet.columns.map((column) => book.heading(column)),
      rows: sheet.rows.map((row) =>
        sheet.columns.map((column) => {
          const cell = row[column.id];
          return typeof cell === 'number' ? cell : book.cell(column, cell, '');
        }),
      ),
      remarks: cautionsOf(form, answer),
    };
    return formWorkbookOf(table, withCode(host.stamp.value, 'СО', book), book);
  }

  return (
    <div class="bill">
      <DataTable title={book.name('specification')} columns={columns} rows={rows} />
      <StampFold name="specification.stamp" host={host} />
      <Export name="route-specification" {...sheet} workbook={workbook} />
    </div>
  );
}
