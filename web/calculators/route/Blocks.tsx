import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AnswerOf, Term } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { DataTable } from '../../components/DataTable.tsx';
import { said } from '../../locales/phrases.ts';
import { blocksOf, builtOf } from './blockSheet.ts';
import phrases from './tables.words.ts';

type Route = AnswerOf<'route'>;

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
        {said(phrases.allColumns, words.book)}
      </label>
    </>
  );
}
