import { afterDrawing, focusAfter, focusOn, stopsIn } from '../../components/focus.ts';
import { isBlankRow } from '../../form/entries.ts';
import type { Form } from '../../form/form.ts';
import { spliceRows } from '../../form/rows.ts';

/** What the keys may do to the list that they are pressed in. */
export interface Keyed {
  form: Form;
  id: string;
  /** Turns to the page that holds this row. */
  show: (index: number) => void;
  add: (index: number) => void;
}

const boxesIn = (part: Element | null): HTMLElement[] =>
  stopsIn(part).filter((stop) => stop.matches('input') && !stop.closest('[data-aside]'));

export function focusRow(list: Element, index: number, column?: string): void {
  afterDrawing(() => {
    const row = list.querySelector(`[data-row="${index + 1}"]`);
    const cell = column && row?.querySelector<HTMLElement>(`[data-column=${column}] :is(input, select)`);
    const blank = boxesIn(row).find((box) => (box as HTMLInputElement).value === '');
    focusOn(cell || (blank ?? boxesIn(row)[0] ?? row?.querySelector('select')));
  });
}

/** Enter goes along the row and on to the next, which it adds; in a blank last row it leaves the list. Arrows go up and down. */
export function onListKey(event: KeyboardEvent, { form, id, show, add }: Keyed): void {
  const input = event.target as HTMLElement;
  const row = input.closest<HTMLElement>('[data-row]');
  const list = input.closest('.list')!;
  if (!row || !input.matches('input[type=text]')) return;
  const index = Number(row.dataset.row) - 1;
  const { rows } = form.list(id);
  const rise = event.key === 'ArrowUp' ? -1 : event.key === 'ArrowDown' ? 1 : 0;
  if (rise && rows[index + rise] && !input.hasAttribute('list')) {
    event.preventDefault();
    show(index + rise);
    return focusRow(list, index + rise, input.closest<HTMLElement>('[data-column]')?.dataset.column);
  }
  if (event.key !== 'Enter') return;
  event.preventDefault();
  const next = boxesIn(row).find((box) => input.compareDocumentPosition(box) === Node.DOCUMENT_POSITION_FOLLOWING);
  if (index >= rows.length - 1 && isBlankRow(rows[index] ?? {})) {
    if (rows[index]) spliceRows(form, id, index, 1);
    afterDrawing(() => focusAfter(list));
  } else if (next) focusOn(next);
  else if (index === rows.length - 1) add(rows.length);
  else {
    show(index + 1);
    afterDrawing(() => focusOn(boxesIn(list.querySelector(`[data-row="${index + 2}"]`))[0]));
  }
}
