import type { ChartSpec } from '../../../components/Chart.tsx';
import { shortened } from '../../../drawing/map/lettering.tsx';
import mapWords from '../../../drawing/map/map.words.ts';
import type { Words } from '../../../form/form.ts';
import { said } from '../../../locales/phrases.ts';
import words from '../network-surge.words.ts';
import type { SurgeAnswer } from './places.ts';

const overTime = { x: { id: 'time', quantity: 'time' }, y: { id: 'frameHead', quantity: 'head' } } as const;

/** One node's column of the frames. A dry node has none. */
export function historyOf(
  { tables: { nodes = [] }, series }: SurgeAnswer,
  node: number,
  { book }: Words,
): ChartSpec | undefined {
  const { frameTime = [], frameHead = [] } = series;
  const { id, head } = nodes[node]!;
  if (head === undefined) return undefined;
  return {
    ...overTime,
    title: said(words.history, book, { id }),
    curves: [{ x: frameTime, y: Array.from(frameTime, (_, frame) => frameHead[frame * nodes.length + node] ?? head) }],
  };
}

/** So that the names of a profile's two ends never meet. */
const longestName = 18;

/** Its curves come in the order of a single line's, and so in the same colours. */
export function profileOf({ tables: { path = [] }, series }: SurgeAnswer, { book }: Words): ChartSpec | undefined {
  const { chainage } = series;
  if (!chainage) return undefined;
  return {
    title: said(words.profile, book, { from: path[0]?.id, to: path.at(-1)?.id }),
    x: { id: 'chainage', quantity: 'length' },
    y: overTime.y,
    stations: path.map(({ id, chainage: x }) => ({ x, label: shortened(id, longestName) })),
    curves: (['initialHead', 'maxHead', 'minHead', 'elevation', 'allowedHead'] as const).flatMap((id) =>
      series[id] ? [{ x: chainage, y: series[id], label: book.name(id) }] : [],
    ),
  };
}

/** At the first event and at the node that was named for it. These are recorded more finely than the frames. */
export function recordedOf({ series, inputs }: SurgeAnswer, { book }: Words): ChartSpec[] {
  const { time = [], deviceHead, probeHead } = series;
  const curves = [
    ...(deviceHead ? [{ x: time, y: deviceHead, label: said(words.atEvent, book) }] : []),
    ...(probeHead ? [{ x: time, y: probeHead, label: said(mapWords.node, book, { id: inputs.probeNode }) }] : []),
  ];
  return curves.length > 0 ? [{ ...overTime, title: said(words.histories, book), curves }] : [];
}
