import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { InputError } from '../../../../wasm/types.ts';
import { useWords } from '../../../components/context.ts';
import { afterDrawing, focusOn, stopsIn } from '../../../components/focus.ts';
import { IconButton } from '../../../components/Icon.tsx';
import mapWords from '../../../drawing/map/map.words.ts';
import type { Place } from '../../../drawing/map/scene.ts';
import { useListErrors } from '../../../fields/lists/ListField.tsx';
import type { ListLook } from '../../../fields/lists/look.ts';
import { Cells } from '../../../fields/lists/Row.tsx';
import { isBlank, type EntryRow } from '../../../form/entries.ts';
import type { Form } from '../../../form/form.ts';
import { columnOf, setCells } from '../../../form/rows.ts';
import { said } from '../../../locales/phrases.ts';
import { figuresOf, isPipe, linkHas, otherSize, textIn } from './cells.ts';
import { reverseLink } from './edits.ts';
import words from './map.words.ts';
import { useNameBox } from './NameBox.tsx';
import { isSized, listOf, partOf, type Plan } from './plan.ts';
import { SizeOffers } from './SizeOffers.tsx';

interface Props {
  form: Form;
  plan: Plan;
  /** Give the editor this as its `key` too. */
  place: Place;
  remark?: string;
  /** To the next place that lacks something. */
  onNext: () => void;
  onClose: () => void;
  onJoin: () => void;
  onMove: () => void;
  onRemove: () => void;
}

type Columns = [main: string[], more: string[]];

const nodeColumns = (source: boolean): Columns =>
  source
    ? [
        ['head', 'elevation'],
        ['x', 'y'],
      ]
    : [
        ['elevation', 'demand'],
        ['requiredHead', 'emitterFlow', 'x', 'y'],
      ];

function linkColumns(row: EntryRow, sized: boolean): Columns {
  const kind = textIn(row, 'linkKind');
  const main = [...figuresOf(kind), ...(sized && isPipe(kind) ? [] : ['bore', 'pipe'])];
  const more = ['linkKind', 'closed', 'localLossSum', 'servedShare', 'roughness', 'hazenWilliamsC'];
  const own = (column: string): boolean => linkHas(row, column);
  return [main.filter(own), more.filter((column) => own(column) && !main.includes(column))];
}

/** Both ways to give a size stay in sight, and the one that is given last takes the other's place. */
const linkLookOf = (row: EntryRow): ListLook => ({
  suits(changed, column) {
    const other = otherSize[column] ?? '';
    return linkHas(changed, column) && (changed[other] === row[other] || isBlank(changed[other]));
  },
});

/** The boxes that Enter goes through. A size is left for the end of the walk. */
const walkedIn = (editor: Element | null): HTMLElement[] =>
  stopsIn(editor).filter((stop) => stop.matches('input') && !stop.closest('[data-column=pipe], [data-column=bore]'));

/** Puts the caret in what the place lacks, or else in its first figure. */
export function focusGap(editor: Element | null): void {
  const stops = stopsIn(editor);
  focusOn(
    walkedIn(editor).find((box) => box.closest('.needed')) ??
      stops.find((stop) => stop.matches('[name="place.sizeAll"], [name="place.choose"]')) ??
      stops.find((stop) => stop.closest('.needed')) ??
      stops[1],
  );
}

