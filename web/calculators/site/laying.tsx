import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { governingCheck } from '../../../wasm/verdict.ts';
import { useWords } from '../../components/context.ts';
import {
  along,
  box,
  Dimension,
  Drawing,
  Label,
  NamedFigure,
  pathThrough,
  PipeRun,
  type Point,
} from '../../drawing/parts.tsx';
import { said, type Phrase } from '../../locales/phrases.ts';
import type { Remedies } from '../../view/remedies.ts';
import type { ViewOf } from '../../view/view.ts';
import { titles } from '../groups.ts';
import words from './laying.words.ts';

type Answer = AnswerOf<'laying'>;

const [axis, radius, mouth, seat] = [70, 24, 110, 250];
const mostJointsDrawn = 5;

/** Its angles are enlarged, or they would not be seen. */
function Turn({ inputs, values }: Answer): JSX.Element {
  const { book } = useWords();
  const { jointCount, jointAngle, maxJointAngle } = values;
  const joints = Math.min(jointCount ?? 1, mostJointsDrawn);
  const points: Point[] = [[10, 182]];
  for (let pipe = 0; pipe <= joints; pipe++)
    points.push(along(points[pipe]!, (16 * pipe) / joints, 208 / (joints + 1)));
  return (
    <>
      <PipeRun points={points} width={8} />
      {points.slice(1, -1).map(([x, y]) => (
        <rect key={x} class="solid" x={x - 2} y={y - 6} width={4} height={12} rx={1} />
      ))}
      <NamedFigure
        at={[232, 168]}
        name={jointCount ? said(words.turn, book, { turn: inputs.turn }) : said(words.inJoint, book)}
      >
        {jointCount
          ? said(words.byJoints, book, { count: jointCount, angle: jointAngle })
          : said(words.upTo, book, { angle: maxJointAngle })}
      </NamedFigure>
    </>
  );
}

function Sketch({ answer }: { answer: Answer }): JSX.Element {
  const { book } = useWords();
  const { insertionDepth, socketLength, outerDiameter } = answer.values;
  const tip = mouth + ((seat - mouth) * insertionDepth) / socketLength;
  const wallOf = (side: number, ...points: Point[]): string =>
    pathThrough(points.map(([x, out]) => [x, axis + side * (radius + out)]));
  const walls = [-1, 1].map(
    (side) =>
      wallOf(side, [8, 0], [tip - 6, 0], [tip, -2]) +
      wallOf(
        side,
        [mouth, 5],
        [mouth + 18, 5],
        [mouth + 22, 12],
        [mouth + 40, 12],
        [mouth + 44, 5],
        [seat, 5],
        [seat + 14, 0],
        [352, 0],
      ),
  );
  return (
    <Drawing title={said(words.drawing, book)} height={196}>
      <path
        class="water"
        d={box(8, axis - radius, 352, axis + radius) + box(mouth + 32, axis - radius - 4, seat + 4, axis + radius + 4)}
      />
      <path class="pipe-wall" stroke-width={3} d={walls.join('')} />
      <path class="thin" d={`M${tip} ${axis - radius}V118M${mouth} 22V118M${seat} 22V${axis - radius}`} />
      {[-1, 1].map((side) => (
        <circle key={side} class="solid" cx={mouth + 31} cy={axis + side * (radius + 6)} r={4} />
      ))}
      <path class="force" d={`M${mouth} ${axis - radius}v${2 * radius}`} />
      <Label at={[mouth + 6, axis + 4]} tone="small">
        {said(words.mark, book)}
      </Label>
      <Dimension from={[mouth, 25]} to={[seat, 25]}>
        {said(words.socket, book, { length: socketLength })}
      </Dimension>
      <Dimension from={[mouth, 115]} to={[tip, 115]} />
      <Label at={[(mouth + tip) / 2, 131]} align="middle" tone="strong">
        {book.measure(insertionDepth, 'size')}
      </Label>
      <Label at={[16, axis + 4]}>{`⌀ ${book.measure(outerDiameter, 'size')}`}</Label>
      <Turn {...answer} />
    </Drawing>
  );
}

const failures: Partial<Record<string, Phrase>> = {
  'curve-radius': words.tight,
  'curve-length': words.tight,
  'laying-frost': words.cold,
};

const shorten: Remedies[string] = ({ length }) => ({ pipeLength: length });

export default {
  say: ({ checks }) => {
    const worst = governingCheck(checks);
    return {
      headline: !worst || worst.passed ? words.insert : (failures[worst.id] ?? words.noPlay),
      subject: words.subject,
    };
  },
  leadChecks: ['curve-radius', 'socket-gap', 'socket-seal'],
  keyResults: () => ['insertionDepth', 'minBendingRadius', 'pipeCount', 'packCount', 'mass', 'jointCount'],
  asks: [['pipe', 'outerDiameter'], 'season'],
  groups: [
    { title: titles.pipe, fields: ['pipe'], more: ['outerDiameter', 'wall', 'pipeLength'] },
    { title: words.weather, fields: ['season', 'layingTemperature', 'temperature'] },
    { title: words.order, fields: ['length', 'spareShare'] },
    { title: words.curve, fields: ['turn', 'curveRadius'] },
  ],
  remedies: {
    'shorter-pipes': shorten,
    'shorter-or-cooler': shorten,
    // The check's limit is in degrees of frost.
    'wait-for-warmth': (_, { checks }) => ({
      layingTemperature: -checks.find(({ id }) => id === 'laying-frost')!.limit,
    }),
  },
  Sketch,
  next: ['trench', 'pressure-test'],
} satisfies ViewOf<'laying'>;
