import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Reading, ReadOptions } from '../../../wasm/files/reading.ts';
import { plainNumber } from '../../../wasm/words/numbers.ts';
import { said } from '../../locales/phrases.ts';
import { useWords } from '../context.ts';
import { PickBox, TextBox } from '../Labelled.tsx';
import words from './preview.words.ts';

interface Props {
  name: string;
  reading: Reading;
  options: ReadOptions;
  /** Some number may be read two ways. */
  ambiguous: boolean;
  onChange: (options: ReadOptions) => void;
}

type Figure = 'headerLine' | 'planTolerance' | 'levelTolerance';

/** It shows what the reader found until something is typed. */
function FigureBox({ name, reading, options, onChange, id }: Props & { id: Figure }): JSX.Element {
  const { book } = useWords();
  const [typed, setTyped] = useState<string>();
  function type(text: string): void {
    setTyped(text);
    const value = Number(text.replace(',', '.'));
    if (text.trim() !== '' && value >= 0 && Number.isFinite(value)) onChange({ ...options, [id]: value });
  }
  const value = typed ?? plainNumber(reading[id] ?? 0, book.language);
  return (
    <TextBox name={`${name}.${id}`} label={said(words[id], book)} type="decimal" narrow value={value} onChange={type} />
  );
}

/** Which part of a file is read, and how. */
export function Settings(props: Props): JSX.Element {
  const { name, reading, options, ambiguous, onChange } = props;
  const { book } = useWords();
  const { format, sheets, sheet } = reading;
  const part = format === 'xlsx' ? words.sheet : format === 'text' ? words.code : words.line;
  const [several] = useState(sheet === undefined);
  const offered = sheets.map((each): [string, string] => [each, each]);
  return (
    <div class="boxes">
      {sheets.length > 0 && (
        <PickBox
          name={`${name}.sheet`}
          label={said(part, book)}
          narrow
          value={sheet ?? ''}
          options={several ? [['', said(words.all, book)], ...offered] : offered}
          // Another sheet has its own headings.
          onChange={(chosen) =>
            onChange({ ...(format === 'xlsx' ? { decimal: options.decimal } : options), sheet: chosen || undefined })
          }
        />
      )}
      {reading.headerLine !== undefined && <FigureBox key={sheet} {...props} id="headerLine" />}
      {(ambiguous || options.decimal) && (
        <PickBox
          name={`${name}.decimal`}
          label={said(words.decimal, book)}
          narrow
          value={options.decimal ?? ''}
          options={[
            ['', said(words.asInFile, book)],
            ['comma', said(words.comma, book)],
            ['point', said(words.point, book)],
          ]}
          onChange={(mark) => onChange({ ...options, decimal: (mark || undefined) as ReadOptions['decimal'] })}
        />
      )}
      {reading.unit && (
        <PickBox
          name={`${name}.drawingUnit`}
          label={said(words.drawingUnit, book)}
          narrow
          value={reading.unit}
          options={['m', 'cm', 'mm', 'ft', 'in'].map((id) => [id, book.vocabulary.units[id] ?? id])}
          onChange={(unit) => onChange({ ...options, unit })}
        />
      )}
      {reading.planTolerance !== undefined && (
        <>
          <FigureBox {...props} id="planTolerance" />
          <FigureBox {...props} id="levelTolerance" />
        </>
      )}
    </div>
  );
}
