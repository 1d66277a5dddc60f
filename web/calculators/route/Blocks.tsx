import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Calculators } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { DataTable } from '../../components/DataTable.tsx';
import { Fold } from '../../components/Fold.tsx';
import { Lazy } from '../../components/Lazy.tsx';
import { said } from '../../locales/phrases.ts';
import type { TableProps } from '../../view/view.ts';
import { blocksOf, builtOf } from './blockSheet.ts';
import phrases from './tables.words.ts';

const loadSheets = () => import('./RouteBlocks.tsx');

export function Blocks({ form, answer, columns }: TableProps<Calculators['route']>): JSX.Element {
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
      <Fold name="block-sheets" title={said(phrases.blockSheets, words.book)}>
        {() => (
          <Lazy load={loadSheets} ui={words.ui}>
            {({ RouteBlocks }) => <RouteBlocks form={form} answer={answer} />}
          </Lazy>
        )}
      </Fold>
    </>
  );
}
