import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { AnswerOf } from '../../../wasm/types.ts';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import { OpenContext, useWords } from '../../components/context.ts';
import { Figures } from '../../components/Figures.tsx';
import { said } from '../../locales/phrases.ts';
import { partsOf } from './parts.ts';
import words from './place.words.ts';
import { governingAt, type Place } from './places.ts';
import { steadyStates } from './states.ts';

interface Props {
  answer: AnswerOf<'route'>;
  place: Place;
}

export const placeName = ({ chainage, side }: Place, book: Phrasebook): string =>
  book.measure(chainage, 'chainage') + (side ? `, ${said(words[side], book)}` : '');

function PartButtons({ answer, place }: Props): JSX.Element | null {
  const { book } = useWords();
  const open = useContext(OpenContext);
  if (!open) return null;
  const title = said(words.open, book);
  const parts = partsOf(answer, place);
  const names = parts.map(({ calculator, kind, inputs }) => {
    const which = kind && book.choice(kind, inputs[kind] as string).toLowerCase();
    return [book.vocabulary.titles[calculator], which].filter(Boolean).join(': ');
  });
  const numbered = (name: string, index: number): string =>
    names.indexOf(name) === names.lastIndexOf(name)
      ? name
      : `${name} (${names.slice(0, index + 1).filter((other) => other === name).length})`;
  return (
    <>
      <p class="help">{`${title}:`}</p>
      <div class="actions" role="group" aria-label={title}>
        {parts.map(({ calculator, inputs }, index) => (
          <button key={index} type="button" data-opens={calculator} onClick={() => open(calculator, inputs)}>
            {numbered(names[index]!, index)}
          </button>
        ))}
      </div>
    </>
  );
}

/** The pressure of each state at one place, the state that governs there, and the calculations behind it. */
export function PlaceDetails({ answer, place }: Props): JSX.Element {
  const { book } = useWords();
  const { minPressure, maxPressure, testPressure } = place;
  const governing = governingAt(answer, place);
  const figures = steadyStates.flatMap(({ id, pressure }): [string, string][] =>
    place[pressure] === undefined ? [] : [[book.choice('state', id), book.measure(place[pressure], 'pressure')]],
  );
  if (minPressure !== undefined && maxPressure !== undefined)
    figures.push([
      said(words.surge, book),
      `${book.figure(minPressure, 'pressure')} … ${book.measure(maxPressure, 'pressure')}`,
    ]);
  if (testPressure !== undefined) figures.push([book.choice('state', 'test'), book.measure(testPressure, 'pressure')]);
  return (
    <div class="place" data-part="place">
      <p>
        <b>{placeName(place, book)}</b>
      </p>
      <Figures figures={figures} />
      {governing && (
        <p>
          {said(words.governs, book, {
            ...governing,
            state: book.choice('state', governing.state).toLowerCase(),
            lowState: book.choice('lowState', governing.lowState).toLowerCase(),
          })}
        </p>
      )}
      <PartButtons answer={answer} place={place} />
    </div>
  );
}
