import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Sheet } from '../../../wasm/files/sheets.ts';
import type { AnswerOf, Term } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { DataTable } from '../../components/DataTable.tsx';
import type { Words } from '../../form/form.ts';
import { routeWords } from './words.ts';

type Route = AnswerOf<'route'>;

/** What is set out on site. */
const built = [
  'chainage',
  'fitting',
  'builtWidth',
  'builtHeight',
  'builtLength',
  'builtVolume',
  'blockShape',
  'turn',
  'thrust',
  'fittingCount',
  'addedThrust',
];

const builtOf = (columns: readonly Term[]): Term[] =>
  built.flatMap((id) => columns.filter((column) => column.id === id));

/** The sizes to build come first, and the figures behind them follow. */
export function blocksOf({ tables }: Route, _: Words, columns: readonly Term[]): Sheet {
  return {
    columns: [...builtOf(columns), ...columns.filter(({ id }) => !built.includes(id))],
    rows: tables.blocks ?? [],
  };
}

export function Blocks({ answer, columns }: { answer: Route; columns: readonly Term[] }): JSX.Element {
  const words = useWords();
  const [whole, setWhole] = useState(false);
  const sheet = blocksOf(answer, words, columns);
  return (
    <>
      <DataTable
        title={words.book.name('blocks')}
        columns={whole ? sheet.columns : builtOf(columns)}
        rows={sheet.rows}
      />
      <label class="tick">
        <input type="checkbox" name="blocks.whole" checked={whole} onChange={() => setWhole(!whole)} />
        {routeWords[words.book.language].allColumns}
      </label>
    </>
  );
}
