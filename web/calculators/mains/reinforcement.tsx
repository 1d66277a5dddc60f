import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { lastLineOf, lineEnd, lineGap, Lines, lineStart } from '../../drawing/Lines.tsx';
import { Label } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

function Sketch({ answer: { inputs, values } }: { answer: AnswerOf<'reinforcement'> }): JSX.Element {
  const { book } = useWords();
  const { lines = 1, length = 1 } = inputs;
  const { addedLength = length, addedResistance } = values;
  const bore = values.addedLength === undefined ? values.leastAddedBore : inputs.addedBore;
  const y = lastLineOf(lines);
  return (
    <Lines lines={lines}>
      <Label at={[4, 28]}>{`${book.measure(inputs.flow, 'flow')} → ${book.measure(inputs.newFlow, 'flow')}`}</Label>
      {addedResistance !== undefined && (
        <path
          class="curve"
          d={`M${lineStart} ${y}v${lineGap}h${((lineEnd - lineStart) * addedLength) / length}V${y}`}
        />
      )}
      {bore !== undefined && (
        <Label
          at={[lineStart, y + lineGap + 18]}
        >{`${book.measure(bore, 'size')} × ${book.measure(addedLength, 'length')}`}</Label>
      )}
    </Lines>
  );
}

export default {
  keyResults: (form) =>
    form.isFilled('lineResistance') ? ['addedResistance', 'reinforcedResistance'] : ['leastAddedBore', 'addedLength'],
  Sketch,
} satisfies ViewOf<'reinforcement'>;
