import type { JSX } from 'preact';
import { useWords } from '../../../components/context.ts';
import { afterDrawing, showField } from '../../../components/focus.ts';
import { insertRow } from '../../../fields/lists/ListField.tsx';
import { isBlank } from '../../../form/entries.ts';
import { said } from '../../../locales/phrases.ts';
import type { OnPage } from '../../../view/view.ts';
import { CellOffer } from '../../mains/network/CellOffer.tsx';
import words from '../network-surge.words.ts';

/** With no event the figures are those of the steady state, and could be taken for a mild surge. */
function OfferEvent({ form }: OnPage): JSX.Element {
  const { book } = useWords();
  function add({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): void {
    const calculator = currentTarget.closest('.calculator')!;
    insertRow(form, form.field('events')!, {}, 0);
    afterDrawing(() => showField(calculator, 'events', 1));
  }
  return (
    <ul class="part offers">
      <li>
        <p>{said(words.noEvent, book)}</p>
        <button type="button" class="primary" name="events.offer" onClick={add}>
          {said(words.addEvent, book)}
        </button>
      </li>
    </ul>
  );
}

/** The remedy does not say which vessel it means, so it is applied only where one alone has a size. */
function OfferVessel({ form, editable }: OnPage): JSX.Element | null {
  const { book } = useWords();
  const remedy = form.lastAnswer?.checks
    .flatMap((check) => check.remedies)
    .find(({ code }) => code === 'vessel-of-size');
  if (!remedy) return null;
  const [row, another] = form.list('protections').rows.flatMap(({ vesselSize }, i) => (isBlank(vesselSize) ? [] : i));
  const change =
    editable && row !== undefined && another === undefined
      ? { list: 'protections', row, column: 'vesselSize', value: Number(remedy.volume) }
      : undefined;
  return <CellOffer form={form} code={remedy.code} text={book.remedy(remedy)} change={change} />;
}

export function Offers(page: OnPage): JSX.Element | null {
  const { form, editable } = page;
  return editable && form.lastAnswer && !form.isFilled('events') ? <OfferEvent {...page} /> : <OfferVessel {...page} />;
}
