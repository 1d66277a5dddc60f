import type { JSX } from 'preact';
import { IconButton } from '../components/Icon.tsx';
import type { Form } from '../form/form.ts';

export function UndoRedo({ form }: { form: Form }): JSX.Element {
  const { ui } = form.words.value;
  return (
    <>
      <IconButton
        icon="undo"
        name="undo"
        label={ui.form.undo}
        disabled={!form.history.canUndo}
        onClick={() => form.step('undo')}
      />
      <IconButton
        icon="redo"
        name="redo"
        label={ui.form.redo}
        disabled={!form.history.canRedo}
        onClick={() => form.step('redo')}
      />
    </>
  );
}

/** Ctrl+Z, and Ctrl+Shift+Z or Ctrl+Y, in any layout. A box that is no field of the form keeps its own undo. */
export function onUndoKey(event: KeyboardEvent, form: Form): void {
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.slice(3);
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || !(event.ctrlKey || event.metaKey) || event.altKey || !['Z', 'Y'].includes(letter))
    return;
  if (target.matches('input, textarea') && !target.closest('.field[data-field], .row-editor')) return;
  event.preventDefault();
  form.step(letter === 'Y' || event.shiftKey ? 'redo' : 'undo');
}
