import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useWords } from '../../components/context.ts';
import { afterDrawing, focusOn, stopsIn } from '../../components/focus.ts';
import { IconButton } from '../../components/Icon.tsx';
import { isBlank } from '../../form/entries.ts';
import type { Form } from '../../form/form.ts';
import { spliceRows } from '../../form/rows.ts';
import { said } from '../../locales/phrases.ts';
import { Remark } from './Card.tsx';
import { insertRow, useListErrors } from './ListField.tsx';
import type { ListLook } from './look.ts';
import { Cells, usualColumns } from './Row.tsx';

interface Props {
  form: Form;
  /** Of the list. Give the editor this as its `key` too, if it can change. */
  id: string;
  look: ListLook;
  index: number;
  /** Undefined closes the editor. */
  onSelect: (index: number | undefined) => void;
  /** In place of taking the row out alone. */
  onRemove?: () => void;
  /** In place of putting a blank row after this one. `false` offers no insertion. */
  onInsert?: (() => void) | false;
  /** Under the cells. */
  children?: ComponentChildren;
}

/** The row that is picked on a drawing, edited right under it. */
export function RowEditor({
  form,
  id,
  look,
  index,
  onSelect,
  onRemove,
  onInsert,
  children,
}: Props): JSX.Element | null {
  const { book, ui } = useWords();
  const element = useRef<HTMLDivElement>(null);
  const [whole, setWhole] = useState(false);
  const errors = useListErrors(form, id).filter((error) => error.row === index + 1);
  const field = form.field(id)!;
  const { rows, units } = form.list(id);
  const row = rows[index];
  if (!row) return null;

  const usual = usualColumns(field, look);
  const others = field.columns!.filter((column) => !usual.includes(column));
  const inUse = (column: string): boolean =>
    !isBlank(row[column]) ||
    form.history.run === `${id}.${index + 1}.${column}` ||
    errors.some((error) => error.column === column);
  const columns = [...usual, ...others.filter((column) => whole || inUse(column.id))];
  const boxes = (): HTMLElement[] => stopsIn(element.current).filter((stop) => stop.matches('input'));

  function insert(): void {
    insertRow(form, field, look, index + 1);
    onSelect(index + 1);
    afterDrawing(() => focusOn(boxes()[0]));
  }
  function remove(): void {
    spliceRows(form, id, index, 1);
    onSelect(rows.length > 1 ? Math.max(0, index - 1) : undefined);
  }
  function goOn(event: KeyboardEvent): void {
    const input = event.target as HTMLElement;
    if (event.key === 'Escape') onSelect(undefined);
    if (event.key !== 'Enter' || !input.matches('input')) return;
    event.preventDefault();
    const next = boxes()[boxes().indexOf(input) + 1];
    if (next) return focusOn(next);
    if (!rows[index + 1]) return input.blur();
    onSelect(index + 1);
    afterDrawing(() => focusOn(boxes()[0]));
  }

  const name = look.row ? said(look.row, book) : ui.list.row;
  const title = book.fill(ui.list.rowOf, { name, row: index + 1, count: rows.length });
  return (
    <div ref={element} class="row-editor" role="group" aria-label={title} data-part="row-editor" onKeyDown={goOn}>
      <div class="titled">
        <p>
          <b>{title}</b> {look.remark && <Remark key={index} form={form} look={look} index={index} />}
        </p>
        <IconButton
          icon="back"
          label={ui.list.previousRow}
          disabled={index === 0}
          onClick={() => onSelect(index - 1)}
        />
        <IconButton
          icon="forward"
          label={ui.list.nextRow}
          disabled={!rows[index + 1]}
          onClick={() => onSelect(index + 1)}
        />
        <IconButton icon="close" label={ui.app.close} onClick={() => onSelect(undefined)} />
      </div>
      <Cells {...{ form, field, look, index, row, units, errors, columns }} unnamed />
      {errors.map(
        (error, place) =>
          !error.column && (
            <p key={place} class="error">
              {book.error(error)}
            </p>
          ),
      )}
      {children}
      <div class="actions">
        {others.length > 0 && (
          <button type="button" class="quiet" aria-expanded={whole} onClick={() => setWhole(!whole)}>
            {ui.form.more}
          </button>
        )}
        {onInsert !== false && (
          <button type="button" class="quiet" onClick={onInsert ?? insert}>
            {ui.list.insertBelow}
          </button>
        )}
        <button type="button" class="quiet bad" onClick={onRemove ?? remove}>
          {ui.list.remove}
        </button>
      </div>
    </div>
  );
}
