import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useWords } from './context.ts';
import { IconButton } from './Icon.tsx';

interface Page {
  start: number;
  end: number;
  count: number;
  size: number;
  /** Turns to the page that holds this row. */
  show: (index: number) => void;
}

export function usePage(count: number, size: number): Page {
  const [wanted, show] = useState(0);
  const index = Math.max(0, Math.min(wanted, count - 1));
  const start = index - (index % size);
  return { start, end: Math.min(count, start + size), count, size, show };
}

export function Pager({ start, end, count, size, show }: Page): JSX.Element | null {
  const { book, ui } = useWords();
  if (end - start === count) return null;
  return (
    <div class="pager">
      <IconButton icon="back" label={ui.list.previous} disabled={start === 0} onClick={() => show(start - 1)} />
      {book.fill(ui.list.rowsShown, { from: start + 1, to: end, count })}
      <IconButton icon="forward" label={ui.list.following} disabled={end === count} onClick={() => show(end)} />
      {count > 3 * size && (
        <input
          type="search"
          inputMode="numeric"
          aria-label={ui.list.goToRow}
          placeholder={ui.list.goToRow}
          onInput={({ currentTarget }) => Number(currentTarget.value) > 0 && show(Number(currentTarget.value) - 1)}
        />
      )}
    </div>
  );
}
