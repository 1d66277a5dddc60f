import type { JSX } from 'preact';
import { useWords } from '../../../components/context.ts';
import { reveal } from '../../../components/reveal.ts';
import type { Form } from '../../../form/form.ts';
import { insertRow } from '../../../fields/lists/ListField.tsx';
import { mapWords } from './words.ts';

/** With no event the figures are those of the steady state, and could be taken for a mild surge. */
export function OfferEvent({ form }: { form: Form }): JSX.Element | null {
  const { book } = useWords();
  if (form.isFilled('events')) return null;
  function add({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): void {
    const list = currentTarget.closest('.calculator')?.querySelector<HTMLElement>('[data-field=events]') ?? null;
    insertRow(form, form.field('events')!, {}, 0);
    // Once the row is drawn and this button has left the bar.
    requestAnimationFrame(() => reveal(list));
  }
  return (
    <button type="button" class="offer primary" onClick={add}>
      {mapWords[book.language].addEvent}
    </button>
  );
}
