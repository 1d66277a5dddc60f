import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { AnswerOf, Calculators } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Lazy } from '../../components/Lazy.tsx';
import type { Spot } from '../../drawing/profile/frame.ts';
import { Profile } from '../../drawing/profile/Profile.tsx';
import { said } from '../../locales/phrases.ts';
import type { OnPage, TableProps } from '../../view/view.ts';
import { EditedProfile } from '../route/EditedProfile.tsx';
import { manholesLook, survey } from './manholes.ts';
import words from './sewer-line.words.ts';
import { sewerDesign } from './SewerDesign.tsx';

type Line = AnswerOf<'sewer-line'>;

export function SewerSketch({ answer }: { answer: Line }): JSX.Element {
  const all = useWords();
  const ground = (answer.tables.profile ?? []).map(({ chainage, groundLevel }): Spot => [chainage, groundLevel]);
  return <Profile title={said(words.drawing, all.book)} ground={ground} design={sewerDesign(answer, all)} />;
}

export function SewerCanvas(page: OnPage): JSX.Element {
  const all = useWords();
  const answer = page.form.lastAnswer as Line | undefined;
  const design = useMemo(() => answer && sewerDesign(answer, all), [answer, all]);
  return (
    <EditedProfile
      {...page}
      survey={survey}
      look={manholesLook}
      title={said(words.drawing, all.book)}
      design={design}
    />
  );
}

const loadSheets = () => import('./SewerSheets.tsx');

export function SewerSheets(props: TableProps<Calculators['sewer-line']>): JSX.Element {
  return (
    <Lazy load={loadSheets} ui={useWords().ui}>
      {({ Sheets }) => <Sheets {...props} />}
    </Lazy>
  );
}
