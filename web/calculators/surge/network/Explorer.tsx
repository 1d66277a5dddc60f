import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Inputs } from '../../../../wasm/types.ts';
import { Chart } from '../../../components/Chart.tsx';
import { useWords } from '../../../components/context.ts';
import { reveal } from '../../../components/reveal.ts';
import { wholeMap } from '../../../drawing/map/camera.ts';
import { pointOf, type Place, type Scene } from '../../../drawing/map/scene.ts';
import { ZoomButtons } from '../../../drawing/map/Viewport.tsx';
import { Player, usePlayback } from '../../../drawing/Player.tsx';
import { perForm } from '../../../form/perForm.ts';
import type { OnPage } from '../../../view/view.ts';
import { profileOf } from './charts.ts';
import { envelopePaint, swingOf, wavePaint } from './paint.ts';
import { PlaceDetails, PlacePicker } from './PlaceDetails.tsx';
import { failsOn, placeOf, rowsOf, worstOf, type Named, type Side, type SurgeAnswer } from './places.ts';
import { SurgeMap } from './SurgeMap.tsx';
import { mapWords } from './words.ts';

type Mode = Side | 'wave';

const lookOf = perForm(() => ({
  /** The network that the camera and the pick belong to. */
  network: '',
  camera: signal(wholeMap),
  mode: signal<Mode | undefined>(undefined),
  picked: signal<Named | undefined>(undefined),
  /** The inputs whose profile has been asked for and has not yet come. */
  awaited: undefined as Inputs | undefined,
}));

function Profile({ answer, form, editable, node }: OnPage & { answer: SurgeAnswer; node?: string }): JSX.Element {
  const words = useWords();
  const own = mapWords[words.book.language];
  const look = lookOf(form);
  const profile = profileOf(answer, words);
  const part = useRef<HTMLDivElement>(null);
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
    <div ref={part} class="stack" data-part="profile" tabIndex={-1}>
      {editable && (
        <div class="actions">
          {ends.map(([id, label]) => (
            <button
              key={id}
              type="button"
              disabled={node === undefined || node === form.entry(id).text}
              onClick={() => lead(id, node)}
            >
              {label}
            </button>
          ))}
          {ends.some(([id]) => form.isFilled(id)) && (
            <button type="button" onClick={() => lead('pathTo', '', { pathFrom: undefined })}>
              {own.usualPath}
            </button>
          )}
        </div>
      )}
      {profile && <h2>{profile.title}</h2>}
      {profile ? <Chart spec={profile} /> : editable && <p class="help">{own.noProfile}</p>}
    </div>
  );
}

/** The map with its controls, the place that is picked on it, and the profile that leads there. */
export function Explorer({ answer, scene, page }: { answer: SurgeAnswer; scene: Scene; page: OnPage }): JSX.Element {
  const words = useWords();
  const { book } = words;
  const own = mapWords[book.language];
  const { nodes = [], links = [] } = answer.tables;
  const look = lookOf(page.form);
  const network = [nodes.length, links.length, nodes[0]?.id].join();
  useLayoutEffect(() => {
    if (look.network === network) return;
    look.network = network;
    look.camera.value = wholeMap;
    look.mode.value = look.picked.value = undefined;
  }, [look, network]);

  const fails = useMemo(() => {
    const on = (side: Side): boolean => [...nodes, ...links].some((row) => failsOn(side, row, answer));
    return { highest: on('highest'), lowest: on('lowest'), wave: false };
  }, [answer]);
  const firstSide = fails.lowest && !fails.highest ? 'lowest' : 'highest';
  const mode = look.mode.value ?? firstSide;
  const side = mode === 'wave' ? undefined : mode;
  const playback = usePlayback(answer.series.frameTime ?? []);
  const swing = useMemo(() => swingOf(answer), [answer]);
  const paint = side ? envelopePaint(answer, side, book) : wavePaint(answer, scene.ends, { ...playback, swing }, book);

  const named = look.picked.value;
  const picked = named && placeOf(answer, named);
  const place = picked ?? worstOf(answer, side ?? firstSide) ?? { kind: 'node', index: 0 };
  const node = place.kind === 'node' ? nodes[place.index]?.id : undefined;

  const whole = useRef<HTMLDivElement>(null);
  const tapped = useRef(false);

  function pick({ kind, index }: Place): void {
    look.picked.value = { kind, id: rowsOf(answer, kind)[index]!.id };
  }
  function tap(chosen: Place): void {
    pick(chosen);
    tapped.current = true;
  }
  /** On the click that ends a tap: were the page to move sooner, that click would land on another control. */
  function showTapped(): void {
    if (tapped.current) whole.current?.querySelector('[data-part=place] > *')?.scrollIntoView({ block: 'nearest' });
    tapped.current = false;
  }
  function goTo(chosen: Place): void {
    pick(chosen);
    const { zoom } = look.camera.value;
    if (zoom > 1) look.camera.value = { zoom, at: pointOf(scene, chosen) };
  }
  function show(chosen: Mode): void {
    look.mode.value = chosen;
    playback.setPlaying(chosen === 'wave');
  }
  // These stay as they are from frame to frame.
  const picker = useMemo(
    () => <PlacePicker answer={answer} place={place} onPick={goTo} />,
    [answer, place.kind, place.index],
  );
  const profile = useMemo(() => <Profile answer={answer} node={node} {...page} />, [answer, node, page.editable]);

  return (
    <div ref={whole} class="stack">
      <div class="actions modes" role="group" aria-label={own.shows}>
        {(['highest', 'lowest', 'wave'] as const).map((each) => (
          <button key={each} type="button" aria-pressed={each === mode} onClick={() => show(each)}>
            {own.modes[each] + (fails[each] ? '\u00a0✕' : '')}
          </button>
        ))}
      </div>
      <div class="map" onClick={showTapped}>
        <SurgeMap
          answer={answer}
          scene={scene}
          paint={paint}
          side={side}
          camera={look.camera}
          picked={picked}
          onPick={tap}
        />
        <div class="actions">
          <ZoomButtons camera={look.camera} focus={pointOf(scene, place)} />
        </div>
      </div>
      <Player
        {...playback}
        setPlaying={(playing) => {
          look.mode.value = 'wave';
          playback.setPlaying(playing);
        }}
      />
      {picker}
      <PlaceDetails answer={answer} place={place} form={page.form} frame={side ? undefined : playback.frame} />
      {profile}
    </div>
  );
}
