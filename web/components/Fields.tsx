import { useComputed, useSignal, type ReadonlySignal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Field } from '../../wasm/types.ts';
import type { Form } from '../form/form.ts';
import { useWords } from './context.ts';
import { FieldRow, type FieldProps } from './FieldRow.tsx';
import { ListField } from './ListField.tsx';

/** What the page that holds a calculator does not let its readers change, or see. */
export interface Restrictions {
  locked: readonly string[];
  hidden: readonly string[];
}

export type Editors = Partial<Record<string, ComponentType<FieldProps>>>;

interface Props {
  form: Form;
  restrictions?: Restrictions;
  editors?: Editors;
}

/** The bore is a third way to give a pipe, and few need it. */
const isAdvanced = (field: Field, form: Form): boolean =>
  field.advanced || (field.id === 'bore' && form.field('pipe') !== undefined);

function FieldGrid({
  form,
  restrictions,
  editors,
  unfolded,
}: Props & { unfolded?: ReadonlySignal<boolean> }): JSX.Element {
  const advanced = unfolded !== undefined;
  const { ui } = useWords();
  const applying = useComputed(() =>
    form.description.inputs.flatMap((field) => (form.applies(field) ? [field.id] : [])).join(' '),
  ).value.split(' ');
  const fields = form.description.inputs.filter(
    (field) =>
      isAdvanced(field, form) === advanced && applying.includes(field.id) && !restrictions?.hidden.includes(field.id),
  );
  const rowOf = (field: Field): JSX.Element => {
    const Row = editors?.[field.id] ?? (field.type === 'list' ? ListField : FieldRow);
    return (
      <Row
        key={field.id}
        form={form}
        field={field}
        locked={restrictions?.locked.includes(field.id)}
        inSight={unfolded}
      />
    );
  };
  return (
    <div class="fields">
      {fields.map((field) => {
        const group = fields.filter((other) => field.oneOf !== undefined && other.oneOf === field.oneOf);
        if (group.length < 2) return rowOf(field);
        return (
          group[0] === field && (
            <div key={field.oneOf} class="fields alternatives">
              <p class="help">{ui.form.or}</p>
              {group.map(rowOf)}
            </div>
          )
        );
      })}
    </div>
  );
}

function More({ form, restrictions, editors }: Props): JSX.Element | null {
  const { book, ui } = useWords();
  const details = useRef<HTMLDetailsElement>(null);
  const unfolded = useSignal(false);
  const fields = form.description.inputs.filter((field) => isAdvanced(field, form));
  const count = useComputed(
    () => fields.filter((field) => form.applies(field) && form.isFilled(field.id)).length,
  ).value;
  const faulty = useComputed(() => form.errors.some((error) => fields.some(({ id }) => id === error.field))).value;
  useLayoutEffect(() => {
    if (faulty && details.current) details.current.open = true;
  }, [faulty]);

  if (fields.every(({ id }) => restrictions?.hidden.includes(id))) return null;
  return (
    <details ref={details} class="more" onToggle={(event) => (unfolded.value = event.currentTarget.open)}>
      <summary>
        {ui.form.more} {count > 0 && <span class="muted">({book.fill(ui.form.set, { count })})</span>}
      </summary>
      <FieldGrid form={form} restrictions={restrictions} editors={editors} unfolded={unfolded} />
    </details>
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
          <b>{book.name(error.field)}.</b> {book.error(error)}{' '}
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

export function Fields(props: Props): JSX.Element {
  const { ui } = useWords();
  return (
    <form class="card" aria-label={ui.form.title} onSubmit={(event) => event.preventDefault()}>
      <OtherErrors {...props} />
      <FieldGrid {...props} />
      <More {...props} />
    </form>
  );
}