/** The node or the link that is picked on the map, edited right under it. */
export function PlaceEditor({ form, plan, place, remark, onNext, onClose, ...actions }: Props): JSX.Element {
  const { book, ui } = useWords();
  const element = useRef<HTMLDivElement>(null);
  const { kind } = place;
  const { id, row: index, lacks } = partOf(plan, place)!;
  const link = kind === 'link' ? plan.links[place.index] : undefined;
  const list = listOf[kind];
  const { rows, units } = form.list(list);
  const row = rows[index]!;
  const [nameBox, nameFault] = useNameBox({ form, plan, place });
  const [whole, setWhole] = useState(false);
  // A source stays one while its level is being retyped.
  const [meant, setMeant] = useState(!link && plan.nodes[place.index]!.nodeKind !== 'junction');
  const source = meant || !isBlank(row.head);

  const refusals = useListErrors(form, list).filter(({ row }) => row === index + 1);
  const asked = link ? lacks : [source ? 'head' : 'elevation'].filter((column) => isBlank(row[column]));
  const errors = [
    ...refusals.filter(({ code }) => code !== 'required'),
    ...asked.map((column): InputError => ({ field: list, column, code: 'required', message: '' })),
  ];
  const [main, more] = link ? linkColumns(row, isSized(form)) : nodeColumns(source);
  const inUse = (column: string): boolean =>
    (!isBlank(row[column]) && !['x', 'y'].includes(column)) ||
    form.history.run === `${list}.${index + 1}.${column}` ||
    refusals.some((error) => error.column === column && error.code !== 'required');
  const others = form
    .field(list)!
    .columns!.map((column) => column.id)
    .filter((column) => ![...main, ...more, 'id', 'from', 'to'].includes(column));
  const shown = [...main, ...more.filter((column) => whole || inUse(column)), ...others.filter(inUse)];

  function makeSource(on: boolean): void {
    setMeant(on);
    if (on) afterDrawing(() => focusGap(element.current));
    else if (!isBlank(row.head)) setCells(form, list, index, { head: undefined });
  }
  function press(event: KeyboardEvent): void {
    const box = event.target as HTMLElement;
    if (event.key === 'Escape') onClose();
    if (event.key !== 'Enter' || !box.matches('input[type=text]')) return;
    event.preventDefault();
    const next = walkedIn(element.current).find(
      (other) => box.compareDocumentPosition(other) === Node.DOCUMENT_POSITION_FOLLOWING,
    );
    if (next) focusOn(next);
    else onNext();
  }
  const action = (name: string, text: string, act: () => void, look = 'quiet'): JSX.Element => (
    <button type="button" class={look} name={`place.${name}`} onClick={act}>
      {text}
    </button>
  );

  return (
    <div
      ref={element}
      class="row-editor place-editor"
      role="group"
      aria-label={said(mapWords[kind], book, { id })}
      data-part="row-editor"
      onKeyDown={press}
    >
      <div class="titled">
        {nameBox}
        {!link && (
          <label class="tick">
            <input
              type="checkbox"
              name="place.source"
              checked={source}
              onChange={(event) => makeSource(event.currentTarget.checked)}
            />
            {said(words.source, book)}
          </label>
        )}
        <IconButton icon="forward" name="place.next" label={ui.list.nextRow} onClick={onNext} />
        <IconButton icon="close" name="place.close" label={ui.app.close} onClick={onClose} />
      </div>
      {nameFault}
      <p class="help">{remark ?? (source && said(words.sourceLevel, book))}</p>
      <Cells
        {...{ form, index, row, units, errors }}
        field={form.field(list)!}
        look={link ? linkLookOf(row) : {}}
        columns={shown.map((column) => columnOf(form, list, column))}
        unnamed
      />
      {errors.map(
        (error, at) =>
          !shown.includes(error.column ?? '') && (
            <p key={at} class="error">
              {book.error(error)}
            </p>
          ),
      )}
      {link && <SizeOffers form={form} plan={plan} link={link} onTaken={onNext} />}
      <div class="actions">
        {!link && action('join', said(words.join, book), actions.onJoin)}
        {!link && action('move', said(words.move, book), actions.onMove)}
        {link &&
          link.linkKind !== 'pipe' &&
          action('reverse', said(words.reverse, book), () => reverseLink(form, index))}
        <button type="button" class="quiet" name="place.more" aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {ui.form.more}
        </button>
        {action('remove', ui.list.remove, actions.onRemove, 'quiet bad')}
      </div>
    </div>
  );
}
