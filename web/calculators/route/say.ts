import type { AnswerOf } from '../../../wasm/types.ts';
import { verdictOf } from '../../../wasm/verdict.ts';
import { classLabel } from '../../fields/pipeLabels.ts';
import type { Words } from '../../form/form.ts';
import type { Saying } from '../../view/sentence.ts';
import words from './route.words.ts';
import { pipesText, spanText } from './spans.ts';

export function say(answer: AnswerOf<'route'>, { book }: Words): Saying {
  const { values, tables } = answer;
  const { stretches = [] } = tables;
  const classes = stretches.flatMap(({ pressureClass }) => pressureClass ?? []);
  const pn = (pressureClass: number): string => classLabel(pressureClass, book);
  const several = new Set(stretches.map(({ pipe }) => pipe)).size > 1;
  const details = {
    pipes: pipesText(
      stretches.map(({ pipe }) => pipe),
      book,
    ),
    class: classes.length < stretches.length ? undefined : spanText(classes, pn).replace(/–PN\s/, '–'),
    run: book.measure(Math.round(values.length), 'length'),
    count: several ? String(stretches.length) : undefined,
    loss: values.pumpHead === undefined ? book.measure(values.headLoss, 'head') : undefined,
  };
  if (values.found === false) return { headline: words.none, subject: words.nearest, details };
  if (verdictOf(answer) === 'failed') return { headline: words.fails, subject: words.tried, details };
  return { headline: values.pipe && !several ? words.onePipe : words.pipes, subject: words.subject, details };
}
