import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { AnswerOf } from '../../../wasm/types.ts';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import { SheetWidth, useWords } from '../../components/context.ts';
import { box, Drawing, fit, Label, pathThrough, type Point } from '../../drawing/parts.tsx';
import { said } from '../../locales/phrases.ts';
import words from './pressure-test.words.ts';

const [left, top, floor] = [8, 44, 132];

export const timeOf = (seconds: number, book: Phrasebook): string =>
  book.withUnits(() => (seconds < 3600 ? 'min' : 'h')).measure(seconds, 'duration');

/** Stages last from minutes to days, so each has the room of its label, and time has no scale. */
export function TestDrawing({ answer: { tables } }: { answer: AnswerOf<'pressure-test'> }): JSX.Element {
  const { book } = useWords();
  const width = useContext(SheetWidth);
  const right = width - 8;
  const rows = tables.stages ?? [];
  const rooms = rows.map(({ holdTime, gaugePressure }) => (holdTime < 3600 ? 11 : gaugePressure > 0 ? 9 : 7));
  const before = (index: number): number => rooms.slice(0, index).reduce((sum, room) => sum + room, 0);
  const x = fit([0, before(rows.length)], left, right);
  const y = fit([0, ...rows.map(({ gaugePressure }) => gaugePressure)], floor, top);
  const stages = rows.map((row, index) => ({ ...row, from: x(before(index)), to: x(before(index + 1)) }));
  const outline = stages.flatMap(({ stage, gaugePressure, from, to }): Point[] => [
    ...(stage === 'raise' ? [] : [[from, y(gaugePressure)] as const]),
    [to, y(gaugePressure)],
  ]);
  const pause = stages.find(({ stage }) => stage === 'after-backfill')!;
  const isTest = (stage: string): boolean => stage === 'preliminary' || stage === 'final';
  const tests = [
    { name: words.preliminary, from: left, to: pause.from },
    { name: words.final, from: pause.to, to: right },
  ];
  return (
    <Drawing title={said(words.drawing, book)} height={182} width={width}>
      <path class="water faint" d={pathThrough([[left, floor], ...outline, [right, floor]], true)} />
      {stages.map(
        ({ stage, from, to, gaugePressure }) =>
          isTest(stage) && <path key={stage} class="water" d={box(from, y(gaugePressure), to, floor)} />,
      )}
      <path
        class="thin"
        d={`M${left} ${floor + 5}v-5H${right}${stages.map(({ to }) => `M${to} ${floor}v5`).join('')}`}
      />
      <path class="curve" d={pathThrough(outline)} />
      <Label at={[left, 19]} tone="small">
        {book.heading({ id: 'gaugePressure', quantity: 'pressure' })}
      </Label>
      {stages.map(({ stage, holdTime, gaugePressure, from, to }) => (
        <g key={stage}>
          <Label at={[(from + to) / 2, floor + 16]} align="middle" tone="small">
            {timeOf(holdTime, book)}
          </Label>
          {gaugePressure > 0 && stage !== 'raise' && (
            <Label
              at={[(from + to) / 2, y(gaugePressure) - 6]}
              align="middle"
              tone={isTest(stage) ? 'strong' : undefined}
            >
              {book.figure(gaugePressure, 'pressure')}
            </Label>
          )}
        </g>
      ))}
      {tests.map(({ name, from, to }) => (
        <g key={name[0]}>
          <path class="thin" d={`M${from} ${floor + 20}v4H${to}v-4`} />
          <Label at={[(from + to) / 2, floor + 39]} align="middle" tone="small">
            {said(name, book)}
          </Label>
        </g>
      ))}
    </Drawing>
  );
}
