import type { JSX } from 'preact';
import type { Answer, Check } from '../../wasm/types.ts';
import { isSkippedCheck } from '../../wasm/verdict.ts';
import { percentOf } from '../../wasm/words/numbers.ts';
import { useWords } from './context.ts';

/** The limit stands at four fifths of the bar, so that an overrun shows past it. */
export function UtilisationBar({ check }: { check: Check }): JSX.Element {
  return (
    <span class={`bar ${check.passed ? 'good' : 'bad'}`} aria-hidden="true">
      <span style={{ transform: `scaleX(${Math.min(check.utilisation, 1.25) * 0.8})` }} />
    </span>
  );
}

function CheckItem({ check }: { check: Check }): JSX.Element {
  const { book } = useWords();
  return (
    <li data-check={check.id}>
      <div class="check-head">
        <b>{book.checkAt(check)}</b>
        <span class={check.passed ? 'good' : 'bad'}>
          {check.passed ? `✓ ${book.word('passed')}` : `✕ ${book.word('failed')}`}, {percentOf(check)}
        </span>
      </div>
      <UtilisationBar check={check} />
      <p class="help">{`${book.comparison(check)} · ${book.source(check)}`}</p>
      {check.remedies.map((remedy) => (
        <p key={remedy.code} class="remedy">
          {book.remedy(remedy)}
        </p>
      ))}
    </li>
  );
}

export function Checks({ answer }: { answer: Answer }): JSX.Element | null {
  const { book, ui } = useWords();
  const skipped = answer.notes.filter(isSkippedCheck);
  if (answer.checks.length + skipped.length === 0) return null;
  return (
    <section class="card">
      <h2>{ui.answer.checks}</h2>
      <ul class="checks">
        {answer.checks.map((check, index) => (
          <CheckItem key={index} check={check} />
        ))}
        {skipped.map((note, index) => (
          <li key={index} data-check={note.check} class="doubt">
            {book.note(note)}
          </li>
        ))}
      </ul>
    </section>
  );
}
