import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { useWords } from '../../../components/context.ts';
import { dotOf, lineOf, shotOf, spotOf, wholeMap, type Camera, type Shot } from '../../../drawing/map/camera.ts';
import { NodeNames, Sources } from '../../../drawing/map/nodes.tsx';
import { placeAt, pointOf, type Place, type Scene } from '../../../drawing/map/scene.ts';
import { Viewport } from '../../../drawing/map/Viewport.tsx';
import { pathThrough, type Point } from '../../../drawing/parts.tsx';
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
  camera?: Signal<Camera>;
  picked?: Place;
  onPick?: (place: Place) => void;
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

/** What lies under the colours and over them, and does not change as the wave plays. */
function layersOf(
  answer: SurgeAnswer,
  shot: Shot,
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
  const path = pathOf(answer).map((node) => shot.points[node]!);
  const devices = devicesOf(answer);
  const kinds = (['event', 'protection'] as const).filter((kind) => devices[kind].length > 0);
  const over = (
    <>
      <path class="failed" d={hatched} stroke-width={1 + 6 * shot.weight} />
      <path class="gaps" d={hatched} stroke-width={4 * shot.weight} />
      <Sources shot={shot} nodes={nodes} half={Math.max(3, 6 * shot.weight)} />
      <Marks mark={failure} at={failures} size={3 + 5 * shot.weight} />
      {kinds.map((kind) => {
        const from = devices[kind].map((place) => pointOf(shot, place));
        const to = from.map(([x, y]): Point => [x + leaders[kind][0], y + leaders[kind][1]]);
        return (
          <g key={kind}>
            <path class="thin" d={from.map((point, i) => pathThrough([point, to[i]!])).join('')} />
            <Marks mark={kind} at={to} />
          </g>
        );
      })}
      {worst && <Marks mark="worst" at={[pointOf(shot, worst)]} />}
      <NodeNames shot={shot} nodes={nodes} lift={15} />
    </>
  );
  const shown = [failures.length > 0 && failure, worst && 'worst', ...kinds, path.length > 0 && 'path'] as const;
  return {
    under: <path class="traced" stroke-width={6 + 7 * shot.weight} d={pathThrough(path)} />,
    over,
    marks: shown.filter((mark) => typeof mark === 'string'),
  };
}

export function SurgeMap({ answer, scene, paint, side, camera, picked, onPick }: Props): JSX.Element {
  const { ui } = useWords();
  const seen = camera?.value ?? wholeMap;
  const shot = useMemo(() => shotOf(scene, seen), [scene, seen]);
  const { under, over, marks } = useMemo(() => layersOf(answer, shot, side), [answer, shot, side]);
  const ringed = picked && pointOf(shot, picked);

  function tap(at: Point): void {
    const place = placeAt(shot, at);
    if (place) onPick?.(place);
  }
  return (
    <Viewport
      title={`${ui.map.title}. ${paint.title}`}
      camera={camera}
      onTap={tap}
      legend={<Legend paint={paint} marks={marks} />}
      legendHeight={legendHeight}
    >
      {under}
      <Strokes answer={answer} shot={shot} paint={paint} />
      {ringed && <circle class="curve" cx={ringed[0]} cy={ringed[1]} r={12} />}
      {over}
    </Viewport>
  );
}
