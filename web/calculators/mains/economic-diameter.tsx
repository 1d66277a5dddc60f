import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { box, Dimension, Drawing, Label, Ring } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { failureOf } from '../failure.ts';
import words from './economic-diameter.words.ts';

type Answer = AnswerOf<'economic-diameter'>;

const mostSizes = 5;
const [floor, scale] = [80, 142];

/** A plastic pipe goes by its outside diameter. */
const signOf = ({ inputs }: Answer): string => (inputs.material === 'plastic' ? '⌀' : 'DN');

function BoreAlone({ answer: { values } }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  return (
    <Drawing title={book.name('economicBore')} height={140}>
      <Ring at={[180, 70]} radius={58} wall={0.03} />
      <Dimension from={[126, 70]} to={[234, 70]}>
        {book.measure(values.economicBore, 'size')}
      </Dimension>
    </Drawing>
  );
}

/** Each size stands over the flows that it suits. The bands are drawn alike, however wide they are. */
function Sketch({ answer }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const { limitingFlows: all = [] } = answer.tables;
  const place = all.findIndex(({ chosen }) => chosen);
  const chosen = all[place];
  if (!chosen) return <BoreAlone answer={answer} />;
  const first = Math.max(0, Math.min(place - 2, all.length - mostSizes));
  const sizes = all.slice(first, first + mostSizes);
  const band = 340 / sizes.length;
  const x = (index: number): number => 10 + band * index;
  const flow = answer.inputs.flow / (answer.inputs.lines ?? 1);
  const { minFlow, maxFlow = 1.5 * flow } = chosen;
  const at = x(place - first + (flow - minFlow) / (maxFlow - minFlow));
  const fits = answer.checks.every(({ passed }) => passed);
  return (
    <Drawing title={said(words.drawing, book)} height={scale + 50}>
      <rect class="highlight" x={x(place - first)} y={10} width={band} height={scale - 10} rx={6} />
      {sizes.map((size, index) => {
        const radius = (30 * size.bore) / sizes.at(-1)!.bore;
        return (
          <g key={size.dn} class="small">
            <Ring at={[x(index + 0.5), floor - radius]} radius={radius} wall={size.chosen ? 0.06 : 0.02} />
            <g class={size.chosen ? 'strong' : undefined}>
              <Label at={[x(index + 0.5), floor + 17]} align="middle">
                {`${signOf(answer)} ${size.dn}`}
              </Label>
            </g>
            <path
              class={!size.chosen ? 'water' : fits ? 'good' : 'bad'}
              d={box(x(index) + 1, scale - 4, x(index + 1) - 1, scale + 4)}
            />
            {index > 0 && (
              <Label at={[x(index), scale + 20]} align="middle">
                {book.figure(size.minFlow, 'flow')}
              </Label>
            )}
          </g>
        );
      })}
      <path class="solid" d={`M${at} ${scale - 5}l-5 -9h10Z`} />
      <g class="strong">
        <Label at={[Math.max(50, Math.min(at, 310)), scale - 20]} align="middle">
          {book.measure(flow, 'flow')}
        </Label>
      </g>
      <g class="small">
        <Label at={[180, scale + 39]} align="middle">
          {said(words.limits, book, { unit: book.unitLabel('flow') })}
        </Label>
      </g>
    </Drawing>
  );
}

export default {
  say: (answer, { book }) => {
    const { inputs, values } = answer;
    const sized = values.dn !== undefined;
    return {
      headline: failureOf(answer, { 'economic-size': words.none }) ?? (sized ? words.size : words.bore),
      subject: words.subject,
      details: {
        sign: signOf(answer),
        several: (inputs.lines ?? 1) > 1 ? String(inputs.lines) : undefined,
        exact: sized ? book.measure(values.economicBore, 'size') : undefined,
      },
    };
  },
  keyResults: () => ['dn', 'economicBore', 'velocity', 'economicFactor'],
  asks: ['material', ['economicFactor', 'energyPrice']],
  groups: [
    { title: words.main, fields: ['material', 'flow', 'lines'] },
    {
      title: words.costs,
      fields: ['economicFactor', 'energyPrice', 'costFactor', 'paybackYears'],
      more: ['unevenness', 'pumpEfficiency', 'upkeepShare', 'stationCost', 'stationUpkeepShare'],
    },
    { title: words.sizes, more: ['range', 'sdr', 'catalog', 'pressureClass'] },
  ],
  remedies: { 'more-lines': ({ count }) => count !== undefined && { lines: count } },
  Sketch,
} satisfies ViewOf<'economic-diameter'>;
