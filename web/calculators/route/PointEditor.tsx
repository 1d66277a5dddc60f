import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { afterDrawing, focusOn, stopsIn } from '../../components/focus.ts';
import { selectedRow, type Survey } from '../../drawing/profile/survey.ts';
import type { ListLook } from '../../fields/lists/look.ts';
import { RowEditor } from '../../fields/lists/RowEditor.tsx';
import type { Form } from '../../form/form.ts';
import { spliceRows } from '../../form/rows.ts';
import { rowsBetween } from './between.ts';

interface Props {
  form: Form;
  survey: Survey;
  look: ListLook;
  index: number;
  children: ComponentChildren;
}

export function PointEditor({ form, survey, look, index, children }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const selected = selectedRow(form);
  useLayoutEffect(() => element.current!.querySelector('.cells')?.scrollIntoView({ block: 'nearest' }), []);

  function select(row: number | undefined): void {
    // The editor is about to go, and the keyboard's place with it.
    if (row === undefined) element.current!.parentElement!.querySelector<HTMLElement>('[role=slider]')?.focus();
    selected.value = row;
  }
  /** Between two points the new one stands on the ground, ready to be dragged. Beyond the last it must be typed. */
  function insert(): void {
    const [midway] = rowsBetween(form, survey, index, 1);
    spliceRows(form, survey.list, index + 1, 0, midway ?? {});
    select(index + 1);
    if (!midway) afterDrawing(() => focusOn(stopsIn(element.current)[0]));
  }
  return (
    <div ref={element}>
      <RowEditor form={form} id={survey.list} look={look} index={index} onSelect={select} onInsert={insert}>
        {children}
      </RowEditor>
    </div>
  );
}
