import { extent } from 'd3-array';
import type { JSX } from 'preact';
import type { Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import { bandAmong, evenBands, quartersOf, titled } from '../../../drawing/map/bands.ts';
import { dotOf, lineOf, squareOf } from '../../../drawing/map/camera.ts';
import type { Graded } from '../../../drawing/map/Scale.tsx';
import type { Drawn } from './Detailed.tsx';
import type { Readings } from './readings.ts';

export function headScaleOf({ nodes }: Readings, book: Phrasebook): Graded {
  const [least = 0, most = 0] = extent(nodes.values(), ({ freeHead }) => freeHead);
  return {
    title: titled(book.name('freeHead'), 'head', book),
    quantity: 'head',
    bands: evenBands.map(({ colour }) => ({ colour, width: 4 })),
    edges: [least, ...quartersOf(least, most, 'head', book), most],
  };
}

/** A network too dense for figures, coloured by head. One path for each colour, since thousands would be too slow to drag. */
export function Crowded({ plan, shot, readings, scale }: Drawn & { scale?: Graded }): JSX.Element {
  const inner = (scale?.edges.slice(1, -1) ?? []) as number[];
  const plain = readings ? 'var(--edge)' : 'var(--accent)';
  const strokes = new Map<string, { lines: string; dots: string }>();
  const strokeOf = (colour: string): { lines: string; dots: string } =>
    strokes.get(colour) ?? strokes.set(colour, { lines: '', dots: '' }).get(colour)!;
  const colourOf = (head = Infinity): string => (head < Infinity ? evenBands[bandAmong(inner, head)]!.colour : plain);
  const headAt = (id: string): number => readings?.nodes.get(id)?.freeHead ?? Infinity;
  const failed = { lines: '', crosses: '' };
  let sources = '';

  for (const k of shot.linksInSight) {
    const { id, from, to, lacks } = plan.links[k]!;
    const reading = readings?.links.get(id);
    const colour = reading?.shut ? plain : colourOf(Math.min(headAt(from), headAt(to)));
    if (reading?.failed) failed.lines += lineOf(shot, k);
    else strokeOf(lacks.length > 0 ? 'var(--doubt)' : colour).lines += lineOf(shot, k);
  }
  const arm = 1.5 + 3 * shot.weight;
  for (const i of shot.nodesInSight) {
    const { id, nodeKind, lacks } = plan.nodes[i]!;
    if (nodeKind !== 'junction') sources += squareOf(shot, i, 2 + 4 * shot.weight);
    else if (readings?.nodes.get(id)?.failed)
      failed.crosses += `M${shot.spots[i]}m${-arm} ${-arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`;
    // The finest dots would be lost in the lines, and they are the slowest thing to paint.
    else if (shot.weight > 0.3)
      strokeOf(lacks.length > 0 ? 'var(--doubt)' : colourOf(headAt(id))).dots += dotOf(shot, i);
  }
  const width = 0.6 + 2 * shot.weight;
  const critical = shot.points[plan.nodes.findIndex(({ id }) => id === readings?.critical)];
  return (
    <g data-result>
      {[...strokes].map(([colour, { lines }]) => (
        <path key={colour} d={lines} stroke={colour} stroke-width={width} />
      ))}
      {[...strokes].map(([colour, { dots }]) => (
        <path key={`dots ${colour}`} d={dots} stroke={colour} stroke-width={7 * shot.weight} stroke-linecap="round" />
      ))}
      <path class="ring" d={sources} />
      <path class="failed" d={failed.lines} stroke-width={width + 2} />
      <path class="failed" data-mark="failed" d={failed.crosses} stroke-width={1 + shot.weight} />
      {critical && <circle class="outline" cx={critical[0]} cy={critical[1]} r={8} stroke-width={1.6} />}
    </g>
  );
}
