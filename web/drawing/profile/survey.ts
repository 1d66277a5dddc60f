import { signal } from '@preact/signals';
import type { EntryRow } from '../../form/entries.ts';
import type { Form } from '../../form/form.ts';
import { perForm } from '../../form/perForm.ts';
import { amountIn } from '../../form/rows.ts';
import type { Spot } from './frame.ts';

/** The list that a profile is drawn from, and its column of ground levels. */
export interface Survey {
  list: string;
  level: string;
}

export type SurveyPoint = readonly [chainage: number, level: number, row: number];

/** The index of the row that is picked on the drawing. */
export const selectedRow = perForm(() => signal<number | undefined>(undefined));

/** m. A figure beyond this is a slip of the finger, which no scale could show. */
const farthest = 1e8;

export function spotOf(form: Form, { list, level }: Survey, row: EntryRow | undefined): Spot | undefined {
  const [along, up] = [amountIn(form, list, row, 'chainage'), amountIn(form, list, row, level)];
  return along === undefined || up === undefined || Math.hypot(along, up) > farthest ? undefined : [along, up];
}

/** The rows that have both their figures, as they are typed. */
export function pointsOf(form: Form, survey: Survey): SurveyPoint[] {
  const points: SurveyPoint[] = [];
  form.list(survey.list).rows.forEach((row, index) => {
    const spot = spotOf(form, survey, row);
    if (spot) points.push([spot[0], spot[1], index]);
  });
  return points;
}
