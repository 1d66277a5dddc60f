import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Bars, heightOfBars, type Bar } from '../../drawing/Bars.tsx';
import { FlowArrow } from '../../drawing/FlowArrow.tsx';
import { firstLine, levelsOf, lineEnd, Lines, lineStart } from '../../drawing/Lines.tsx';
import { Dimension, Drawing, Label } from '../../drawing/parts.tsx';
import { said, type Phrase } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { failureOf } from '../failure.ts';
import words, { counted } from './cross-connections.words.ts';
import {
  asksOfMain,
  classRemedies,
  curveList,
  frictionGroup,
  mainGroup,
  stationFailures,
  stationWords,
} from './station.ts';

const mostSections = 16;

function Sketch({ answer: { inputs, values, checks } }: { answer: AnswerOf<'cross-connections'> }): JSX.Element {
  const { book } = useWords();
  const { lines = 2, length } = inputs;
  const { sectionCount, connectionCount, emergencyShare } = values;
  const sections = Math.min(sectionCount, mostSections);
  const step = (lineEnd - lineStart) / sections;
  const crossings = Array.from({ length: sections - 1 }, (_, index) => lineStart + step * (index + 1));
  const shut = Math.floor((sections - 1) / 2);
  const [from, to] = [lineStart + step * shut, lineStart + step * (shut + 1)];
  const middle = (from + to) / 2;
  const y = levelsOf(lines).at(-1)!;
  const named = crossings[shut];

  const check = checks.find(({ id }) => id === 'emergency-flow')!;
  const bars: Bar[] = [
    { name: said(words.normal, book), value: 1, text: book.measure(1, 'share') },
    {
      name: said(words.emergency, book),
      value: emergencyShare,
      text: book.measure(emergencyShare, 'share', check.passed ? undefined : 'down'),
      verdict: check.passed ? 'good' : 'bad',
    },
  ];
  const limit = { value: check.limit, text: said(words.required, book, { share: check.limit }) };
  return (
    <Drawing title={said(words.drawing, book)} height={y + 46 + heightOfBars({ bars, limit })}>
      <Lines {...{ lines, crossings }} pumped={inputs.pumpCurve !== undefined || Boolean(inputs.pumpResistance)} />
      <FlowArrow from={[lineStart, firstLine - 14]} to={[lineStart + 32, firstLine - 14]} />
      {named !== undefined && (
        <g class="strong">
          <path class="thin" d={`M${named} ${firstLine - 4}v-12`} />
          <Label at={[named, firstLine - 20]} align="middle">
            {said(connectionCount > 1 ? words.connections : words.connection, book, { count: connectionCount })}
          </Label>
        </g>
      )}
      <rect class="hollow force" x={from + 5} y={y - 4} width={step - 10} height={8} />
      <path class="force" d={`M${middle - 8} ${y - 8}l16 16m0 -16l-16 16`} />
      <Dimension from={[from, y + 16]} to={[to, y + 16]} side="after">
        {said(words.shut, book, { length: length && length / sectionCount })}
      </Dimension>
      <Bars top={y + 46} {...{ bars, limit }} />
    </Drawing>
  );
}

function countedAs(count: number, language: string): Phrase {
  const form = new Intl.PluralRules(language).select(count);
  return count === 0 ? words.none : counted[form === 'one' || form === 'few' ? form : 'many'];
}

export default {
  say: (answer, { book }) => ({
    headline:
      failureOf(answer, { ...stationFailures, 'emergency-flow': words.tooFew }) ??
      countedAs(answer.values.connectionCount, book.language),
    subject: words.subject,
  }),
  leadChecks: ['emergency-flow'],
  keyResults: () => ['connectionCount', 'sectionCount', 'emergencyShare'],
  asks: [...asksOfMain, 'flow'],
  groups: [
    mainGroup,
    { title: stationWords.allLines, fields: ['flow', 'requiredShare'] },
    { title: stationWords.pumps, fields: ['pumpCount', 'pumpCurve'], more: ['pumpResistance', 'stationResistance'] },
    { title: words.existing, more: ['sectionCount'] },
    frictionGroup,
  ],
  lists: curveList,
  remedies: { ...classRemedies, 'more-sections': ({ count }) => ({ sectionCount: count }) },
  Sketch,
} satisfies ViewOf<'cross-connections'>;
