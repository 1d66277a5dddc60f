import type { JSX } from 'preact';
import type { AnswerOf } from '../../wasm/types.ts';
import { useWords } from '../components/context.ts';
import { said } from '../locales/phrases.ts';
import words from './PartFull.words.ts';
import { box, Dimension, Drawing, fit, Label, pathThrough, type Point } from './parts.tsx';

type Sewer = AnswerOf<'gravity-pipe'> | AnswerOf<'gravity-sizing'>;

const [x, y, radius] = [74, 72, 60];

function Section({ answer: { values, checks } }: { answer: Sewer }): JSX.Element {
  const { book } = useWords();
  const { bore, fill } = values;
  const bottom = y + radius;
  const levelOf = (share: number): number => bottom - 2 * radius * share;
  const halfOf = (share: number): number => Math.max(0.1, 2 * radius * Math.sqrt(share * (1 - share)));
  const [level, half] = [levelOf(fill), halfOf(fill)];
  const limit = checks.find(({ id }) => id === 'fill')?.limit ?? 1;
  // In the water and under the limit, or else over water that is too shallow to hold it.
  const baseline = fill > 0.33 ? Math.max(levelOf(Math.min(fill, limit)) + 19, y + 12) : Math.min(level - 7, y + 16);
  return (
    <>
      <circle class="hollow" cx={x} cy={y} r={radius} />
      <path
        class="water"
        d={`M${x - half} ${level}A${radius} ${radius} 0 ${Number(fill > 0.5)} 0 ${x + half} ${level}Z`}
      />
      {limit < 1 && <path class="limit" d={`M${x - halfOf(limit)} ${levelOf(limit)}h${2 * halfOf(limit)}`} />}
      <circle class="outline" cx={x} cy={y} r={radius + 2} stroke-width={4} />
      {limit < 1 && <text class="middle small" x={x} y={levelOf(limit) - 5}>{`≤ ${book.measure(limit, 'fill')}`}</text>}
      <text class="middle" x={x} y={baseline}>
        {`h/d = ${book.measure(fill, 'fill')}`}
      </text>
      <path class="station" d={`M${x + half} ${level}H${x + radius + 12}M${x} ${bottom}H${x + radius + 12}`} />
      <Dimension from={[x + radius + 12, level]} to={[x + radius + 12, bottom]} side="after">
        {book.figure(fill * bore, 'size')}
      </Dimension>
      <Label at={[x, bottom + 22]} align="middle">{`d = ${book.measure(bore, 'size')}`}</Label>
    </>
  );
}

const [start, end, crown, height] = [204, 348, 52, 34];

function Run({ answer: { values } }: { answer: Sewer }): JSX.Element {
  const { book } = useWords();
  const { fill, flow, slope, velocity } = values;
  // The fall is exaggerated, but grows with the slope.
  const fall = 4 + 22 * Math.min(1, Math.sqrt(slope / 0.05));
  const edge = (depth: number): [Point, Point] => [
    [start, crown + depth],
    [end, crown + depth + fall],
  ];
  const between = (upper: number, lower: number): string =>
    pathThrough([...edge(upper), ...edge(lower).reverse()], true);
  const middle = (start + end) / 2;
  return (
    <>
      <path class="soil" d={pathThrough([...edge(height), [end, y + radius], [start, y + radius]], true)} />
      <path class="hollow" d={between(0, height)} />
      <path class="water" d={between(height * (1 - fill), height)} />
      <path class="outline" stroke-width={2.5} d={pathThrough(edge(0)) + pathThrough(edge(height))} />
      <Label at={[middle, 22]} align="middle">
        {book.measure(flow, 'flow')}
      </Label>
      <Label at={[middle, 41]} align="middle">{`${book.measure(velocity, 'velocity')} →`}</Label>
      <Label at={[middle, y + radius + 22]} align="middle">{`i = ${book.measure(slope, 'slope')}`}</Label>
    </>
  );
}

const gauge = 194;

/** This slope against those that pass, on a scale of ratios. */
function Slopes({ answer: { values } }: { answer: Sewer }): JSX.Element {
  const { book } = useWords();
  const { slope, minSlope, maxSlope } = values;
  const caption = (
    <Label at={[180, gauge - 15]} align="middle">
      {said(minSlope && maxSlope ? words.slopes : words.noSlope, book)}
    </Label>
  );
  if (!minSlope || !maxSlope) return <g class="small">{caption}</g>;
  const along = fit([slope, minSlope, maxSlope].map(Math.log), 64, 296);
  const [own, least, most] = [slope, minSlope, maxSlope].map((each) => along(Math.log(each))) as [
    number,
    number,
    number,
  ];
  // The two figures move apart where the span is narrow.
  const apart = Math.max(0, 60 - (most - least)) / 2;
  return (
    <g class="small">
      {caption}
      <path class="failing" d={box(12, gauge - 3, 348, gauge + 3)} />
      <path class="passing" d={box(least, gauge - 3, Math.max(most, least + 2), gauge + 3)} />
      <circle class="mark halo" cx={own} cy={gauge} r={6} />
      <Label at={[least - apart, gauge + 20]} align="middle">
        {book.measure(minSlope, 'slope', 'up')}
      </Label>
      <Label at={[most + apart, gauge + 20]} align="middle">
        {book.measure(maxSlope, 'slope', 'down')}
      </Label>
    </g>
  );
}

/** A sewer's section with the water in it, its run beside that, and the slopes at which it may be laid. */
export function PartFull({ answer }: { answer: Sewer }): JSX.Element {
  const { book } = useWords();
  return (
    <Drawing title={said(words.title, book)} height={gauge + 26}>
      <Section answer={answer} />
      <Run answer={answer} />
      <Slopes answer={answer} />
    </Drawing>
  );
}
