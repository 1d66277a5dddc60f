import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { SheetWidth, useWords } from '../../../components/context.ts';
import { frameOf } from '../../../drawing/map/scene.ts';
import type { Form } from '../../../form/form.ts';

/** In place of the map of a file, which cannot be drawn until the core has read it. */
export function Unsolved({ form }: { form: Form }): JSX.Element {
  const { book, ui } = useWords();
  const [error] = form.errors;
  return (
    <p class="awaiting help" style={{ minHeight: `${frameOf(useContext(SheetWidth)).height}px` }}>
      {error ? `${book.name(error.field)}. ${book.error(error)}` : ui.answer.running}
    </p>
  );
}
