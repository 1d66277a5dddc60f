import type { JSX } from 'preact';
import { useWords } from '../components/context.ts';
import { afterDrawing, focusOn, stopsIn } from '../components/focus.ts';
import type { ListedPipe } from '../form/pipes.ts';
import { Chips } from './controls.tsx';
import { diametersOf, seriesLabel } from './pipeLabels.ts';

/** How far a person has got in choosing a pipe. Each is empty until it is chosen. */
export interface Chosen {
  material: string;
  diameter: string;
}

interface Props {
  pipes: readonly ListedPipe[];
  chosen: Chosen;
  onStep: (chosen: Chosen) => void;
  onPick: (name: string) => void;
}

export const pipesOfSize = (pipes: readonly ListedPipe[], { material, diameter }: Chosen): ListedPipe[] =>
  pipes.filter((pipe) => pipe.material === material && (!diameter || String(pipe.outerDiameter) === diameter));

/** The next choice on the way to a pipe: its material, its diameter, then its series with its class. */
export function PipeSteps({ pipes, chosen, onStep, onPick }: Props): JSX.Element {
  const { book, ui } = useWords();
  const left = pipesOfSize(pipes, chosen);
  function step(next: Chosen, chip: HTMLElement): void {
    const [only, another] = next.diameter ? pipesOfSize(pipes, next) : [];
    if (only && !another) return onPick(only.name);
    const steps = chip.closest('.steps');
    onStep(next);
    afterDrawing(() => focusOn(stopsIn(steps)[0]));
  }
  const materials = [...new Set([...pipes].sort((a, b) => a.order - b.order).map(({ material }) => material))];
  const [label, options, pick] =
    left.length === 0
      ? [
          book.name('material'),
          materials.map((id) => [id, book.choice('material', id)] as const),
          (material: string, chip: HTMLElement) => step({ material, diameter: '' }, chip),
        ]
      : chosen.diameter === ''
        ? [
            ui.pipe.diameter,
            diametersOf(left, book),
            (diameter: string, chip: HTMLElement) => step({ ...chosen, diameter }, chip),
          ]
        : [ui.pipe.series, left.map((pipe) => [pipe.name, seriesLabel(pipe, book)] as const), onPick];
  return (
    <div class="steps">
      <p class="help">{label}</p>
      <Chips label={label} options={options} onPick={pick} />
    </div>
  );
}
