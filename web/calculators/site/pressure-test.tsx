import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import { useWords } from '../../components/context.ts';
import { Drawing, fit, Label, pathThrough, type Point } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

const [left, right, top, floor] = [8, 352, 34, 140];

const timeOf = (seconds: number, book: Phrasebook): string =>
  book.withUnits(() => (seconds < 1800 ? 'min' : 'h')).measure(seconds, 'duration');

/** Each stage has the same width, since they last from minutes to days. */
function Sketch({ answer: { tables } }: { answer: AnswerOf<'pressure-test'> }): JSX.Element {
  const { book, ui } = useWords();
  const stages = tables.stages ?? [];
  const width = (right - left) / stages.length;
  const y = fit([0, ...stages.map(({ gaugePressure }) => gaugePressure)], floor, top);
  const outline = stages.flatMap(({ stage, gaugePressure }, index): Point[] => [
    ...(stage === 'raise' ? [] : [[left + width * index, y(gaugePressure)] as const]),
    [left + width * (index + 1), y(gaugePressure)],
  ]);
  const pause = stages.findIndex(({ stage }) => stage === 'after-backfill');

  return (
    <Drawing title={ui.drawing.test} height={180}>
      <path class="water faint" d={pathThrough([[left, floor], ...outline, [right, floor]], true)} />
      <path
        class="thin"
        d={`M${left} ${floor}H${right}${stages.map((_, i) => `M${left + width * i} ${floor}v5`).join('')}`}
      />
      <path class="curve" d={pathThrough(outline)} />
      <g class="small">
        <Label at={[left, 12]}>{book.heading({ id: 'gaugePressure', quantity: 'pressure' })}</Label>
        {stages.map(({ stage, holdTime, gaugePressure }, index) => (
          <g key={stage}>
            <Label at={[left + width * (index + 0.5), floor + 15]} align="middle">
              {timeOf(holdTime, book)}
            </Label>
            {gaugePressure > 0 && stage !== 'raise' && (
              <Label at={[left + width * (index + 0.5), y(gaugePressure) - 5]} align="middle">
                {book.figure(gaugePressure, 'pressure')}
              </Label>
            )}
          </g>
        ))}
        <Label at={[left + (width * pause) / 2, floor + 33]} align="middle">
          {ui.drawing.preliminary}
        </Label>
        <Label at={[(left + width * (pause + 1) + right) / 2, floor + 33]} align="middle">
          {ui.drawing.final}
        </Label>
      </g>
    </Drawing>
  );
}

export default {
  keyResults: () => ['preliminaryPressure', 'finalPressure'],
  Sketch,
  record: ({ tables }, { book }, { record }) => ({
    title: record.title,
    blocks: [
      { kind: 'heading', text: record.log },
      {
        kind: 'table',
        head: [
          book.name('stage'),
          book.name('holdTime'),
          book.name('gaugePressure'),
          record.start,
          record.end,
          record.reading,
        ],
        rows: (tables.stages ?? []).map(({ stage, holdTime, gaugePressure }) => [
          book.choice('stage', stage),
          timeOf(holdTime, book),
          book.measure(gaugePressure, 'pressure'),
          '',
          '',
          '',
        ]),
        widths: [35, 10, 16, 12, 12, 15],
      },
      {
        kind: 'table',
        head: [record.party, record.person, record.signature],
        rows: [record.contractor, record.client, record.operator].map((party) => [party, '', '']),
        widths: [35, 40, 25],
      },
    ],
  }),
  next: ['thrust-block', 'laying'],
} satisfies ViewOf<'pressure-test'>;
