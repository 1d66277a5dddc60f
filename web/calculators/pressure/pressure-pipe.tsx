import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Dimension, Drawing, fit, Label, pathThrough, PipeRun, spread } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

function Sketch({ answer: { inputs, values } }: { answer: AnswerOf<'pressure-pipe'> }): JSX.Element {
  const { book, ui } = useWords();
  const { lift, freeHead, length } = inputs;
  const [left, right] = [64, 226];
  const endHead = lift + freeHead;
  const y = fit([0, lift, endHead, values.requiredHead], 150, 16);
  const parts = [
    { name: ui.drawing.loss, from: endHead, to: values.requiredHead },
    { name: ui.drawing.free, from: lift, to: endHead },
    { name: ui.drawing.lift, from: 0, to: lift },
  ].filter(({ from, to }) => from !== to);
  const labelHeights = spread(parts.map(({ from, to }) => y((from + to) / 2) + 4));
  const gradeLine = [
    [left, y(values.requiredHead)],
    [right, y(endHead)],
  ] as const;
  return (
    <Drawing title={ui.drawing.gradeLine} height={196}>
      <path class="water faint" d={pathThrough([...gradeLine, [right, y(lift)], [left, y(0)]], true)} />
      <path class="thin dashed" d={`M${left} ${y(0)}H${right + 10}M${left} ${y(values.requiredHead)}H${right + 10}`} />
      <PipeRun
        points={[
          [left, y(0)],
          [right, y(lift)],
        ]}
      />
      <path class="curve" d={pathThrough(gradeLine)} />
      <Dimension from={[left - 8, y(0)]} to={[left - 8, y(values.requiredHead)]} />
      <Label at={[0, y(values.requiredHead / 2) + 4]}>{book.measure(values.requiredHead, 'head')}</Label>
      {parts.map(({ name, from, to }, index) => (
        <g key={name}>
          <Dimension from={[right + 10, y(from)]} to={[right + 10, y(to)]} />
          <Label at={[right + 17, labelHeights[index]!]}>{`${name} ${book.measure(to - from, 'head')}`}</Label>
        </g>
      ))}
      <Dimension from={[left, 174]} to={[right, 174]} side="after">
        {book.measure(length, 'length')}
      </Dimension>
    </Drawing>
  );
}

export default {
  keyResults: (form) => [form.isFilled('headLoss') ? 'flow' : 'headLoss', 'velocity', 'requiredHead'],
  Sketch,
  charts: ({ series, values }, { ui }) => [
    {
      title: ui.charts.loss,
      x: { id: 'flow', quantity: 'flow' },
      y: { id: 'headLoss', quantity: 'head' },
      curves: [{ x: series.flow ?? [], y: series.headLoss ?? [] }],
      mark: { x: values.flow, y: values.headLoss },
    },
  ],
  next: ['pressure-rating', 'buried-pipe', 'thrust-block', 'valve-surge'],
} satisfies ViewOf<'pressure-pipe'>;
