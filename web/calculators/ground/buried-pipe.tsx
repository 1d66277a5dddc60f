import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, box, Dimension, Drawing, Label, spread } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

const [centre, surface, bottom] = [150, 44, 226];

/** The passing depths on a scale of their own, since they may reach far below the trench. */
function DepthGauge({ values }: Pick<AnswerOf<'buried-pipe'>, 'values'>): JSX.Element | null {
  const { book, ui } = useWords();
  const { minAxisDepth: least, maxAxisDepth: most, axisDepth } = values;
  if (least === undefined || most === undefined) return null;
  const y = (depth: number): number => surface + ((bottom - surface) * depth) / (1.08 * Math.max(most, axisDepth));
  const [upper = 0, lower = 0] = spread([y(least) + 4, y(most) + 4]);
  return (
    <>
      <path class="failing" d={box(290, surface, 300, bottom)} />
      <path class="passing" d={box(290, y(least), 300, Math.max(y(most), y(least) + 2))} />
      <path class="solid" d={`M289 ${y(axisDepth)}l-8 -5v10Z`} />
      <Label at={[290, surface - 8]}>{ui.drawing.passingDepths}</Label>
      <Label at={[304, upper]}>{book.measure(least, 'length')}</Label>
      <Label at={[304, lower]}>{book.measure(most, 'length')}</Label>
    </>
  );
}

function Sketch({ answer: { inputs, values, notes } }: { answer: AnswerOf<'buried-pipe'> }): JSX.Element {
  const { book, ui } = useWords();
  const { axisDepth, outerDiameter, emptyDeflection } = values;
  const scale = Math.min(150 / (axisDepth + outerDiameter / 2), 90 / outerDiameter);
  // A small pipe deep down would be a dot, so it is drawn no smaller than this.
  const radius = Math.max(12, (scale * outerDiameter) / 2);
  const axis = surface + Math.max(scale * axisDepth, radius + 2);
  const [left, right, floor] = [centre - radius - 22, centre + radius + 22, axis + radius + 8];
  const squash = Math.min(emptyDeflection, 0.5);
  const head = inputs.groundwaterHead;
  const water = head === undefined ? bottom : Math.min(bottom, Math.max(surface - 6, axis - scale * head));
  const native =
    inputs.nativeSoil ?? (notes.find(({ code }) => code === 'group-of-site-soil')?.group as string | undefined);
  const group = (id = ''): string => book.choice('nativeSoil', id).split(':')[0] ?? '';
  return (
    <Drawing title={ui.drawing.trench} height={232}>
      <path class="soil" d={box(0, surface, 270, bottom)} />
      <path class="refill" d={box(left, surface, right, floor)} />
      <path class="backfill" d={box(left, Math.max(surface, axis - radius - 18), right, floor)} />
      {water < bottom && <path class="water faint" d={box(0, water, 270, bottom)} />}
      {water < bottom && <path class="curve dashed" d={`M0 ${water}H270`} />}
      <path class="outline" d={`M0 ${surface}H${left}V${floor}H${right}V${surface}H270`} />
      <ellipse
        class="ring"
        cx={centre}
        cy={axis}
        rx={radius * (1 + squash)}
        ry={radius * (1 - squash)}
        stroke-width={2.5}
      />
      {[-20, 0, 20].map((offset) => (
        <Arrow key={offset} from={[centre + offset, surface - 24]} to={[centre + offset, surface - 2]} />
      ))}
      <Label at={[centre, 14]} align="middle">
        {book.measure(values.trafficPressure, 'load')}
      </Label>
      <path class="thin dashed" d={`M${left - 14} ${axis}H${centre}`} />
      <Dimension from={[left - 10, surface]} to={[left - 10, axis]}>
        {book.measure(axisDepth, 'length')}
      </Dimension>
      <Label at={[6, bottom - 8]}>{group(native)}</Label>
      <Label at={[right + 5, axis - 10]}>{group(inputs.backfill)}</Label>
      <Label at={[right + 5, axis + 6]}>{`ψ ${book.measure(emptyDeflection, 'share')}`}</Label>
      <Label at={[centre, Math.min(floor + 15, bottom - 4)]} align="middle">
        {inputs.pipe
          ? book.pipe(inputs.pipe)
          : `${book.figure(outerDiameter, 'size')}×${book.figure(values.wall, 'size')}`}
      </Label>
      <DepthGauge values={values} />
    </Drawing>
  );
}

const notOfTheRing = ['pressure', 'cover', 'frost'];

export default {
  keyResults: () => ['deflection', 'maxAxisDepth'],
  Sketch,
  charts: ({ series, values, checks }, { ui }) => [
    {
      title: ui.charts.depth,
      x: { id: 'cover', quantity: 'length', include: [0] },
      y: { id: 'utilisation', quantity: 'share', include: [0], ceiling: 2.5 },
      curves: [{ x: series.cover ?? [], y: series.utilisation ?? [] }],
      levels: [{ y: 1, label: ui.drawing.limit }],
      mark: {
        x: values.cover,
        y: Math.max(...checks.map((check) => (notOfTheRing.includes(check.id) ? 0 : check.utilisation))),
      },
    },
  ],
  next: ['thrust-block', 'valve-surge'],
} satisfies ViewOf<'buried-pipe'>;
