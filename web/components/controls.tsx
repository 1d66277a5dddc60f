import type { JSX } from 'preact';
import type { Field } from '../../wasm/types.ts';
import { withSignChanged, type Entry } from '../form/entries.ts';
import { useWords } from './context.ts';

/** What a control takes from the field or the cell around it. */
export interface ControlProps {
  field: Field;
  entry: Entry;
  onChange: (entry: Entry) => void;
  /** What a blank stands for: a default, or the value that follows from the other fields. */
  standIn?: string;
  /** The choice that the answer took for one that is left blank. */
  taken?: string;
  attributes: {
    name: string;
    id?: string;
    disabled?: boolean;
    list?: string;
    'aria-label'?: string;
    'aria-invalid'?: boolean;
    'aria-describedby'?: string;
  };
}

export function TextControl({ field, entry, onChange, standIn, attributes }: ControlProps): JSX.Element {
  return (
    <input
      {...attributes}
      type="text"
      inputMode={field.type === 'number' ? 'decimal' : 'text'}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      value={entry.text}
      placeholder={standIn}
      onInput={(event) => onChange({ text: event.currentTarget.value, unit: entry.unit })}
    />
  );
}

/** The decimal keypad of an iPhone has no minus. */
export function SignButton({ field, entry, onChange, attributes }: ControlProps): JSX.Element | null {
  const { book, ui } = useWords();
  if ((field.min ?? 0) >= 0) return null;
  return (
    <button
      type="button"
      class="sign"
      disabled={attributes.disabled}
      aria-label={book.fill(ui.form.changeSign, { name: attributes['aria-label'] ?? book.name(field.id) })}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => onChange(withSignChanged(entry))}
    >
      ±
    </button>
  );
}

export function ChoiceControl({ field, entry, onChange, standIn, taken, attributes }: ControlProps): JSX.Element {
  const { book, ui } = useWords();
  const choices = field.choices ?? [];
  const chosen = entry.text || (field.default === undefined ? '' : (taken ?? String(field.default)));
  const blank = standIn ? book.fill(ui.form.byDefault, { value: standIn }) : ui.form.notGiven;
  return (
    <select
      {...attributes}
      value={chosen}
      onChange={(event) => onChange({ text: event.currentTarget.value, unit: '' })}
    >
      {field.default === undefined && (!field.required || chosen === '') && <option value="">{blank}</option>}
      {chosen !== '' && !choices.includes(chosen) && <option value={chosen}>{chosen}</option>}
      {choices.map((id) => (
        <option key={id} value={id}>
          {book.choice(field.id, id)}
        </option>
      ))}
    </select>
  );
}

export function CheckControl({ entry, onChange, attributes }: ControlProps): JSX.Element {
  return (
    <input
      {...attributes}
      type="checkbox"
      checked={entry.text === 'true'}
      onChange={(event) => onChange({ text: event.currentTarget.checked ? 'true' : '', unit: '' })}
    />
  );
}

interface UnitPickerProps {
  field: Field;
  name: string;
  unit: string;
  onPick: (unit: string) => void;
}

export function UnitPicker({ field, name, unit, onPick }: UnitPickerProps): JSX.Element | null {
  const { book, ui } = useWords();
  const units = field.quantity ? book.quantities[field.quantity].units : [];
  if (units.length === 0) return null;
  return (
    <select
      class="unit"
      name={`${name}.unit`}
      aria-label={book.fill(ui.form.unitOf, { name: book.name(field.id) })}
      value={unit}
      onChange={(event) => onPick(event.currentTarget.value)}
    >
      {units.map(({ id }) => (
        <option key={id} value={id}>
          {book.vocabulary.units[id]}
        </option>
      ))}
    </select>
  );
}
