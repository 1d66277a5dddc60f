import type { JSX } from 'preact';
import { useWords } from '../../../components/context.ts';
import { widthOf } from '../../../drawing/map/lettering.tsx';
import { Scale } from '../../../drawing/map/Scale.tsx';
import { stripHeight } from '../../../drawing/map/Viewport.tsx';
import { said } from '../../../locales/phrases.ts';
import words from '../network-surge.words.ts';
import { Marks, type Mark } from './Marks.tsx';
import type { Paint } from './paint.ts';

const rowHeight = 20;

export const legendHeight = rowHeight + stripHeight;

interface Props {
  paint: Paint;
  marks: readonly (Mark | 'path')[];
  /** The nodes carry their pressures. */
  figured: boolean;
}

export function Legend({ paint, marks, figured }: Props): JSX.Element {
  const { book } = useWords();
  const names = marks.map((mark) => said(words[mark], book));
  const leftOf = (index: number): number =>
    names.slice(0, index).reduce((left, text) => left + widthOf({ text }) + 25, 22);
  return (
    <>
      {marks.map((mark, index) => (
        <g key={mark} transform={`translate(${leftOf(index)} 9)`}>
          <g transform="scale(.7)">
            {mark === 'path' ? (
              <path class="traced" stroke-width={12} d="M-9 0H9" />
            ) : (
              <Marks mark={mark} at={[[0, 0]]} />
            )}
          </g>
          <text x={11} y={4} class="small">
            {names[index]}
          </text>
        </g>
      ))}
      <g transform={`translate(0 ${rowHeight})`}>
        <Scale
          {...paint}
          title={
            figured && paint.quantity === 'share'
              ? said(words.ofClassBeside, book, { unit: book.unitLabel('pressure') })
              : paint.title
          }
        />
      </g>
    </>
  );
}
