import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { AnswerOf } from '../../../wasm/types.ts';
import { governingCheck } from '../../../wasm/verdict.ts';
import { useWords } from '../../components/context.ts';
import type { OnPage } from '../../view/view.ts';
import { PlaceDetails } from './PlaceDetails.tsx';
import { placesOf, type Place } from './places.ts';
import { RouteDrawing } from './RouteDrawing.tsx';
import { routeWords } from './words.ts';

/** The drawing with a place chosen on it. At first that is where the governing check is decided. */
export function RouteProfile({ answer, page }: { answer: AnswerOf<'route'>; page?: OnPage }): JSX.Element {
  const { book } = useWords();
  const words = routeWords[book.language];
  const [wanted, setWanted] = useState<Pick<Place, 'chainage' | 'side'>>();
  const places = useMemo(() => placesOf(answer), [answer]);
  if (!page) return <RouteDrawing answer={answer} />;

  const at = wanted?.chainage ?? governingCheck(answer.checks)?.chainage ?? 0;
  const nearest = places.reduce((a, b) => (Math.abs(b.chainage - at) < Math.abs(a.chainage - at) ? b : a));
  const beyond = nearest.side === 'inlet' && (wanted?.side === 'outlet' || at > nearest.chainage);
  const index = places.indexOf(nearest) + Number(beyond);
  const place = places[index]!;
  return (
    <>
      <RouteDrawing answer={answer} chosen={place.chainage} onTap={(chainage) => setWanted({ chainage })} />
      <div class="player">
        <input
          type="range"
          name="route.point"
          aria-label={words.point}
          aria-valuetext={`${book.measure(place.chainage, 'chainage')} ${place.side ? words.sides[place.side] : ''}`}
          max={places.length - 1}
          value={index}
          onInput={(event) => setWanted(places[Number(event.currentTarget.value)])}
        />
      </div>
      <PlaceDetails answer={answer} place={place} />
    </>
  );
}
