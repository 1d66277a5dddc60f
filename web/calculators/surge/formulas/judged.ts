import type { Answer } from '../../../../wasm/types.ts';
import type { Words } from '../../../form/form.ts';
import type { Phrase } from '../../../locales/phrases.ts';
import type { Saying } from '../../../view/sentence.ts';
import { failedCheck } from '../figures.ts';
import common from '../surge.words.ts';
import words from './formulas.words.ts';

type Figures = Pick<Answer, 'inputs' | 'values'>;

/** The output that the checks went by: the formulas' or the simulation's. */
function judged({ inputs: { judgeBy }, values }: Figures, byCode: string, simulated: string, worse: number): string {
  if (values[simulated] === undefined || judgeBy === 'norm') return byCode;
  return judgeBy === 'simulation' || worse * (Number(values[simulated]) - Number(values[byCode])) > 0
    ? simulated
    : byCode;
}

export const peakIn = (answer: Figures): string => judged(answer, 'maxPressure', 'simulatedMaxPressure', 1);

export const troughIn = (answer: Figures): string => judged(answer, 'minPressure', 'simulatedMinPressure', -1);

/** What is said of a pipe that does not even hold its steady pressure. */
export function sayIfWeak(answer: Pick<Answer, 'checks'>, { book }: Words): Saying | undefined {
  const check = failedCheck(answer, 'pressure');
  return (
    check && {
      headline: common.tooWeak,
      subject: words.weak,
      details: { steady: book.measure(check.value, 'pressure') },
    }
  );
}

/** Makes `{peak}` and `{trough}` stand for those outputs. */
export function withJudged([en, ru]: Phrase, answer: Figures): Phrase {
  const named = (text: string): string =>
    text.replace('{peak}', `{${peakIn(answer)}}`).replace('{trough', `{${troughIn(answer)}`);
  return [named(en), named(ru)];
}
