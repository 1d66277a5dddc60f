import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Chart } from '../../../components/Chart.tsx';
import { useWords } from '../../../components/context.ts';
import { reveal } from '../../../components/reveal.ts';
import { aimed } from '../../../drawing/map/camera.ts';
import { PlaceSelect } from '../../../drawing/map/PlaceSelect.tsx';
import { pointOf, type Place } from '../../../drawing/map/scene.ts';
import { said } from '../../../locales/phrases.ts';
import type { OnPage } from '../../../view/view.ts';
import own from '../network-surge.words.ts';
import { profileOf } from './charts.ts';
import { lookOf, placeInHand } from './look.ts';
import { PlaceDetails } from './PlaceDetails.tsx';
import { rowsOf, type SurgeAnswer } from './places.ts';

function Profile({ answer, form, editable, node }: OnPage & { answer: SurgeAnswer; node?: string }): JSX.Element {
  const words = useWords();
  const { book } = words;
  const look = lookOf(form);
  const profile = profileOf(answer, words);
  const part = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    // A long run empties the results, and the reader's place on the page goes with them.
    if (look.awaited === form.inputs.peek()) reveal(part.current);
    look.awaited = undefined;
  }, [answer]);

  function lead(id: string, text = '', implied = {}): void {
    form.assign({ [id]: text || undefined, ...implied });
    look.awaited = form.inputs.peek();
  }
  const ends = [
    ['pathFrom', own.fromHere],
    ['pathTo', own.toHere],
  ] as const;
  return (
    <section ref={part} class="part stack" data-part="profile" tabIndex={-1}>
      {profile && <h2>{profile.title}</h2>}
      {profile ? <Chart spec={profile} /> : editable && <p class="help">{said(own.noProfile, book)}</p>}
      {editable && (
        <div class="actions">
          {ends.map(([id, label]) => (
            <button
              key={id}
              type="button"
              name={`place.${id}`}
              disabled={node === undefined || node === form.entry(id).text}
              onClick={() => lead(id, node)}
            >
              {said(label, book, { id: node ?? '…' })}
            </button>
          ))}
          {ends.some(([id]) => form.isFilled(id)) && (
            <button type="button" class="quiet" onClick={() => lead('pathTo', '', { pathFrom: undefined })}>
              {said(own.usualPath, book)}
            </button>
          )}
        </div>
      )}
    </section>
  );
}

/** The place that is picked on the map or from the list, and the profile that leads there. */
export function Explorer({ answer, page }: { answer: SurgeAnswer; page: OnPage }): JSX.Element {
  const { book } = useWords();
  const { nodes = [], links = [] } = answer.tables;
  const look = lookOf(page.form);
  const place = placeInHand(page.form, answer);

  function goTo(chosen: Place): void {
    const { scene, camera } = look;
    look.picked.value = { kind: chosen.kind, id: rowsOf(answer, chosen.kind)[chosen.index]!.id };
    if (scene?.points.length === nodes.length && scene.ends.length === links.length)
      camera.value = aimed(camera.value.zoom, pointOf(scene, chosen), scene.frame);
  }
  return (
    <>
      <section class="part stack" data-part="place" tabIndex={-1}>
        <h2>{said(own.place, book)}</h2>
        <div class="control">
          <PlaceSelect name="place" places={{ node: nodes, link: links }} picked={place} onPick={goTo} />
        </div>
        <PlaceDetails form={page.form} answer={answer} place={place} />
      </section>
      <Profile answer={answer} node={place.kind === 'node' ? nodes[place.index]?.id : undefined} {...page} />
    </>
  );
}
