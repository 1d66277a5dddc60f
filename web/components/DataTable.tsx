import type { JSX } from 'preact';
import type { Row, Term } from '../../wasm/types.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { useWords } from './context.ts';

interface Props {
  title: string;
  columns: readonly Term[];
  rows: readonly Row[];
}

export function headingOf(column: Term, book: Phrasebook): string {
  const unit = column.quantity ? book.unitLabel(column.quantity) : '';
  return unit ? `${book.name(column.id)}, ${unit}` : book.name(column.id);
}

/** A row whose `chosen` is true is marked, in place of a column of its own. */
export function DataTable({ title, columns, rows }: Props): JSX.Element {
  const { book } = useWords();
  const shown = columns.filter(({ id }) => id !== 'chosen' && rows.some((row) => row[id] !== undefined));
  return (
    <div class="scroll" role="group" aria-label={title} tabIndex={0}>
      <table class="data">
        <thead>
          <tr>
            {shown.map((column) => (
              <th key={column.id} scope="col" class={column.type}>
                {headingOf(column, book)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index} aria-current={row.chosen === true || undefined}>
              {shown.map((column) => {
                const cell = row[column.id];
                return (
                  <td key={column.id} class={column.type}>
                    {cell === undefined ? '—' : book.cell(column, cell)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
