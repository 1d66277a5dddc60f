import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import { useWords } from '../../../components/context.ts';
import { dotOf, lineOf, shotOf, spotOf, squareOf, wholeMap } from '../../../drawing/map/camera.ts';
import type { Camera, Shot } from '../../../drawing/map/camera.ts';
import { Captions, Lettering, shortened, type Caption } from '../../../drawing/map/lettering.tsx';
import mapWords from '../../../drawing/map/map.words.ts';
import { placeAt, pointOf, type Place, type Scene } from '../../../drawing/map/scene.ts';
import { Viewport } from '../../../drawing/map/Viewport.tsx';
import { pathThrough, type Point } from '../../../drawing/parts.tsx';
import { said } from '../../../locales/phrases.ts';
import { Legend, legendHeight } from './Legend.tsx';
import { Marks, type Mark } from './Marks.tsx';
import type { Paint } from './paint.ts';
import { devicesOf, failsOn, pathOf, worstOf, type Side, type SurgeAnswer } from './places.ts';

interface Props {
  answer: SurgeAnswer;
  scene: Scene;
  paint: Paint;
  /** The side whose failures and worst place are marked. The wave has none. */
  side?: Side;
  /** Absent on paper, where the profile's way is traced as well. */
  camera?: Signal<Camera>;
  focus?: Point;
  picked?: Place;
  onPick?: (place?: Place) => void;
}

/** One path for each colour, since thousands of elements would be too slow to drag or to play. */
function Strokes({ answer, shot, paint }: Pick<Props, 'answer' | 'paint'> & { shot: Shot }): JSX.Element {
  const { nodes = [] } = answer.tables;
  const strokes = paint.bands.map(() => ({ dots: '', lines: '' }));
  const blank = { dots: '', lines: '' };
  const strokeOf = (band: number | undefined): typeof blank => strokes[band ?? -1] ?? blank;
  // On a crowded map the dots would be lost in the lines, and they are the slowest thing to paint.
  for (const i of shot.weight > 0.3 ? shot.nodesInSight : []) {
    if (nodes[i]!.nodeKind === 'junction') strokeOf(paint.ofNode(i)).dots += dotOf(shot, i);
  }
  for (const index of shot.linksInSight) {
    const halves = [strokeOf(paint.ofLink(index, 0)), strokeOf(paint.ofLink(index, 1))] as const;
    if (halves[0] === halves[1]) {
      halves[0].lines += lineOf(shot, index);
      continue;
    }
    const middle = spotOf(pointOf(shot, { kind: 'link', index }));
    shot.ends[index]!.forEach((node, end) => (halves[end]!.lines += `M${shot.spots[node]}L${middle}`));
  }
  const dot = 10 * shot.weight;
  return (
    <g data-part="strokes">
      <path class="thin dashed" d={blank.lines} />
      {paint.bands.map(({ colour, width }, band) => (
        <path
          key={band}
          d={strokes[band]!.lines}
          stroke={colour}
          stroke-width={Math.max(0.3, 0.9 * shot.weight) * width}
        />
      ))}
      <path d={blank.dots} stroke="#8795a3" stroke-width={dot} stroke-linecap="round" />
      {paint.bands.map(({ colour }, band) => (
        <path key={band} d={strokes[band]!.dots} stroke={colour} stroke-width={dot} stroke-linecap="round" />
      ))}
    </g>
  );
}

/** A device stands off its place on a short leader, so that it hides neither the place nor the other kind. */
const leaders = { event: [-13, 19], protection: [13, 19] } as const;

/** The names of the nodes, each with its pressure on that side where there is room. */
function captionsOf(answer: SurgeAnswer, shot: Shot, marks: Point[], book: Phrasebook, side?: Side): Caption[] {
  const lettering = new Lettering(shot);
  for (const i of shot.nodesInSight) lettering.reserve(shot.points[i]!, 7);
  for (const at of marks) lettering.reserve(at, 11);
  for (const i of shot.nodesInSight) {
    const node = answer.tables.nodes![i]!;
    const name = { text: shortened(node.id, 12) };
    const pressure =
      side && node.nodeKind === 'junction' ? node[side === 'highest' ? 'maxPressure' : 'minPressure'] : undefined;
    const at = shot.points[i]!;
    const bad = side && failsOn(side, node, answer);
    const figure = pressure === undefined ? [] : [{ text: book.figure(pressure, 'pressure'), strong: true, bad }];
    [[name, ...figure], [name]].some((lines) => [7, 14].some((radius) => lettering.beside(at, radius, lines)));
  }
  return lettering.captions;
}

