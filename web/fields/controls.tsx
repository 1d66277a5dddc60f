import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Field } from '../../wasm/types.ts';
import { useWords } from '../components/context.ts';
import { withSignChanged, type Entry } from '../form/entries.ts';

/** What a control takes from the field or the cell around it. */
export interface ControlProps {
  field: Field;
  entry: Entry;
  /** `typed` is true of a keystroke, which joins the keystrokes before it in one step to undo. */
  onChange: (entry: Entry, typed?: boolean) => void;
  /** What a blank stands for: a default, or the value that follows from the other fields. */
  standIn?: string;
  /** The choice that the answer took for one that is left blank. */
  taken?: string;
  /** It is blank, and the form asks for it. */
  needed?: boolean;
  attributes: {
    name?: string;
    id?: string;
    disabled?: boolean;
    list?: string;
    'aria-label': string;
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
      enterKeyHint="enter"
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      value={entry.text}
      placeholder={standIn}
      onFocus={({ currentTarget }) =>
        (entry.from === 'example' || currentTarget.closest('.cell')) && currentTarget.select()
      }
      onInput={(event) => onChange({ text: event.currentTarget.value, unit: entry.unit }, true)}
    />
  );
}

/** A phone's decimal keypad may lack the minus, and always lacks the plus of a picket. */
export function MissingKey({ field, entry, onChange, attributes }: ControlProps): JSX.Element | null {
  const { book, ui } = useWords();
  const picket = field.quantity === 'chainage';
  if (!picket && (field.min ?? 0) >= 0) return null;
  function press({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): void {
    const input = currentTarget.parentElement!.querySelector('input')!;
    const at = input.selectionEnd ?? entry.text.length;
    if (picket) input.setRangeText('+', at, at, 'end');
    onChange(picket ? { text: input.value, unit: entry.unit } : withSignChanged(entry), true);
  }
  return (
    <button
      type="button"
      class="key"
      tabIndex={-1}
      disabled={attributes.disabled}
      aria-label={book.fill(picket ? ui.form.picketPlus : ui.form.changeSign, { name: attributes['aria-label'] })}
      onMouseDown={(event) => event.preventDefault()}
      onClick={press}
    >
      {picket ? '+' : '±'}
    </button>
  );
}

export function ChoiceControl(props: ControlProps): JSX.Element {
  const { field, entry, onChange, standIn, taken, needed, attributes } = props;
  const { book, ui } = useWords();
  const choices = field.choices ?? [];
  const chosen = entry.text || (field.default === undefined ? '' : (taken ?? String(field.default)));
  const blank = needed ? ui.form.choose : (standIn ?? ui.form.notGiven);
  return (
    <select
      {...attributes}
      class={entry.text ? undefined : 'unset'}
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

interface ChipsProps {
  label: string;
  options: readonly (readonly [id: string, text: string])[];
  onPick: (id: string, chip: HTMLElement) => void;
}

/** Choices laid out, each one tap away. */
export function Chips({ label, options, onPick }: ChipsProps): JSX.Element {
  return (
    <div class="chips" role="group" aria-label={label}>
      {options.map(([id, text]) => (
        <button key={id} type="button" value={id} onClick={(event) => onPick(id, event.currentTarget)}>
          {text}
        </button>
      ))}
    </div>
  );
}

interface UnitPickerProps {
  field: Field;
  name: string;
  unit: string;
  /** `passing` is true where an arrow key has stepped to this unit. */
  onPick: (unit: string, passing: boolean) => void;
}

/** The list lies unseen over its unit, so that it takes no more room than that unit's own name. */
export function UnitPicker({ field, name, unit, onPick }: UnitPickerProps): JSX.Element | null {
  const { book, ui } = useWords();
  const byKey = useRef(false);
  const units = field.quantity ? book.quantities[field.quantity].units : [];
  if (units.length === 0) return null;
  return (
    <span class="unit" data-unit={book.vocabulary.units[unit]}>
      <select
        name={`${name}.unit`}
        aria-label={book.fill(ui.form.unitOf, { name: book.name(field.id) })}
        value={unit}
        onKeyDown={() => (byKey.current = true)}
        onKeyUp={() => (byKey.current = false)}
        onBlur={() => (byKey.current = false)}
        onChange={(event) => onPick(event.currentTarget.value, byKey.current)}
      >
        {units.map(({ id }) => (
          <option key={id} value={id}>
            {book.vocabulary.units[id]}
          </option>
        ))}
      </select>
    </span>
  );
}
