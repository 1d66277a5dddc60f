import type { Words } from '../../../form/form.ts';
import { said, type Phrase } from '../../../locales/phrases.ts';
import type { Saying } from '../../../view/sentence.ts';
import words from '../network-surge.words.ts';
import type { SurgeAnswer } from './places.ts';

function failureOf({ checks, inputs }: SurgeAnswer): Phrase | undefined {
  const failed = checks.filter(({ passed }) => !passed);
  const fails = (...ids: string[]): boolean => failed.some(({ id }) => ids.includes(id));
  if (failed.some(({ remedies }) => remedies.some(({ code }) => code === 'vacuum-when-steady')))
    return words.steadyVacuum;
  if (fails('pressure')) return words.weak;
  if (fails('surge', 'vacuum')) return inputs.protections?.length ? words.underprotected : words.unprotected;
  return failed.length > 0 ? words.unfit : undefined;
}

export function say(answer: SurgeAnswer, { book }: Words): Saying {
  const { events = [] } = answer.inputs;
  const failure = failureOf(answer);
  if (!events[0]) return { headline: failure ?? words.still, subject: words.steady };
  const event = events.length > 1 ? said(words.several, book) : book.choice('event', events[0].event);
  return { headline: failure ?? words.holds, subject: failure ? words.range : words.peakAt, details: { event } };
}
