import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { loadPhrasebook } from '../../../wasm/napor.ts';
import type { AnswerOf } from '../../../wasm/types.ts';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import { useWords } from '../../components/context.ts';
import { TextBox } from '../../components/Labelled.tsx';
import { box, Drawing, fit, Label } from '../../drawing/parts.tsx';
import type { Form } from '../../form/form.ts';
import type { ViewOf } from '../../view/view.ts';

const mostMatches = 8;
const folded = (text: string): string => text.toLowerCase().replaceAll('ё', 'е');

/** A Russian name changes its ending with its place, so a long word is matched without its last letters. */
const stemOf = (word: string): string => (/^[а-я]{6,}$/.test(word) ? word.slice(0, -2) : word);

function Search({ form }: { form: Form }): JSX.Element {
  const { book, ui } = useWords();
  const [query, setQuery] = useState('');
  const [other, setOther] = useState<Phrasebook>();
  const language = book.language === 'ru' ? 'en' : 'ru';
  const searching = query.trim() !== '';
  useEffect(() => {
    // Without the other language, the search goes on in this one.
    if (searching) loadPhrasebook({ language, calculators: ['chemical-resistance'] }).then(setOther, () => undefined);
  }, [searching, language]);

  const stems = folded(query).trim().split(/\s+/).map(stemOf);
  const matches = (form.field('medium')?.choices ?? []).filter((id) => {
    const names = folded(`${id} ${book.choice('medium', id)} ${other?.choice('medium', id) ?? ''}`);
    return searching && stems.every((stem) => names.includes(stem));
  });

  function choose(id: string): void {
    form.assign({ medium: id, concentration: undefined });
    setQuery('');
  }

  return (
    <div class="card">
      <TextBox name="medium.search" label={ui.form.findMedium} value={query} onChange={setQuery} />
      <div class="actions" aria-live="polite">
        {matches.slice(0, mostMatches).map((id) => (
          <button key={id} type="button" onClick={() => choose(id)}>
            {book.choice('medium', id)}
          </button>
        ))}
        {searching && matches.length === 0 && <p class="help">{ui.home.nothing}</p>}
      </div>
    </div>
  );
}

const tones: Partial<Record<string, string>> = { resistant: 'passing', limited: 'backfill', unsuitable: 'bad' };

function Sketch({ answer: { inputs, tables } }: { answer: AnswerOf<'chemical-resistance'> }): JSX.Element {
  const { book, ui } = useWords();
  const row = tables.ratings?.find(({ chosen }) => chosen);
  const x = fit([0, Math.max(60, inputs.temperature)], 14, 340);
  const columns = ([20, 40, 60] as const).map((at) => ({ at, grade: row?.[`at${at}`] ?? 'no-data' }));
  return (
    <Drawing title={ui.drawing.grades} height={122}>
      {columns.map(({ at, grade }, index) => (
        <g key={at} class="small">
          <path class={`outline faint ${tones[grade] ?? 'failing'}`} d={box(x(at - 20), 30, x(at), 54)} />
          <Label
            at={[14, 84 + 16 * index]}
          >{`${book.measure(at, 'temperature')}: ${book.choice('resistanceGrade', grade)}`}</Label>
          <Label at={[x(at), 68]} align="middle">
            {book.figure(at, 'temperature')}
          </Label>
        </g>
      ))}
      <path class="solid" d={`M${x(inputs.temperature)} 28l-5 -10h10Z`} />
      <Label at={[Math.min(325, Math.max(25, x(inputs.temperature))), 13]} align="middle">
        {book.measure(inputs.temperature, 'temperature')}
      </Label>
    </Drawing>
  );
}

export default {
  keyResults: () => ['resistanceGrade', 'resistantUpTo'],
  Sketch,
  Lead: Search,
  apart: true,
} satisfies ViewOf<'chemical-resistance'>;
