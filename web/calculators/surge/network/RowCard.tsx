import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Field, InputError } from '../../../../wasm/types.ts';
import { useWords } from '../../../components/context.ts';
import { ChoiceControl, TextControl, UnitPicker, type ControlProps } from '../../../components/controls.tsx';
import type { FieldProps } from '../../../components/FieldRow.tsx';
import type { Entry, EntryRow } from '../../../form/entries.ts';
import type { Form } from '../../../form/form.ts';
import { rangesOf } from '../../../form/pipes.ts';
import { cellsOfKind } from './cells.ts';

function PipeCell({ form, entry, onChange, attributes }: ControlProps & { form: Form }): JSX.Element {
  const { book, ui } = useWords();
  const ranges = rangesOf(form.napor).filter(({ gravity }) => !gravity);
  const listed = ranges.some(({ pipes }) => pipes.some(({ name }) => name === entry.text));
  return (
    <select
      {...attributes}
      value={entry.text}
      onChange={(event) => onChange({ text: event.currentTarget.value, unit: '' })}
    >
      <option value="">{ui.form.notGiven}</option>
      {entry.text !== '' && !listed && <option value={entry.text}>{entry.text}</option>}
      {ranges.map(({ id, pipes }) => (
        <optgroup key={id} label={book.choice('range', id)}>
          {pipes.map(({ name }) => (
            <option key={name} value={name}>
              {book.pipe(name)}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

interface Props extends FieldProps {
  index: number;
  errors: readonly InputError[];
  /** The id of the list of names that suit a row of this kind. */
  namesFor: (kind: string) => string;
}

/** One row of a list, with only the cells that its kind has. The kind, if there is one, is in the first column. */
export function RowCard({ form, field, locked, index, errors, namesFor }: Props): JSX.Element {
  const { book, ui } = useWords();
  const [unfolded, setUnfolded] = useState(false);
  const list = form.list(field.id);
  const row = list.rows[index]!;
  const columns = field.columns ?? [];
  const lead = columns[0]!;
  const kind = lead.type === 'choice' ? (row[lead.id]?.text ?? '') : '';
  const suits = (column: Field, chosen: string): boolean =>
    column.required || (cellsOfKind[chosen]?.includes(column.id) ?? true);
  const faulty = ({ id }: Field): boolean => errors.some(({ column }) => column === id);
  // A cell that has been shown stays, so that it does not vanish under the caret.
  const [touched] = useState(() => new Set<string>());
  const shown = columns.filter(
    (column) =>
      row[column.id]?.text ||
      faulty(column) ||
      (suits(column, kind) && (!column.advanced || unfolded || touched.has(column.id))),
  );
  for (const { id } of shown) touched.add(id);
  const about = `about-${field.id}-${index}`;

  const setRows = (...rows: EntryRow[]): void =>
    form.edit(field.id, { ...list, rows: list.rows.flatMap((other) => (other === row ? rows : [other])) });
  function change(column: Field, cell: Entry): void {
    const kept = columns.filter((other) => column !== lead || suits(other, lead.type === 'choice' ? cell.text : ''));
    setRows({ ...Object.fromEntries(kept.map(({ id }) => [id, row[id]])), [column.id]: cell });
  }

  function cellOf(column: Field): JSX.Element {
    const name = `${field.id}.${index + 1}.${column.id}`;
    const unit = list.units[column.id] ?? '';
    const control: ControlProps = {
      field: column,
      entry: row[column.id] ?? { text: '', unit },
      standIn: column.default === undefined ? undefined : book.withUnits(() => unit).cell(column, column.default),
      onChange: (cell) => change(column, cell),
      attributes: {
        id: `field-${name}`,
        name,
        disabled: locked,
        list: column.type === 'text' ? namesFor(kind) : undefined,
        'aria-label': book.fill(ui.form.cell, { name: book.name(column.id), row: index + 1 }),
        'aria-invalid': faulty(column),
        'aria-describedby': faulty(column) ? about : undefined,
      },
    };
    const whole = column.type === 'choice' || column.type === 'pipe';
    return (
      <div key={column.id} class={whole ? 'field wide' : 'field'}>
        {(column !== lead || !whole) && <label for={`field-${name}`}>{book.name(column.id)}</label>}
        <div class="control">
          {column.type === 'choice' && <ChoiceControl {...control} />}
          {column.type === 'pipe' && <PipeCell {...control} form={form} />}
          {!whole && <TextControl {...control} />}
          <UnitPicker
            field={column}
            name={name}
            unit={unit}
            onPick={(picked) => form.edit(field.id, form.convertedColumn(list, column, picked))}
          />
        </div>
      </div>
    );
  }

  const folded = columns.some((column) => suits(column, kind) && !shown.includes(column));
  return (
    <li class="card stack">
      <div class="fields">{shown.map(cellOf)}</div>
      {errors.length > 0 && (
        <p id={about} class="error">
          {errors.map((error) => `${book.error(error)} `)}
        </p>
      )}
      {!locked && (
        <div class="titled">
          <span>
            {folded && (
              <button type="button" class="quiet" onClick={() => setUnfolded(true)}>
                {ui.form.more}
              </button>
            )}
          </span>
          <button
            type="button"
            class="quiet"
            aria-label={book.fill(ui.form.removeRow, { row: index + 1 })}
            onClick={() => setRows()}
          >
            ✕
          </button>
        </div>
      )}
    </li>
  );
}
