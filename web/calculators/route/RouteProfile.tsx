import type { JSX } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import type { AnswerOf } from '../../../wasm/types.ts';
import { SheetWidth, useWords } from '../../components/context.ts';
import { Profile } from '../../drawing/profile/Profile.tsx';
import { selectedRow } from '../../drawing/profile/survey.ts';
import { said } from '../../locales/phrases.ts';
import type { OnPage } from '../../view/view.ts';
import { EditedProfile } from './EditedProfile.tsx';
import { PlacesOfRow } from './OnDemand.tsx';
import { pointOfRow, pointsLook, survey } from './points.ts';
import { RoutePlan } from './RoutePlan.tsx';
import words from './route.words.ts';
import { routeDesign, spotsOf } from './RouteDesign.tsx';

type Route = AnswerOf<'route'>;

export function RouteSketch({ answer }: { answer: Route }): JSX.Element {
  const all = useWords();
  const design = routeDesign(answer, all, useContext(SheetWidth));
  return (
    <>
      <Profile title={said(words.drawing, all.book)} ground={spotsOf(answer, 'ground')} design={design} />
      <RoutePlan answer={answer} />
    </>
  );
}

export function RouteCanvas(page: OnPage): JSX.Element {
  const all = useWords();
  const { book } = all;
  const width = useContext(SheetWidth);
  const answer = page.form.lastAnswer as Route | undefined;
  const design = useMemo(() => answer && routeDesign(answer, all, width), [answer, all, width]);
  const index = selectedRow(page.form).value;
  const point = answer && index !== undefined ? pointOfRow(answer, index) : undefined;
  return (
    <>
      <EditedProfile
        {...page}
        survey={survey}
        look={pointsLook}
        title={said(words.drawing, book)}
        design={design}
        reading={point && book.measure(point.workingPressure, 'pressure')}
      >
        <PlacesOfRow answer={answer} chainage={point?.chainage} />
      </EditedProfile>
      {answer && <RoutePlan answer={answer} selected={index} />}
    </>
  );
}
