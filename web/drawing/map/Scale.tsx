import type { JSX } from 'preact';
import type { QuantityId } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { widthOf } from './lettering.tsx';

export interface Graded {
  title: string;
  quantity: QuantityId;
  /** From low to high, each with the width of its pipes. */
  bands: { colour: string; width: number }[];
  /** The figures at the edges of the bands; an open end has none. */
  edges: (number | undefined)[];
}

const [left, width] = [16, 236];

/** What the colours of a map stand for. It fits the strip beside the map's buttons. */
export function Scale({ title, quantity, bands, edges }: Graded): JSX.Element {
  const { book } = useWords();
  const step = width / bands.length;
  const alignOf = (index: number): string => (index === 0 ? '' : index === bands.length ? 'end' : 'middle');
  const texts = edges.map((edge) => (edge === undefined ? '' : book.figure(edge, quantity)));
  // The figures at the two ends stand within the scale, and may leave their neighbours no room.
  const fits = (index: number): boolean =>
    [0, bands.length].every(
      (end) =>
        Math.abs(index - end) !== 1 || widthOf({ text: texts[end]! }) + widthOf({ text: texts[index]! }) / 2 + 3 < step,
    );
  return (
    <>
      <text x={left} y={12} class="small">
        {title}
      </text>
      {bands.map(({ colour, width }, band) => (
        <rect key={band} x={left + step * band} y={22 - width / 1.5} width={step} height={width / 0.75} fill={colour} />
      ))}
      {texts.map(
        (text, index) =>
          text &&
          fits(index) && (
            <text key={index} x={left + step * index} y={39} class={`small ${alignOf(index)}`}>
              {text}
            </text>
          ),
      )}
    </>
  );
}
