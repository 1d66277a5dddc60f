import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useWords } from './context.ts';

interface Page {
  start: number;
  end: number;
  count: number;
  /** Turns to the page that holds this row. */
  show: (index: number) => void;
}

export function usePage(count: number, size: number): Page {
  const [wanted, show] = useState(0);
  const index = Math.max(0, Math.min(wanted, count - 1));
  const start = index - (index % size);
  return { start, end: Math.min(count, start + size), count, show };
}

export function Pager({ start, end, count, show }: Page): JSX.Element | null {
  const { book, ui } = useWords();
  if (end - start === count) return null;
  return (
    <div class="pager">
      <button type="button" aria-label={ui.form.previous} disabled={start === 0} onClick={() => show(start - 1)}>
        ‹
      </button>
      {book.fill(ui.form.rowsShown, { from: start + 1, to: end, count })}
      <button type="button" aria-label={ui.form.following} disabled={end === count} onClick={() => show(end)}>
        ›
      </button>
    </div>
  );
}
