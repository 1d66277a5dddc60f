import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AnswerOf, Term } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { DataTable } from '../../components/DataTable.tsx';
import { ProfileSheets } from '../../drawing/profile/ProfileSheets.tsx';
import { said } from '../../locales/phrases.ts';
import { stretchOf } from './stretch.ts';
import phrases from './tables.words.ts';

export function RouteSheets({ answer, columns }: { answer: AnswerOf<'route'>; columns: readonly Term[] }): JSX.Element {
  const words = useWords();
  const [withHeads, setWithHeads] = useState(true);
  const { profile: points = [] } = answer.tables;
  const meanLeg = answer.values.length / points.length;
  return (
    <>
      <label class="tick">
        <input type="checkbox" name="profile.heads" checked={withHeads} onChange={() => setWithHeads(!withHeads)} />
        {said(phrases.withHeads, words.book)}
      </label>
      <ProfileSheets
        stretchAt={(scales) => stretchOf(answer, scales, withHeads, words)}
        usual={{ along: meanLeg < 50 ? 2000 : 5000, up: 500 }}
      />
      <DataTable title={words.book.name('profile')} columns={columns} rows={points} />
    </>
  );
}
