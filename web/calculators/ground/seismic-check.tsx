import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, box, Dimension, Drawing, Label, PipeRun } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

/** The section under its load, and a joint drawn open by the share of its travel that is used. */
function Sketch({ answer: { inputs, values } }: { answer: AnswerOf<'seismic-check'> }): JSX.Element {
  const { book, ui } = useWords();
  const { pullOut, bucklingLoad, bucklingSafety } = values;
  const squash = Math.min(0.35, 0.3 / bucklingSafety);
  const gap = pullOut === undefined ? 0 : 2 + 28 * Math.min(1.2, pullOut / (inputs.jointTravel ?? 2 * pullOut + 1e-9));
  return (
    <Drawing title={ui.drawing.quake} height={170}>
      <path class="soil" d={box(0, 24, 360, 170)} />
      <Label at={[80, 16]} align="middle">{`↕ ${book.measure(values.verticalAcceleration, 'acceleration')}`}</Label>
      <Label at={[256, 16]} align="middle">{`↔ ${book.measure(values.horizontalAcceleration, 'acceleration')}`}</Label>
      <Label at={[80, 44]} align="middle">
        {book.measure(bucklingLoad, 'load')}
      </Label>
      {[56, 80, 104].map((x) => (
        <Arrow key={x} from={[x, 50]} to={[x, 74]} />
      ))}
      <ellipse class="ring" cx={80} cy={116} rx={38 * (1 + squash)} ry={38 * (1 - squash)} stroke-width={3} />
      <PipeRun
        points={[
          [164, 110],
          [240, 110],
        ]}
        width={26}
      />
      <PipeRun
        points={[
          [240 + gap, 110],
          [350, 110],
        ]}
        width={26}
      />
      <path class="outline" d="M230 97l8 -4H272M230 123l8 4H272" />
      {pullOut !== undefined && (
        <Dimension from={[240, 80]} to={[240 + gap, 80]}>
          {book.measure(pullOut, 'size')}
        </Dimension>
      )}
    </Drawing>
  );
}

export default { keyResults: () => ['bucklingSafety', 'pullOut'], Sketch } satisfies ViewOf<'seismic-check'>;
