import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { originIds } from '../../../wasm/shapes.ts';
import type { Field, InputError } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { FileButton } from '../../components/FileButton.tsx';
import { IconButton } from '../../components/Icon.tsx';
import { Lazy } from '../../components/Lazy.tsx';
import { Pager, usePage } from '../../components/Pager.tsx';
import { pickColumnUnit } from '../../form/edits.ts';
import { isBlank, type EntryRow } from '../../form/entries.ts';
import type { Form } from '../../form/form.ts';
import { isNeeded } from '../../form/needs.ts';
import { holds } from '../../form/origins.ts';
import { listDoubts, setRows, sortRows, spliceRows } from '../../form/rows.ts';
import { said } from '../../locales/phrases.ts';
import { UnitPicker } from '../controls.tsx';
import { useFieldName } from '../FieldName.tsx';
import type { FieldProps } from '../FieldRow.tsx';
import { Card, type CardProps } from './Card.tsx';
import { focusRow, onListKey } from './keys.ts';
import type { Arrival } from './ListImport.tsx';
import type { ListLook } from './look.ts';
import { usualColumns } from './Row.tsx';

const rowsToPage = 20;
const plainLook: ListLook = {};
const blankRow: EntryRow = {};
const loadImport = () => import('./ListImport.tsx');

/** The errors of one list. They are compared as text, so that a keystroke elsewhere leaves it alone. */
export function useListErrors(form: Form, id: string): InputError[] {
  const asText = useComputed(() => JSON.stringify(form.errors.filter(({ field }) => field === id))).value;
  return useMemo(() => JSON.parse(asText) as InputError[], [asText]);
}

/** A row is of the first kind, where the list has kinds. */
export function insertRow(form: Form, field: Field, look: ListLook, index: number): void {
  const kinds = field.columns!.filter(({ required, choices }) => required && choices);
  const row = Object.fromEntries(kinds.map(({ id, choices }) => [id, { text: choices![0]!, unit: '' }]));
  spliceRows(form, field.id, index, 0, { ...row, ...look.newRow?.(form, index) });
}

/** A keystroke draws its own row alone. */
function SteadyCard(props: CardProps): JSX.Element {
  const { row, index, units, columns, whole, errors, locked } = props;
  const ids = columns.map(({ id }) => id).join();
  return useMemo(() => <Card {...props} />, [row, index, units, ids, whole, JSON.stringify(errors), locked]);
}

function Headings({ form, field, columns, locked }: FieldProps & { columns: Field[] }): JSX.Element {
  const { book, ui } = useWords();
  const { units } = form.list(field.id);
  return (
    <div class="headings">
      {columns.map((column) => (
        <div key={column.id} class={`cell ${column.type}`}>
          <button
            type="button"
            disabled={locked}
            aria-label={book.fill(ui.list.sortBy, { name: book.name(column.id) })}
            onClick={() => sortRows(form, field.id, column.id)}
          >
            {book.name(column.id)}
          </button>
          <UnitPicker
            field={column}
            name={`${field.id}.${column.id}`}
            unit={units[column.id] ?? ''}
            onPick={(...how) => pickColumnUnit(form, field.id, column, ...how)}
          />
        </div>
      ))}
    </div>
  );
}

