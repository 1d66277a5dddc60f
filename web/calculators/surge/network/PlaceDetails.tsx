import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Row } from '../../../../wasm/types.ts';
import { Chart } from '../../../components/Chart.tsx';
import { useWords } from '../../../components/context.ts';
import { Figures } from '../../../components/Figures.tsx';
import type { Place } from '../../../drawing/map/scene.ts';
import type { Form } from '../../../form/form.ts';
import { historyOf } from './charts.ts';
import { lookOf } from './look.ts';
import { rowsOf, type SurgeAnswer } from './places.ts';

interface Props {
  form: Form;
  answer: SurgeAnswer;
  place: Place;
}

const shownOf = {
  node: ['maxPressure', 'minPressure', 'allowedPressure', 'utilisation', 'passed'],
  link: ['flow', 'maxPressure', 'minPressure', 'allowedPressure', 'utilisation', 'passed', 'waveSpeed', 'status'],
};

/** A place's row of its table, and for a node its history, with a dot at the frame that the map shows. */
export function PlaceDetails({ form, answer, place }: Props): JSX.Element {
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
  const frame = lookOf(form).frame.value;
  const curve = history?.curves[0];
  const mark = curve && frame !== undefined ? { x: curve.x[frame] ?? 0, y: curve.y[frame] ?? 0 } : undefined;
  return (
    <>
      {history && <Chart spec={{ ...history, mark }} />}
      <Figures figures={figures} />
    </>
  );
}
