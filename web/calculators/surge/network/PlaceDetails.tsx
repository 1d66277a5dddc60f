import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Row } from '../../../../wasm/types.ts';
import { Chart } from '../../../components/Chart.tsx';
import { useWords } from '../../../components/context.ts';
import { Figures } from '../../../components/Figures.tsx';
import type { Place } from '../../../drawing/map/scene.ts';
import type { Form } from '../../../form/form.ts';
import { historyOf } from './charts.ts';
import { rowsOf, type SurgeAnswer } from './places.ts';
import { mapWords } from './words.ts';

interface Props {
  answer: SurgeAnswer;
  place: Place;
}

/** Picks a place with no pointer, or by its name where the map is crowded. */
export function PlacePicker({ answer, place, onPick }: Props & { onPick: (place: Place) => void }): JSX.Element {
  const { book } = useWords();
  const words = mapWords[book.language];
  // There may be thousands, and the map is redrawn many times a second.
  const groups = useMemo(
    () =>
      (['node', 'link'] as const).map((kind) => (
        <optgroup key={kind} label={book.name(`${kind}s`)}>
          {rowsOf(answer, kind).map(({ id, passed }, index) => (
            <option key={index} value={`${kind} ${index}`}>
              {book.fill(words[kind], { id }) + (passed === false ? ' ✕' : '')}
            </option>
          ))}
        </optgroup>
      )),
    [answer, book],
  );
  function pick(value: string): void {
    const [kind, index] = value.split(' ');
    onPick({ kind: kind as Place['kind'], index: Number(index) });
  }
  return (
    <div class="control">
      <select
        name="place"
        aria-label={words.place}
        value={`${place.kind} ${place.index}`}
        onChange={(event) => pick(event.currentTarget.value)}
      >
        {groups}
      </select>
    </div>
  );
}

const shownOf = {
  node: ['maxPressure', 'minPressure', 'allowedPressure', 'utilisation', 'passed'],
  link: ['flow', 'maxPressure', 'minPressure', 'allowedPressure', 'utilisation', 'passed', 'waveSpeed', 'status'],
};

/** A place's row of its table, and for a node its history, with a dot at the `frame` that the map shows. */
export function PlaceDetails({ answer, place, form, frame }: Props & { form: Form; frame?: number }): JSX.Element {
  const words = useWords();
  const { book } = words;
  const { kind, index } = place;
  const row: Row = { ...rowsOf(answer, kind)[index] };
  const columns = form.description.tables.find(({ id }) => id === `${kind}s`)?.columns ?? [];
  const figures = columns.flatMap((column): [string, string][] => {
    const cell = row[column.id];
    return cell !== undefined && shownOf[kind].includes(column.id)
      ? [[book.name(column.id), book.value(column, cell)]]
      : [];
  });
  const history = useMemo(
    () => (kind === 'node' ? historyOf(answer, index, words) : undefined),
    [answer, kind, index, words],
  );
  const curve = history?.curves[0];
  const mark = curve && frame !== undefined ? { x: curve.x[frame] ?? 0, y: curve.y[frame] ?? 0 } : undefined;
  return (
    <div data-part="place">
      {history && <Chart spec={{ ...history, mark }} />}
      <Figures figures={figures} />
    </div>
  );
}
