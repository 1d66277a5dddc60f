import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, Drawing, Label, pathThrough, PipeRun, ValveSymbol, type Point } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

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

const pipeWidth = 12;
const restrainedReach = 96;
const along = ([x, y]: Point, degrees: number, distance: number): Point => [
  x + distance * Math.cos((degrees * Math.PI) / 180),
  y - distance * Math.sin((degrees * Math.PI) / 180),
];

/** Turned so that its thrust points up, or down at a sag. Beyond 110° its legs would leave the sheet. */
function bendOf(turn: number): Layout {
  const half = Math.min(Math.abs(turn), 110) / 2;
  const side = turn < 0 ? -1 : 1;
  const legs = [180 + side * half, -side * half].map((heading) => ({ heading, restrained: true }));
  return { at: [180, 100 - side * 0.85 * half], legs, push: side * 90, where: 'eachLeg' };
}

function layoutOf({ fitting, angle = 0, inclineIn = 0, inclineOut = 0 }: Answer['inputs']): Layout {
  const straight = (where: string, ...others: Leg[]): Layout => ({
    at: [others.some(({ heading }) => heading === 0) ? 180 : 230, 100],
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
      return straight('onBranch', ...[90, 270].map((heading) => ({ heading, restrained: false, reach: 64 })));
    case 'reducer':
      return straight('onLargeSide', { heading: 0, restrained: false, width: 7 });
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
  const [x, y] = beside(restrainedReach / 2 + 8, 32 + 16 * Math.abs(Math.sin((heading * Math.PI) / 180)));
  return (
    <>
      {[18, 52, 86].map((distance) => (
        <path key={distance} class="pipe-wall" stroke-width={5} d={across(distance, -10, 10)} />
      ))}
      <path
        class="thin"
        d={
          pathThrough([beside(0, 20), beside(restrainedReach, 20)]) +
          across(0, 16, 24) +
          across(restrainedReach, 16, 24)
        }
      />
      <Label at={[x, y + 4]} align="middle">
        {text}
      </Label>
    </>
  );
}

function Sketch({ answer: { inputs, values } }: { answer: Answer }): JSX.Element {
  const { book, ui } = useWords();
  const { at, legs, push, where } = layoutOf(inputs);
  const length = book.measure(values.restrainedLength, 'length', 'up');
  return (
    <Drawing title={book.word('restrainedJoints')} height={214}>
      <Label at={[4, 16]}>{inputs.fitting === 'vertical-bend' ? ui.drawing.section : ui.drawing.plan}</Label>
      {legs.map(({ heading, width = pipeWidth, reach = 130 }, index) => (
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
          <circle class="solid" cx={at[0]} cy={at[1]} r={pipeWidth / 2 + 1} />
          <Arrow from={along(at, push, 10)} to={along(at, push, 44)} />
        </>
      )}
      <Label at={[180, 208]} align="middle">
        {`${length} ${book.word(where)}`}
      </Label>
    </Drawing>
  );
}

export default {
  keyResults: () => ['restrainedLength', 'jointForce'],
  Sketch,
  next: ['thrust-block', 'buried-pipe'],
} satisfies ViewOf<'restrained-length'>;
