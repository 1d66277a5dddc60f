import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import {
  along,
  Arrow,
  box,
  Dimension,
  Drawing,
  Label,
  pathThrough,
  PipeRun,
  Ring,
  ValveSymbol,
  type Point,
} from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import words from './thrust-block.words.ts';

type Answer = AnswerOf<'thrust-block'>;

/** The block and its pipe in drawing units, with the texts of their dimensions. A collar's width is its overall one. */
interface Scaled {
  answer: Answer;
  scale: number;
  pipe: number;
  width: number;
  height: number;
  length: number;
  text: Record<'width' | 'height' | 'length' | 'force', string>;
}

/** The plan stands left of `planEnd`, and the section right of `sectionStart`. */
const [left, planEnd, sectionStart, right] = [8, 194, 204, 352];
const [top, middle, bottom] = [28, 100, 172];

/** The ground across a trench, whose walls stand at `from` and `to`. */
function TrenchSection({ from, to, floor }: { from: number; to: number; floor: number }): JSX.Element {
  const cut = `M${sectionStart} ${top}H${from}V${floor}H${to}V${top}H${right}`;
  return (
    <>
      <path class="soil" d={`${cut}V${bottom}H${sectionStart}Z`} />
      <path class="thin" d={cut} />
    </>
  );
}

/** A bend, a tee or an end in plan, turned so that its thrust points right. */
function Fitting({ answer: { inputs }, at, pipe, scale, text }: Scaled & { at: Point }): JSX.Element {
  // Turned further, its legs would cover the force's label.
  const half = Math.min(inputs.angle ?? 0, 100) / 2;
  const reach = 68;
  const bend = inputs.fitting === 'bend';
  const branch = inputs.branchDiameter ? Math.max(5, inputs.branchDiameter * scale) : pipe;
  return (
    <>
      {!bend && <PipeRun points={[[left, middle], at]} width={branch} />}
      {inputs.fitting === 'end' ? (
        <path class="solid" d={box(at[0] - 2, middle - pipe / 2 - 2, at[0] + pipe / 2, middle + pipe / 2 + 2)} />
      ) : (
        <PipeRun points={[along(at, 90 + half, reach), at, along(at, -90 - half, reach)]} width={pipe} />
      )}
      <Label at={[left, bend ? middle + 4 : middle - branch / 2 - 7]} tone="bad">
        {text.force}
      </Label>
    </>
  );
}

function WallBlock(props: Scaled): JSX.Element {
  const { pipe, width, height, length, text } = props;
  const near = 104;
  const face = near + length;
  const narrow = Math.min(pipe, width) / 2;
  const shift = 152;
  const [upper, lower] = [middle + 14 - height / 2, middle + 14 + height / 2];
  return (
    <>
      <path class="soil" d={box(face, top, planEnd, bottom)} />
      <path class="thin" d={`M${face} ${top}V${bottom}`} />
      <path
        class="concrete"
        d={`M${near - pipe / 2} ${middle - narrow}H${near}L${face} ${middle - width / 2}v${width}L${near} ${middle + narrow}h${-pipe / 2}Z`}
      />
      <Fitting {...props} at={[near - pipe / 2, middle]} />
      <Arrow from={[near + 2, middle]} to={[Math.max(face - 2, near + 14), middle]} />
      <Dimension from={[face + 9, middle - width / 2]} to={[face + 9, middle + width / 2]} side="after">
        {text.width}
      </Dimension>

      <TrenchSection from={sectionStart + 12} to={face + shift} floor={Math.max(lower, middle + 14 + pipe / 2)} />
      <path class="concrete" d={box(near + shift, upper, face + shift, lower)} />
      <Ring at={[near + shift - pipe / 2, middle + 14]} radius={pipe / 2} wall={0.06} />
      <Dimension from={[face + shift + 9, upper]} to={[face + shift + 9, lower]} side="after">
        {text.height}
      </Dimension>
      <Dimension from={[near + shift, upper - 9]} to={[face + shift, upper - 9]} />
      <Label at={[face + shift - Math.max(4, length / 2 - 15), upper - 15]} align="end">
        {text.length}
      </Label>
    </>
  );
}

/** A rectangular block in plan, under or round a pipe that runs from left to right. */
function RectangularPlan({ length, width, pipe, text, outlet }: Scaled & { outlet: number }): JSX.Element {
  const centre = 100;
  const [start, end] = [centre - length / 2, centre + length / 2];
  const [upper, lower] = [middle - width / 2, middle + width / 2];
  const side = (sign: number): Point[] => [
    [left, middle + (sign * pipe) / 2],
    [centre - 8, middle + (sign * pipe) / 2],
    [centre + 8, middle + (sign * outlet) / 2],
    [planEnd, middle + (sign * outlet) / 2],
  ];
  return (
    <>
      <path class="concrete" d={box(start, upper, end, lower)} />
      <path class="water" d={pathThrough([...side(-1), ...side(1).reverse()], true)} />
      <path class="outline" stroke-width={1.5} d={pathThrough(side(-1)) + pathThrough(side(1))} />
      <Dimension from={[start, lower + 8]} to={[end, lower + 8]} side="after">
        {text.length}
      </Dimension>
      <Dimension from={[end + 9, upper]} to={[end + 9, lower]} />
      <Label at={[end + 15, Math.min(upper + 14, middle - pipe / 2 - 6)]}>{text.width}</Label>
    </>
  );
}

