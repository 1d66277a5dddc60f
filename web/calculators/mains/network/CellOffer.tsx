import type { JSX } from 'preact';
import { useWords } from '../../../components/context.ts';
import { originOfResults } from '../../../form/example.ts';
import type { Form } from '../../../form/form.ts';
import { cellsOf, setCells } from '../../../form/rows.ts';

interface Props {
  form: Form;
  code: string;
  text: string;
  /** Absent where no one cell is the whole of the remedy. */
  change?: { list: string; row: number; column: string; value: number };
}

/** A remedy that sets one cell of a list, and leaves the other cells as they came. */
export function CellOffer({ form, code, text, change }: Props): JSX.Element {
  const { ui } = useWords();
  function apply({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): void {
    const { list, row, column, value } = change!;
    // The button is about to go, and a screen reader with it.
    currentTarget.closest('.calculator')?.querySelector<HTMLElement>('.answer-bar')?.focus({ preventScroll: true });
    const cell = cellsOf(form, list, { [column]: value })[column]!;
    setCells(form, list, row, { [column]: { ...cell, from: originOfResults(form) } });
  }
  return (
    <ul class="part offers">
      <li data-remedy={code}>
        <p>{text}</p>
        {change && (
          <button type="button" aria-label={`${ui.answer.apply}: ${text}`} disabled={form.busy} onClick={apply}>
            {ui.answer.apply}
          </button>
        )}
      </li>
    </ul>
  );
}
