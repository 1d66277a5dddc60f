import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { toUnit, type Phrasebook } from '../../../wasm/words/phrasebook.ts';
import { useWords } from '../../components/context.ts';
import { Bars, heightOfBars, type Bar } from '../../drawing/Bars.tsx';
import { firstLine, levelsOf, lineEnd, Lines, lineStart } from '../../drawing/Lines.tsx';
import { Dimension, Drawing, Label } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import type { Saying } from '../../view/sentence.ts';
import type { ViewOf } from '../../view/view.ts';
import { failureOf } from '../failure.ts';
import words from './reinforcement.words.ts';
import {
  asksOfMain,
  classRemedies,
  curveList,
  frictionGroup,
  mainGroup,
  stationFailures,
  stationWords,
} from './station.ts';

type Answer = AnswerOf<'reinforcement'>;

const isNeedless = ({ notes }: Answer): boolean => notes.some(({ code }) => code === 'no-line-needed');

/** Up to a whole metre or foot, since the method earns no centimetres. */
function runOf(length: number, book: Phrasebook): string {
  const unit = book.unit('length');
  return book.measure(Math.ceil(toUnit(length, unit)) * unit.factor, 'length');
}

function say(answer: Answer, { book }: { book: Phrasebook }): Saying {
  const { addedLength, leastAddedBore, addedResistance } = answer.values;
  const failure = failureOf(answer, {
    ...stationFailures,
    'station-flow': words.weakPumps,
    'added-bore': words.tooNarrow,
  });
  if (answer.checks.some(({ id, passed }) => id === 'station-flow' && !passed))
    return { headline: words.weakPumps, subject: words.subject };
  if (failure) return { headline: failure, subject: words.subject };
  if (isNeedless(answer)) return { headline: words.notNeeded, subject: words.subject };
  if (addedResistance === undefined) return { headline: words.weakPumps, subject: words.subject };
  if (addedLength !== undefined)
    return { headline: words.partLength, subject: words.subjectOfPart, details: { run: runOf(addedLength, book) } };
  return leastAddedBore
    ? { headline: words.wholeLength, subject: words.subjectOfWhole }
    : { headline: words.byResistance, subject: words.subjectOfResistance };
}

function AddedLine({ answer: { inputs, values }, y }: { answer: Answer; y: number }): JSX.Element {
  const { book } = useWords();
  const { length, addedBore } = inputs;
  const { addedLength, leastAddedBore } = values;
  const share = addedLength !== undefined && length ? addedLength / length : 1;
  const end = lineStart + Math.max(12, (lineEnd - lineStart) * share);
  const sizes =
    addedLength !== undefined && addedBore
      ? ` ⌀\u00a0${book.measure(addedBore, 'size')}, ${runOf(addedLength, book)}`
      : leastAddedBore && ` ⌀\u00a0≥\u00a0${book.measure(leastAddedBore, 'size', 'up')}`;
  return (
    <g class="strong">
      <path class="curve" style={{ strokeWidth: 6 }} d={`M${lineStart} ${y}v24H${end}v-24`} />
      <Label at={[lineStart - 3, y + 43]}>{said(words.addedLine, book) + (sizes ?? '')}</Label>
    </g>
  );
}

function Sketch({ answer }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const { inputs, values, checks } = answer;
  const { lines = 1, length, flow, newFlow } = inputs;
  const y = levelsOf(lines).at(-1)!;
  const added = values.addedResistance !== undefined && !isNeedless(answer);
  const station = checks.find(({ id }) => id === 'station-flow');
  const bars: Bar[] = [
    { name: said(words.now, book), value: flow, text: book.measure(flow, 'flow') },
    {
      name: said(words.wanted, book),
      value: newFlow,
      text: book.measure(newFlow, 'flow'),
      verdict: station?.passed === false ? 'bad' : 'plain',
    },
  ];
  const limit = station && { value: station.limit, text: said(words.stationLimit, book, { flow: station.limit }) };
  const top = y + (added ? 56 : 28);
  return (
    <Drawing title={said(words.drawing, book)} height={top + heightOfBars({ bars, limit })}>
      <Dimension from={[lineStart, firstLine - 14]} to={[lineEnd, firstLine - 14]}>
        {said(words.lines, book, { count: length && lines > 1 ? lines : undefined, length })}
      </Dimension>
      {added && <AddedLine answer={answer} y={y} />}
      <Lines lines={lines} pumped={inputs.pumpCurve !== undefined || Boolean(inputs.pumpResistance)} />
      <Bars {...{ top, bars, limit }} />
    </Drawing>
  );
}

export default {
  say,
  leadChecks: ['station-flow'],
  keyResults: (form) =>
    form.isFilled('lineResistance')
      ? ['addedResistance', 'reinforcedResistance', 'flowRatio']
      : ['addedLength', 'leastAddedBore', 'flowRatio'],
  asks: asksOfMain,
  groups: [
    { ...mainGroup, title: words.existing },
    { title: stationWords.allLines, fields: ['flow', 'newFlow'] },
    { title: words.added, fields: ['addedBore'] },
    {
      title: stationWords.pumps,
      fields: ['pumpCount', 'newPumpCount', 'pumpCurve'],
      more: ['pumpResistance', 'stationResistance'],
    },
    frictionGroup,
  ],
  lists: curveList,
  remedies: { ...classRemedies, 'wider-added-line': ({ bore }) => ({ addedBore: bore }) },
  Sketch,
} satisfies ViewOf<'reinforcement'>;
