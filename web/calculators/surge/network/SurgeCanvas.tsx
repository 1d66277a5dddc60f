import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { SheetWidth, useWords } from '../../../components/context.ts';
import { IconButton } from '../../../components/Icon.tsx';
import { Lazy } from '../../../components/Lazy.tsx';
import { reveal } from '../../../components/reveal.ts';
import { wholeMap } from '../../../drawing/map/camera.ts';
import mapWords from '../../../drawing/map/map.words.ts';
import { MapIcon } from '../../../drawing/map/MapIcon.tsx';
import { frameOf, pointOf, sceneOf, type Place } from '../../../drawing/map/scene.ts';
import { Player, usePlayback } from '../../../drawing/Player.tsx';
import type { Form } from '../../../form/form.ts';
import { said } from '../../../locales/phrases.ts';
import type { OnPage } from '../../../view/view.ts';
import { useStartOnMap } from '../../mains/network/start.ts';
import { Unsolved } from '../../mains/network/Unsolved.tsx';
import words from '../network-surge.words.ts';
import { failsAnywhere, firstSideOf, lookOf, placeInHand, type Mode } from './look.ts';
import { envelopePaint, swingOf, wavePaint } from './paint.ts';
import { placeOf, rowsOf, type SurgeAnswer } from './places.ts';
import { Suggestions } from './Suggestions.tsx';
import { SurgeMap } from './SurgeMap.tsx';

const loadBoard = () => import('../../mains/network/TypedBoard.tsx');

interface Shown {
  form: Form;
  answer: SurgeAnswer;
}

/** The extremes of the place that was tapped, and the way to the rest. */
function Reading({ form, answer, place }: Shown & { place: Place }): JSX.Element {
  const { book, ui } = useWords();
  const { id, minPressure: least, maxPressure: most, passed } = rowsOf(answer, place.kind)[place.index]!;
  function showDetails({ currentTarget }: JSX.TargetedMouseEvent<HTMLElement>): void {
    reveal(currentTarget.closest('.calculator')!.querySelector('[data-part=place]'));
  }
  return (
    <div class="row-editor" data-part="reading">
      <div class="titled">
        <p role="status">
          <b>{said(mapWords[place.kind], book, { id }) + (passed === false ? '\u00a0✕' : '')}</b>
          <br />
          {most !== undefined && said(words.swing, book, { least: book.figure(least!, 'pressure'), most })}
        </p>
        <button type="button" class="quiet" name="place.details" onClick={showDetails}>
          {said(words.details, book)}
        </button>
        <IconButton icon="close" label={ui.app.close} onClick={() => (lookOf(form).picked.value = undefined)} />
      </div>
    </div>
  );
}

function Surge({ form, answer, onEdit }: Shown & { onEdit?: () => void }): JSX.Element {
  const { book } = useWords();
  const { nodes = [], links = [] } = answer.tables;
  const width = useContext(SheetWidth);
  const look = lookOf(form);
  const scene = useMemo(() => sceneOf(nodes, links, frameOf(width)), [answer, width]);
  look.scene = scene;
  const network = [nodes.length, links.length, nodes[0]?.id].join();
  useLayoutEffect(() => {
    if (look.network === network) return;
    look.network = network;
    look.camera.value = wholeMap;
    look.mode.value = look.picked.value = undefined;
  }, [look, network]);

  const { fails, firstSide, swing } = useMemo(
    () => ({
      fails: { highest: failsAnywhere(answer, 'highest'), lowest: failsAnywhere(answer, 'lowest'), wave: false },
      firstSide: firstSideOf(answer),
      swing: swingOf(answer),
    }),
    [answer],
  );
  const mode = look.mode.value ?? firstSide;
  const side = mode === 'wave' ? undefined : mode;
  const playback = usePlayback(answer.series.frameTime ?? []);
  const paint = side ? envelopePaint(answer, side, book) : wavePaint(answer, scene.ends, { ...playback, swing }, book);
  const frame = side ? undefined : playback.frame;
  useLayoutEffect(() => void (look.frame.value = frame), [look, frame]);

  const picked = look.picked.value && placeOf(answer, look.picked.value);
  const inHand = useMemo(() => placeInHand(form, answer), [answer, mode, look.picked.value]);
  function pick(place?: Place): void {
    look.picked.value = place && { kind: place.kind, id: rowsOf(answer, place.kind)[place.index]!.id };
  }
  function show(chosen: Mode): void {
    look.mode.value = chosen;
    playback.setPlaying(chosen === 'wave');
  }

  return (
    <>
      <div class="actions modes map-tools" role="group" aria-label={said(words.shows, book)}>
        {(['highest', 'lowest', 'wave'] as const).map((each) => (
          <button key={each} type="button" name={`map.${each}`} aria-pressed={each === mode} onClick={() => show(each)}>
            {said(words[each], book) + (fails[each] ? '\u00a0✕' : '')}
          </button>
        ))}
        {onEdit && (
          <button
            type="button"
            class="quiet square"
            name="map.edit"
            aria-label={said(words.edit, book)}
            title={said(words.edit, book)}
            onClick={onEdit}
          >
            <MapIcon icon="draw" />
          </button>
        )}
      </div>
      <SurgeMap
        {...{ answer, scene, paint, side, picked }}
        camera={look.camera}
        focus={pointOf(scene, inHand)}
        onPick={pick}
      />
      {!side && <Player {...playback} />}
      {picked && <Reading form={form} answer={answer} place={picked} />}
    </>
  );
}

/** The surge on the map. In its place stands the network as it is typed, while that is edited or has no answer. */
export function SurgeCanvas({ form, editable }: OnPage): JSX.Element {
  const { book, ui } = useWords();
  const [editing, setEditing] = useState(false);
  const answer = form.lastAnswer as SurgeAnswer | undefined;
  const typed = !form.isFilled('inp');
  const element = useRef<HTMLDivElement>(null);
  useStartOnMap(form, element);
  function drawing(): JSX.Element {
    if (answer && !(editing && typed))
      return <Surge form={form} answer={answer} onEdit={editable && typed ? () => setEditing(true) : undefined} />;
    if (!typed || !form.settled.value) return <Unsolved form={form} />;
    // Once it is touched it stays, or the first answer would take it from under the hand.
    return (
      <div onPointerDown={() => setEditing(true)} onKeyDown={() => setEditing(true)}>
        <Lazy load={loadBoard} ui={ui}>
          {({ TypedBoard }) => (
            <TypedBoard form={form} editable={editable}>
              {answer && (
                <button type="button" class="primary" name="map.surge" onClick={() => setEditing(false)}>
                  {said(words.results, book)}
                </button>
              )}
            </TypedBoard>
          )}
        </Lazy>
      </div>
    );
  }
  return (
    <div ref={element} tabIndex={-1}>
      {drawing()}
      <Suggestions form={form} />
    </div>
  );
}
