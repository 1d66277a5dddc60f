import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Dimension, Drawing, Label, Ring } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

function Sketch({ answer: { values } }: { answer: AnswerOf<'pressure-rating'> }): JSX.Element {
  const { book, ui } = useWords();
  const { outerDiameter, wall, bore, sdr } = values;
  const [x, y, radius] = [150, 100, 66];
  const share = outerDiameter && wall ? wall / outerDiameter : 1 / sdr;
  const inner = radius * (1 - 2 * share);
  return (
    <Drawing title={ui.drawing.pipeSection} height={176}>
      <Ring at={[x, y]} radius={radius} wall={share} />
      <Label at={[x, y + 26]} align="middle">{`SDR ${book.figure(sdr, 'number')}`}</Label>
      {outerDiameter && wall && bore && (
        <>
          <Dimension from={[x - radius, 22]} to={[x + radius, 22]}>
            {book.measure(outerDiameter, 'size')}
          </Dimension>
          <Dimension from={[x - inner, y]} to={[x + inner, y]}>
            {book.measure(bore, 'size')}
          </Dimension>
          <path class="thin" d={`M${x + 0.7 * radius} ${y - 0.7 * radius}l22 -12h70`} />
          <Label at={[x + 0.7 * radius + 26, y - 0.7 * radius - 17]}>{book.measure(wall, 'size')}</Label>
        </>
      )}
    </Drawing>
  );
}

export default {
  keyResults: () => ['mop', 'sdr'],
  Sketch,
  charts: ({ series, inputs, values }, { ui }) =>
    series.temperature && series.mop
      ? [
          {
            title: ui.charts.derating,
            x: { id: 'temperature', quantity: 'temperature' },
            y: { id: 'mop', quantity: 'pressure', include: [0] },
            curves: [{ x: series.temperature, y: series.mop }],
            mark: { x: inputs.temperature, y: values.mop ?? 0 },
          },
        ]
      : [],
  next: ['pressure-pipe', 'buried-pipe', 'valve-surge'],
} satisfies ViewOf<'pressure-rating'>;
