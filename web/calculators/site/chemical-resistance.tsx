import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Drawing, fit, Label } from '../../drawing/parts.tsx';
import { said, type Phrase } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import words from './chemical-resistance.words.ts';
import { MediumRow } from './MediumRow.tsx';

const grades: Partial<Record<string, { headline: Phrase; fill: string; mark: string }>> = {
  resistant: { headline: words.resistant, fill: 'good', mark: '✓' },
  limited: { headline: words.limited, fill: 'backfill', mark: '!' },
  unsuitable: { headline: words.unsuitable, fill: 'bad', mark: '✕' },
};

const tabulated = [20, 40, 60] as const;

/** The row of the table that was judged, along a scale of temperature that runs on a little beyond it. */
function Sketch({ answer: { inputs, tables } }: { answer: AnswerOf<'chemical-resistance'> }): JSX.Element {
  const { book } = useWords();
  const row = tables.ratings?.find(({ chosen }) => chosen);
  const x = fit([0, 60], 12, 322);
  const pointer = Math.min(x(inputs.temperature), 342);
  return (
    <Drawing title={said(words.drawing, book)} height={146}>
      {tabulated.map((at) => {
        const grade = row?.[`at${at}`] ?? 'no-data';
        const { fill = 'failing', mark = '?' } = grades[grade] ?? {};
        const [first = '', ...rest] = book.choice('resistanceGrade', grade).split(' ');
        const lines = first.length > 5 && rest.length > 0 ? [first, rest.join(' ')] : [[first, ...rest].join(' ')];
        return (
          <g key={at}>
            <rect
              class={fill}
              fill-opacity={fill === 'good' || fill === 'bad' ? 0.25 : 1}
              x={x(at - 20) + 1}
              y={36}
              width={x(20) - x(0) - 2}
              height={60}
              rx={6}
            />
            <text class="middle" x={x(at - 10)} y={57} font-size={17} font-weight={700}>
              {mark}
            </text>
            {lines.map((line, index) => (
              <text key={index} class="middle small" x={x(at - 10)} y={88 - 7 * lines.length + 15 * index}>
                {line}
              </text>
            ))}
            <path class="thin" d={`M${x(at)} 94v7`} />
            <Label at={[x(at), 113]} align="middle" tone="small">
              {book.measure(at, 'temperature')}
            </Label>
          </g>
        );
      })}
      <path class="solid" d={`M${pointer} 34l-5 -9h10Z`} />
      <Label at={[Math.min(322, Math.max(36, pointer)), 20]} align="middle" tone="strong">
        {book.measure(inputs.temperature, 'temperature')}
      </Label>
      <Label at={[12, 135]} tone="small">
        {row ? said(words.row, book, { form: row.form, concentration: row.concentration }) : said(words.noRow, book)}
      </Label>
    </Drawing>
  );
}

export default {
  say: ({ values }) => {
    const headline = grades[values.resistanceGrade]?.headline;
    return headline ? { headline, subject: words.subject } : { headline: words.noData, subject: words.unknown };
  },
  leadChecks: ['resistant-at-temperature'],
  keyResults: () => ['resistanceGrade', 'resistantUpTo'],
  asks: ['temperature'],
  groups: [{ title: words.medium, fields: ['medium', 'concentration', 'temperature'], more: ['solubility'] }],
  editors: { medium: MediumRow },
  // The strength of one substance says nothing of the next.
  implied: (form, id) =>
    id === 'medium' && form.isFilled(id) ? { concentration: undefined, solubility: undefined } : {},
  Sketch,
  openTables: ['ratings'],
  apart: true,
} satisfies ViewOf<'chemical-resistance'>;
