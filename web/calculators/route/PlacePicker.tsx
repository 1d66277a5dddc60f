import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { AnswerOf } from '../../../wasm/types.ts';
import { governingCheck } from '../../../wasm/verdict.ts';
import { useWords } from '../../components/context.ts';
import { IconButton } from '../../components/Icon.tsx';
import { selectedRow } from '../../drawing/profile/survey.ts';
import type { Form } from '../../form/form.ts';
import { perForm } from '../../form/perForm.ts';
import { said } from '../../locales/phrases.ts';
import words from './place.words.ts';
import { PlaceDetails, placeName } from './PlaceDetails.tsx';
import { isAt, placesOf, type Place } from './places.ts';
import { pointOfRow } from './points.ts';

type Route = AnswerOf<'route'>;

/** A pressure break has two. */
export function PlacesAt({ answer, chainage }: { answer: Route; chainage: number }): JSX.Element {
  const places = useMemo(() => placesOf(answer), [answer]).filter((place) => isAt(place.chainage, chainage));
  return (
    <>
      {places.map((place) => (
        <PlaceDetails key={place.side} answer={answer} place={place} />
      ))}
    </>
  );
}

/** The place that was stepped to. It holds until another row is selected on the drawing. */
const steppedTo = perForm(() => signal<(Pick<Place, 'chainage' | 'side'> & { row?: number }) | undefined>(undefined));

/** Steps through every place, with the valves between the points. It starts where the governing check is decided. */
export function PlacePicker({ answer, form }: { answer: Route; form: Form }): JSX.Element {
  const { book, ui } = useWords();
  const places = useMemo(() => placesOf(answer), [answer]);
  const row = selectedRow(form).value;
  const stepped = steppedTo(form);
  const wanted = stepped.value?.row === row ? stepped.value : undefined;
  const selected = row === undefined ? undefined : pointOfRow(answer, row);
  const at = (wanted ?? selected ?? governingCheck(answer.checks))?.chainage ?? 0;
  const nearest = places.reduce((a, b) => (Math.abs(b.chainage - at) < Math.abs(a.chainage - at) ? b : a));
  const beyond = nearest.side === 'inlet' && (wanted?.side === 'outlet' || at > nearest.chainage);
  const index = places.indexOf(nearest) + Number(beyond);
  const goTo = (other: number): void => void (stepped.value = { ...places[other]!, row });
  return (
    <>
      <div class="player">
        <IconButton icon="back" label={ui.list.previousRow} disabled={index === 0} onClick={() => goTo(index - 1)} />
        <input
          type="range"
          name="route.point"
          aria-label={said(words.place, book)}
          aria-valuetext={placeName(places[index]!, book)}
          max={places.length - 1}
          value={index}
          onInput={(event) => goTo(Number(event.currentTarget.value))}
        />
        <IconButton
          icon="forward"
          name="route.nextPoint"
          label={ui.list.nextRow}
          disabled={!places[index + 1]}
          onClick={() => goTo(index + 1)}
        />
      </div>
      <PlaceDetails answer={answer} place={places[index]!} />
    </>
  );
}
