import type { JSX } from 'preact';
import { useWords } from '../../components/context.ts';
import { Dimension, Label } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import { heatingWords } from './common.ts';

const [high, low] = [14, 44];

/** The pressure along a pipe, over the device at `x` that throttles it. */
export function PressureStep({ x, drop, sought }: { x: number; drop: number; sought: boolean }): JSX.Element {
  const { book } = useWords();
  const line = `M10 ${high}H${x - 10}C${x} ${high} ${x} ${low} ${x + 10} ${low}H350`;
  return (
    <>
      <path class="water faint" d={`${line}v8H10Z`} />
      <path class="curve" d={line} />
      <path class="thin dashed" d={`M${x - 10} ${high}H${x + 36}`} />
      <Dimension from={[x + 30, high]} to={[x + 30, low]} />
      <g class={sought ? 'strong' : undefined}>
        <Label at={[x + 38, 33]}>{`Δp ${book.measure(drop, 'drop')}`}</Label>
      </g>
      <text class="small muted" x={18} y={38}>
        {said(heatingWords.pressure, book)}
      </text>
    </>
  );
}
