import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useWords } from '../components/context.ts';
import { afterDrawing, focusOn, stopsIn } from '../components/focus.ts';
import { useIds } from '../components/useIds.ts';
import { clearExample, hasOwnValues, leftFromExample, showExample } from '../form/example.ts';
import type { Form } from '../form/form.ts';

const mostNamed = 2;

/** Says how much of the example is left, and clears it. A blank form offers it back. */
export function ExampleStrip({ form }: { form: Form }): JSX.Element | null {
  const { book, ui } = useWords();
  const left = useIds(() => leftFromExample(form));
  const count = left.length;
  // The last few are the ones that get overlooked.
  const what = count > mostNamed ? count : left.map((id) => book.name(id)).join('; ');
  const own = useComputed(() => hasOwnValues(form)).value;

  function clear({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): void {
    const fields = currentTarget.closest('.inputs')?.querySelector('form');
    clearExample(form);
    afterDrawing(() => focusOn(stopsIn(fields).find((stop) => stop.closest('.needed'))));
  }

  if (count === 0 && (own || form.given.some((id) => id !== 'catalog'))) return null;
  return count > 0 ? (
    <div class="example-strip" data-part="example">
      <p>{own ? `${ui.example.left} ${what}` : ui.example.whole}</p>
      <button type="button" class="quiet" name="example.clear" onClick={clear}>
        {ui.example.clear}
      </button>
    </div>
  ) : (
    <div class="example-strip blank">
      <p>{ui.example.blank}</p>
      <button type="button" class="quiet" name="example.show" onClick={() => showExample(form)}>
        {ui.example.show}
      </button>
    </div>
  );
}
