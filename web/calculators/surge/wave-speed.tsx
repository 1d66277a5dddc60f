import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, box, Drawing, Label, PipeRun, ValveSymbol } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

/** The front stands where the wave has got to when one in a rigid pipe would reach the far end. */
function Sketch({ answer: { values, inputs } }: { answer: AnswerOf<'wave-speed'> }): JSX.Element {
  const { book, ui } = useWords();
  const [start, valve, axis] = [12, 330, 104];
  const front = valve - ((valve - start) * values.waveSpeed) / values.liquidWaveSpeed;
  const rise = values.directSurgePressure;
  return (
    <Drawing title={ui.drawing.wave} height={140}>
      {inputs.soilModulus !== undefined && <path class="soil" d={box(0, axis - 22, 360, 140)} />}
      <path class="water faint" d={box(front, 44, valve, axis)} />
      <path class="curve" d={`M${start} 76H${front}V44H${valve}`} />
      <PipeRun
        points={[
          [start, axis],
          [valve, axis],
        ]}
        width={14}
      />
      <PipeRun
        points={[
          [front, axis],
          [valve, axis],
        ]}
        width={20}
      />
      <ValveSymbol at={[valve + 10, axis]} />
      <Arrow from={[Math.max(front, 60), 32]} to={[Math.max(front, 60) - 48, 32]} />
      <Label at={[Math.max(front, 80), 20]} align="end">
        {book.measure(values.waveSpeed, 'velocity')}
      </Label>
      {rise !== undefined && <Label at={[356, 64]} align="end">{`+${book.measure(rise, 'pressure')}`}</Label>}
    </Drawing>
  );
}

export default {
  keyResults: () => ['waveSpeed', 'surgePerVelocity'],
  Sketch,
  charts: ({ series, values }, { ui }) => [
    {
      title: ui.charts.wall,
      x: { id: 'wall', quantity: 'size' },
      y: { id: 'waveSpeed', quantity: 'velocity', include: [0] },
      curves: [{ x: series.wall ?? [], y: series.waveSpeed ?? [] }],
      mark: { x: values.wall, y: values.waveSpeed },
    },
  ],
  next: ['valve-surge'],
} satisfies ViewOf<'wave-speed'>;
