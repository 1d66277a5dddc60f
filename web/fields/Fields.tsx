import { useSignal, type ReadonlySignal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useWords } from '../components/context.ts';
import { focusAfter } from '../components/focus.ts';
import { useIds } from '../components/useIds.ts';
import type { Form } from '../form/form.ts';
import { said, type Phrase } from '../locales/phrases.ts';
import { FieldRow, type FieldProps } from './FieldRow.tsx';
import { ListField } from './lists/ListField.tsx';
import type { ListLook } from './lists/look.ts';

/** What the page that holds a calculator does not let its readers change, or see. */
export interface Restrictions {
  locked: readonly string[];
  hidden: readonly string[];
}

/** Fields under one title. Those of `more` are folded away while they are blank. */
export interface Group<Id extends string = string> {
  title: Phrase;
  fields?: readonly Id[];
  more?: readonly Id[];
}

/** How a calculator lays out its fields. */
export interface Layout<Id extends string = string> {
  /** Every field stands in one of them, and those of the real question come first. `pipe` brings `material` along. */
  groups: readonly Group<Id>[];
  /** In place of the usual row of that field. */
  editors?: Partial<Record<Id, ComponentType<FieldProps>>>;
  lists?: Partial<Record<Id, ListLook>>;
}

interface Props {
  form: Form;
  layout: Layout;
  restrictions?: Restrictions;
}

function Row({ id, inSight, ...props }: Props & { id: string; inSight?: ReadonlySignal<boolean> }): JSX.Element {
  const { form, layout, restrictions } = props;
  const field = form.field(id)!;
  const shared = {
    form,
    field,
    inSight,
    locked: restrictions?.locked.includes(id),
    withoutMaterial: restrictions?.hidden.includes('material'),
  };
  const Editor = layout.editors?.[id];
  if (Editor) return <Editor {...shared} />;
  if (field.type === 'list') return <ListField {...shared} look={layout.lists?.[id]} />;
  return <FieldRow {...shared} />;
}

/** So many of the folded fields are named on the fold. */
const mostNamed = 3;

function FieldGroup({ group, ...props }: Props & { group: Group }): JSX.Element | null {
  const { form, restrictions } = props;
  const { book, ui } = useWords();
  const details = useRef<HTMLDetailsElement>(null);
  const unfolded = useSignal(false);
  const { fields = [], more = [] } = group;
  const inPlay = useIds(() =>
    [...fields, ...more].filter((id) => form.applies(form.field(id)!) && !restrictions?.hidden.includes(id)),
  );

  // A value that counts is never out of sight. But no field moves while it is being typed in.
  const filled = useIds(() => more.filter((id) => form.isFilled(id) || form.history.run === id));
  const raised = useRef<string[]>([]);
  if (!unfolded.value) raised.current = filled;
  const shown = inPlay.filter((id) => fields.includes(id) || raised.current.includes(id));
  const folded = inPlay.filter((id) => !shown.includes(id));

  const faults = useIds(() => form.errors.map(({ field }) => field));
  const faulty = folded.some((id) => faults.includes(id));
  useLayoutEffect(() => {
    if (faulty) details.current!.open = true;
  }, [faulty]);

  if (shown.length + folded.length === 0) return null;
  const title = said(group.title, book);
  const names = folded.slice(0, mostNamed).map((id) => book.name(id));
  return (
    <div class="group" role="group" aria-label={title}>
      {shown.length > 0 && <h2>{title}</h2>}
      {shown.map((id) => (
        <Row key={id} id={id} {...props} />
      ))}
      {folded.length > 0 && (
        <details ref={details} class="more" onToggle={(event) => (unfolded.value = event.currentTarget.open)}>
          <summary>
            <b>{shown.length > 0 ? ui.form.more : title}</b>
            <small>{names.join(' · ') + (folded.length > mostNamed ? '…' : '')}</small>
          </summary>
          {folded.map((id) => (
            <Row key={id} id={id} inSight={unfolded} {...props} />
          ))}
        </details>
      )}
    </div>
  );
}

/** Errors that no field on the page can show: an unknown name in a link, or a field that the host page hides. */
function OtherErrors({ form, restrictions }: Props): JSX.Element {
  const { book, ui } = useWords();
  const errors = form.errors.filter(({ field }) => !form.field(field) || restrictions?.hidden.includes(field));
  return (
    <>
      {errors.map((error, index) => (
        <p key={index} class="banner bad" data-field={error.field}>
          <b>{book.name(error.field)}.</b> {error.code === 'unknown-field' ? ui.form.unknownField : book.error(error)}{' '}
          {error.code === 'unknown-field' && (
            <button type="button" onClick={() => form.discardStranger(error.field)}>
              {ui.form.discard}
            </button>
          )}
        </p>
      ))}
    </>
  );
}

function goOn(event: KeyboardEvent): void {
  const input = event.target as HTMLElement;
  if (event.key !== 'Enter' || event.defaultPrevented || !input.matches('input')) return;
  event.preventDefault();
  focusAfter(input);
}

export function Fields(props: Props): JSX.Element {
  const { ui } = useWords();
  return (
    <form aria-label={ui.form.title} onSubmit={(event) => event.preventDefault()} onKeyDown={goOn}>
      <OtherErrors {...props} />
      {props.layout.groups.map((group, index) => (
        <FieldGroup key={index} group={group} {...props} />
      ))}
    </form>
  );
}