function Collar(props: Scaled): JSX.Element {
  const { answer, scale, pipe, width, height, length, text } = props;
  const { fitting, smallDiameter } = answer.inputs;
  const trench = Math.max(pipe, width - (answer.values.builtWidth ?? 0) * scale) / 2;
  const [x, upper, lower] = [260, middle + 14 - height / 2, middle + 14 + height / 2];
  const start = 100 - length / 2;
  return (
    <>
      <path class="soil" d={box(left, top, planEnd, middle - trench) + box(left, middle + trench, planEnd, bottom)} />
      <path class="thin" d={`M${left} ${middle - trench}H${planEnd}M${left} ${middle + trench}H${planEnd}`} />
      <RectangularPlan {...props} outlet={smallDiameter ? Math.max(3, smallDiameter * scale) : pipe} />
      {fitting === 'closed-valve' && <ValveSymbol at={[100, middle]} />}
      <Arrow from={[start - 44, middle]} to={[start - 2, middle]} />
      <Label at={[left + 3, middle - pipe / 2 - 6]} tone="bad">
        {text.force}
      </Label>

      <TrenchSection from={x - trench} to={x + trench} floor={lower} />
      <path class="concrete" d={box(x - width / 2, upper, x + width / 2, lower)} />
      <Ring at={[x, middle + 14]} radius={pipe / 2} wall={0.06} />
      <Dimension from={[x - width / 2, upper - 9]} to={[x + width / 2, upper - 9]}>
        {text.width}
      </Dimension>
      <Dimension from={[x + width / 2 + 8, upper]} to={[x + width / 2 + 8, lower]} side="after">
        {text.height}
      </Dimension>
    </>
  );
}

/** An anchor hangs on straps from a crest, and a pad lies under a sag. */
function UnderBend(props: Scaled): JSX.Element {
  const { answer, pipe, height, length, text } = props;
  const { inclineIn = 0, inclineOut = 0 } = answer.inputs;
  const crest = answer.values.blockShape === 'anchor';
  const bend: Point = [264, 88];
  const upper = bend[1] + pipe / 2;
  const [start, end] = [bend[0] - length / 2, bend[0] + length / 2];
  const normal = 90 + (inclineIn + inclineOut) / 2;
  const [inner, outer] = [along(bend, normal, pipe / 2 + 4), along(bend, normal, 42)];
  return (
    <>
      <path class="soil" d={box(left, top, planEnd, bottom) + box(sectionStart, upper, right, bottom)} />
      <RectangularPlan {...props} outlet={pipe} />

      <path class="concrete" d={box(start, upper, end, upper + height)} />
      <PipeRun points={[along(bend, 180 + inclineIn, 56), bend, along(bend, inclineOut, 56)]} width={pipe} />
      {crest && (
        <path
          class="main"
          d={[-1, 1]
            .map((side) => `M${bend[0] + side * 6} ${bend[1] - pipe / 2 - 1}V${upper + 0.7 * height}h${side * 4}`)
            .join('')}
        />
      )}
      <Arrow from={crest ? inner : outer} to={crest ? outer : inner} />
      <Label at={[bend[0], top + 10]} align="middle" tone="bad">
        {text.force}
      </Label>
      <Dimension from={[end + 9, upper]} to={[end + 9, upper + height]} />
      <Label at={[end + 15, upper + Math.max(height, 14)]}>{text.height}</Label>
    </>
  );
}

/** Each shape, with the room that its width, its height and its length may take. */
const shapes: Partial<Record<string, [(props: Scaled) => JSX.Element, number, number, number]>> = {
  wall: [WallBlock, 124, 84, 44],
  collar: [Collar, 92, 84, 44],
  anchor: [UnderBend, 92, 64, 84],
  pad: [UnderBend, 92, 64, 84],
};

export function BlockDrawing({ answer }: { answer: Answer }): JSX.Element {
  const { book, ui } = useWords();
  const { blockShape = '', builtHeight = 0, builtLength = 0, outerDiameter, thrust } = answer.values;
  const force = book.measure(thrust, 'force');
  const shape = shapes[blockShape];
  if (!shape) {
    return (
      <Drawing title={said(words.noBlock, book)} height={76}>
        <path class="soil" d={box(200, 8, right, 68)} />
        <Ring at={[120, 38]} radius={16} wall={0.06} />
        <Arrow from={[140, 38]} to={[230, 38]} />
        <Label at={[96, 42]} align="end" tone="bad">
          {force}
        </Label>
      </Drawing>
    );
  }
  const [Shape, widest, tallest, longest] = shape;
  const width = answer.values.builtOverallWidth ?? answer.values.builtWidth ?? 0;
  const scale = Math.min(widest / width, tallest / builtHeight, longest / builtLength, 24 / outerDiameter);
  const figure = (size: number): string => book.figure(size, 'length');
  return (
    <Drawing title={said(words.drawing, book)} height={198}>
      <Label at={[left, 19]} tone="small">
        {ui.drawing.plan}
      </Label>
      <Label at={[sectionStart, 19]} tone="small">
        {ui.drawing.section}
      </Label>
      <Shape
        answer={answer}
        scale={scale}
        pipe={Math.max(7, outerDiameter * scale)}
        width={width * scale}
        height={builtHeight * scale}
        length={builtLength * scale}
        text={{ width: figure(width), height: figure(builtHeight), length: figure(builtLength), force }}
      />
      <Label at={[180, 189]} align="middle" tone="small">
        {said(words.caption, book, { shape: blockShape, unit: book.unitLabel('length') })}
      </Label>
    </Drawing>
  );
}
