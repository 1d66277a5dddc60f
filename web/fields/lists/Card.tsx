import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Field } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { IconButton } from '../../components/Icon.tsx';
import { isBlank } from '../../form/entries.ts';
import { spliceRows } from '../../form/rows.ts';
import { said } from '../../locales/phrases.ts';
import { Cells, usualColumns, type RowProps } from './Row.tsx';

export interface CardProps extends RowProps {
  /** The columns that the whole list shows. */
  columns: readonly Field[];
  /** All of them were asked for, so the blank ones show on a card too. */
  whole: boolean;
  onInsert: (index: number) => void;
}

export function Remark({ form, look, index }: Pick<RowProps, 'form' | 'look' | 'index'>): JSX.Element {
  const remark = useComputed(() => form.lastAnswer && look.remark?.(form.lastAnswer, index, form.words.value));
  return <span class="muted">{remark}</span>;
}

/** One row of a list. Its button unfolds its other cells, and what can be done with it. */
export function Card({ columns, whole, onInsert, ...props }: CardProps): JSX.Element {
  const { form, field, look, index, row, errors, locked } = props;
  const { book, ui } = useWords();
  // The cells that it unfolded with stay there, though one that is typed in would now be a column.
  const [others, setOthers] = useState<Field[]>();
  const usual = usualColumns(field, look);
  const spare =
    whole || others ? [] : columns.filter((column) => column.advanced && !usual.includes(column)).map(({ id }) => id);
  const title = `${look.row ? said(look.row, book) : ui.list.row} ${index + 1}`;
  const rest = field.columns!.filter((column) => !columns.includes(column) && look.suits?.(row, column.id) !== false);
  const act = (work: () => void) => (): void => (setOthers(undefined), work());
  const example = Object.values(row).some((cell) => cell?.from === 'example' && !isBlank(cell));
  return (
    <li class={others ? 'row open' : 'row'} data-row={index + 1}>
      <p class="row-title">
        <b data-number={index + 1}>
          <span>{title}</span>
        </b>{' '}
        {example && <span class="doubt">{ui.origins.example} </span>}
        {look.remark && <Remark form={form} look={look} index={index} />}
      </p>
      <Cells {...props} columns={columns.filter((column) => !others?.includes(column))} spare={spare}>
        <IconButton
          icon="menu"
          label={book.fill(ui.list.rowMenu, { name: title })}
          aria-expanded={others !== undefined}
          onClick={() => setOthers(others ? undefined : rest)}
        />
      </Cells>
      {errors.map(
        (error, place) =>
          !error.column && (
            <p key={place} class="error">
              {book.error(error)}
            </p>
          ),
      )}
      {others && (
        <div class="unfolded">
          {!locked && (
            <div class="actions">
              <button type="button" onClick={act(() => onInsert(index))}>
                {ui.list.insertAbove}
              </button>
              <button type="button" onClick={act(() => onInsert(index + 1))}>
                {ui.list.insertBelow}
              </button>
              <button type="button" class="bad" onClick={act(() => spliceRows(form, field.id, index, 1))}>
                {ui.list.remove}
              </button>
            </div>
          )}
          {others.length > 0 && <Cells {...props} columns={others} />}
        </div>
      )}
    </li>
  );
}
