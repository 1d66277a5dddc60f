import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Dimension, Drawing, Label, PipeRun, type Point } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

const floor = 120;

function Sketch({ answer: { inputs, values } }: { answer: AnswerOf<'draining'> }): JSX.Element {
  const { book, ui } = useWords();
  const { length, fall, secondLength = 0, secondFall = 0 } = inputs;
  const outlet = 70 + (250 * length) / (length + secondLength);
  const y = (height: number): number => floor - (84 * height) / Math.max(fall, secondFall);
  const second: Point[] = secondLength ? [[320, y(secondFall)]] : [];
  return (
    <Drawing title={ui.drawing.drain} height={170}>
      <PipeRun
        points={[
          [outlet, floor],
          [outlet, floor + 24],
          [outlet + 30, floor + 24],
        ]}
        width={5}
      />
      <PipeRun points={[[70, y(fall)], [outlet, floor], ...second]} />
      <circle class="concrete" cx={70} cy={y(fall) - 10} r={6} />
      <Label at={[82, y(fall) - 10]}>{`⌀ ${book.measure(values.airValveDiameter, 'size')}`}</Label>
      <Dimension from={[58, y(fall)]} to={[58, floor]}>
        {book.measure(fall, 'head')}
      </Dimension>
      <path class="thin dashed" d={`M54 ${floor}H${outlet}`} />
      <Label at={[outlet + 30, floor + 44]} align="end">{`⌀ ${book.measure(values.outletBore, 'size')}`}</Label>
    </Drawing>
  );
}

export default {
  keyResults: () => ['drainTimeWithFriction', 'outletBore'],
  Sketch,
  charts: ({ series }, { book, ui }) => [
    {
      title: ui.charts.draining,
      x: { id: 'time', quantity: 'duration' },
      y: { id: 'waterLevel', quantity: 'head' },
      curves: (['waterLevel', 'secondWaterLevel'] as const).flatMap((id) =>
        series[id] ? [{ x: series.time ?? [], y: series[id], label: book.name(id) }] : [],
      ),
    },
  ],
  next: ['air-valve'],
} satisfies ViewOf<'draining'>;
