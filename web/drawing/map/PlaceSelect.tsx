import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { useWords } from '../../components/context.ts';
import { said } from '../../locales/phrases.ts';
import words from './map.words.ts';
import type { Place } from './scene.ts';

interface Props {
  name: string;
  places: Record<Place['kind'], readonly { id: string; passed?: boolean }[]>;
  picked?: Place;
  onPick: (place: Place) => void;
}

/** Picks a place with no pointer, or by its name where the map is crowded. */
export function PlaceSelect({ name, places, picked, onPick }: Props): JSX.Element {
  const { book } = useWords();
  // There may be thousands, and the map is redrawn many times a second.
  const listed = useMemo(
    () => JSON.stringify([places.node, places.link].map((some) => some.map(({ id, passed }) => [id, passed]))),
    [places.node, places.link],
  );
  const groups = useMemo(
    () =>
      (['node', 'link'] as const).map((kind) => (
        <optgroup key={kind} label={book.name(`${kind}s`)}>
          {places[kind].map(({ id, passed }, index) => (
            <option key={index} value={`${kind} ${index}`}>
              {said(words[kind], book, { id }) + (passed === false ? ' ✕' : '')}
            </option>
          ))}
        </optgroup>
      )),
    [listed, book.language],
  );
  function pick(value: string): void {
    const [kind, index] = value.split(' ');
    onPick({ kind: kind as Place['kind'], index: Number(index) });
  }
  return (
    <select
      name={name}
      aria-label={said(words.find, book)}
      value={picked ? `${picked.kind} ${picked.index}` : ''}
      onChange={(event) => pick(event.currentTarget.value)}
    >
      <option value="" hidden />
      {groups}
    </select>
  );
}
