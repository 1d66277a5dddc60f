import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, box, Dimension, Drawing, Label, pathThrough } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

const [centre, surface, bottom] = [196, 64, 216];

function Sketch({ answer: { inputs, values } }: { answer: AnswerOf<'wheel-load'> }): JSX.Element {
  const { book, ui } = useWords();
  const { outerDiameter, spreadLength } = values;
  const scale = Math.min(140 / (inputs.cover + outerDiameter), 250 / Math.max(spreadLength, outerDiameter));
  const crown = surface + scale * inputs.cover;
  const half = (scale * spreadLength) / 2;
  const radius = Math.max(2, (scale * outerDiameter) / 2);
  return (
    <Drawing title={ui.drawing.wheel} height={bottom}>
      <path class="soil" d={box(0, surface, 360, bottom)} />
      <path
        class="backfill"
        d={pathThrough(
          [
            [centre - 6, surface],
            [centre + 6, surface],
            [centre + half, crown],
            [centre - half, crown],
          ],
          true,
        )}
      />
      <path class="outline" d={`M0 ${surface}H360`} />
      <circle class="concrete" cx={centre} cy={surface - 24} r={24} />
      <Arrow from={[centre, surface - 40]} to={[centre, surface - 3]} />
      <Label at={[centre + 32, surface - 24]}>{book.measure(inputs.wheelForce, 'force')}</Label>
      <circle class="ring" cx={centre} cy={crown + radius} r={radius} stroke-width={2} />
      <path class="thin dashed" d={`M58 ${crown}H${centre + half}`} />
      <Dimension from={[62, surface]} to={[62, crown]}>
        {book.measure(inputs.cover, 'length')}
      </Dimension>
      <Label at={[centre, crown - 6]} align="middle">
        {book.measure(values.trafficPressure, 'load')}
      </Label>
    </Drawing>
  );
}

export default {
  keyResults: () => ['trafficPressure', 'liveLoad'],
  Sketch,
  charts: ({ inputs, series, values }, { ui }) => [
    {
      title: ui.charts.loadByCover,
      x: { id: 'cover', quantity: 'length', include: [0] },
      y: { id: 'trafficPressure', quantity: 'load', include: [0] },
      curves: [{ x: series.cover ?? [], y: series.trafficPressure ?? [] }],
      mark: { x: inputs.cover, y: values.trafficPressure },
    },
  ],
  next: ['buried-pipe', 'seismic-check'],
} satisfies ViewOf<'wheel-load'>;
