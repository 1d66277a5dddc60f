import type { JSX } from 'preact';
import type { AnswerOf, Inputs } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import {
  Dimension,
  Drawing,
  fit,
  Label,
  NamedFigure,
  pathThrough,
  PipeRun,
  spreadAbove,
  type Point,
} from '../../drawing/parts.tsx';
import type { Form } from '../../form/form.ts';
import { listedPipeOf, offeredPipes } from '../../form/pipes.ts';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { anyPipe, frictionFields, pipeSizes, titles } from '../groups.ts';
import { holdsWith } from '../holds.ts';
import words from './pressure-pipe.words.ts';

const [left, right, top, floor] = [12, 212, 46, 166];

function Sketch({ answer: { inputs, values } }: { answer: AnswerOf<'pressure-pipe'> }): JSX.Element {
  const { book } = useWords();
  const { lift, freeHead, length } = inputs;
  const { requiredHead } = values;
  const endHead = lift + freeHead;
  const y = fit([0, lift, endHead, requiredHead], floor - 16, top);
  const parts = [
    { name: words.loss, from: endHead, to: requiredHead, size: values.headLoss },
    { name: words.residual, from: lift, to: endHead, size: freeHead },
    { name: lift < 0 ? words.fall : words.lift, from: 0, to: lift, size: Math.abs(lift) },
  ].filter(({ size }) => size !== 0);
  const named = spreadAbove(
    parts.map(({ from, to }) => y((from + to) / 2)),
    33,
    floor,
  );
  const pipe: Point[] = [
    [left, y(0)],
    [right, y(lift)],
  ];
  const gradeLine: Point[] = [
    [left, y(requiredHead)],
    [right, y(endHead)],
  ];
  // On a falling line the fall overlaps the other heads, and so is measured on a line of its own.
  const lineOf = (from: number): number => right + (lift < 0 && from === 0 ? 16 : 9);
  return (
    <Drawing title={said(words.drawing, book)} height={floor + 34}>
      <path class="soil" d={pathThrough([...pipe, [right, floor], [left, floor]], true)} />
      <path class="water faint" d={pathThrough([...gradeLine, pipe[1]!, pipe[0]!], true)} />
      <path class="thin dashed" d={`M${left} ${y(0)}H${right + 12}M${left} ${y(requiredHead)}H${right + 12}`} />
      <PipeRun points={pipe} width={9} />
      <path class="curve" d={pathThrough(gradeLine)} />
      <Dimension from={pipe[0]!} to={gradeLine[0]!} />
      <NamedFigure at={[8, 23]} name={said(words.required, book)}>
        {book.measure(requiredHead, 'head', 'up')}
      </NamedFigure>
      {parts.map(({ name, from, to, size }, index) => (
        <g key={name[0]}>
          <Dimension from={[lineOf(from), y(from)]} to={[lineOf(from), y(to)]} />
          <NamedFigure at={[right + 22, named[index]!]} name={said(name, book)}>
            {book.measure(size, 'head')}
          </NamedFigure>
        </g>
      ))}
      <Dimension from={[left, floor + 8]} to={[right, floor + 8]} />
      <Label at={[left, floor + 24]}>{`${book.measure(values.flow, 'flow')} →`}</Label>
      <Label at={[right, floor + 24]} align="end">
        {book.measure(length, 'length')}
      </Label>
    </Drawing>
  );
}

/** The next pipe of the same series that has this bore, or else the bore itself. */
function widened(form: Form, bore: number): Inputs | undefined {
  const own = listedPipeOf(form);
  if (!own) return { bore };
  const wider = offeredPipes(form.napor, form.field('pipe')).find(
    (other) => other.range === own.range && other.sdr === own.sdr && other.bore >= bore,
  );
  return wider && { pipe: wider.name };
}

export default {
  say: ({ inputs }) =>
    inputs.headLoss === undefined
      ? { headline: words.lossFound, subject: words.atFlow }
      : { headline: words.flowFound, subject: words.atLoss },
  leadChecks: ['head', 'velocity'],
  keyResults: (form) => [
    form.isFilled('headLoss') ? 'flow' : 'headLoss',
    'velocity',
    'requiredHead',
    'gradient',
    'pressureDrop',
    'pumpPower',
  ],
  asks: [anyPipe, ['flow', 'headLoss']],
  groups: [
    { title: titles.pipe, fields: ['pipe', 'length'], more: pipeSizes },
    { title: words.duty, fields: ['flow', 'headLoss'] },
    { title: words.heads, fields: ['lift', 'freeHead'], more: ['availableHead', 'pumpEfficiency'] },
    { title: titles.limits, more: ['maxVelocity', 'pressure', 'pressureClass'] },
    { title: words.local, more: ['localLossShare', 'localLossSum', 'fittings'] },
    { title: titles.friction, more: ['temperature', ...frictionFields, 'density'] },
  ],
  lists: { fittings: { row: words.fitting, add: words.addFitting } },
  remedies: {
    'more-head': ({ head }) => ({ availableHead: head }),
    'less-flow': ({ flow }) => ({ flow }),
    'less-loss': ({ head }) => ({ headLoss: head }),
    'wider-bore': ({ bore }, _, form) => widened(form, Number(bore)),
    // The heads may press harder than the typed pressure does.
    'lower-pressure': ({ pressure = 0 }, _, form) =>
      form.isFilled('pressure') && holdsWith(form, { pressure }) && { pressure },
  },
  Sketch,
  charts: ({ series, values }, { book }) => [
    {
      title: said(words.chart, book),
      x: { id: 'flow', quantity: 'flow' },
      y: { id: 'headLoss', quantity: 'head' },
      curves: [{ x: series.flow ?? [], y: series.headLoss ?? [] }],
      mark: { x: values.flow, y: values.headLoss },
    },
  ],
  next: ['pressure-rating', 'buried-pipe', 'thrust-block', 'valve-surge'],
} satisfies ViewOf<'pressure-pipe'>;
