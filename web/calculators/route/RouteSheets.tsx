import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Calculators } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { DataTable } from '../../components/DataTable.tsx';
import { ProfileSheets } from '../../drawing/profile/sheets/ProfileSheets.tsx';
import { said } from '../../locales/phrases.ts';
import { cautionsOf } from '../../paper/stamp.ts';
import type { TableProps } from '../../view/view.ts';
import { stretchOf } from './stretch.ts';
import phrases from './tables.words.ts';

export function RouteSheets({ form, answer, columns }: TableProps<Calculators['route']>): JSX.Element {
  const { book } = useWords();
  const [withHeads, setWithHeads] = useState(true);
  const stretch = useMemo(() => stretchOf(answer, withHeads, book), [answer, withHeads, book]);
  return (
    <>
      <ProfileSheets stretch={stretch} usual={{ along: 5000, up: 500 }} cautions={cautionsOf(form, answer)}>
        <label class="tick">
          <input type="checkbox" name="profile.heads" checked={withHeads} onChange={() => setWithHeads(!withHeads)} />
          {said(phrases.withHeads, book)}
        </label>
      </ProfileSheets>
      <DataTable title={book.name('profile')} columns={columns} rows={answer.tables.profile ?? []} />
    </>
  );
}
