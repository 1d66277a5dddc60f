import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { box, Dimension, Drawing, Label, Ring } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

function Sketch({ answer: { values } }: { answer: AnswerOf<'air-valve'> }): JSX.Element {
  const { book, ui } = useWords();
  const half = 56 * Math.min(1, values.airValveDiameter / values.bore);
  return (
    <Drawing title={ui.drawing.airValve} height={186}>
      <path class="concrete" d={box(180 - half - 2, 36, 180 + half + 2, 122)} />
      <Ring at={[180, 122]} radius={58} wall={0.02} />
      <Dimension from={[180 - half, 26]} to={[180 + half, 26]}>
        {book.measure(values.airValveDiameter, 'size')}
      </Dimension>
      <Label at={[180, 126]} align="middle">
        {book.measure(values.bore, 'size')}
      </Label>
    </Drawing>
  );
}

export default { keyResults: () => ['airValveDiameter', 'ventCount'], Sketch } satisfies ViewOf<'air-valve'>;
