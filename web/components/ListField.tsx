import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Field, InputError } from '../../wasm/types.ts';
import type { Entry, EntryRow } from '../form/entries.ts';
import { editList } from '../form/implied.ts';
import { useWords } from './context.ts';
import { CheckControl, ChoiceControl, SignButton, TextControl, UnitPicker, type ControlProps } from './controls.tsx';
import type { FieldProps } from './FieldRow.tsx';
import { ListActions } from './ListActions.tsx';
import { Pager, usePage } from './Pager.tsx';

function Cell(props: ControlProps): JSX.Element {
  if (props.field.type === 'choice') return <ChoiceControl {...props} />;
  if (props.field.type === 'boolean') return <CheckControl {...props} />;
  return (
    <div class="control">
      <TextControl {...props} />
      <SignButton {...props} />
    </div>
  );
}

/** The usual columns and those in use. One that has been shown stays, so that it does not vanish under the caret. */
function useColumns(
  all: readonly Field[],
  rows: readonly EntryRow[],
  errors: readonly InputError[],
): [shown: Field[], hidden: Field[], show: (ids: string[]) => void] {
  const [seen, setSeen] = useState(() => new Set<string>());
  const wanted = ({ id, advanced }: Field): boolean =>
    !advanced || seen.has(id) || errors.some(({ column }) => column === id) || rows.some((row) => row[id]?.text);
  const shown = all.filter(wanted);
  for (const { id } of shown) seen.add(id);
  return [shown, all.filter((column) => !wanted(column)), (ids) => setSeen(new Set([...seen, ...ids]))];
}

/** A list with more columns in reserve than this offers them one at a time. */
const mostAtOnce = 12;

function MoreColumns({ hidden, show }: { hidden: Field[]; show: (ids: string[]) => void }): JSX.Element {
  const { book, ui } = useWords();
  const [singly] = useState(hidden.length > mostAtOnce);
  function add({ currentTarget }: JSX.TargetedEvent<HTMLSelectElement>): void {
    const [id, list] = [currentTarget.value, currentTarget.closest('.list')];
    currentTarget.value = '';
    show([id]);
    // Once it is drawn. On a phone it is off to the right.
    requestAnimationFrame(() =>
      list?.querySelector(`[data-column="${id}"]`)?.scrollIntoView({ block: 'nearest', inline: 'center' }),
    );
  }
  return singly ? (
    <select aria-label={ui.form.moreColumns} onChange={add}>
      <option value="">{ui.form.addColumn}</option>
      {hidden.map(({ id }) => (
        <option key={id} value={id}>
          {book.name(id)}
        </option>
      ))}
    </select>
  ) : (
    <button type="button" onClick={() => show(hidden.map(({ id }) => id))}>
      {ui.form.moreColumns}
    </button>
  );
}

export function ListField({ form, field, locked }: FieldProps): JSX.Element {
  const { book, ui } = useWords();
  const errorsAsText = useComputed(() => JSON.stringify(form.errors.filter((error) => error.field === field.id))).value;
  const errors = JSON.parse(errorsAsText) as InputError[];
  const list = form.list(field.id);
  const [columns, hidden, show] = useColumns(field.columns ?? [], list.rows, errors);
  const setRows = (rows: EntryRow[]): void => editList(form, field.id, { ...list, rows });
  const page = usePage(list.rows.length, 20);
  const blank = (column: Field): Entry => ({ text: '', unit: list.units[column.id] ?? '' });

  function newRow(): EntryRow {
    const first = (column: Field): string => (column.required && column.choices?.[0]) || '';
    return Object.fromEntries(columns.map((column) => [column.id, { ...blank(column), text: first(column) }]));
  }

  function cellOf(row: EntryRow, index: number, column: Field): JSX.Element {
    const invalid = errors.some((error) => error.row === index + 1 && error.column === column.id);
    return (
      <td key={column.id} class={column.type}>
        <Cell
          field={column}
          entry={row[column.id] ?? blank(column)}
          standIn={column.default === undefined ? undefined : book.cell(column, column.default)}
          onChange={(cell) =>
            setRows(list.rows.map((other) => (other === row ? { ...row, [column.id]: cell } : other)))
          }
          attributes={{
            name: `${field.id}.${index + 1}.${column.id}`,
            disabled: locked,
            'aria-label': book.fill(ui.form.cell, { name: book.name(column.id), row: index + 1 }),
            'aria-invalid': invalid,
            'aria-describedby': invalid ? `about-${field.id}` : undefined,
          }}
        />
      </td>
    );
  }

  return (
    <fieldset class="field list" data-field={field.id}>
      <legend>{book.name(field.id)}</legend>
      {book.vocabulary.hints[field.id] && <p class="help">{book.vocabulary.hints[field.id]}</p>}
      {list.rows.length > 0 && (
        <div class="scroll">
          <table>
            <thead>
              <tr>
                <td />{' '}
                {columns.map((column) => (
                  <th key={column.id} scope="col" data-column={column.id}>
                    {book.name(column.id)}
                    <UnitPicker
                      field={column}
                      name={`${field.id}.${column.id}`}
                      unit={blank(column).unit}
                      onPick={(unit) => form.edit(field.id, form.convertedColumn(list, column, unit))}
                    />
                  </th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {list.rows.slice(page.start, page.end).map((row, place) => (
                <tr key={place}>
                  <th scope="row">{page.start + place + 1}</th>{' '}
                  {columns.map((column) => cellOf(row, page.start + place, column))}
                  <td>
                    <button
                      type="button"
                      class="quiet"
                      disabled={locked}
                      aria-label={book.fill(ui.form.removeRow, { row: page.start + place + 1 })}
                      onClick={() => setRows(list.rows.filter((other) => other !== row))}
                    >
                      ✕
                    </button>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <Pager {...page} />
      <div id={`about-${field.id}`}>
        {errors.slice(0, 5).map((error, index) => (
          <p key={index} class="error">
            {book.error(error)}
          </p>
        ))}
      </div>
      {!locked && (
        <ListActions form={form} field={field}>
          <button
            type="button"
            onClick={() => {
              setRows([...list.rows, newRow()]);
              page.show(list.rows.length);
            }}
          >
            {ui.form.addRow}
          </button>
          {hidden.length > 0 && list.rows.length > 0 && <MoreColumns hidden={hidden} show={show} />}
        </ListActions>
      )}
    </fieldset>
  );
}
