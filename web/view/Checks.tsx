import type { JSX } from 'preact';
import type { Answer, Check } from '../../wasm/types.ts';
import { isSkippedCheck } from '../../wasm/verdict.ts';
import { isGraded, isLoadCheck, percentOf } from '../../wasm/words/numbers.ts';
import { useWords } from '../components/context.ts';

function CheckItem({ check }: { check: Check }): JSX.Element {
  const { book } = useWords();
  const { passed, utilisation } = check;
  const load = isLoadCheck(check);
  return (
    <li data-check={check.id} class={passed ? 'good' : 'bad'}>
      <p class="check-head">
        <b>{book.checkAt(check)}</b>
        <span>{`${passed ? '✓' : '✕'} ${book.word(passed ? 'passed' : 'failed')}${load ? `, ${percentOf(check)}` : ''}`}</span>
      </p>
      {load && (
        // The limit stands at four fifths of the bar, so that an overrun shows past it.
        <span class="bar" aria-hidden="true">
          <span style={{ transform: `scaleX(${Math.min(utilisation, 1.25) * 0.8})` }} />
        </span>
      )}
      <p class="help">{(isGraded(check) ? '' : `${book.comparison(check)} · `) + book.cite(check)}</p>
    </li>
  );
}

export function Checks({ answer }: { answer: Answer }): JSX.Element | null {
  const { book, ui } = useWords();
  const skipped = answer.notes.filter(isSkippedCheck);
  if (answer.checks.length + skipped.length === 0) return null;
  const items = (passed: boolean): JSX.Element[] =>
    answer.checks.flatMap((check, index) => (check.passed === passed ? <CheckItem key={index} check={check} /> : []));
  return (
    <section class="part">
      <h2>{ui.answer.checks}</h2>
      <ul class="checks">
        {items(false)}
        {skipped.map((note, index) => (
          <li key={`skipped ${index}`} data-check={note.check} class="doubt">
            {book.note(note)}
          </li>
        ))}
        {items(true)}
      </ul>
      <p class="footnotes">{book.footnotes(answer.checks).join('\n')}</p>
    </section>
  );
}
