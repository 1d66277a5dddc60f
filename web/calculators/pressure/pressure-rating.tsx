import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Dimension, Drawing, Label, NamedFigure, Ring } from '../../drawing/parts.tsx';
import { said, type Phrase } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { anyPipe, pipeSizes, titles } from '../groups.ts';
import words from './pressure-rating.words.ts';

type Answer = AnswerOf<'pressure-rating'>;

const fails = ({ checks }: Answer): boolean => checks.some(({ passed }) => !passed);

/** The class, what heat and age leave of it, and what is asked of the pipe, to one scale. */
function PressureBars({ answer, left }: { answer: Answer; left: number }): JSX.Element {
  const { book } = useWords();
  const { inputs, values } = answer;
  const bars = [
    { name: words.nominal, pressure: values.pressureClass, fill: 'failing' },
    { name: words.allowed, pressure: values.lifeMop ?? values.mop, fill: 'water' },
    { name: words.working, pressure: inputs.pressure, fill: fails(answer) ? 'bad' : values.mop ? 'good' : 'failing' },
  ].flatMap(({ pressure, ...bar }) => (pressure ? [{ ...bar, pressure }] : []));
  const scale = (352 - left) / Math.max(...bars.map(({ pressure }) => pressure));
  return (
    <>
      {bars.map(({ name, pressure, fill }, index) => {
        const y = 102 + 52 * (index - bars.length / 2);
        return (
          <g key={name[0]}>
            <NamedFigure at={[left, y]} name={said(name, book, { temperature: inputs.temperature })}>
              {book.measure(pressure, 'pressure', name === words.allowed ? 'down' : undefined)}
            </NamedFigure>
            <rect class={fill} x={left} y={y + 18} width={Math.max(2, scale * pressure)} height={11} rx={2} />
          </g>
        );
      })}
    </>
  );
}

function Sketch({ answer }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const { outerDiameter, wall, bore, sdr, mop } = answer.values;
  const [x, y, radius] = [mop || answer.inputs.pressure ? 86 : 180, 94, 58];
  const share = outerDiameter && wall ? wall / outerDiameter : 1 / sdr;
  const inner = radius * (1 - 2 * share);
  return (
    <Drawing title={said(words.drawing, book)} height={180}>
      <Ring at={[x, y]} radius={radius} wall={share} />
      <Label at={[x, y + (bore ? 22 : 4)]} align="middle" tone="strong">{`SDR ${book.figure(sdr, 'number')}`}</Label>
      {outerDiameter && wall && bore && (
        <>
          <path class="thin dashed" d={`M${x - radius} 24V${y}M${x + radius} 24V${y}`} />
          <Dimension from={[x - radius, 26]} to={[x + radius, 26]}>
            {book.measure(outerDiameter, 'size')}
          </Dimension>
          <Dimension from={[x - inner, y]} to={[x + inner, y]}>
            {book.measure(bore, 'size')}
          </Dimension>
          <Label at={[x, y + radius + 17]} align="middle">
            {said(words.wall, book, { wall })}
          </Label>
        </>
      )}
      <PressureBars answer={answer} left={180} />
    </Drawing>
  );
}

function headlineOf(answer: Answer): Phrase {
  const { values } = answer;
  if (!values.mop) return words.noClass;
  if (values.lifeMop === undefined) return fails(answer) ? words.only : words.allows;
  return fails(answer) ? words.onlyForLife : words.allowsForLife;
}

export default {
  say: (answer, { book }) => {
    const { inputs, values } = answer;
    const sized = values.outerDiameter !== undefined;
    return {
      headline: headlineOf(answer),
      subject: values.mop ? words.rated : words.unrated,
      details: {
        life: values.lifeMop === undefined ? undefined : book.measure(inputs.serviceLife, 'lifetime'),
        // A series alone has no sizes to be named by.
        ...(!sized && { pipe: book.choice('material', inputs.material ?? '') }),
      },
    };
  },
  leadChecks: ['pressure', 'service-life'],
  keyResults: () => ['mop', 'lifeMop', 'pressureClass', 'deratingFactor', 'ringStiffness'],
  asks: [[...anyPipe, 'sdr'], 'temperature'],
  groups: [
    { title: titles.pipe, fields: ['pipe'], more: ['sdr', ...pipeSizes, 'pressureClass'] },
    { title: words.service, fields: ['temperature', 'pressure'], more: ['serviceLife'] },
    { title: words.material, more: ['elasticModulus', 'materialDensity'] },
  ],
  remedies: {
    'series-passes': ({ sdr }) => ({ sdr }),
    'lower-pressure': ({ pressure }) => ({ pressure }),
  },
  Sketch,
  charts: ({ series, inputs, values }, { book }) =>
    series.temperature && series.mop
      ? [
          {
            title: said(words.chart, book),
            x: { id: 'temperature', quantity: 'temperature' },
            y: { id: 'mop', quantity: 'pressure', include: [0] },
            curves: [{ x: series.temperature, y: series.mop }],
            mark: { x: inputs.temperature, y: values.mop ?? 0 },
          },
        ]
      : [],
  openTables: ['wallSeries'],
  next: ['pressure-pipe', 'buried-pipe', 'valve-surge'],
} satisfies ViewOf<'pressure-rating'>;
