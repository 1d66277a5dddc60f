/** Preact draws in a microtask, and one queued after it is still within the tap, where a phone lets its keyboard open. */
export const afterDrawing = (work: () => void): void => queueMicrotask(() => queueMicrotask(work));

const isShown = (element: HTMLElement): boolean =>
  element.offsetParent !== null && !element.closest('details:not([open])');

/** Where a person goes on to: a box to type in, or the first of the choices that a blank field lays out. */
const stops = 'input[type=text]:enabled, .chips > :first-of-type';

export const stopsIn = (part: Element | null | undefined): HTMLElement[] =>
  [...(part?.querySelectorAll<HTMLElement>(stops) ?? [])].filter(isShown);

export function focusOn(element: HTMLElement | null | undefined): void {
  if (!element) return;
  element.focus({ preventScroll: true });
  if (element instanceof HTMLInputElement) element.select();
  (element.closest('.chips') ?? element).scrollIntoView({ block: 'nearest' });
}

/** Goes to the first stop after `part`. With none left, the keyboard closes. */
export function focusAfter(part: Element, onlyNeeded = false): void {
  const form = part.closest('form');
  const next = stopsIn(form).find(
    (stop) =>
      part.compareDocumentPosition(stop) === Node.DOCUMENT_POSITION_FOLLOWING &&
      (!onlyNeeded || stop.closest('.needed')),
  );
  if (next) focusOn(next);
  else form?.querySelector<HTMLElement>('input:focus')?.blur();
}

/** Opens whatever hides a field, and puts the caret in it. `within` is any part of its calculator. */
export function showField(within: Element, id: string, row?: number): void {
  const fields = within.closest('.calculator')?.querySelectorAll<HTMLElement>('[data-field]') ?? [];
  const field = [...fields].find((element) => element.dataset.field === id);
  if (!field) return;
  field.closest('details')?.setAttribute('open', '');
  if (row) field.dispatchEvent(new CustomEvent('show-row', { detail: row - 1 }));
  afterDrawing(() => {
    const faulty = field.querySelector<HTMLElement>('[aria-invalid=true], .cell.needed :is(input, select)');
    const control = faulty ?? stopsIn(field)[0] ?? field.querySelector<HTMLElement>('select, textarea, button');
    control?.scrollIntoView({ block: 'center' });
    focusOn(control);
  });
}
