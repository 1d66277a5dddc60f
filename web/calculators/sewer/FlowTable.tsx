import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';

/** As the books print it: a row for each slope, a column for each fill, flow above velocity. */
export function FlowTable({ answer }: { answer: AnswerOf<'gravity-pipe'> }): JSX.Element {
  const { book } = useWords();
  const cells = answer.tables.flowTable ?? [];
  const rows = [...new Set(cells.map(({ slope }) => slope))].map((slope) =>
    cells.filter((cell) => cell.slope === slope),
  );
  return (
    <div class="scroll" role="group" aria-label={book.name('flowTable')} tabIndex={0}>
      <p class="help">
        {`${book.heading({ id: 'flow', quantity: 'flow' })} / ${book.heading({ id: 'velocity', quantity: 'velocity' })}`}
      </p>
      <table class="data">
        <thead>
          <tr>
            <th scope="col">{book.heading({ id: 'slope', quantity: 'slope' })}</th>
            {rows[0]?.map(({ fill }) => (
              <th key={fill} scope="col" class="number">{`h/d ${book.measure(fill, 'fill')}`}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              <th scope="row">{book.figure(row[0]?.slope ?? 0, 'slope')}</th>
              {row.map(({ fill, flow, velocity }) => (
                <td key={fill} class="number">
                  <b>{book.figure(flow, 'flow')}</b>
                  <br />
                  {book.figure(velocity, 'velocity')}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
