import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, box, Dimension, Drawing, Label, PipeRun, ValveSymbol } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { anyPipe, pipeSizes } from '../groups.ts';
import words from './wave-speed.words.ts';

/** The front stands where the wave has got to when one in a rigid pipe would reach the far end. */
function Sketch({ answer: { values, inputs } }: { answer: AnswerOf<'wave-speed'> }): JSX.Element {
  const { book } = useWords();
  const [start, valve, axis, peak, steady] = [12, 328, 122, 52, 88];
  const front = valve - ((valve - start) * values.waveSpeed) / values.liquidWaveSpeed;
  const { directSurgePressure: rise, velocity } = values;
  const run = (from: number, width: number): JSX.Element => (
    <PipeRun
      points={[
        [from, axis],
        [valve, axis],
      ]}
      width={width}
    />
  );
  // The speed stands before the front, or behind it where the front is near the end.
  const ahead = front > 130;
  return (
    <Drawing title={said(words.wave, book)} height={inputs.length ? 178 : 152}>
      {(inputs.soilModulus ?? inputs.surroundingSoil ?? inputs.siteSoil) && (
        <path class="soil" d={box(8, axis - 20, 352, axis + 22)} />
      )}
      <path class="surge" d={box(front, peak, valve, steady)} />
      <path class="thin dashed" d={`M${front} ${steady}H${valve}M${start} 24V${steady}`} />
      <path class="curve" d={`M${start} ${steady}H${front}V${peak}H${valve}`} />
      {run(start, 14)}
      {run(front, 20)}
      <ValveSymbol at={[valve + 10, axis]} />
      <text x={start - 4} y={18} class="small muted">
        {said(words.rigid, book, { speed: values.liquidWaveSpeed })}
      </text>
      <Arrow from={[ahead ? front : front + 40, 70]} to={[ahead ? front - 36 : front + 4, 70]} />
      <text x={ahead ? front - 42 : front + 46} y={74} class={ahead ? 'strong end' : 'strong'}>
        {book.measure(values.waveSpeed, 'velocity')}
      </text>
      {rise !== undefined && (
        <Label at={[valve + 20, peak - 7]} align="end">{`+${book.measure(rise, 'pressure')}`}</Label>
      )}
      {velocity !== undefined && ahead && (
        <Label at={[start + 4, axis - 13]}>{`${book.measure(velocity, 'velocity')} →`}</Label>
      )}
      {inputs.length && (
        <Dimension from={[start, 154]} to={[valve, 154]} side="after">
          {book.measure(inputs.length, 'length')}
        </Dimension>
      )}
    </Drawing>
  );
}

export default {
  say: ({ values }) => ({
    headline: words.speed,
    subject: values.directSurgePressure === undefined ? words.perVelocity : words.subject,
  }),
  keyResults: () => ['waveSpeed', 'surgePerVelocity', 'directSurgePressure', 'phaseTime'],
  asks: [anyPipe],
  groups: [
    { title: words.main, fields: ['pipe', 'length', 'flow'], more: pipeSizes },
    {
      title: words.laying,
      fields: ['restraint', 'siteSoil', 'axisDepth'],
      more: ['surroundingSoil', 'soilModulus', 'soilPoisson'],
    },
    { title: words.materials, more: ['elasticModulus', 'poisson', 'bulkModulus', 'density'] },
  ],
  Sketch,
  charts: ({ series, values }, { book }) => [
    {
      title: said(words.byWall, book),
      x: { id: 'wall', quantity: 'size' },
      y: { id: 'waveSpeed', quantity: 'velocity', include: [0] },
      curves: [{ x: series.wall ?? [], y: series.waveSpeed ?? [] }],
      mark: { x: values.wall, y: values.waveSpeed },
    },
  ],
  next: ['valve-surge'],
} satisfies ViewOf<'wave-speed'>;
