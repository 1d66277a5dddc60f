import type { JSX } from 'preact';
import type { ColumnChoice, ColumnReading, Reading } from '../../../wasm/files/reading.ts';
import { said } from '../../locales/phrases.ts';
import { useWords } from '../context.ts';
import words from './preview.words.ts';

interface Props {
  name: string;
  reading: Reading;
  /** The numbers of the columns whose unit must be chosen. */
  unitless: readonly number[];
  onChoose: (number: number, choice: ColumnChoice) => void;
}

function Column({ name, reading, unitless, onChoose, column }: Props & { column: ColumnReading }): JSX.Element {
  const { book } = useWords();
  const { number, heading, as, unit, samples } = column;
  const title = heading || said(words.column, book, { number });
  const { units = [], base = '' } = reading.roles.find(({ id }) => id === as) ?? {};
  const shown = unitless.includes(number) ? '' : unit || base;
  const labelOf = (id: string): string =>
    id === 'pickets' ? said(words.pickets, book) : (book.vocabulary.units[id] ?? id);
  const offered = units.includes(shown) || shown === '' ? units : [shown, ...units];
  return (
    <li class={as ? undefined : 'muted'}>
      <label for={`${name}.column.${number}`}>
        <b>{title}</b> <span class="muted">{samples.join(' · ')}</span>
      </label>
      <select
        id={`${name}.column.${number}`}
        name={`${name}.column.${number}`}
        value={as ?? ''}
        onChange={(event) => onChoose(number, { as: event.currentTarget.value || null })}
      >
        <option value="">{said(words.leftOut, book)}</option>
        {reading.roles.map(({ id }) => (
          <option key={id} value={id}>
            {book.name(id)}
          </option>
        ))}
      </select>
      {units.length > 1 && (
        <select
          name={`${name}.unit.${number}`}
          aria-label={said(words.unitOf, book, { name: title })}
          aria-invalid={shown === ''}
          value={shown}
          onChange={(event) => onChoose(number, { as, unit: event.currentTarget.value })}
        >
          {shown === '' && <option value="">{said(words.whichUnit, book)}</option>}
          {offered.map((id) => (
            <option key={id} value={id}>
              {labelOf(id)}
            </option>
          ))}
        </select>
      )}
    </li>
  );
}

/** What each column of a table is taken for, and in which unit. */
export function Columns(props: Props): JSX.Element {
  const { book } = useWords();
  return (
    <ul class="columns-read" aria-label={said(words.columns, book)}>
      {props.reading.columns.map((column) => (
        <Column key={column.number} {...props} column={column} />
      ))}
    </ul>
  );
}
