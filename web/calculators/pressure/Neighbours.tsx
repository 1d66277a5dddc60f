import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { AnswerOf } from '../../../wasm/types.ts';
import { NextContext, useWords } from '../../components/context.ts';
import { Drawing, Ring, sheetWidth } from '../../drawing/parts.tsx';
import type { Words } from '../../form/form.ts';
import { findPipe } from '../../form/pipes.ts';
import { said } from '../../locales/phrases.ts';
import { lowered } from '../../view/sentence.ts';
import type { OnPage } from '../../view/view.ts';
import words from './pipe-sizing.words.ts';

type Answer = AnswerOf<'pipe-sizing'>;
type Neighbour = NonNullable<Answer['tables']['neighbours']>[number];

const height = 112;

function Outcome({ pipe }: { pipe: Neighbour }): JSX.Element {
  const { book } = useWords();
  const checks = pipe.failedChecks.split(' ').map((id) => lowered(book.check(id)));
  return (
    <span class={pipe.passed ? 'good' : 'bad'}>
      {pipe.passed
        ? `✓ ${said(pipe.chosen ? words.chosen : words.heavier, book)}`
        : `✕ ${said(words.failsOn, book, { checks: checks.join(', ') })}`}
    </span>
  );
}

const figuresOf = ({ article, velocity, gradient, mop, massPerMetre }: Neighbour, { book }: Words): string =>
  [
    article,
    book.measure(velocity, 'velocity'),
    book.measure(gradient, 'gradient'),
    mop !== undefined && book.measure(mop, 'pressure', 'down'),
    book.measure(massPerMetre, 'mass-per-length'),
  ]
    .filter(Boolean)
    .join(' · ');

function Rings({ pipes, shown }: { pipes: readonly Neighbour[]; shown?: Neighbour }): JSX.Element {
  const { book } = useWords();
  const pitch = sheetWidth / pipes.length;
  const scale = (Math.min(pitch, 70) - 8) / Math.max(...pipes.map((pipe) => pipe.outerDiameter));
  return (
    <Drawing title={said(words.neighbours, book)} height={height}>
      {pipes.map((pipe, index) => {
        const x = pitch * (index + 0.5);
        const [diameter = '', wall = ''] = book.pipe(pipe.pipe).split(' ').at(-1)!.split('×');
        return (
          <g key={index}>
            {pipe === shown && <rect class="hollow" x={x - pitch / 2} width={pitch} height={height} rx={8} />}
            <Ring at={[x, 38]} radius={(scale * pipe.outerDiameter) / 2} wall={pipe.wall / pipe.outerDiameter} />
            <text x={x} y={88} class={`middle ${pipe.passed ? 'good' : 'bad'}`} font-weight={pipe.chosen ? 700 : 400}>
              {`${pipe.passed ? '✓' : '✕'} ${diameter}`}
            </text>
            <text x={x} y={104} class="middle small">
              {wall && `×${wall}`}
            </text>
          </g>
        );
      })}
    </Drawing>
  );
}

/** The pipe that is chosen among those beside it. A tap on one says why it was not, and leads to its own check. */
export function NeighbourRings({ answer, page }: { answer: Answer; page?: OnPage }): JSX.Element {
  const all = useWords();
  const { book } = all;
  const next = useContext(NextContext);
  const [tapped, setTapped] = useState<string>();
  const pipes = answer.tables.neighbours ?? [];
  const shown = pipes.find(({ pipe }) => pipe === tapped) ?? pipes.find(({ pipe }) => pipe === answer.values.pipe);
  if (!page || !shown) return <Rings pipes={pipes} shown={shown} />;

  const { pipe } = shown;
  const listed = !answer.inputs.catalog && findPipe(page.form.napor, pipe);
  return (
    <>
      <div class="tappable">
        <Rings pipes={pipes} shown={shown} />
        <div>
          {pipes.map((each, index) => (
            <button
              key={index}
              type="button"
              aria-label={book.pipe(each.pipe)}
              aria-pressed={each === shown}
              onClick={() => setTapped(each.pipe)}
            />
          ))}
        </div>
      </div>
      <div class="titled place" data-part="neighbour" aria-live="polite">
        <div>
          <p>
            <b>{book.pipe(pipe)}</b> <Outcome pipe={shown} />
          </p>
          <p class="help">{figuresOf(shown, all)}</p>
        </div>
        {next && listed && (
          <button type="button" onClick={() => next('pressure-pipe', { pipe })}>
            {said(words.take, book)}
          </button>
        )}
      </div>
    </>
  );
}

/** A list, not a table, so that each reason can be read on a phone without scrolling sideways. */
export function NeighbourList({ answer }: { answer: Answer }): JSX.Element {
  const all = useWords();
  return (
    <ul class="checks">
      {answer.tables.neighbours?.map((row, index) => (
        <li key={index} aria-current={row.chosen || undefined}>
          <p class="check-head">
            <b>{all.book.pipe(row.pipe)}</b>
            <Outcome pipe={row} />
          </p>
          <p class="help">{figuresOf(row, all)}</p>
        </li>
      ))}
    </ul>
  );
}
