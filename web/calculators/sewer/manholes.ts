import type { Answer, AnswerOf } from '../../../wasm/types.ts';
import type { Survey } from '../../drawing/profile/survey.ts';
import type { ListLook } from '../../fields/lists/look.ts';
import type { Words } from '../../form/form.ts';
import { said } from '../../locales/phrases.ts';
import words from './sewer-line.words.ts';

export const survey: Survey = { list: 'manholes', level: 'groundLevel' };

/** The pipe that leaves a manhole, its slope, and the manhole's depth. */
function remark(answer: Answer, index: number, { book }: Words): string | undefined {
  const { profile, sewerReaches } = (answer as AnswerOf<'sewer-line'>).tables;
  const [manhole, reach] = [profile?.[index], sewerReaches?.[index]];
  if (!manhole) return undefined;
  return [
    reach && book.pipe(reach.pipe).split(' ').at(-1),
    reach && book.measure(reach.slope, 'slope'),
    said(words.depth, book, { depth: manhole.invertDepth }),
    reach?.failedChecks && `✕\u00a0${book.cell({ id: 'failedChecks', type: 'text' }, reach.failedChecks)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

export const manholesLook: ListLook = { row: words.manhole, add: words.addManhole, remark };
