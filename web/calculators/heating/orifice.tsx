import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { FlowArrow } from '../../drawing/FlowArrow.tsx';
import { box, Dimension, Drawing, Label } from '../../drawing/parts.tsx';
import { twoOfThree } from '../../form/implied.ts';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { failureOf } from '../failure.ts';
import { titles } from '../groups.ts';
import { heatingWords } from './common.ts';
import words, { failures, sayings } from './orifice.words.ts';
import { PressureStep } from './PressureStep.tsx';

type Answer = AnswerOf<'orifice'>;

const [axis, radius, plate] = [114, 40, 170];

const soughtIn = ({ inputs }: Answer): keyof typeof sayings =>
  (['orificeBore', 'pressureDrop'] as const).find((id) => inputs[id] === undefined) ?? 'massFlow';

function Sketch({ answer }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const { orificeBore, massFlow, pressureDrop } = answer.values;
  const { bore } = answer.inputs;
  const sought = soughtIn(answer);
  const opening = radius * Math.min(1, orificeBore / (bore ?? 3 * orificeBore));
  const [top, bottom] = [axis - radius, axis + radius];
  const [upper, lower] = [axis - opening, axis + opening];
  const jet =
    `M10 ${top}H${plate - 60}C${plate - 20} ${top} ${plate - 24} ${upper} ${plate} ${upper}C${plate + 70} ${upper} ${plate + 90} ${top} 350 ${top}` +
    `V${bottom}C${plate + 90} ${bottom} ${plate + 70} ${lower} ${plate} ${lower}C${plate - 24} ${lower} ${plate - 20} ${bottom} ${plate - 60} ${bottom}H10Z`;
  const fails = answer.checks.some(({ passed }) => !passed);
  return (
    <Drawing title={said(words.drawing, book)} height={bottom + 28}>
      <PressureStep x={plate} drop={pressureDrop} sought={sought === 'pressureDrop'} />
      <path class="water faint" d={box(10, top, 350, bottom)} />
      <path class="water" d={jet} />
      <path class="main" d={`M10 ${top}H350M10 ${bottom}H350`} />
      <path
        class={fails ? 'bad' : 'solid'}
        d={box(plate - 2, top - 12, plate + 2, upper) + box(plate - 2, lower, plate + 2, bottom + 12)}
      />
      <FlowArrow from={[22, axis + 10]} to={[92, axis + 10]} />
      <g class={sought === 'massFlow' ? 'strong' : undefined}>
        <Label at={[22, axis - 2]}>{book.measure(massFlow, 'mass-flow')}</Label>
      </g>
      <g class={sought === 'orificeBore' ? 'strong' : undefined}>
        <Dimension from={[plate + 12, upper]} to={[plate + 12, lower]} side="after">
          {`⌀ ${book.measure(orificeBore, 'size')}`}
        </Dimension>
      </g>
      {bore !== undefined && (
        <>
          <Dimension from={[338, top]} to={[338, bottom]} />
          <Label at={[350, bottom + 18]} align="end">
            {said(words.bore, book, { bore })}
          </Label>
        </>
      )}
    </Drawing>
  );
}

export default {
  say: (answer) => {
    const failure = failureOf(answer, failures);
    return failure ? { headline: failure, subject: words.subjectOfFailure } : sayings[soughtIn(answer)];
  },
  keyResults: () => ['orificeBore', 'pressureDrop', 'massFlow'],
  asks: [['massFlow', 'flow', 'heatLoad', 'orificeBore'], 'bore'],
  groups: [
    { title: words.three, fields: ['massFlow', 'pressureDrop', 'orificeBore'], more: ['flow'] },
    { title: titles.pipe, fields: ['bore'], more: ['minOrifice'] },
    { title: heatingWords.byLoad, more: ['heatLoad', 'supplyTemperature', 'returnTemperature'] },
    { title: heatingWords.fluid, more: ['fluid', 'glycolShare', 'temperature'] },
  ],
  Sketch,
  implied: twoOfThree(['orificeBore'], ['pressureDrop'], ['massFlow', 'flow', 'heatLoad']),
  apart: true,
} satisfies ViewOf<'orifice'>;
