import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, box, Dimension, Drawing, Label, pathThrough, PipeRun, Ring, type Point } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { titles } from '../groups.ts';
import words from './thrust-block.words.ts';

type Answer = AnswerOf<'thrust-block'>;

/** The block and its pipe in drawing units, with the texts of their dimensions. */
interface Scaled {
  answer: Answer;
  scale: number;
  pipe: number;
  width: number;
  height: number;
  length: number;
  text: Record<'width' | 'height' | 'length', string>;
}

const middle = 112;
const along = ([x, y]: Point, degrees: number, distance: number): Point => [
  x + distance * Math.cos((degrees * Math.PI) / 180),
  y - distance * Math.sin((degrees * Math.PI) / 180),
];

/** The fitting in plan, turned so that its thrust points right, at the block. */
function FittingPlan({ answer: { inputs }, at, pipe, scale }: Scaled & { at: Point }): JSX.Element {
  const half = (inputs.angle ?? 0) / 2;
  const reach = 62;
  if (inputs.fitting === 'bend') {
    return <PipeRun points={[along(at, 90 + half, reach), at, along(at, -90 - half, reach)]} width={pipe} />;
  }
  const branch = inputs.branchDiameter ? Math.max(4, inputs.branchDiameter * scale) : pipe;
  return (
    <>
      <PipeRun
        points={[along(at, 180, reach), inputs.fitting === 'tee' ? at : along(at, 0, pipe / 2)]}
        width={branch}
      />
      {inputs.fitting === 'tee' && <PipeRun points={[along(at, 90, reach), along(at, -90, reach)]} width={pipe} />}
    </>
  );
}

function WallBlock(props: Scaled): JSX.Element {
  const { pipe, width, height, length, text } = props;
  const face = 112;
  const near = face - length;
  const narrow = Math.min(pipe, width) / 2;
  const [top, bottom] = [middle - width / 2, middle + width / 2];
  const shift = 184;
  return (
    <>
      <path class="soil" d={box(face, 28, 172, 196) + box(face + shift, 28, 360, 196)} />
      <path
        class="concrete"
        d={pathThrough(
          [
            [near, middle - narrow],
            [face, top],
            [face, bottom],
            [near, middle + narrow],
          ],
          true,
        )}
      />
      <FittingPlan {...props} at={[near - pipe / 2, middle]} />
      <Arrow from={[near - pipe / 2, middle]} to={[near + Math.min(length, 24), middle]} />
      <Dimension from={[face + 8, top]} to={[face + 8, bottom]} side="after">
        {text.width}
      </Dimension>
      <path class="concrete" d={box(near + shift, middle - height / 2, face + shift, middle + height / 2)} />
      <Ring at={[near + shift - pipe / 2, middle]} radius={pipe / 2} wall={0.05} />
      <Dimension
        from={[face + shift + 8, middle - height / 2]}
        to={[face + shift + 8, middle + height / 2]}
        side="after"
      >
        {text.height}
      </Dimension>
      <Dimension
        from={[near + shift, middle + height / 2 + 10]}
        to={[face + shift, middle + height / 2 + 10]}
        side="after"
      >
        {text.length}
      </Dimension>
    </>
  );
}

/** A rectangular block in plan, with the pipe running from left to right. */
function RectangularPlan({ length, width, pipe, text, outlet }: Scaled & { outlet: number }): JSX.Element {
  const [left, right, top, bottom] = [70 - length / 2, 70 + length / 2, middle - width / 2, middle + width / 2];
  return (
    <>
      <path class="concrete" d={box(left, top, right, bottom)} />
      <PipeRun
        points={[
          [4, middle],
          [70, middle],
        ]}
        width={pipe}
      />
      <PipeRun
        points={[
          [70, middle],
          [136, middle],
        ]}
        width={outlet}
      />
      <Dimension from={[left, bottom + 8]} to={[right, bottom + 8]} side="after">
        {text.length}
      </Dimension>
      <Dimension from={[right + 8, top]} to={[right + 8, bottom]} />
      <Label at={[right + 13, Math.min(top + 12, middle - pipe / 2 - 5)]}>{text.width}</Label>
    </>
  );
}

function Collar(props: Scaled): JSX.Element {
  const { book } = useWords();
  const { answer, scale, pipe, height, text } = props;
  const overall = (answer.values.builtOverallWidth ?? 0) * scale;
  const trench = (overall - props.width) / 2;
  const outlet = Math.max(4, (answer.inputs.smallDiameter ?? answer.values.outerDiameter) * scale);
  const width = book.measure(answer.values.builtOverallWidth ?? 0, 'length');
  const [x, top, bottom] = [270, middle - height / 2, middle + height / 2];
  return (
    <>
      <path class="soil" d={box(0, 28, 172, middle - trench) + box(0, middle + trench, 172, 196)} />
      <path class="soil" d={box(184, 28, x - trench, 196) + box(x + trench, 28, 360, 196)} />
      <RectangularPlan {...props} width={overall} outlet={outlet} text={{ ...text, width }} />
      {answer.inputs.fitting === 'anchor' && <Arrow from={[120, middle]} to={[80, middle]} />}
      <Arrow from={[20, middle]} to={[60, middle]} />
      <path class="concrete" d={box(x - overall / 2, top, x + overall / 2, bottom)} />
      <Ring at={[x, middle]} radius={pipe / 2} wall={0.05} />
      <Dimension from={[x - overall / 2, bottom + 10]} to={[x + overall / 2, bottom + 10]} side="after">
        {width}
      </Dimension>
      <Dimension from={[x + overall / 2 + 8, top]} to={[x + overall / 2 + 8, bottom]} />
      <Label at={[356, top - 6]} align="end">
        {text.height}
      </Label>
    </>
  );
}

