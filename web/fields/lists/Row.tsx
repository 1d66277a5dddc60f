import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Field, InputError } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { afterDrawing, focusOn, stopsIn } from '../../components/focus.ts';
import { typing } from '../../form/edits.ts';
import { isBlank, type Entry, type EntryRow } from '../../form/entries.ts';
import type { Form } from '../../form/form.ts';
import { findPipe, offeredPipes } from '../../form/pipes.ts';
import { setCells } from '../../form/rows.ts';
import { CheckControl, ChoiceControl, MissingKey, TextControl, type ControlProps } from '../controls.tsx';
import { Corrections } from '../Corrections.tsx';
import { PipeSteps, type Chosen } from '../PipeSteps.tsx';
import type { ListLook } from './look.ts';

export interface RowProps {
  form: Form;
  field: Field;
  look: ListLook;
  index: number;
  row: EntryRow;
  units: Record<string, string>;
  errors: readonly InputError[];
  locked?: boolean;
  /** Its cells go without names where the list shows the same row too. */
  unnamed?: boolean;
}

export const usualColumns = ({ columns = [] }: Field, look: ListLook): Field[] =>
  look.columns?.map((id) => columns.find((column) => column.id === id)!) ?? columns.filter(({ advanced }) => !advanced);

/** A pipe by its name, which may be typed or pasted. A tap lays out the choices in place of a keyboard. */
function PipeCell({ form, onOpen, ...control }: ControlProps & { form: Form; onOpen: () => void }): JSX.Element {
  const { book } = useWords();
  const { entry, onChange, attributes } = control;
  const [typed, setTyped] = useState('');
  const listed = typed !== entry.text && findPipe(form.napor, entry.text);
  function type(text: string): void {
    setTyped(text);
    onChange({ text, unit: '' }, true);
  }
  return (
    <input
      {...attributes}
      type="text"
      inputMode="none"
      autocomplete="off"
      value={listed ? book.pipe(entry.text) : entry.text}
      onClick={onOpen}
      onFocus={() => isBlank(entry) && onOpen()}
      onBlur={() => setTyped('')}
      onInput={(event) => type(event.currentTarget.value)}
    />
  );
}

interface CellsProps extends RowProps {
  columns: readonly Field[];
  /** Those of `columns` that a card leaves out while they are blank, and a grid keeps to stay in line. */
  spare?: readonly string[];
  /** After the last cell. */
  children?: ComponentChildren;
}

/** Some cells of one row, with what is wrong with them. They are a card or a line of a grid, by the width. */
export function Cells(props: CellsProps): JSX.Element {
  const { form, field, look, index, row, units, errors, locked, unnamed, columns, spare, children } = props;
  const { book, ui } = useWords();
  const cells = useRef<HTMLDivElement>(null);
  const [picking, setPicking] = useState<Chosen & { column: Field }>();
  const own = errors.filter(({ column }) => columns.some(({ id }) => id === column));
  const about = `about-${field.id}-${index}-${columns[0]?.id}${unnamed ? '-apart' : ''}`;

  function controlOf(column: Field): ControlProps {
    const name = `${field.id}.${index + 1}.${column.id}`;
    const unit = units[column.id] ?? '';
    const entry = row[column.id] ?? { text: '', unit };
    const faulty = own.some((error) => error.column === column.id);
    function change(cell: Entry): void {
      const changed = { ...row, [column.id]: cell };
      // A row of another kind loses the cells that only the former had.
      const lost = Object.keys(row).filter((id) => look.suits?.(row, id) && !look.suits(changed, id));
      setCells(form, field.id, index, { ...Object.fromEntries(lost.map((id) => [id, undefined])), [column.id]: cell });
    }
    return {
      field: column,
      entry,
      needed: faulty && isBlank(entry),
      standIn: column.default === undefined ? undefined : book.withUnits(() => unit).cell(column, column.default),
      onChange: (cell, typed) => (typed ? typing(form, name, () => change(cell)) : change(cell)),
      attributes: {
        name: unnamed ? undefined : name,
        disabled: locked,
        list: look.suggestions?.(row, column.id),
        'aria-label': book.fill(ui.list.cell, { name: book.name(column.id), row: index + 1 }),
        'aria-invalid': faulty && !isBlank(entry),
        'aria-describedby': faulty ? about : undefined,
      },
    };
  }

  function cellOf(column: Field): JSX.Element {
    const control = controlOf(column);
    const { entry, needed } = control;
    const idle = isBlank(entry) && !needed;
    const state = needed
      ? 'needed'
      : idle && look.suits?.(row, column.id) === false
        ? 'void'
        : idle && spare?.includes(column.id)
          ? 'spare'
          : '';
    return (
      <div
        key={column.id}
        class={`cell ${column.type} ${state}`}
        data-column={column.id}
        data-origin={entry.from}
        data-aside={idle && look.columns && !look.columns.includes(column.id) ? '' : undefined}
      >
        <span aria-hidden="true">{book.withUnits(() => entry.unit).heading(column)}</span>
        <div class="control" onFocusIn={() => picking && picking.column !== column && setPicking(undefined)}>
          {column.type === 'choice' && <ChoiceControl {...control} />}
          {column.type === 'boolean' && <CheckControl {...control} />}
          {column.type === 'pipe' && (
            <PipeCell {...control} form={form} onOpen={() => setPicking({ column, material: '', diameter: '' })} />
          )}
          {(column.type === 'number' || column.type === 'text') && <TextControl {...control} />}
          {column.type === 'number' && <MissingKey {...control} />}
        </div>
      </div>
    );
  }

  function pick(column: Field, text: string): void {
    const input = cells.current!.querySelector<HTMLElement>(`[data-column=${column.id}] input`)!;
    controlOf(column).onChange({ text, unit: '' });
    input.focus({ preventScroll: true });
    setPicking(undefined);
    afterDrawing(() => {
      const stops = stopsIn(input.closest('form'));
      focusOn(stops.slice(stops.indexOf(input) + 1).find((stop) => stop.closest('.needed')));
    });
  }

  return (
    <div ref={cells} class="line" onKeyDown={({ key }) => key === 'Escape' && setPicking(undefined)}>
      <div class="cells">{columns.map(cellOf)}</div>
      {children}
      {picking && (
        <div class="beneath">
          <PipeSteps
            pipes={offeredPipes(form.napor, picking.column).filter(
              (pipe) => !form.maker || form.maker.productOf({ pipe: pipe.name }),
            )}
            chosen={picking}
            onStep={(chosen) => setPicking({ ...picking, ...chosen })}
            onPick={(name) => pick(picking.column, name)}
          />
          <button type="button" class="quiet" onClick={() => pick(picking.column, '')}>
            {ui.pipe.none}
          </button>
        </div>
      )}
      {own.length > 0 && (
        <div id={about} class="beneath">
          {own.map((error, place) => {
            const control = controlOf(columns.find(({ id }) => id === error.column)!);
            return (
              <p key={place} class={control.needed ? 'help' : 'error'} hidden={error.code === 'required'}>
                {book.error(error)}
                <Corrections {...control} fault={error} />
              </p>
            );
          })}
        </div>
      )}
    </div>
  );
}
