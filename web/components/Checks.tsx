import type { JSX } from 'preact';
import type { Answer, Check } from '../../wasm/types.ts';
import { useWords } from './context.ts';

/** The limit stands at four fifths of the bar, so that an overrun shows past it. */
export function UtilisationBar({ check }: { check: Check }): JSX.Element {
  return (
    <span class={`bar ${check.passed ? 'good' : 'bad'}`} aria-hidden="true">
      <span style={{ transform: `scaleX(${Math.min(check.utilisation, 1.25) * 0.8})` }} />
    </span>
  );
}

/** Rounded away from 100, so that a failed check never reads 100 %. */
export function percentOf({ utilisation, passed }: Check): string {
  const percent = passed ? Math.round(utilisation * 100) : Math.max(101, Math.round(utilisation * 100));
  return percent > 999 ? '>999\u00a0%' : `${percent}\u00a0%`;
}

function CheckItem({ check }: { check: Check }): JSX.Element {
  const { book, ui } = useWords();
  const [value, limit] = [check.value, check.limit].map((figure) => book.measure(figure, check.quantity));
  return (
    <li data-check={check.id}>
      <div class="check-head">
        <b>{book.check(check.id)}</b>
        <span class={check.passed ? 'good' : 'bad'}>
          {check.passed ? `✓ ${ui.answer.passed}` : `✕ ${ui.answer.failed}`}, {percentOf(check)}
        </span>
      </div>
      <UtilisationBar check={check} />
      <p class="help">{`${book.fill(ui.answer[check.bound], { value, limit })} · ${book.source(check)}`}</p>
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
  const skipped = answer.notes.filter((note) => note.code === 'check-not-made');
  if (answer.checks.length + skipped.length === 0) return null;
  return (
    <section class="card">
      <h2>{ui.answer.checks}</h2>
      <ul class="checks">
        {answer.checks.map((check) => (
          <CheckItem key={check.id} check={check} />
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
