import type { Answer } from '../../wasm/types.ts';
import { verdictOf, type Verdict } from '../../wasm/verdict.ts';
import { leftFromExample } from '../form/example.ts';
import { piecesOf, textOf, verdictText } from './sentence.ts';
import type { OpenCalculator } from './view.ts';

/** An answer as plain text, for where its page is not: a list of calculations, a note, a message. */
export interface Summary {
  headline: string;
  subject: string;
  verdict: Verdict;
  verdictText: string;
  /** Some of its inputs are left from the example. */
  example: boolean;
}

export function summaryOf({ form, view }: OpenCalculator, answer: Answer): Summary {
  const words = form.words.value;
  const saying = view.say(answer, words);
  const verdict = verdictOf(answer);
  return {
    headline: textOf(piecesOf(saying.headline, saying, form, answer)),
    subject: textOf(piecesOf(saying.subject, saying, form, answer)),
    verdict,
    verdictText: verdictText(verdict, answer.conditions.length, words),
    example: leftFromExample(form).length > 0,
  };
}
