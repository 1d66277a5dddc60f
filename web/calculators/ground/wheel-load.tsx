import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, box, Dimension, Drawing, Label, NamedFigure, Ring } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { anyPipe, pipeSizes, titles } from '../groups.ts';
import words from './wheel-load.words.ts';

const [centre, surface, bottom] = [190, 62, 196];

function Sketch({ answer: { inputs, values } }: { answer: AnswerOf<'wheel-load'> }): JSX.Element {
  const { book } = useWords();
  const { outerDiameter, spreadLength } = values;
  const scale = Math.min(
    92 / inputs.cover,
    122 / (inputs.cover + outerDiameter),
    220 / spreadLength,
    64 / outerDiameter,
  );
  const crown = surface + scale * inputs.cover;
  const half = (scale * spreadLength) / 2;
  const radius = Math.max(6, (scale * outerDiameter) / 2);
  return (
    <Drawing title={said(words.drawing, book)} height={bottom + 8}>
      <path class="soil" d={box(8, surface, 352, bottom)} />
      <path class="backfill" d={`M${centre - 6} ${surface}h12L${centre + half} ${crown}H${centre - half}Z`} />
      <path class="outline" d={`M8 ${surface}H352`} />
      <circle class="solid" cx={centre} cy={surface - 26} r={25.5} />
      <circle class="concrete" cx={centre} cy={surface - 26} r={16} />
      <Arrow from={[centre, surface - 38]} to={[centre, surface - 14]} />
      <NamedFigure at={[centre + 36, surface - 28]} name={said(words.force, book)}>
        {book.measure(inputs.wheelForce, 'force')}
      </NamedFigure>
      {crown - surface > 30 &&
        [-14, 0, 14].map((offset) => (
          <Arrow key={offset} from={[centre + offset, crown - 22]} to={[centre + offset, crown - 3]} />
        ))}
      <Ring at={[centre, crown + radius]} radius={radius} wall={0.06} />
      <path class="thin dashed" d={`M68 ${crown}H${centre + half}`} />
      <Dimension from={[72, surface]} to={[72, crown]} />
      <Label at={[66, Math.max(surface + 15, (surface + crown) / 2 + 4)]} align="end">
        {book.measure(inputs.cover, 'length')}
      </Label>
      <NamedFigure at={[centre + radius + 10, crown + 20]} name={said(words.crown, book)}>
        {book.measure(values.trafficPressure, 'load')}
      </NamedFigure>
    </Drawing>
  );
}

export default {
  say: () => ({ headline: words.headline, subject: words.subject }),
  keyResults: () => ['trafficPressure', 'liveLoad'],
  asks: [anyPipe],
  groups: [
    { title: titles.pipe, fields: ['pipe'], more: pipeSizes },
    { title: words.wheel, fields: ['wheelForce', 'cover'] },
  ],
  Sketch,
  charts: ({ inputs, series, values }, { book }) => [
    {
      title: said(words.chart, book),
      x: { id: 'cover', quantity: 'length', include: [0] },
      y: { id: 'trafficPressure', quantity: 'load', include: [0] },
      curves: [{ x: series.cover ?? [], y: series.trafficPressure ?? [] }],
      mark: { x: inputs.cover, y: values.trafficPressure },
    },
  ],
  next: ['buried-pipe', 'seismic-check'],
} satisfies ViewOf<'wheel-load'>;
