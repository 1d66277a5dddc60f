import type { JSX } from 'preact';
import { useWords } from '../components/context.ts';
import { Dimension, Drawing, Label, pathThrough } from './parts.tsx';

interface Props {
  bore: number;
  fill: number;
  flow: number;
  slope: number;
  velocity: number;
}

const [x, y, radius] = [100, 84, 62];

/** A sewer's section with the water in it, and its run beside that. */
export function PartFull({ bore, fill, flow, slope, velocity }: Props): JSX.Element {
  const { book, ui } = useWords();
  const bottom = y + radius;
  const level = bottom - 2 * radius * fill;
  const half = Math.max(0.1, 2 * radius * Math.sqrt(fill * (1 - fill)));
  // The fall is exaggerated, but grows with the slope.
  const fall = 4 + 22 * Math.min(1, Math.sqrt(slope / 0.05));
  const run = (offset: number, depth: number): string =>
    pathThrough(
      [
        [226, 66 + offset],
        [352, 66 + fall + offset],
        [352, 66 + fall + offset + depth],
        [226, 66 + offset + depth],
      ],
      true,
    );
  return (
    <Drawing title={ui.drawing.water} height={176}>
      <path
        class="water"
        d={`M${x - half} ${level}A${radius} ${radius} 0 ${Number(fill > 0.5)} 0 ${x + half} ${level}Z`}
      />
      <circle class="outline" cx={x} cy={y} r={radius + 1.5} stroke-width={3} />
      <Dimension from={[x + radius + 10, level]} to={[x + radius + 10, bottom]} side="after">
        {book.figure(fill * bore, 'size')}
      </Dimension>
      <Label at={[x, y + 4]} align="middle">{`h/d = ${book.measure(fill, 'fill')}`}</Label>
      <Label at={[x, bottom + 22]} align="middle">{`d = ${book.measure(bore, 'size')}`}</Label>
      <path class="water" d={run(30 * (1 - fill), 30 * fill)} />
      <path class="outline" d={run(0, 30)} />
      <Label at={[289, 32]} align="middle">
        {book.measure(flow, 'flow')}
      </Label>
      <Label at={[289, 52]} align="middle">{`${book.measure(velocity, 'velocity')} →`}</Label>
      <Label at={[289, 140]} align="middle">{`i = ${book.measure(slope, 'slope')}`}</Label>
    </Drawing>
  );
}
