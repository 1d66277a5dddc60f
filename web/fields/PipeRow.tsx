import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { useWords } from '../components/context.ts';
import { afterDrawing, focusAfter } from '../components/focus.ts';
import { editField } from '../form/edits.ts';
import { findPipe, likest, listedPipeOf, offeredPipes } from '../form/pipes.ts';
import { useFieldName } from './FieldName.tsx';
import { useStanding, type FieldProps } from './FieldRow.tsx';
import { diametersOf, seriesLabel } from './pipeLabels.ts';
import { pipesOfSize, PipeSteps, type Chosen } from './PipeSteps.tsx';

const optionsOf = (options: readonly (readonly [id: string, text: string])[]): JSX.Element[] =>
  options.map(([id, text]) => (
    <option key={id} value={id}>
      {text}
    </option>
  ));

/** A pipe of the catalogue, by its material, its diameter and its series. */
export function PipeRow(props: FieldProps): JSX.Element {
  const { form, field, locked } = props;
  const { book, ui } = useWords();
  const row = useRef<HTMLDivElement>(null);
  const { needed, fault, refused } = useStanding(props);
  const entry = form.entry('pipe');
  const listed = findPipe(form.napor, useComputed(() => listedPipeOf(form)?.name ?? '').value);
  const from = entry.from ?? form.entry('material').from;
  const [name, help] = useFieldName(form, field, from && ui.origins[from]);
  const [wanted, setWanted] = useState('');
  const pipes = useMemo(
    () => offeredPipes(form.napor, field).filter((pipe) => form.field('material')!.choices!.includes(pipe.material)),
    [form, field],
  );
  const material = listed?.material ?? form.entry('material').text;
  const diameters = diametersOf(pipesOfSize(pipes, { material, diameter: '' }), book);
  const diameter = listed ? String(listed.outerDiameter) : diameters.some(([id]) => id === wanted) ? wanted : '';
  const series = diameter ? pipesOfSize(pipes, { material, diameter }) : [];
  const ownSizes = form.isFilled('outerDiameter') || form.isFilled('bore');
  const set = (id: string, text: string): void => editField(form, id, { text, unit: '' });

  function pick(pipe: string): void {
    set('pipe', pipe);
    setWanted('');
  }
  function step(next: Chosen): void {
    const ofSize = pipesOfSize(pipes, next);
    const like = listed ? likest(listed, ofSize) : ofSize.length === 1 ? ofSize[0] : undefined;
    if (next.material !== material) set('material', next.material);
    else if (like) return pick(like.name);
    setWanted(next.diameter);
  }
  function finish(pipe: string): void {
    pick(pipe);
    row.current?.querySelector<HTMLElement>('[name=pipe]')?.focus({ preventScroll: true });
    afterDrawing(() => focusAfter(row.current!, true));
  }
  // A program may set any pipe of the material by its name.
  const others = pipes.filter(
    (pipe) => (pipe.gravity || pipe.material === (material || 'pvc-u')) && !series.includes(pipe),
  );

  return (
    <div ref={row} class={`field pipe wide${needed ? ' needed' : ''}`} data-field="pipe" data-origin={from}>
      {name}
      <div class="control">
        <select
          name="material"
          aria-label={book.name('material')}
          class={material ? undefined : 'unset'}
          disabled={locked || form.fixed.includes('material')}
          hidden={props.withoutMaterial}
          value={material}
          onChange={(event) => step({ material: event.currentTarget.value, diameter: '' })}
        >
          {material === '' && <option value="">—</option>}
          {optionsOf(form.field('material')!.choices!.map((id) => [id, book.choice('material', id)]))}
        </select>
        <select
          name="pipe.diameter"
          aria-label={ui.pipe.diameter}
          class={diameter ? undefined : 'unset'}
          disabled={locked || diameters.length === 0}
          value={diameter}
          onChange={(event) => step({ material, diameter: event.currentTarget.value })}
        >
          {diameter === '' && <option value="">⌀</option>}
          {optionsOf(diameters)}
        </select>
        <select
          id="field-pipe"
          name="pipe"
          aria-label={`${book.name('pipe')}: ${ui.pipe.series}`}
          aria-invalid={refused}
          aria-describedby={fault && 'about-pipe'}
          class={entry.text || ownSizes ? undefined : 'unset'}
          disabled={locked}
          value={listed?.name ?? entry.text}
          onChange={(event) => pick(event.currentTarget.value)}
        >
          {entry.text !== '' && !listed && <option value={entry.text}>{entry.text}</option>}
          {optionsOf(series.map((pipe) => [pipe.name, seriesLabel(pipe, book)]))}
          <option value="">{listed || ownSizes ? ui.pipe.ownSizes : ui.pipe.series}</option>
          <optgroup label={ui.pipe.others} hidden>
            {optionsOf(others.map((pipe) => [pipe.name, book.pipe(pipe.name)]))}
          </optgroup>
        </select>
      </div>
      {fault && (
        <p id="about-pipe" class={refused ? 'error' : 'help'}>
          {book.error(fault)}
        </p>
      )}
      {help}
      {!locked && !listed && (needed || diameter !== '') && (
        <PipeSteps pipes={pipes} chosen={{ material, diameter }} onStep={step} onPick={finish} />
      )}
    </div>
  );
}
