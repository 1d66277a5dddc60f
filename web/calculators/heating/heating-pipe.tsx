import type { ComponentProps, JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import { useWords } from '../../components/context.ts';
import { Bars, heightOfBars, type Bar } from '../../drawing/Bars.tsx';
import { FlowArrow } from '../../drawing/FlowArrow.tsx';
import { Dimension, Drawing, Label, PipeRun } from '../../drawing/parts.tsx';
import { onlyOne } from '../../form/implied.ts';
import { said } from '../../locales/phrases.ts';
import type { Saying } from '../../view/sentence.ts';
import type { ViewOf } from '../../view/view.ts';
import { failureOf } from '../failure.ts';
import { anyPipe, pipeSizes, titles } from '../groups.ts';
import { heatingWords, pipeFailures, sloped } from './common.ts';
import words from './heating-pipe.words.ts';

type Answer = AnswerOf<'heating-pipe'>;
type Comparison = Omit<ComponentProps<typeof Bars>, 'top'>;

const [axis, barsTop] = [40, 84];

const availableIn = ({ inputs: { availableDrop: drop } }: Answer, book: Phrasebook): Comparison['limit'] =>
  drop === undefined ? undefined : { value: drop, text: said(words.available, book, { drop }) };

/** What the loss is made of. */
function partsOf(answer: Answer, book: Phrasebook): Comparison {
  const { values, checks } = answer;
  const bars: Bar[] = [];
  let from = 0;
  for (const id of ['frictionDrop', 'localDrop', 'valveDrop'] as const) {
    const value = values[id];
    if (!value) continue;
    bars.push({ name: said(words[id], book), from, value, text: book.measure(value, 'drop') });
    from += value;
  }
  const check = checks.find(({ id }) => id === 'available-drop');
  bars.push({
    name: said(words.total, book),
    value: values.pressureDrop,
    text: book.measure(values.pressureDrop, 'drop'),
    verdict: !check ? 'plain' : check.passed ? 'good' : 'bad',
  });
  return { bars, limit: availableIn(answer, book) };
}

/** The neighbouring sizes, by the loss that they are held to. */
function sizesOf(answer: Answer, book: Phrasebook): Comparison {
  const { tables, checks } = answer;
  const drop = checks.find(({ id }) => id === 'drop-per-metre')?.limit;
  const limit =
    drop === undefined ? availableIn(answer, book) : { value: drop, text: said(words.limit, book, { drop }) };
  const verdict = checks.every(({ passed }) => passed) ? 'good' : 'bad';
  const bars = (tables.neighbours ?? []).map(({ pipe, dropPerMetre, pressureDrop, chosen }): Bar => ({
    name: book.pipe(pipe).split(' ').at(-1)!,
    value: drop === undefined ? pressureDrop : dropPerMetre,
    text: drop === undefined ? book.measure(pressureDrop, 'drop') : book.measure(dropPerMetre, 'drop-per-length'),
    verdict: chosen ? verdict : undefined,
  }));
  return { bars, limit, ceiling: limit && 2 * limit.value };
}

function Sketch({ answer }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const { inputs, values, tables } = answer;
  const comparison = (tables.neighbours ? sizesOf : partsOf)(answer, book);
  return (
    <Drawing title={said(words.drawing, book)} height={barsTop + heightOfBars(comparison)}>
      <Label at={[10, 21]}>{book.measure(values.massFlow, 'mass-flow')}</Label>
      <Label at={[180, 21]} align="middle">
        {book.measure(values.velocity, 'velocity')}
      </Label>
      <Label at={[350, 21]} align="end">{`⌀ ${book.measure(values.bore, 'size')}`}</Label>
      <PipeRun
        points={[
          [10, axis],
          [350, axis],
        ]}
        width={22}
      />
      <FlowArrow from={[150, axis]} to={[210, axis]} />
      <Dimension from={[12, axis + 20]} to={[348, axis + 20]} side="after">
        {book.measure(inputs.length, 'length')}
      </Dimension>
      <Bars top={barsTop} {...comparison} />
    </Drawing>
  );
}

function say(answer: Answer): Saying {
  const { found } = answer.values;
  const failure = found === false ? words.none : failureOf(answer, { ...pipeFailures, 'drop-per-metre': words.steep });
  if (failure) return { headline: failure, subject: words.subjectOfFailure };
  return found
    ? { headline: words.size, subject: words.subjectOfSize }
    : { headline: words.drop, subject: words.subjectOfDrop };
}

export default {
  say,
  leadChecks: ['available-drop', 'drop-per-metre'],
  keyResults: (form) =>
    form.entry('find').text === 'size'
      ? ['pipe', 'velocity', 'dropPerMetre', 'pressureDrop']
      : ['pressureDrop', 'velocity', 'dropPerMetre', 'massFlow'],
  modes: ['find'],
  asks: [
    anyPipe,
    ['heatLoad', 'massFlow', 'flow'],
    ['supplyTemperature', 'temperature'],
    ['returnTemperature', 'massFlow', 'flow'],
  ],
  groups: [
    { title: titles.pipe, fields: ['find', 'pipe', 'range', 'maxDropPerMetre', 'length'], more: [...pipeSizes, 'sdr'] },
    { title: words.load, fields: ['heatLoad', 'massFlow', 'supplyTemperature', 'returnTemperature'], more: ['flow'] },
    { title: words.local, fields: ['fittings'], more: ['localLossSum', 'valves'] },
    { title: heatingWords.fluid, fields: ['fluid', 'glycolShare'], more: ['temperature', 'roomTemperature'] },
    { title: titles.limits, more: ['availableDrop', 'maxVelocity', 'largeResistances', 'vented', 'laidLevel'] },
    { title: words.method, more: ['method', 'roughness', 'ringFrictionShare'] },
    { title: heatingWords.own, more: ['catalog'] },
  ],
  lists: {
    fittings: { row: words.fitting, add: words.addFitting },
    valves: { row: words.valve, add: words.addValve },
  },
  remedies: {
    'allow-steeper': ({ drop }) => ({ maxDropPerMetre: drop }),
    'more-pressure': ({ drop }) => ({ availableDrop: drop }),
    // A listed pipe is not made in any bore that is asked for.
    'wider-bore': ({ bore }, _, form) => form.isFilled('bore') && { bore },
    'narrower-or-sloped': sloped,
  },
  Sketch,
  implied: onlyOne('heatLoad', 'massFlow', 'flow'),
  apart: true,
} satisfies ViewOf<'heating-pipe'>;
