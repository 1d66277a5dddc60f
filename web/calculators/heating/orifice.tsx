import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, box, Dimension, Drawing, Label } from '../../drawing/parts.tsx';
import { twoOfThree } from '../../form/implied.ts';
import type { ViewOf } from '../../view/view.ts';

const [axis, radius, plate] = [70, 44, 170];

function Sketch({ answer: { inputs, values } }: { answer: AnswerOf<'orifice'> }): JSX.Element {
  const { book, ui } = useWords();
  const { orificeBore, massFlow, pressureDrop } = values;
  const opening = radius * Math.min(1, orificeBore / (inputs.bore ?? 3 * orificeBore));
  return (
    <Drawing title={ui.drawing.orifice} height={150}>
      <path class="water faint" d={box(20, axis - radius, 340, axis + radius)} />
      <path class="outline" d={`M20 ${axis - radius}H340M20 ${axis + radius}H340`} />
      <path
        class="solid"
        d={
          box(plate - 2, axis - radius - 10, plate + 2, axis - opening) +
          box(plate - 2, axis + opening, plate + 2, axis + radius + 10)
        }
      />
      <Arrow from={[40, axis]} to={[110, axis]} />
      <Label at={[40, axis - 10]}>{book.measure(massFlow, 'mass-flow')}</Label>
      <Dimension from={[plate + 14, axis - opening]} to={[plate + 14, axis + opening]} side="after">
        {book.measure(orificeBore, 'size')}
      </Dimension>
      {inputs.bore !== undefined && (
        <Dimension from={[330, axis - radius]} to={[330, axis + radius]}>
          {book.measure(inputs.bore, 'size')}
        </Dimension>
      )}
      <Label at={[plate, 142]} align="middle">
        {book.measure(pressureDrop, 'drop')}
      </Label>
    </Drawing>
  );
}

export default {
  keyResults: () => ['orificeBore', 'pressureDrop', 'massFlow'],
  Sketch,
  implied: twoOfThree(['orificeBore'], ['pressureDrop'], ['massFlow', 'flow', 'heatLoad']),
  apart: true,
} satisfies ViewOf<'orifice'>;
