import type { ChartSpec } from '../../../components/Chart.tsx';
import type { Words } from '../../../form/form.ts';
import type { SurgeAnswer } from './places.ts';
import { mapWords } from './words.ts';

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
    title: book.fill(mapWords[book.language].history, { id }),
    curves: [{ x: frameTime, y: Array.from(frameTime, (_, frame) => frameHead[frame * nodes.length + node] ?? head) }],
  };
}

/** So that the names of a profile's two ends never meet. */
const shortened = (id: string): string => (id.length > 18 ? `${id.slice(0, 8)}…${id.slice(-9)}` : id);

/** Its curves come in the order of a single line's, and so in the same colours. */
export function profileOf({ tables: { path = [] }, series }: SurgeAnswer, { book }: Words): ChartSpec | undefined {
  const { chainage } = series;
  if (!chainage) return undefined;
  return {
    title: book.fill(mapWords[book.language].profile, { from: path[0]?.id, to: path.at(-1)?.id }),
    x: { id: 'chainage', quantity: 'length' },
    y: overTime.y,
    stations: path.map(({ id, chainage: x }) => ({ x, label: shortened(id) })),
    curves: (['initialHead', 'maxHead', 'minHead', 'elevation', 'allowedHead'] as const).flatMap((id) =>
      series[id] ? [{ x: chainage, y: series[id], label: book.name(id) }] : [],
    ),
  };
}

/** At the first event and at the node that was named for it. These are recorded more finely than the frames. */
export function recordedOf({ series, inputs }: SurgeAnswer, { book, ui }: Words): ChartSpec[] {
  const words = mapWords[book.language];
  const { time = [], deviceHead, probeHead } = series;
  const curves = [
    ...(deviceHead ? [{ x: time, y: deviceHead, label: words.atEvent }] : []),
    ...(probeHead ? [{ x: time, y: probeHead, label: book.fill(words.node, { id: inputs.probeNode }) }] : []),
  ];
  return curves.length > 0 ? [{ ...overTime, title: ui.charts.heads, curves }] : [];
}
