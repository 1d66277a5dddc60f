import { extent, tickStep } from 'd3-array';
import type { QuantityId } from '../../../../wasm/types.ts';
import { toUnit, type Phrasebook } from '../../../../wasm/words/phrasebook.ts';
import { colours } from '../../../drawing/map/bands.ts';
import type { Ends } from '../../../drawing/map/layout.ts';
import type { Envelope, Side, SurgeAnswer } from './places.ts';
import { mapWords } from './words.ts';

/** How a map is coloured. A place with no figure has no band. */
export interface Paint {
  title: string;
  quantity: QuantityId;
  /** From low to high, each with the width of its pipes. */
  bands: { colour: string; width: number }[];
  /** The figures at the edges of the bands; an open end has none. */
  edges: (number | undefined)[];
  ofNode: (node: number) => number | undefined;
  /** For the half of a link at its start, or at its end. */
  ofLink: (link: number, end: 0 | 1) => number | undefined;
}

const titled = (name: string, quantity: QuantityId, book: Phrasebook): string =>
  [name, book.unitLabel(quantity)].filter(Boolean).join(', ');

/** The nearest figure that is round in the reader's unit, for a scale of about this `span`. */
function rounded(value: number, span: number, quantity: QuantityId, book: Phrasebook): number {
  const unit = book.unit(quantity);
  const step = unit.factor * tickStep(0, toUnit(span, unit), 20);
  return step > 0 ? step * Math.round(value / step) : value;
}

const bandAmong = (edges: readonly number[], value: number): number => edges.filter((edge) => value > edge).length;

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
  const inner = [1, 2, 3].map((quarter) =>
    rounded(least + ((most - least) * quarter) / 4, most - least, quantity, book),
  );
  const bandOf = ({ [id]: value }: Envelope): number | undefined =>
    value === undefined ? undefined : bandAmong(inner, value);
  // On either side the worst pipes are the brightest and the widest.
  const bands = colours.map((colour, band) => ({ colour, width: 2 + band }));
  return {
    title: titled(rated ? mapWords[book.language].ofClass : book.name(id), quantity, book),
    quantity,
    bands: side === 'highest' ? bands : bands.reverse(),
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
    title: `${titled(mapWords[book.language].change, 'head', book)}; t = ${moment}`,
    quantity: 'head',
    bands: waveBands,
    edges: [undefined, ...edges, undefined],
    ofNode: (node) => bands[node],
    ofLink: (link, end) => (links[link]!.maxHead === undefined ? undefined : bands[ends[link]![end]]),
  };
}
