import type { JSX } from 'preact';
import type { AnswerOf } from '../../../wasm/types.ts';
import { useWords } from '../../components/context.ts';
import { Drawing, Ring, sheetWidth } from '../../drawing/parts.tsx';
import type { ViewOf } from '../../view/view.ts';

interface Props {
  answer: AnswerOf<'pipe-sizing'>;
}

function Sketch({ answer }: Props): JSX.Element {
  const { book, ui } = useWords();
  const pipes = answer.tables.neighbours ?? [];
  const pitch = sheetWidth / pipes.length;
  const scale = (Math.min(pitch, 76) - 8) / Math.max(...pipes.map((pipe) => pipe.outerDiameter));
  return (
    <Drawing title={ui.drawing.neighbours} height={126}>
      {pipes.map((pipe, index) => {
        const x = pitch * (index + 0.5);
        return (
          <g key={index}>
            {pipe.chosen && <rect class="highlight" x={x - pitch / 2} width={pitch} height={126} rx={6} />}
            <Ring at={[x, 44]} radius={(scale * pipe.outerDiameter) / 2} wall={pipe.wall / pipe.outerDiameter} />
            <text x={x} y={98} class="middle small">
              {book.pipe(pipe.pipe).split(' ').at(-1)}
            </text>
            <text x={x} y={117} class={`middle ${pipe.passed ? 'good' : 'bad'}`}>
              {pipe.passed ? '✓' : '✕'}
            </text>
          </g>
        );
      })}
    </Drawing>
  );
}

/** A list, not a table, so that each reason can be read on a phone without scrolling sideways. */
function Neighbours({ answer }: Props): JSX.Element {
  const { book, ui } = useWords();
  return (
    <ul class="checks">
      {answer.tables.neighbours?.map((row, index) => {
        const reasons = row.failedChecks.split(' ').map((id) => book.check(id).toLowerCase());
        const figures = [
          row.article,
          book.measure(row.velocity, 'velocity'),
          book.measure(row.gradient, 'gradient'),
          row.mop !== undefined && book.measure(row.mop, 'pressure'),
          book.measure(row.massPerMetre, 'mass-per-length'),
        ];
        return (
          <li key={index} aria-current={row.chosen || undefined}>
            <div class="check-head">
              <b>{book.pipe(row.pipe)}</b>
              <span class={row.passed ? 'good' : 'bad'}>
                {row.passed ? `✓ ${row.chosen ? ui.answer.chosen : ui.answer.heavier}` : `✕ ${reasons.join(', ')}`}
              </span>
            </div>
            <p class="help">{figures.filter(Boolean).join(' · ')}</p>
          </li>
        );
      })}
    </ul>
  );
}

export default {
  headline: () => ['pipe', 'velocity'],
  Sketch,
  tables: { neighbours: Neighbours },
  next: ['pressure-pipe', 'buried-pipe', 'thrust-block', 'valve-surge'],
} satisfies ViewOf<'pipe-sizing'>;
