import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import { useWords } from '../../components/context.ts';
import { Bars } from '../../drawing/Bars.tsx';
import { FlowArrow } from '../../drawing/FlowArrow.tsx';
import { box, Drawing, fit, Label, PipeRun, ValveSymbol } from '../../drawing/parts.tsx';
import { twoOfThree } from '../../form/implied.ts';
import { said } from '../../locales/phrases.ts';
import type { Remedies } from '../../view/remedies.ts';
import type { ViewOf } from '../../view/view.ts';
import { failureOf } from '../failure.ts';
import { heatingWords, presettingList } from './common.ts';
import { PressureStep } from './PressureStep.tsx';
import words, { failures, sayings } from './valve-kv.words.ts';

type Answer = AnswerOf<'valve-kv'>;

const [valve, axis] = [170, 88];
const [ceiling, floor] = [128, 188];
const mostMarks = 14;

const soughtIn = ({ inputs }: Answer): keyof typeof sayings =>
  (['kv', 'pressureDrop'] as const).find((id) => inputs[id] === undefined) ?? 'flow';

/** By mass where it was given so. */
const rateOf = ({ inputs, values }: Answer, book: Phrasebook): string =>
  values.massFlow !== undefined && (inputs.massFlow ?? inputs.heatLoad) !== undefined
    ? book.measure(values.massFlow, 'mass-flow')
    : book.measure(values.flow, 'flow');

/** A column for each mark of the valve's scale, against the Kv that is wanted. */
function Presettings({ answer: { values, tables, checks } }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const { presettings: all = [] } = tables;
  const place = all.findIndex(({ chosen }) => chosen);
  const first = Math.max(0, Math.min(place - mostMarks / 2, all.length - mostMarks));
  const marks = all.slice(first, first + mostMarks);
  const pitch = 340 / marks.length;
  const half = Math.min(16, pitch / 2 - 2);
  const y = fit([0, values.kv, ...marks.map(({ kv }) => kv)], floor, ceiling + 6);
  const tone = checks.every(({ passed }) => passed) ? 'good' : 'bad';
  return (
    <g class="small">
      <text class="muted" x={10} y={ceiling - 2}>
        {said(words.presettings, book)}
      </text>
      {marks.map(({ kv, presetting, chosen }, index) => {
        const x = 10 + pitch * (index + 0.5);
        return (
          <g key={kv} class={chosen ? 'strong' : undefined}>
            <path class={chosen ? tone : 'water'} d={box(x - half, Math.min(y(kv), floor - 1), x + half, floor)} />
            <Label at={[x, floor + 15]} align="middle">
              {presetting.slice(0, Math.floor(pitch / 7))}
            </Label>
          </g>
        );
      })}
      <path class="outline dashed" d={`M10 ${y(values.kv)}H350`} />
      <Label at={[10, y(values.kv) + (y(values.kv) < ceiling + 20 ? 14 : -5)]}>{book.figure(values.kv, 'kv')}</Label>
    </g>
  );
}

function Sketch({ answer }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const { kv, pressureDrop, presetting } = answer.values;
  const { circuitDrop } = answer.inputs;
  const sought = soughtIn(answer);
  const height = presetting !== undefined ? floor + 24 : circuitDrop ? 162 : 110;
  return (
    <Drawing title={said(words.drawing, book)} height={height}>
      <PressureStep x={valve} drop={pressureDrop} sought={sought === 'pressureDrop'} />
      <PipeRun
        points={[
          [10, axis],
          [350, axis],
        ]}
        width={12}
      />
      <g transform={`translate(${valve} ${axis}) scale(1.6)`}>
        <ValveSymbol at={[0, 0]} />
      </g>
      <FlowArrow from={[106, axis - 18]} to={[140, axis - 18]} />
      <g class={sought === 'flow' ? 'strong' : undefined}>
        <Label at={[10, axis - 14]}>{rateOf(answer, book)}</Label>
      </g>
      <g class={sought === 'kv' ? 'strong' : undefined}>
        <Label at={[valve + 38, axis - 14]}>{`Kv ${book.measure(kv, 'kv')}`}</Label>
      </g>
      {presetting !== undefined && <Presettings answer={answer} />}
      {presetting === undefined && !!circuitDrop && (
        <Bars
          top={112}
          bars={[
            {
              name: said(words.ofValve, book),
              value: pressureDrop,
              text: book.measure(pressureDrop, 'drop'),
              verdict: 'plain',
            },
            {
              name: said(words.ofCircuit, book),
              from: pressureDrop,
              value: circuitDrop,
              text: book.measure(circuitDrop, 'drop'),
            },
          ]}
        />
      )}
    </Drawing>
  );
}

/** With a Kv given, another drop would change the flow, or make three values of two. */
const allowDrop: Remedies[string] = ({ drop }, { inputs }, form) =>
  inputs.kv === undefined && Number(drop) <= form.field('pressureDrop')!.max! && { pressureDrop: drop };

export default {
  say: (answer, { book }) => {
    const sought = soughtIn(answer);
    const failure = failureOf(answer, failures);
    const preset = sought === 'kv' && answer.values.presetting !== undefined;
    return {
      headline: failure ?? (preset ? words.preset : sayings[sought].headline),
      subject: failure ? words.subjectOfFailure : sayings[sought].subject,
      details: { rate: rateOf(answer, book) },
    };
  },
  leadChecks: ['authority'],
  keyResults: () => ['kv', 'pressureDrop', 'flow', 'presetting', 'presetDrop', 'authority'],
  asks: [['flow', 'massFlow', 'heatLoad', 'kv']],
  groups: [
    { title: words.three, fields: ['flow', 'massFlow', 'pressureDrop', 'kv'] },
    {
      title: words.valve,
      fields: ['thermostat', 'presettings', 'circuitDrop'],
      more: ['halfSteps', 'minAuthority', 'flowTolerance', 'maxThermostatDrop'],
    },
    { title: heatingWords.byLoad, more: ['heatLoad', 'supplyTemperature', 'returnTemperature'] },
    { title: heatingWords.fluid, more: ['fluid', 'glycolShare', 'temperature'] },
  ],
  lists: { presettings: presettingList },
  remedies: { 'larger-valve': allowDrop, 'more-across-valve': allowDrop },
  Sketch,
  implied: twoOfThree(['kv'], ['pressureDrop'], ['flow', 'massFlow', 'heatLoad']),
  apart: true,
} satisfies ViewOf<'valve-kv'>;
