import { useComputed, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Field, Message, Scalar } from '../../wasm/types.ts';
import { isImplausibleInput } from '../../wasm/verdict.ts';
import { useWords } from '../components/context.ts';
import { afterDrawing, focusAfter } from '../components/focus.ts';
import { editField, pickUnit, typing } from '../form/edits.ts';
import type { Form } from '../form/form.ts';
import { isMissing, isNeeded } from '../form/needs.ts';
import { originOfBlank } from '../form/origins.ts';
import { findPipe } from '../form/pipes.ts';
import {
  CheckControl,
  Chips,
  ChoiceControl,
  MissingKey,
  TextControl,
  UnitPicker,
  type ControlProps,
} from './controls.tsx';
import { Corrections } from './Corrections.tsx';
import { useFieldName } from './FieldName.tsx';

export interface FieldProps {
  form: Form;
  field: Field;
  locked?: boolean;
  /** Of a pipe: the host page hides its material. */
  withoutMaterial?: boolean;
  /** False while the field is folded away, when it need not follow the answer. */
  inSight?: ReadonlySignal<boolean>;
}

/** What the calculation took a blank field to be. */
function takenAs(form: Form, field: Field): Scalar | undefined {
  const answer = form.lastAnswer;
  const used = answer?.inputs[field.id];
  if (typeof used === 'object') return undefined;
  const listed: Partial<Record<string, Scalar>> = { ...findPipe(form.napor, form.entry('pipe').text) };
  return (
    used ??
    answer?.values[field.id] ??
    answer?.steps.find(({ id }) => id === field.id)?.value ??
    listed[field.id] ??
    field.default
  );
}

/** What a field shows beside its own entry. It is compared as text, so a keystroke redraws only what it changes. */
interface Standing {
  taken?: Scalar;
  needed: boolean;
  /** An error, or else a note that doubts the value. */
  fault?: Message;
  refused: boolean;
}

export function useStanding({ form, field, inSight }: FieldProps): Standing {
  const asText = useComputed(() => {
    const error = form.errors.find(({ field: id }) => id === field.id);
    const shown = inSight?.value !== false;
    const doubt = shown
      ? form.answer?.notes.find((note) => isImplausibleInput(note) && note.name === field.id)
      : undefined;
    // "A value is needed" would only repeat what the blank says.
    const plain = error && ['required', 'pipe-required'].includes(error.code);
    return JSON.stringify({
      taken: shown && !form.isFilled(field.id) ? takenAs(form, field) : undefined,
      needed: isNeeded(form, field.id),
      fault: plain ? undefined : (error ?? (doubt?.list ? undefined : doubt)),
      refused: error !== undefined && !isMissing(form, error),
    } satisfies Standing);
  });
  return JSON.parse(asText.value) as Standing;
}

/** More choices than this are left to the list. */
const mostChips = 12;

export function FieldRow(props: FieldProps): JSX.Element {
  const { form, field, locked } = props;
  const { book, ui } = useWords();
  const { taken, needed, fault, refused } = useStanding(props);
  const { id, type, choices = [] } = field;
  const entry = form.entry(id);
  const standsFor = taken === undefined || type === 'boolean' ? undefined : originOfBlank(field, taken);
  const origin = entry.from ?? standsFor;
  const [name, help] = useFieldName(form, field, origin && ui.origins[origin]);

  const control: ControlProps = {
    field,
    entry,
    needed,
    taken: taken?.toString(),
    standIn: taken === undefined ? undefined : book.withUnits(() => entry.unit).cell(field, taken),
    onChange: (changed, typed) =>
      typed ? typing(form, id, () => editField(form, id, changed)) : editField(form, id, changed),
    attributes: {
      id: `field-${id}`,
      name: id,
      disabled: locked,
      'aria-label': book.name(id),
      'aria-invalid': refused,
      'aria-describedby': fault && `about-${id}`,
    },
  };
  function pick(choice: string, chip: HTMLElement): void {
    const row = chip.closest('.field')!;
    editField(form, id, { text: choice, unit: '' });
    afterDrawing(() => (row.querySelector('select')?.focus({ preventScroll: true }), focusAfter(row, true)));
  }
  const long = choices.some((choice) => book.choice(id, choice).length > 15);

  return (
    <div class={`field ${type}${long ? ' wide' : ''}${needed ? ' needed' : ''}`} data-field={id} data-origin={origin}>
      {name}
      <div class="control">
        {type === 'boolean' && <CheckControl {...control} />}
        {type === 'choice' && <ChoiceControl {...control} />}
        {(type === 'number' || type === 'text') && (
          <>
            <MissingKey {...control} />
            <TextControl {...control} />
            <UnitPicker field={field} name={id} unit={entry.unit} onPick={(...how) => pickUnit(form, field, ...how)} />
          </>
        )}
      </div>
      {fault && (
        <p id={`about-${id}`} class={refused ? 'error' : fault.kind ? 'help doubt' : 'help'}>
          {fault.kind ? book.note(fault) : book.error(fault)}
          {!locked && <Corrections {...control} fault={fault} />}
        </p>
      )}
      {help}
      {needed && !locked && choices.length > 0 && choices.length <= mostChips && (
        <Chips label={book.name(id)} options={choices.map((each) => [each, book.choice(id, each)])} onPick={pick} />
      )}
    </div>
  );
}
