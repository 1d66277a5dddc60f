import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Inputs } from '../../wasm/types.ts';
import { useWords } from '../components/context.ts';
import { applyInputs } from '../form/edits.ts';
import { originOfResults } from '../form/example.ts';
import { offersOf } from './offers.ts';
import type { OpenCalculator } from './view.ts';

/** What would make a failed design pass, each with the button that does it. */
export function Helps({ form, view }: OpenCalculator): JSX.Element | null {
  const { book, ui } = useWords();
  const answer = form.lastAnswer;
  const offers = useMemo(
    () =>
      answer
        ? offersOf({ form, view }, answer, view.advised).sort((a, b) => Number(!a.changes) - Number(!b.changes))
        : [],
    [answer, book, form.fixed],
  );
  if (offers.length === 0) return null;

  function apply(changes: Partial<Inputs>, button: HTMLElement): void {
    // The button is about to go, and a screen reader with it.
    button.closest('.calculator')?.querySelector<HTMLElement>('.answer-bar')?.focus({ preventScroll: true });
    applyInputs(form, changes, originOfResults(form));
  }
  return (
    <section class="part" data-part="remedies">
      <h2>{ui.answer.remedies}</h2>
      <ul class="offers">
        {offers.map(({ text, code, changes }) => (
          <li key={text} data-remedy={code}>
            <p>{text}</p>
            {changes && (
              <button
                type="button"
                aria-label={`${ui.answer.apply}: ${text}`}
                disabled={form.busy}
                onClick={(event) => apply(changes, event.currentTarget)}
              >
                {ui.answer.apply}
              </button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
