import { extent } from 'd3-array';
import type { Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import { bandAmong, evenBands, quartersOf, rounded, titled } from '../../../drawing/map/bands.ts';
import type { Ends } from '../../../drawing/map/layout.ts';
import type { Graded } from '../../../drawing/map/Scale.tsx';
import { said } from '../../../locales/phrases.ts';
import words from '../network-surge.words.ts';
import type { Envelope, Side, SurgeAnswer } from './places.ts';

/** How a map is coloured. A place with no figure has no band. */
export interface Paint extends Graded {
  ofNode: (node: number) => number | undefined;
  /** For the half of a link at its start, or at its end. */
  ofLink: (link: number, end: 0 | 1) => number | undefined;
}

/** Shares of the class are used only if every pipe has one, since one scale cannot serve both kinds. */
export function envelopePaint(
  { tables: { nodes = [], links = [] } }: SurgeAnswer,
  side: Side,
  book: Phrasebook,
): Paint {
  const rated =
    side === 'highest' && links.every((link) => link.maxPressure === undefined || link.utilisation !== undefined);
  const id = rated ? 'utilisation' : side === 'highest' ? 'maxPressure' : 'minPressure';
  const junctions = nodes.filter(({ nodeKind }) => nodeKind === 'junction');
  const quantity = rated ? 'share' : 'pressure';
  const [least = 0, most = 0] = rated ? [0, 1] : extent([...junctions, ...links], (row) => row[id]);
  const inner = quartersOf(least, most, quantity, book);
  const bandOf = ({ [id]: value }: Envelope): number | undefined =>
    value === undefined ? undefined : bandAmong(inner, value);
  return {
    title: titled(rated ? said(words.ofClass, book) : book.name(id), quantity, book),
    quantity,
    // On either side the worst pipes are the brightest and the widest.
    bands: side === 'highest' ? evenBands : [...evenBands].reverse(),
    edges: [least, ...inner, most],
    ofNode: (node) => bandOf(nodes[node]!),
    ofLink: (link) => bandOf(links[link]!),
  };
}

const waveBands = [
  { colour: '#2f6fe0', width: 6 },
  { colour: '#62b0e0', width: 4 },
  { colour: '#8795a3', width: 2 },
  { colour: '#eba23f', width: 4 },
  { colour: '#dc4a26', width: 6 },
];

/** Shares of the greatest swing. A wave fades as it spreads, and even steps would show it only beside the event. */
const waveEdges = [-0.25, -0.04, 0.04, 0.25];

/** The farthest that any node's head moves from its steady one. */
export const swingOf = ({ tables: { nodes = [] } }: SurgeAnswer): number =>
  nodes.reduce(
    (most, { head = 0, maxHead = head, minHead = head }) => Math.max(most, maxHead - head, head - minHead),
    0.1,
  );

export function wavePaint(
  { tables: { nodes = [], links = [] }, series: { frameHead } }: SurgeAnswer,
  ends: readonly Ends[],
  { frame, moment, swing }: { frame: number; moment: string; swing: number },
  book: Phrasebook,
): Paint {
  const edges = waveEdges.map((share) => rounded(share * swing, Math.abs(share * swing), 'head', book));
  const bands = nodes.map(({ head }, node) => {
    const now = frameHead?.[frame * nodes.length + node];
    return head === undefined || now === undefined ? undefined : bandAmong(edges, now - head);
  });
  return {
    title: `${titled(said(words.change, book), 'head', book)}; t = ${moment}`,
    quantity: 'head',
    bands: waveBands,
    edges: [undefined, ...edges, undefined],
    ofNode: (node) => bands[node],
    ofLink: (link, end) => (links[link]!.maxHead === undefined ? undefined : bands[ends[link]![end]]),
  };
}
