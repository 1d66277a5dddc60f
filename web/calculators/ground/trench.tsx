import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { box, Dimension, Drawing, Label, pathThrough, type Point } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

const [centre, surface] = [180, 34];

function Sketch({ answer: { inputs, values } }: { answer: AnswerOf<'trench'> }): JSX.Element {
  const { book, ui } = useWords();
  const { bottomWidth, topWidth, trenchDepth, beddingDepth, surroundHeight, outerDiameter } = values;
  const scale = Math.min(170 / trenchDepth, 210 / topWidth);
  const y = (height: number): number => surface + scale * (trenchDepth - height);
  const edge = (side: number, height: number): Point => [
    centre + (side * scale * (bottomWidth + ((topWidth - bottomWidth) * height) / trenchDepth)) / 2,
    y(height),
  ];
  const upTo = (height: number): string => pathThrough([edge(-1, height), edge(-1, 0), edge(1, 0), edge(1, height)]);
  const crown = y(beddingDepth + outerDiameter);
  const [left, right] = [edge(-1, trenchDepth)[0] - 8, edge(1, trenchDepth)[0] + 8];
  const frost = surface + scale * (inputs.frostDepth ?? Infinity);
  return (
    <Drawing title={ui.drawing.trench} height={y(0) + 36}>
      <path class="soil" d={box(0, surface, 360, y(0) + 36)} />
      <path class="refill" d={upTo(trenchDepth)} />
      <path class="backfill" d={upTo(beddingDepth + surroundHeight)} />
      <path class="concrete" d={upTo(beddingDepth)} />
      <path class="outline" d={`M0 ${surface}H${left + 8}M360 ${surface}H${right - 8}${upTo(trenchDepth)}`} />
      {frost < y(0) + 30 && <path class="curve dashed" d={`M0 ${frost}H360`} />}
      <circle
        class="ring"
        cx={centre}
        cy={y(beddingDepth + outerDiameter / 2)}
        r={Math.max(1, (scale * outerDiameter) / 2)}
        stroke-width={2}
      />
      <Dimension from={[left + 8, surface - 10]} to={[right - 8, surface - 10]}>
        {book.measure(topWidth, 'length')}
      </Dimension>
      <Dimension from={[edge(-1, 0)[0], y(0) + 12]} to={[edge(1, 0)[0], y(0) + 12]} side="after">
        {book.measure(bottomWidth, 'length')}
      </Dimension>
      <Dimension from={[left, surface]} to={[left, y(0)]}>
        {book.measure(trenchDepth, 'length')}
      </Dimension>
      <path class="thin dashed" d={`M${centre} ${crown}H${right + 4}`} />
      <Dimension from={[right, surface]} to={[right, crown]} side="after">
        {book.measure(values.cover, 'length')}
      </Dimension>
      <Label at={[edge(1, beddingDepth)[0] + 8, y(0) + 2]}>{`t = ${book.measure(beddingDepth, 'length')}`}</Label>
    </Drawing>
  );
}

export default {
  keyResults: () => ['excavationVolume', 'bottomWidth'],
  Sketch,
  next: ['buried-pipe', 'wheel-load'],
} satisfies ViewOf<'trench'>;
