import type { JSX } from 'preact';
import { box, Label, pathThrough } from './parts.tsx';

export interface Bar {
  name: string;
  value: number;
  /** Where it starts, if it goes on from the bar above. */
  from?: number;
  text: string;
  /** The bar that is the answer, and whether it passes. */
  verdict?: 'good' | 'bad' | 'plain';
}

interface Props {
  top: number;
  bars: readonly Bar[];
  limit?: { value: number; text: string };
  /** A bar that runs beyond it is cut short, and ends in a point. */
  ceiling?: number;
}

const pitch = 22;
const [left, right] = [112, 268];
const fills = { good: 'good', bad: 'bad', plain: 'accent' };

export const heightOfBars = ({ bars, limit }: Pick<Props, 'bars' | 'limit'>): number =>
  pitch * bars.length + (limit ? 24 : 6);

/** Figures of one kind side by side, and the limit that they are held to. */
export function Bars({ top, bars, limit, ceiling = Infinity }: Props): JSX.Element {
  const most = Math.min(ceiling, Math.max(limit?.value ?? 0, ...bars.map(({ from = 0, value }) => from + value))) || 1;
  const x = (value: number): number => left + (right - left) * Math.min(1, value / most);
  const bottom = top + pitch * bars.length;
  return (
    <>
      {bars.map(({ name, value, from = 0, text, verdict }, index) => {
        const y = top + pitch * index + 3;
        const point = pathThrough(
          [
            [right, y],
            [right + 7, y + 7],
            [right, y + 14],
          ],
          true,
        );
        return (
          <g key={index} class={verdict && 'strong'}>
            <Label at={[10, y + 12]}>{name}</Label>
            <path
              class={verdict ? fills[verdict] : 'water'}
              d={box(x(from), y, Math.max(x(from) + 1, x(from + value)), y + 14) + (value > ceiling ? point : '')}
            />
            <Label at={[350, y + 12]} align="end">
              {text}
            </Label>
          </g>
        );
      })}
      {limit && (
        <g class="small">
          <path class="outline dashed" d={`M${x(limit.value)} ${top - 2}V${bottom + 3}`} />
          <Label at={[Math.min(x(limit.value), 240), bottom + 15]} align="middle">
            {limit.text}
          </Label>
        </g>
      )}
    </>
  );
}