export function ListField(props: FieldProps & { look?: ListLook }): JSX.Element {
  const { form, field, locked, look = plainLook } = props;
  const { book, ui } = useWords();
  const { id } = field;
  const element = useRef<HTMLDivElement>(null);
  const errors = useListErrors(form, id);
  const needed = useComputed(() => isNeeded(form, id)).value;
  const list = form.list(id);
  const rows = list.rows.length === 0 && needed && !locked ? [blankRow] : list.rows;
  const page = usePage(rows.length, rowsToPage);
  const onPage = rows.slice(page.start, page.end);
  const [whole, setWhole] = useState(false);
  const [tools, setTools] = useState(false);
  const [arrival, setArrival] = useState<Arrival>();
  const from = originIds.find((origin) => origin !== 'example' && holds({ ...list, rows: onPage }, origin));
  const [name, help] = useFieldName(form, field, from && ui.origins[from]);

  const usual = usualColumns(field, look);
  const others = field.columns!.filter((column) => !usual.includes(column));
  const holdsValues = (column: string): boolean =>
    onPage.some(
      (row, place) => !isBlank(row[column]) || form.history.run === `${id}.${page.start + place + 1}.${column}`,
    );
  const inUse = ({ id: column }: Field): boolean =>
    (!look.tucked?.includes(column) && holdsValues(column)) || errors.some((error) => error.column === column);
  const columns = [...usual, ...others.filter((column) => whole || !column.advanced || inUse(column))];

  useLayoutEffect(() => {
    const show = (event: Event): void => page.show((event as CustomEvent<number>).detail);
    element.current!.addEventListener('show-row', show);
  }, []);

  function add(index: number): void {
    insertRow(form, field, look, index);
    page.show(index);
    focusRow(element.current!, index);
  }
  const read = (source: File | string): void => setArrival(source ? { source } : undefined);
  function paste(event: JSX.TargetedClipboardEvent<HTMLElement>): void {
    const text = event.clipboardData?.getData('text') ?? '';
    const cell = (event.target as HTMLElement).closest<HTMLElement>('[data-column]');
    if (!cell || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    const index = Number(cell.closest<HTMLElement>('[data-row]')!.dataset.row) - 1;
    const first = columns.findIndex((column) => column.id === cell.dataset.column);
    const across = first < 0 ? others.filter((column) => column.id === cell.dataset.column) : columns.slice(first);
    setArrival({ source: text, at: { index, columns: across } });
  }
  const elsewhere = errors.filter(({ row = 0, code }) =>
    row ? row <= page.start || row > page.end : code !== 'required',
  );

  return (
    <div
      ref={element}
      class={`field list${needed ? ' needed' : ''}${tools ? ' with-tools' : ''}`}
      role="group"
      aria-label={book.name(id)}
      data-field={id}
      tabIndex={-1}
      onKeyDown={(event) => onListKey(event, { form, id, show: page.show, add })}
      onPaste={paste}
    >
      {name}
      {!locked && <FileButton name={`${id}.file`} label={ui.list.importRows} onFile={read} quiet />}
      {help}
      {arrival && (
        <Lazy load={loadImport} ui={ui}>
          {({ ListImport }) => <ListImport {...{ form, field, arrival }} onClose={() => setArrival(undefined)} />}
        </Lazy>
      )}
      {listDoubts(form, field.id).map((doubt, index) => (
        <p key={index} class="help doubt">
          {doubt}
        </p>
      ))}
      {rows.length > 0 && (
        <div class="rows">
          <Headings {...props} columns={columns} />
          <ol>
            {onPage.map((row, place) => (
              <SteadyCard
                key={page.start + place}
                {...{ form, field, look, locked, row, columns, whole }}
                index={page.start + place}
                units={list.units}
                errors={errors.filter((error) => error.row === page.start + place + 1)}
                onInsert={add}
              />
            ))}
          </ol>
        </div>
      )}
      <Pager {...page} />
      {elsewhere.slice(0, 5).map((error, index) => (
        <p key={index} class={needed ? 'help' : 'error'}>
          {book.error(error)}
        </p>
      ))}
      {!locked && (
        <div class="actions list-actions">
          <button type="button" name={`${id}.add`} onClick={() => add(list.rows.length)}>
            {look.add ? said(look.add, book) : ui.list.addRow}
          </button>
          {others.length > 0 && rows.length > 0 && (
            <button
              type="button"
              class="quiet"
              name={`${id}.more`}
              aria-expanded={whole}
              onClick={() => setWhole(!whole)}
            >
              {whole ? ui.list.fewerColumns : ui.list.moreColumns}
            </button>
          )}
          <IconButton
            icon="menu"
            label={book.fill(ui.list.tools, { name: book.name(id) })}
            aria-expanded={tools}
            onClick={() => setTools(!tools)}
          />
        </div>
      )}
      {tools && (
        <div class="actions">
          <textarea
            name={`${id}.paste`}
            aria-label={ui.list.pasteHere}
            placeholder={ui.list.pasteHere}
            rows={2}
            onChange={(event) => arrival?.source !== event.currentTarget.value && read(event.currentTarget.value)}
            onInput={(event) => event.inputType === 'insertFromPaste' && read(event.currentTarget.value)}
          />
          {list.rows.length > 0 && (
            <button type="button" class="bad" onClick={() => setRows(form, id, [])}>
              {ui.list.clearRows}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
