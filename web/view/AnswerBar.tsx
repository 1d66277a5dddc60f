import { useComputed, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Answer } from '../../wasm/types.ts';
import { verdictOf } from '../../wasm/verdict.ts';
import { useWords } from '../components/context.ts';
import { showField } from '../components/focus.ts';
import { leftFromExample } from '../form/example.ts';
import { isMissing, isNeeded } from '../form/needs.ts';
import {
  checkText,
  lowered,
  piecesOf,
  quotedCheck,
  toneOf,
  verdictMarks,
  verdictText,
  type Piece,
} from './sentence.ts';
import type { OpenCalculator } from './view.ts';

/** The fields that the form still asks for, in its own order. */
export const needsOf = ({ form, view }: OpenCalculator): string[] =>
  view.groups.flatMap(({ fields = [], more = [] }) => [...fields, ...more]).filter((id) => isNeeded(form, id));

/** The headline and the subject. A result that stands in them has its `<output>` there, and only once. */
export function sentenceOf({ form, view }: OpenCalculator, answer: Answer): { lines: Piece[][]; named: Set<string> } {
  const saying = view.say(answer, form.words.value);
  const named = new Set<string>();
  const lines = [saying.headline, saying.subject].map((phrase) =>
    piecesOf(phrase, saying, form, answer).map((piece) => {
      if (!piece.output || named.has(piece.output)) return { text: piece.text };
      named.add(piece.output);
      return piece;
    }),
  );
  return { lines, named };
}

const written = (pieces: readonly Piece[]): (JSX.Element | string)[] =>
  pieces.map(({ text, output, unit }) =>
    output ? (
      <output key={output} name={output} aria-live="off">
        {text}
        {unit && <span class="unseen">{unit}</span>}
      </output>
    ) : (
      text
    ),
  );

function Answered({ form, view, answer, lines }: OpenCalculator & { answer: Answer; lines: Piece[][] }): JSX.Element {
  const words = useWords();
  const { ui } = words;
  const example = useComputed(() => leftFromExample(form).length > 0).value;
  const verdict = verdictOf(answer);
  const check = quotedCheck(answer, view.leadChecks);
  const [headline = [], subject = []] = lines;
  return (
    <>
      <p class={verdict === 'failed' ? 'headline bad' : 'headline'}>{written(headline)}</p>
      <p class="subject">{written(subject)}</p>
      <p class="verdict" data-verdict={verdict}>
        {example && <span class="tag">{ui.example.tag}</span>}
        <b role="status" class={toneOf(verdict)}>
          {`${verdictMarks[verdict]} ${verdictText(verdict, answer.conditions.length, words)}`.trim()}
        </b>{' '}
        {check && <span class="quoted">{checkText(check, words)}</span>}
      </p>
    </>
  );
}

function Unanswered({ form, view }: OpenCalculator): JSX.Element {
  const { book, ui } = useWords();
  if (!form.result.value) {
    return (
      <>
        <p class="headline muted">{ui.answer.running}</p>
        <p class="verdict" data-verdict="running">
          <progress aria-label={ui.answer.running} value={form.progress ?? 0} />
        </p>
      </>
    );
  }
  const error = form.errors.find((each) => !isMissing(form, each));
  const needs = needsOf({ form, view });
  const { field = '', row } = error ?? form.errors.find((each) => each.field === needs[0]) ?? { field: needs[0] };
  const names = (error ? [field] : needs).map((id) => lowered(book.name(id))).join(', ');
  return (
    <>
      <p class={error ? 'headline bad' : 'headline muted'}>{error ? ui.answer.invalid : ui.answer.blank}</p>
      <p class="verdict" data-verdict="invalid" role={error ? 'alert' : 'status'}>
        <button type="button" class="link" onClick={(event) => showField(event.currentTarget, field, row)}>
          {book.fill(error ? ui.answer.correct : ui.answer.needs, { names })}
        </button>
      </p>
    </>
  );
}

/** Stays in sight while a field is edited. With bad input it says so, and never shows the last answer. */
export function AnswerBar({
  lines,
  busy,
  ...calculator
}: OpenCalculator & { lines?: Piece[][]; busy: ReadonlySignal<boolean> }): JSX.Element {
  const { ui } = useWords();
  const { answer } = calculator.form;
  const stale = useComputed(() => (busy.value && calculator.form.answer ? 'stale' : ''));
  return (
    <section class="answer-bar" aria-label={ui.answer.title} tabIndex={-1}>
      <div class={stale}>
        {answer && lines ? <Answered {...calculator} answer={answer} lines={lines} /> : <Unanswered {...calculator} />}
      </div>
    </section>
  );
}
