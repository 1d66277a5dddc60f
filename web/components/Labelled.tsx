import type { JSX } from 'preact';

// Labelled controls for what is no field of a calculator: a name, an author, a colour.

interface Props {
  name: string;
  label: string;
  value: string;
  onChange: (value: string) => void;
  /** Shares its row with another. */
  narrow?: boolean;
  /** Where one name stands several times on a page. */
  id?: string;
}

export function TextBox({
  name,
  id = name,
  label,
  value,
  onChange,
  narrow,
  type,
}: Props & { type?: 'color' | 'date' | 'decimal' }): JSX.Element {
  const kind = type === 'decimal' ? ({ type: 'text', inputMode: 'decimal' } as const) : { type: type ?? 'text' };
  return (
    <div class={narrow ? 'box' : 'box wide'}>
      <label for={`box-${id}`}>{label}</label>
      <input
        {...kind}
        id={`box-${id}`}
        name={name}
        autocomplete="off"
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </div>
  );
}

export function PickBox({
  name,
  label,
  value,
  onChange,
  narrow,
  options,
}: Props & { options: [id: string, label: string][] }): JSX.Element {
  return (
    <div class={narrow ? 'box' : 'box wide'}>
      <label for={`box-${name}`}>{label}</label>
      <select id={`box-${name}`} name={name} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([id, text]) => (
          <option key={id} value={id}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
