import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useContext, useMemo, useRef, useState } from 'preact/hooks';
import { SheetWidth, useWords } from '../../../components/context.ts';
import { afterDrawing, showField } from '../../../components/focus.ts';
import { IconButton } from '../../../components/Icon.tsx';
import { Settled } from '../../../components/Settled.tsx';
import { aimed, shotOf, wholeMap } from '../../../drawing/map/camera.ts';
import type { Grip } from '../../../drawing/map/gestures.ts';
import mapWords from '../../../drawing/map/map.words.ts';
import { MapIcon } from '../../../drawing/map/MapIcon.tsx';
import { PlaceSelect } from '../../../drawing/map/PlaceSelect.tsx';
import { frameOf, placeAt, pointOf, refitted, sceneOf } from '../../../drawing/map/scene.ts';
import type { Fit, Place, Scene } from '../../../drawing/map/scene.ts';
import type { Point } from '../../../drawing/parts.tsx';
import { said } from '../../../locales/phrases.ts';
import { lowered } from '../../../view/sentence.ts';
import type { OnPage } from '../../../view/view.ts';
import { OpenFile } from '../InpField.tsx';
import { placeNodes, remove } from './edits.ts';
import { countGaps, nextGap } from './gaps.ts';
import words from './map.words.ts';
import { NetworkMap } from './NetworkMap.tsx';
import { focusGap, PlaceEditor } from './PlaceEditor.tsx';
import { partOf, typedPlan, type Plan } from './plan.ts';
import type { Readings } from './readings.ts';
import { remarkOn } from './remarks.ts';
import { drawTo, snapped } from './sketching.ts';
import { useStartOnMap } from './start.ts';

interface Props extends OnPage {
  plan: Plan;
  readings?: Readings;
  /** Among the tools, while nothing is being drawn. */
  children?: ComponentChildren;
}

/** What a tap on the map does. */
type Tool = 'pick' | 'draw' | 'move';

const isWhole = ({ points, frame }: Scene): boolean =>
  points.every(([x, y]) => Math.abs(x) < frame.width / 2 && Math.abs(y) < frame.height / 2);

const withNodeAt = ({ positions }: Scene, node: number, position: Point): Point[] =>
  positions.map((other, index) => (index === node ? position : other));

