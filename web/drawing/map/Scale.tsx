import type { JSX } from 'preact';
import type { QuantityId } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';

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
  return (
    <>
      <text x={left} y={12} class="small">
        {title}
      </text>
      {bands.map(({ colour, width }, band) => (
        <rect key={band} x={left + step * band} y={22 - width / 1.5} width={step} height={width / 0.75} fill={colour} />
      ))}
      {edges.map(
        (edge, index) =>
          edge !== undefined && (
            <text key={index} x={left + step * index} y={39} class={`small ${alignOf(index)}`}>
              {book.figure(edge, quantity)}
            </text>
          ),
      )}
    </>
  );
}
