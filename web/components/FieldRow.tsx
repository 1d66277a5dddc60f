import { useComputed, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { overruled } from '../../wasm/inputs.ts';
import type { Field, Scalar } from '../../wasm/types.ts';
import type { Entry } from '../form/entries.ts';
import type { Form } from '../form/form.ts';
import { impliedByEdit } from '../form/implied.ts';
import { findPipe, materialOf } from '../form/pipes.ts';
import { useWords } from './context.ts';
import { CheckControl, ChoiceControl, SignButton, TextControl, UnitPicker, type ControlProps } from './controls.tsx';
import { Lazy } from './Lazy.tsx';
import { PipeControl, ProductControl } from './PipeControl.tsx';

export interface FieldProps {
  form: Form;
  field: Field;
  locked?: boolean;
  /** False while the field is folded away, when it need not follow the answer. */
  inSight?: ReadonlySignal<boolean>;
}

/** What the calculation took a blank field to be. */
function takenAs(form: Form, field: Field): Scalar | undefined {
  const { answer } = form;
  const listed: Partial<Record<string, Scalar>> = { ...findPipe(form.napor, form.entry('pipe').text) };
  const used = answer?.inputs[field.id];
  if (typeof used === 'object') return undefined;
  const step = answer?.steps.find(({ id }) => id === field.id);
  return used ?? answer?.values[field.id] ?? step?.value ?? listed[field.id] ?? field.default;
}

function standInOf(form: Form, field: Field): string | undefined {
  const value = form.isFilled(field.id) ? undefined : takenAs(form, field);
  if (value === undefined) return undefined;
  const { unit } = form.entry(field.id);
  return form.words.value.book.withUnits(() => unit).cell(field, value);
}

/** The hint, and for a coefficient left blank, where its default comes from. */
function helpOf(form: Form, field: Field): string {
  const { book, ui } = form.words.value;
  const byDefault = field.advanced && !form.isFilled(field.id);
  const { reference, standing } = (byDefault && form.answer?.steps.find(({ id }) => id === field.id)) || field;
  const explained = byDefault && reference && standing;
  const origin = explained && `${book.fill(ui.form.byDefault, { value: book.source({ reference, standing }) })}.`;
  return [book.vocabulary.hints[field.id], origin].filter(Boolean).join(' ');
}

const loadInpControl = () => import('./InpControl.tsx');

export function FieldRow({ form, field, locked, inSight }: FieldProps): JSX.Element {
  const { book, ui } = useWords();
  // Each is a string, so a keystroke elsewhere redraws this field only if what it shows has changed.
  const standIn = useComputed(() => (inSight?.value === false ? undefined : standInOf(form, field))).value;
  const taken = useComputed(() => (field.type === 'choice' ? takenAs(form, field)?.toString() : undefined)).value;
  const help = useComputed(() => (inSight?.value === false ? '' : helpOf(form, field))).value;
  const error = useComputed(() => {
    const found = form.errors.find(({ field: id }) => id === field.id);
    return found && form.words.value.book.error(found);
  }).value;

  const { id } = field;
  const entry = id === 'material' ? { text: materialOf(form), unit: '' } : form.entry(id);
  const onChange = (changed: Entry): void => {
    const rival = changed.text === '' ? undefined : overruled[id];
    form.edit(id, changed, { ...impliedByEdit(form, id, changed.text), ...(rival && { [rival]: undefined }) });
  };
  const attributes = {
    id: `field-${id}`,
    name: id,
    disabled: locked,
    'aria-invalid': error !== undefined,
    'aria-describedby': error || help ? `about-${id}` : undefined,
  };
  const control: ControlProps = { field, entry, onChange, standIn, taken, attributes };
  const wide = (field.min ?? 0) < 0 || id in book.vocabulary.hints;

  return (
    <div class={`field ${field.type} ${wide ? 'wide' : ''}`} data-field={id}>
      <label for={attributes.id}>{book.name(id)}</label>
      <div class="control">
        {field.type === 'boolean' && <CheckControl {...control} />}
        {field.type === 'choice' && <ChoiceControl {...control} />}
        {field.type === 'pipe' &&
          (form.products ? <ProductControl {...control} form={form} /> : <PipeControl {...control} form={form} />)}
        {id === 'inp' && (
          <Lazy load={loadInpControl} ui={ui}>
            {({ InpControl }) => <InpControl {...control} form={form} />}
          </Lazy>
        )}
        {(field.type === 'number' || field.type === 'text') && id !== 'inp' && (
          <>
            <TextControl {...control} />
            <SignButton {...control} />
            <UnitPicker field={field} name={id} unit={entry.unit} onPick={(unit) => form.setUnit(id, unit)} />
          </>
        )}
      </div>
      {(error ?? help) && (
        <p id={`about-${id}`} class={error ? 'error' : 'help'}>
          {error ?? help}
        </p>
      )}
    </div>
  );
}
