import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import {
  along,
  Arrow,
  box,
  Drawing,
  Label,
  NamedFigure,
  pathThrough,
  PipeRun,
  ValveSymbol,
  type Point,
} from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { titles } from '../groups.ts';
import words from './restrained-length.words.ts';

type Answer = AnswerOf<'restrained-length'>;

/** A pipe that leaves the fitting, at degrees anticlockwise from the right. */
interface Leg {
  heading: number;
  restrained: boolean;
  width?: number;
  reach?: number;
}

/** Not to scale. `push` is the heading of the thrust, and `where` the word for the sides that are restrained. */
interface Layout {
  at: Point;
  legs: Leg[];
  push: number;
  where: string;
}

const pipeWidth = 14;
const restrainedReach = 96;
const middle = 112;

/** Turned so that its thrust points up, or down at a sag. Beyond 90° its legs would leave the sheet. */
function bendOf(turn: number): Layout {
  const half = Math.min(Math.abs(turn), 90) / 2;
  const side = turn < 0 ? -1 : 1;
  const legs = [180 + side * half, -side * half].map((heading) => ({ heading, restrained: true, reach: 156 - half }));
  return { at: [180, middle + side * (2 - 0.9 * half)], legs, push: side * 90, where: 'eachLeg' };
}

function layoutOf({ fitting, angle = 0, inclineIn = 0, inclineOut = 0 }: Answer['inputs']): Layout {
  const straight = (where: string, ...others: Leg[]): Layout => ({
    at: [others.some(({ heading }) => heading === 0) ? 180 : 230, middle + 10],
    legs: [{ heading: 180, restrained: true }, ...others],
    push: 0,
    where,
  });
  switch (fitting) {
    case 'bend':
      return bendOf(angle);
    case 'vertical-bend':
      return bendOf(inclineIn - inclineOut);
    case 'tee':
      return straight('onBranch', ...[90, 270].map((heading) => ({ heading, restrained: false, reach: 60 })));
    case 'reducer':
      return straight('onLargeSide', { heading: 0, restrained: false, width: 8 });
    case 'closed-valve':
      return straight('eachSide', { heading: 0, restrained: true });
    default:
      return straight('fromEnd');
  }
}

/** The locked joints of a leg, and the dimension beside them. */
function Restrained(props: { at: Point; heading: number; below: boolean; text: string }): JSX.Element {
  const { at, heading, below, text } = props;
  const rightwards = Math.cos((heading * Math.PI) / 180) > 0;
  const outwards = heading + (rightwards === below ? -90 : 90);
  const beside = (distance: number, offset: number): Point => along(along(at, heading, distance), outwards, offset);
  const across = (distance: number, from: number, to: number): string =>
    pathThrough([beside(distance, from), beside(distance, to)]);
  const [x, y] = beside(restrainedReach / 2 + 8, 32 + 26 * Math.abs(Math.sin((heading * Math.PI) / 180)));
  return (
    <>
      {[20, 55, 90].map((distance) => (
        <path key={distance} class="pipe-wall" stroke-width={7} d={across(distance, -11, 11)} />
      ))}
      <path
        class="thin"
        d={
          pathThrough([beside(0, 20), beside(restrainedReach, 20)]) +
          across(0, 14, 24) +
          across(restrainedReach, 14, 24)
        }
      />
      <Label at={[x, y + 4]} align="middle" tone="strong">
        {text}
      </Label>
    </>
  );
}

function Sketch({ answer: { inputs, values } }: { answer: Answer }): JSX.Element {
  const { book, ui } = useWords();
  const { at, legs, push } = layoutOf(inputs);
  const length = book.measure(values.restrainedLength, 'length', 'up');
  return (
    <Drawing title={book.word('restrainedJoints')} height={204}>
      <path class="soil faint" d={box(8, 8, 352, 196)} />
      <Label at={[16, 25]} tone="small">
        {inputs.fitting === 'vertical-bend' ? ui.drawing.section : ui.drawing.plan}
      </Label>
      <NamedFigure at={[344, 28]} align="end" name={said(words.jointForce, book)}>
        {book.measure(values.jointForce, 'force', 'up')}
      </NamedFigure>
      {legs.map(({ heading, width = pipeWidth, reach = 150 }, index) => (
        <PipeRun key={index} points={[at, along(at, heading, reach)]} width={width} />
      ))}
      {legs.map(
        ({ heading, restrained }, index) =>
          restrained && <Restrained key={index} at={at} heading={heading} below={push < 0} text={length} />,
      )}
      {inputs.fitting === 'closed-valve' ? (
        <ValveSymbol at={at} />
      ) : (
        <>
          <circle class="solid" cx={at[0]} cy={at[1]} r={pipeWidth / 2 + 2} />
          <Arrow from={along(at, push, 12)} to={along(at, push, 46)} />
        </>
      )}
    </Drawing>
  );
}

export default {
  say: ({ inputs, checks }, { book }) => {
    if (checks.some(({ passed }) => !passed)) return { headline: words.weak, subject: words.weakSubject };
    const { legs, where } = layoutOf(inputs);
    return {
      headline: legs.filter(({ restrained }) => restrained).length > 1 ? words.bothSides : words.oneSide,
      subject: words.subject,
      details: { where: book.word(where) },
    };
  },
  keyResults: () => ['restrainedLength', 'jointForce', 'testPressure', 'unitFriction'],
  modes: ['fitting'],
  asks: [
    ['pipe', 'outerDiameter'],
    ['pressure', 'testPressure'],
    ['siteSoil', 'soilUnitWeight'],
    'frictionAngle',
    'cohesion',
  ],
  groups: [
    {
      title: words.fitting,
      fields: [
        'fitting',
        'pipe',
        'angle',
        'inclineIn',
        'inclineOut',
        'branchDiameter',
        'runLength',
        'smallDiameter',
        'sleeved',
      ],
      more: ['outerDiameter', 'wall', 'filledWeight'],
    },
    { title: words.pressure, fields: ['pressure', 'testPressure'], more: ['peakPressure'] },
    {
      title: titles.ground,
      fields: ['cover', 'siteSoil', 'frictionAngle', 'cohesion', 'submerged'],
      more: ['soilUnitWeight'],
    },
    { title: titles.factors, more: ['safetyFactor', 'frictionRatio', 'cohesionRatio', 'trenchFactor'] },
  ],
  remedies: {
    'lower-pressure': ({ pressure }, { inputs }) => inputs.pressure !== undefined && { pressure },
    'lower-the-test': ({ pressure }) => ({ testPressure: pressure }),
    'lower-the-peak': ({ pressure }) => ({ peakPressure: pressure }),
  },
  Sketch,
  next: ['thrust-block', 'buried-pipe'],
} satisfies ViewOf<'restrained-length'>;
