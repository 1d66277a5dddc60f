import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import {
  box,
  Dimension,
  Drawing,
  Label,
  NamedFigure,
  pathThrough,
  spreadAbove,
  type Point,
} from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import words from './trench.words.ts';

const [left, centre, legend, right] = [8, 143, 222, 352];
const surface = 34;

export function TrenchDrawing({ answer: { inputs, values } }: { answer: AnswerOf<'trench'> }): JSX.Element {
  const { book } = useWords();
  const { bottomWidth, topWidth, trenchDepth, beddingDepth, surroundHeight, outerDiameter } = values;
  const scale = Math.min(138 / trenchDepth, 132 / topWidth);
  const y = (height: number): number => surface + scale * (trenchDepth - height);
  const edge = (side: number, height: number): Point => [
    centre + (side * scale * (bottomWidth + ((topWidth - bottomWidth) * height) / trenchDepth)) / 2,
    y(height),
  ];
  const upTo = (height: number): string => pathThrough([edge(-1, height), edge(-1, 0), edge(1, 0), edge(1, height)]);
  const [near, far] = [edge(-1, trenchDepth)[0], edge(1, trenchDepth)[0]];
  // The legend needs this much, however shallow the trench.
  const bottom = Math.max(y(0) + 32, 146);
  const crown = y(beddingDepth + outerDiameter);
  const surrounded = Math.min(trenchDepth, beddingDepth + surroundHeight);
  const frost = surface + scale * (inputs.frostDepth ?? Infinity);
  const shored = inputs.walls === 'shored' && inputs.sideSlope === 0;
  const layers = [
    { name: said(words.backfill, book), volume: values.refillVolume, height: (trenchDepth + surrounded) / 2 },
    {
      name: said(words.surround, book, { height: surroundHeight }),
      volume: values.surroundVolume,
      height: (surrounded + beddingDepth) / 2,
    },
    {
      name: said(words.bedding, book, { height: beddingDepth }),
      volume: values.beddingVolume,
      height: beddingDepth / 2,
    },
  ];
  const named = spreadAbove(
    layers.map(({ height }) => Math.max(surface + 20, y(height))),
    34,
    bottom - 18,
  );
  const length = (size: number): string => book.measure(size, 'length');
  return (
    <Drawing title={said(words.drawing, book)} height={bottom + 8}>
      <path class="soil" d={box(left, surface, legend - 6, bottom)} />
      <path class="refill" d={upTo(trenchDepth)} />
      <path class="backfill" d={upTo(surrounded)} />
      <path class="concrete" d={upTo(beddingDepth)} />
      <path class="outline" d={`M${left} ${surface}H${near}M${legend - 6} ${surface}H${far}${upTo(trenchDepth)}`} />
      {shored && (
        <path class="pipe-wall" stroke-width={3} d={`M${near} ${surface - 5}V${y(0)}M${far} ${surface - 5}V${y(0)}`} />
      )}
      {frost < bottom && <path class="curve dashed" d={`M${left} ${frost}H${legend - 6}`} />}
      {frost < bottom && (
        <>
          <path class="curve dashed" d={`M${legend} 27H${right}`} />
          <Label at={[legend, 20]} tone="small">
            {said(words.frostLine, book, { depth: inputs.frostDepth })}
          </Label>
        </>
      )}
      <circle
        class="ring"
        cx={centre}
        cy={y(beddingDepth + outerDiameter / 2)}
        r={Math.max(2, (scale * outerDiameter) / 2)}
        stroke-width={2}
      />
      <Dimension from={[near, surface - 10]} to={[far, surface - 10]}>
        {length(topWidth)}
      </Dimension>
      <Dimension from={[edge(-1, 0)[0], y(0) + 10]} to={[edge(1, 0)[0], y(0) + 10]} side="after">
        {book.measure(bottomWidth, 'length', 'up')}
      </Dimension>
      <path class="thin dashed" d={`M${near - 11} ${y(0)}H${edge(-1, 0)[0]}`} />
      <Dimension from={[near - 8, surface]} to={[near - 8, y(0)]}>
        {length(trenchDepth)}
      </Dimension>
      <Dimension from={[centre, surface]} to={[centre, crown]} side="after">
        {crown - surface > 14 ? length(values.cover) : undefined}
      </Dimension>
      {layers.map(({ name, volume, height }, index) => {
        const [x, level] = edge(1, height);
        return (
          <g key={index}>
            <path class="thin" d={`M${x - 4} ${level}H${legend - 16}L${legend - 3} ${named[index]}`} />
            <NamedFigure at={[legend, named[index]!]} name={name}>
              {book.measure(volume, 'volume')}
            </NamedFigure>
          </g>
        );
      })}
    </Drawing>
  );
}
