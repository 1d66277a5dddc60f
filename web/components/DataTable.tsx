import type { JSX } from 'preact';
import type { Row, Term } from '../../wasm/types.ts';
import { useWords } from './context.ts';
import { Pager, usePage } from './Pager.tsx';

interface Props {
  title: string;
  columns: readonly Term[];
  rows: readonly Row[];
  /** Every row at once, for print. */
  whole?: boolean;
}

/** A row whose `chosen` is true is marked, in place of a column of its own. */
export function DataTable({ title, columns, rows, whole }: Props): JSX.Element {
  const { book } = useWords();
  const shown = columns.filter(({ id }) => id !== 'chosen' && rows.some((row) => row[id] !== undefined));
  const page = usePage(rows.length, whole ? Infinity : 50);
  return (
    <>
      {' '}
      <div class="scroll" role="group" aria-label={title} tabIndex={0}>
        <table class="data">
          <thead>
            <tr>
              {shown.map((column) => (
                <th key={column.id} scope="col" class={column.type}>
                  {book.heading(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(page.start, page.end).map((row, index) => (
              <tr key={index} aria-current={row.chosen === true || undefined}>
                {shown.map((column) => {
                  const cell = row[column.id];
                  return (
                    <td key={column.id} class={column.type}>
                      {book.cell(column, cell)}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Pager {...page} />
    </>
  );
}
