import type { JSX } from 'preact';
import { useWords } from '../../../components/context.ts';
import { sheetWidth } from '../../../drawing/parts.tsx';
import { Marks, type Mark } from './Marks.tsx';
import type { Paint } from './paint.ts';
import { mapWords } from './words.ts';

export const legendHeight = 102;

const [scaleLeft, scaleWidth, perRow] = [40, 280, 3];

export function Legend({ paint, marks }: { paint: Paint; marks: readonly (Mark | 'path')[] }): JSX.Element {
  const { book } = useWords();
  const step = scaleWidth / paint.bands.length;
  return (
    <>
      <text x={sheetWidth / 2} y={14} class="middle">
        {paint.title}
      </text>
      {paint.bands.map(({ colour, width }, band) => (
        <rect key={band} x={scaleLeft + step * band} y={27 - width} width={step} height={2 * width} fill={colour} />
      ))}
      {paint.edges.map(
        (edge, index) =>
          edge !== undefined && (
            <text key={index} x={scaleLeft + step * index} y={46} class="middle small">
              {book.figure(edge, paint.quantity)}
            </text>
          ),
      )}
      {marks.map((mark, index) => (
        <g key={mark} transform={`translate(${14 + 126 * (index % perRow)} ${66 + 24 * Math.floor(index / perRow)})`}>
          {mark === 'path' ? (
            <path class="traced" stroke-width={10} d="M-6 0H6" />
          ) : (
            <Marks mark={mark} at={[[0, 0]]} />
          )}
          <text x={16} y={4} class="small">
            {mapWords[book.language].marks[mark]}
          </text>
        </g>
      ))}
    </>
  );
}
