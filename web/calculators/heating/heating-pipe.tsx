import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Arrow, box, Dimension, Drawing, Label, PipeRun } from '../../drawing/parts.tsx';
import { onlyOne } from '../../form/implied.ts';
import type { ViewOf } from '../../view/view.ts';

const [left, right] = [20, 340];

function Sketch({ answer: { inputs, values } }: { answer: AnswerOf<'heating-pipe'> }): JSX.Element {
  const { book, ui } = useWords();
  const parts = [
    { name: ui.drawing.friction, drop: values.frictionDrop },
    { name: ui.drawing.local, drop: values.localDrop },
    { name: ui.drawing.valves, drop: values.valveDrop ?? 0 },
  ].filter(({ drop }) => drop > 0);
  const barStart = 84;
  const width = (drop: number): number => (drop / values.pressureDrop) * 170;
  return (
    <Drawing title={ui.drawing.heatingPipe} height={104 + 24 * parts.length}>
      <Label at={[left, 16]}>{book.measure(values.massFlow, 'mass-flow')}</Label>
      <Label at={[right, 16]} align="end">
        {values.pipe ? book.pipe(values.pipe) : `⌀ ${book.measure(values.bore, 'size')}`}
      </Label>
      <PipeRun
        points={[
          [left, 44],
          [right, 44],
        ]}
        width={Math.min(32, 8 + 400 * values.bore)}
      />
      <Arrow from={[150, 44]} to={[210, 44]} />
      <Label at={[180, 16]} align="middle">
        {book.measure(values.velocity, 'velocity')}
      </Label>
      <Dimension from={[left, 70]} to={[right, 70]} side="after">
        {book.measure(inputs.length, 'length')}
      </Dimension>
      {parts.map(({ name, drop }, index) => (
        <g key={name}>
          <Label at={[left, 112 + 24 * index]}>{name}</Label>
          <path class="water" d={box(barStart, 100 + 24 * index, barStart + width(drop), 116 + 24 * index)} />
          <Label at={[barStart + width(drop) + 6, 112 + 24 * index]}>{book.measure(drop, 'drop')}</Label>
        </g>
      ))}
    </Drawing>
  );
}

export default {
  keyResults: (form) =>
    form.entry('find').text === 'size'
      ? ['pipe', 'velocity', 'dropPerMetre']
      : ['pressureDrop', 'velocity', 'dropPerMetre'],
  Sketch,
  implied: onlyOne('heatLoad', 'massFlow', 'flow'),
  apart: true,
} satisfies ViewOf<'heating-pipe'>;