/** The map that a network is drawn, edited and read on. */
export function Board({ form, editable, plan, readings, children }: Props): JSX.Element {
  const { book, ui } = useWords();
  const element = useRef<HTMLDivElement>(null);
  const camera = useSignal(wholeMap);
  const [chosenTool, setTool] = useState<Tool>('pick');
  const [chosen, setChosen] = useState<Place>();
  // The map keeps its scale while it is worked on, or it would slide from under the finger.
  const [held, setHeld] = useState<Fit>();
  const [dragged, setDragged] = useState<Point[]>();
  const [deleted, setDeleted] = useState<{ linksLeft: number; fields: string[] }>();

  const blank = plan.nodes.length === 0;
  const drawing = editable && (chosenTool === 'draw' || blank);
  // When a node is undone, the pen goes back to the one before it.
  const wanted = drawing && chosen ? { ...chosen, index: Math.min(chosen.index, plan.nodes.length - 1) } : chosen;
  const picked = wanted && partOf(plan, wanted) ? wanted : undefined;
  const tool = drawing ? 'draw' : picked ? chosenTool : 'pick';

  const width = useContext(SheetWidth);
  const fitted = useMemo(() => sceneOf(plan.nodes, plan.links, frameOf(width)), [plan, width]);
  const magnified = camera.value.zoom > 1;
  const scene = useMemo(() => {
    const steady = held && refitted(fitted, held);
    return steady && (magnified || isWhole(steady)) ? steady : fitted;
  }, [fitted, held, magnified]);
  const shot = useMemo(
    () => shotOf(dragged ? refitted({ ...scene, positions: dragged }, scene.fit) : scene, camera.value),
    [scene, dragged, camera.value],
  );

  const editor = (): Element | null => element.current?.querySelector('.row-editor') ?? null;
  function focusMap(): void {
    element.current?.focus({ preventScroll: true });
  }
  function use(next: Tool, place?: Place): void {
    setTool(next);
    setChosen(place);
    setDeleted(undefined);
    if (next === 'pick' && !magnified && (!place || drawing)) setHeld(undefined);
  }

  useStartOnMap(form, element, () => {
    camera.value = wholeMap;
    use('pick');
    setHeld(undefined);
  });

  function goTo(place: Place): void {
    use('pick', place);
    if (magnified) camera.value = aimed(camera.value.zoom, pointOf(scene, place), scene.frame);
  }
  /** On through what is lacking: on the map, and then among the fields. */
  function goOn(from?: Place): void {
    const gap = nextGap(typedPlan(form), from);
    if (gap) {
      goTo(gap);
      return afterDrawing(() => focusGap(editor()));
    }
    afterDrawing(() => {
      const calculator = element.current?.closest('.calculator');
      const needed = calculator?.querySelector<HTMLElement>('.inputs .field.needed')?.dataset.field;
      const next = from && { ...from, index: from.index + 1 };
      if (!needed && next && partOf(plan, next) && countGaps(plan) === 0) {
        goTo(next);
        return afterDrawing(() => focusGap(editor()));
      }
      use('pick');
      if (needed) showField(calculator, needed);
      else focusMap();
    });
  }
  function move(node: number, at: Point): void {
    setHeld(scene.fit);
    placeNodes(form, plan, withNodeAt(scene, node, snapped(scene, camera.value, at)));
  }
  function tap(at: Point): void {
    const place = placeAt(shot, at);
    if (tool === 'draw') {
      setHeld(scene.fit);
      const position = snapped(scene, camera.value, at);
      const pen = drawTo(form, plan, scene, { pen: picked?.index, place, position });
      use('draw', pen === undefined ? undefined : { kind: 'node', index: pen });
    } else if (tool === 'move') {
      if (place?.kind !== 'node') move(picked!.index, at);
      use('pick', picked);
    } else {
      use('pick', place);
      afterDrawing(() => editor()?.querySelector('.cells, .titled:only-child')?.scrollIntoView({ block: 'nearest' }));
    }
  }
  function gripAt(at: Point, byTouch: boolean): Grip | undefined {
    const place = editable ? placeAt(shot, at) : undefined;
    if (place?.kind !== 'node') return undefined;
    const { index } = place;
    // A finger that only means to scroll must not catch on a node.
    const inHand = drawing || (picked?.kind === 'node' && picked.index === index);
    if (!inHand && (byTouch || !shot.roomy)) return undefined;
    return {
      move: (to) => setDragged(withNodeAt(scene, index, snapped(scene, camera.value, to))),
      drop(to) {
        setDragged(undefined);
        if (to) move(index, to);
      },
    };
  }
  function removePicked(): void {
    const fields = remove(form, picked!.kind, partOf(plan, picked!)!.row);
    use('pick');
    if (fields.length > 0) setDeleted({ linksLeft: typedPlan(form).links.length, fields });
    focusMap();
  }

  const gaps = editable ? countGaps(plan) : 0;
  function hintOf(): string | undefined {
    // It is no longer true once the deletion is undone.
    if (deleted?.linksLeft === plan.links.length)
      return said(words.alsoDeleted, book, { names: deleted.fields.map((id) => lowered(book.name(id))).join(', ') });
    if (tool === 'draw') return said(blank ? words.orFile : picked ? words.fromNode : words.fromNowhere, book);
    if (tool === 'move') return said(words.whither, book);
    return readings || !editable ? undefined : said(gaps > 0 ? words.lacking : words.tapToEdit, book);
  }
  const name = picked && partOf(plan, picked)!.id;
  const remark = picked && readings && remarkOn(readings, picked.kind, name!, book);
  const focus = picked ?? { kind: 'node', index: plan.nodes.findIndex(({ id }) => id === readings?.critical) };

  return (
    <div ref={element} tabIndex={-1} onKeyDown={({ key }) => key === 'Escape' && tool !== 'pick' && use('pick')}>
      <div class="actions map-tools">
        {editable && !blank && (
          <button type="button" name="map.draw" onClick={() => use(drawing ? 'pick' : 'draw')}>
            {!drawing && <MapIcon icon="draw" />}
            {said(drawing ? words.done : words.draw, book)}
          </button>
        )}
        {editable && blank && <OpenFile form={form} name="map.file" />}
        {gaps > 0 && (
          <button type="button" class="primary" name="map.fill" onClick={() => goOn()}>
            {said(words.fill, book, { count: gaps })}
          </button>
        )}
        {!drawing && gaps === 0 && children}
        {!blank && (
          <span class="finder">
            <MapIcon icon="find" />
            <PlaceSelect
              name="map.place"
              places={{ node: plan.nodes, link: plan.links }}
              picked={picked}
              onPick={goTo}
            />
          </span>
        )}
      </div>
      <Settled>
        <NetworkMap
          {...{ plan, shot, readings, picked, camera, gripAt }}
          squared={tool !== 'pick'}
          hint={hintOf()}
          focus={focus.index < 0 ? undefined : pointOf(scene, focus)}
          onTap={tap}
          onWiden={tool === 'pick' || blank ? undefined : () => setHeld({ ...scene.fit, scale: 0.7 * scene.fit.scale })}
        />
      </Settled>
      {picked && editable && tool === 'pick' && (
        <PlaceEditor
          key={`${picked.kind} ${picked.index}`}
          {...{ form, plan, remark }}
          place={picked}
          onNext={() => goOn(picked)}
          onClose={() => (use('pick'), focusMap())}
          onJoin={() => (use('draw', picked), focusMap())}
          onMove={() => (use('move', picked), focusMap())}
          onRemove={removePicked}
        />
      )}
      {picked && !editable && (
        <div class="row-editor" data-part="reading">
          <div class="titled">
            <p role="status">
              <b>{said(mapWords[picked.kind], book, { id: name })}</b>
              <br />
              {remark}
            </p>
            <IconButton icon="close" label={ui.app.close} onClick={() => (use('pick'), focusMap())} />
          </div>
        </div>
      )}
    </div>
  );
}
