import type { JSX } from 'preact';
import type { Field, Message } from '../../wasm/types.ts';
import { plainNumber, roundTo } from '../../wasm/words/numbers.ts';
import { toUnit } from '../../wasm/words/phrasebook.ts';
import { useWords } from '../components/context.ts';
import type { Entry } from '../form/entries.ts';
import type { Words } from '../form/form.ts';

const fractions = ['slope', 'gradient', 'share'];

/** What a refused or doubted number is likely to have meant. */
function readingsOf(field: Field, { text, unit }: Entry, fault: Message, { book }: Words): Entry[] {
  if (fault.code === 'ambiguous-comma') return ['.', ''].map((mark) => ({ text: text.replace(',', mark), unit }));
  if (typeof fault.reading === 'number')
    return [{ text: plainNumber(roundTo(fault.reading, 7), book.language), unit: String(fault.unit) }];
  const typed = Number(text.replace(',', '.'));
  const { quantity = 'number' } = field;
  if (!fractions.includes(quantity) || fault.min === undefined || !(typed > 0 && typed < 1) || unit === '1') return [];
  return [{ text: plainNumber(roundTo(toUnit(typed, book.unit(quantity, unit)), 7), book.language), unit }];
}

interface Props {
  field: Field;
  entry: Entry;
  /** An error, or the note that doubts this value. */
  fault: Message;
  onChange: (entry: Entry) => void;
}

export function Corrections({ field, entry, fault, onChange }: Props): JSX.Element {
  const words = useWords();
  const { book, ui } = words;
  return (
    <>
      {readingsOf(field, entry, fault, words).map((reading) => (
        <button key={reading.text} type="button" class="correction" onClick={() => onChange(reading)}>
          {book.fill(ui.form.correctTo, { value: `${reading.text}\u00a0${book.vocabulary.units[reading.unit] ?? ''}` })}
        </button>
      ))}
    </>
  );
}
