import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { box, Dimension, Drawing, Label, pathThrough } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

const [axis, radius, mouth, seat] = [74, 30, 110, 250];

function Sketch({ answer: { values } }: { answer: AnswerOf<'laying'> }): JSX.Element {
  const { book, ui } = useWords();
  const tip = mouth + ((seat - mouth) * values.insertionDepth) / values.socketLength;
  const socketWall = (side: number): string =>
    pathThrough([
      [mouth, axis + side * (radius + 4)],
      [mouth + 18, axis + side * (radius + 4)],
      [mouth + 22, axis + side * (radius + 11)],
      [mouth + 40, axis + side * (radius + 11)],
      [mouth + 44, axis + side * (radius + 4)],
      [seat, axis + side * (radius + 4)],
      [seat + 14, axis + side * radius],
      [345, axis + side * radius],
    ]);
  return (
    <Drawing title={ui.drawing.socket} height={150}>
      <path class="water faint" d={box(15, axis - radius, 345, axis + radius)} />
      <path class="main" d={`M15 ${axis - radius}H${tip}v${2 * radius}H15${socketWall(-1)}${socketWall(1)}`} />
      {[-1, 1].map((side) => (
        <circle key={side} class="solid" cx={mouth + 31} cy={axis + side * (radius + 5.5)} r={4} />
      ))}
      <path class="limit" d={`M${mouth} ${axis - radius}v${2 * radius}`} />
      <Dimension from={[mouth, 22]} to={[seat, 22]}>
        {book.measure(values.socketLength, 'size')}
      </Dimension>
      <Dimension from={[mouth, 126]} to={[tip, 126]} side="after">
        {book.measure(values.insertionDepth, 'size')}
      </Dimension>
      <Label at={[20, axis + 4]}>{`⌀ ${book.measure(values.outerDiameter, 'size')}`}</Label>
    </Drawing>
  );
}

export default {
  keyResults: () => ['insertionDepth', 'minBendingRadius', 'pipeCount'],
  Sketch,
  next: ['trench', 'pressure-test'],
} satisfies ViewOf<'laying'>;