function UnderBend(props: Scaled): JSX.Element {
  const { answer, pipe, height, length, text } = props;
  const { inclineIn = 0, inclineOut = 0 } = answer.inputs;
  const bend: Point = [250, 84];
  const top = bend[1] + pipe / 2;
  const rising = answer.values.blockShape === 'anchor';
  return (
    <>
      <path class="soil" d={box(0, 28, 172, 196) + box(184, top, 360, 196)} />
      <RectangularPlan {...props} outlet={pipe} />
      <path class="concrete" d={box(bend[0] - length / 2, top, bend[0] + length / 2, top + height)} />
      <PipeRun points={[along(bend, 180 + inclineIn, 56), bend, along(bend, inclineOut, 56)]} width={pipe} />
      <Arrow from={along(bend, 90, rising ? pipe / 2 : 48)} to={along(bend, 90, rising ? 48 : pipe / 2)} />
      <Dimension from={[bend[0] + length / 2 + 8, top]} to={[bend[0] + length / 2 + 8, top + height]} side="after">
        {text.height}
      </Dimension>
    </>
  );
}

const shapes: Partial<Record<string, (props: Scaled) => JSX.Element>> = {
  wall: WallBlock,
  collar: Collar,
  anchor: UnderBend,
  pad: UnderBend,
};

function Sketch({ answer }: { answer: Answer }): JSX.Element {
  const { book, ui } = useWords();
  const { blockShape = '', builtWidth = 0, builtHeight = 0, builtLength = 0, builtOverallWidth = 0 } = answer.values;
  const { outerDiameter, thrust } = answer.values;
  const Shape = shapes[blockShape];
  const scale = Math.min(
    120 / Math.max(builtWidth, builtOverallWidth),
    90 / builtHeight,
    64 / builtLength,
    26 / outerDiameter,
  );
  const [width = '', height = '', length = ''] = [builtWidth, builtHeight, builtLength].map((size) =>
    book.measure(size, 'length'),
  );
  return (
    <Drawing title={said(words.drawing, book)} height={Shape ? 226 : 50}>
      {Shape && (
        <>
          <Label at={[4, 16]}>{ui.drawing.plan}</Label>
          <Label at={[188, 16]}>{ui.drawing.section}</Label>
          <Shape
            answer={answer}
            scale={scale}
            pipe={Math.max(5, outerDiameter * scale)}
            width={builtWidth * scale}
            height={builtHeight * scale}
            length={builtLength * scale}
            text={{ width, height, length }}
          />
        </>
      )}
      <Label at={[180, Shape ? 220 : 30]} align="middle">
        {`${Shape ? book.choice('blockShape', blockShape) : said(words.noBlock, book)} · ${book.measure(thrust, 'force')}`}
      </Label>
    </Drawing>
  );
}

export default {
  say: ({ values }) => ({
    headline: !values.blockShape ? words.noBlock : values.builtOverallWidth ? words.collar : words.block,
    subject: words.subject,
  }),
  leadChecks: ['bearing'],
  keyResults: () => ['builtWidth', 'builtHeight', 'builtLength', 'builtVolume', 'thrust', 'testPressure'],
  modes: ['fitting'],
  asks: [['pipe', 'outerDiameter'], ['pressure', 'testPressure'], 'axisDepth', ['siteSoil', 'soil', 'soilBearing']],
  groups: [
    {
      title: words.fitting,
      fields: ['fitting', 'pipe', 'angle', 'inclineIn', 'inclineOut', 'branchDiameter', 'smallDiameter'],
      more: ['outerDiameter'],
    },
    { title: words.pressure, fields: ['pressure', 'testPressure'], more: ['peakPressure', 'addedThrust'] },
    { title: titles.ground, fields: ['axisDepth', 'siteSoil', 'submerged'], more: ['soilBearing', 'soil'] },
    { title: words.shape, more: ['blockHeight', 'blockWidth', 'wallGap', 'safetyFactor', 'concreteUnitWeight'] },
  ],
  remedies: {
    'deeper-block': ({ depth }) => ({ axisDepth: depth }),
    'wider-block': ({ width }) => ({ blockWidth: width }),
    'lower-pressure': ({ pressure }, { inputs }) => inputs.pressure !== undefined && { pressure },
  },
  Sketch,
  next: ['restrained-length', 'buried-pipe', 'valve-surge'],
} satisfies ViewOf<'thrust-block'>;