/** What lies under the colours and over them, and does not change as the wave plays. */
function layersOf(
  answer: SurgeAnswer,
  shot: Shot,
  book: Phrasebook,
  traced: boolean,
  side?: Side,
): { under: JSX.Element; over: JSX.Element; marks: (Mark | 'path')[] } {
  const { nodes = [], links = [] } = answer.tables;
  const failure = side === 'highest' ? 'tooHigh' : 'tooLow';
  const failedNodes = side ? shot.nodesInSight.filter((i) => failsOn(side, nodes[i]!, answer)) : [];
  const failedLinks = side ? shot.linksInSight.filter((k) => failsOn(side, links[k]!, answer)) : [];
  // A pipe that fails between two sound nodes gets a mark of its own.
  const marked = new Set(failedNodes);
  const lone = failedLinks.filter((k) => !shot.ends[k]!.some((node) => marked.has(node)));
  const failures = [
    ...failedNodes.map((i) => shot.points[i]!),
    ...lone.map((index) => pointOf(shot, { kind: 'link', index })),
  ];
  const hatched = failedLinks.map((k) => lineOf(shot, k)).join('');
  const worst = side && worstOf(answer, side);
  const path = traced ? pathOf(answer).map((node) => shot.points[node]!) : [];
  const devices = devicesOf(answer);
  const kinds = (['event', 'protection'] as const).filter((kind) => devices[kind].length > 0);
  const beside = (kind: keyof typeof leaders): Point[] =>
    devices[kind].map((place) => pointOf(shot, place)).map(([x, y]) => [x + leaders[kind][0], y + leaders[kind][1]]);
  const symbols = [...kinds.flatMap(beside), ...(worst ? [pointOf(shot, worst)] : [])];
  const sources = shot.nodesInSight.filter((i) => nodes[i]!.nodeKind !== 'junction');
  const over = (
    <>
      <path class="failed" d={hatched} stroke-width={1 + 6 * shot.weight} />
      <path class="gaps" d={hatched} stroke-width={4 * shot.weight} />
      <path class="ring" d={sources.map((i) => squareOf(shot, i, Math.max(3, 6 * shot.weight))).join('')} />
      <Marks mark={failure} at={failures} size={3 + 5 * shot.weight} />
      {kinds.map((kind) => {
        const from = devices[kind].map((place) => pointOf(shot, place));
        const to = beside(kind);
        return (
          <g key={kind}>
            <path class="thin" d={from.map((point, i) => pathThrough([point, to[i]!])).join('')} />
            <Marks mark={kind} at={to} />
          </g>
        );
      })}
      {worst && <Marks mark="worst" at={[pointOf(shot, worst)]} />}
      {shot.roomy && <Captions captions={captionsOf(answer, shot, symbols, book, side)} />}
    </>
  );
  const shown = [failures.length > 0 && failure, worst && 'worst', ...kinds, path.length > 0 && 'path'] as const;
  return {
    under: <path class="traced" stroke-linecap="round" stroke-width={6 + 7 * shot.weight} d={pathThrough(path)} />,
    over,
    marks: shown.filter((mark) => typeof mark === 'string'),
  };
}

export function SurgeMap({ answer, scene, paint, side, camera, focus, picked, onPick }: Props): JSX.Element {
  const { book } = useWords();
  const seen = camera?.value ?? wholeMap;
  const shot = useMemo(() => shotOf(scene, seen), [scene, seen]);
  const { under, over, marks } = useMemo(() => layersOf(answer, shot, book, !camera, side), [answer, shot, book, side]);
  const ringed = picked && pointOf(shot, picked);
  return (
    <Viewport
      title={`${said(mapWords.title, book)}. ${paint.title}`}
      camera={camera}
      frame={scene.frame}
      focus={focus}
      onTap={(at) => onPick?.(placeAt(shot, at))}
      legend={<Legend paint={paint} marks={marks} figured={side !== undefined && shot.roomy} />}
      legendHeight={legendHeight}
    >
      {under}
      {ringed && <circle cx={ringed[0]} cy={ringed[1]} r={15} fill="#f2c230" fill-opacity={0.6} />}
      <g data-result>
        <Strokes answer={answer} shot={shot} paint={paint} />
        {over}
      </g>
    </Viewport>
  );
}
