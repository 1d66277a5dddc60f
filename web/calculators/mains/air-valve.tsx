import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { FlowArrow } from '../../drawing/FlowArrow.tsx';
import { Drawing, Label } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { failureOf } from '../failure.ts';
import { anyPipe, pipeSizes } from '../groups.ts';
import words from './air-valve.words.ts';

type Answer = AnswerOf<'air-valve'>;

const duties = ['drainingVelocity', 'fillingVelocity', 'burstVelocity'] as const;

/** In section, on a high point that holds a pocket of air. */
function Valve(): JSX.Element {
  return (
    <>
      <path class="hollow" d="M10 124L97 104V92H84V54L97 44H119L132 54V92H119V104L206 124V150L108 128L10 150Z" />
      <path class="water" d="M10 124L36 118H180L206 124V150L108 128L10 150Z" />
      <path
        class="main"
        d="M10 124L97 104V92H84V54L97 44V38M119 38V44L132 54V92H119V104L206 124M10 150L108 128L206 150"
      />
      <circle class="concrete" cx={108} cy={75} r={14} />
    </>
  );
}

/** The orifice that is required and the one that is fitted, to one scale. */
function Orifices({ answer: { inputs, values, checks } }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const { valveOpening = 0 } = inputs;
  const scale = 42 / (Math.max(valveOpening, values.airValveDiameter) || 1);
  const [x, y] = [284, 92];
  const enough = checks.every(({ passed }) => passed);
  const radius = scale * values.airValveDiameter;
  return (
    <>
      <circle class={enough ? 'water' : 'bad faint'} cx={x} cy={y} r={radius} />
      <circle class={enough ? 'curve dashed' : 'limit'} cx={x} cy={y} r={radius} />
      <path class="thin" d={`M${x} 43V${y - radius}`} />
      <Label at={[x, 21]} align="middle">
        {said(words.required, book)}
      </Label>
      <g class="strong">
        <Label at={[x, 38]} align="middle">{`⌀ ${book.measure(values.airValveDiameter, 'size', 'up')}`}</Label>
      </g>
      {valveOpening > 0 && (
        <>
          <circle class="main" cx={x} cy={y} r={scale * valveOpening} />
          <path class="thin" d={`M${x} ${y + scale * valveOpening}V146`} />
          <Label at={[x, 159]} align="middle">
            {said(words.fitted, book)}
          </Label>
          <Label at={[x, 176]} align="middle">{`⌀ ${book.measure(valveOpening, 'size')}`}</Label>
        </>
      )}
    </>
  );
}

function Sketch({ answer }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const { inputs } = answer;
  const shown = duties.flatMap((id) => (inputs[id] === undefined ? [] : [{ id, velocity: inputs[id] }]));
  const fastest = Math.max(...shown.map(({ velocity }) => velocity));
  return (
    <Drawing title={said(words.drawing, book)} height={162 + 18 * shown.length}>
      <Valve />
      <FlowArrow from={[103, 12]} to={[103, 40]} />
      <FlowArrow from={[114, 40]} to={[114, 12]} />
      <Label at={[94, 21]} align="end">
        {said(words.air, book)}
      </Label>
      <Label at={[94, 36]} align="end">
        {book.measure(inputs.airVelocity ?? 0, 'velocity')}
      </Label>
      <FlowArrow from={[54, 127]} to={[22, 134]} />
      <FlowArrow from={[162, 127]} to={[194, 134]} />
      {shown.map(({ id, velocity }, index) => (
        <g key={id} class={velocity === fastest ? 'strong' : undefined}>
          <Label at={[10, 170 + 18 * index]}>{said(words[id], book)}</Label>
          <Label at={[206, 170 + 18 * index]} align="end">
            {book.measure(velocity, 'velocity')}
          </Label>
        </g>
      ))}
      <Orifices answer={answer} />
    </Drawing>
  );
}

export default {
  say: (answer) =>
    answer.values.airValveDiameter > 0
      ? { headline: failureOf(answer, { 'air-opening': words.tooSmall }) ?? words.orifice, subject: words.subject }
      : { headline: words.still, subject: words.subjectOfStill },
  leadChecks: ['air-opening'],
  keyResults: () => ['airValveDiameter', 'airValveArea', 'ventCount', 'floatMass'],
  asks: [anyPipe],
  groups: [
    {
      title: words.large,
      fields: ['pipe', 'drainingVelocity', 'fillingVelocity', 'valveOpening'],
      more: ['burstVelocity', 'airVelocity', ...pipeSizes],
    },
    { title: words.release, fields: ['flow', 'ventCapacity'], more: ['airShare'] },
    { title: words.float, more: ['pressure', 'ventBore'] },
  ],
  remedies: { 'larger-air-valve': ({ opening }) => ({ valveOpening: opening }) },
  Sketch,
} satisfies ViewOf<'air-valve'>;
