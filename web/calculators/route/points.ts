import type { Answer, AnswerOf } from '../../../wasm/types.ts';
import type { Survey } from '../../drawing/profile/survey.ts';
import type { ListLook } from '../../fields/lists/look.ts';
import type { Words } from '../../form/form.ts';
import { said } from '../../locales/phrases.ts';
import { marks } from './marks.ts';
import { isAt, type ProfilePoint } from './places.ts';
import words, { markNames } from './route.words.ts';

type Route = AnswerOf<'route'>;

export const survey: Survey = { list: 'points', level: 'ground' };

/** The design adds points of its own between those of the survey. */
export const pointOfRow = ({ tables }: Route, index: number): ProfilePoint | undefined =>
  tables.profile?.find(({ surveyRow }) => surveyRow === index + 1);

/** What stands at a row's point. */
function remark(answer: Answer, index: number, { book }: Words): string | undefined {
  const route = answer as Route;
  const point = pointOfRow(route, index);
  if (!point) return undefined;
  return marks
    .filter(({ rows }) => rows(route.tables)?.some(({ chainage }) => isAt(chainage, point.chainage)))
    .map(({ id }) => said(markNames[id], book))
    .join(' · ');
}

export const pointsLook: ListLook = { row: words.point, add: words.addPoint, remark };
