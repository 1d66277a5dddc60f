import { said } from '../../../locales/phrases.ts';
import type { Spot } from '../../../paper/marks.ts';
import { spanOf } from '../frame.ts';
import { fixed, multiples, roundStep, type Plotting } from './plotting.ts';
import words from './sheets.words.ts';

/** A line's chainages and heads on one sheet, cut at the sheet's ends. */
function within(chainages: ArrayLike<number>, heads: ArrayLike<number>, from: number, to: number): Spot[] {
  const spots: Spot[] = [];
  for (let i = 0; i < chainages.length; i++) {
    const [near, far] = [chainages[i - 1] ?? chainages[i]!, chainages[i]!];
    for (const end of [from, to].filter((own) => near < own && own < far))
      spots.push([end, heads[i - 1]! + ((heads[i]! - heads[i - 1]!) * (end - near)) / (far - near)]);
    if (far >= from - 1e-6 && far <= to + 1e-6) spots.push([far, heads[i]!]);
  }
  return spots;
}

/** The head lines over the pipe, in a band with its own scale of levels. */
export function drawHeads({ marks, heads: band, stretch, cut, book, x }: Plotting): void {
  if (!band) return;
  const lines = stretch.lines!.map((line) => ({
    ...line,
    spots: within(stretch.headChainages!, line.heads, cut.from, cut.to),
  }));
  const pipe = stretch.stations.map(({ chainage, invertLevel }): Spot => [chainage, invertLevel]);
  const [lowest, highest] = spanOf([...lines.flatMap(({ spots }) => spots), ...pipe].map(([, level]) => level));
  const up = 500 * Math.max(1, Math.ceil((2 * (highest - lowest)) / (band.top - band.bottom - 8)));
  const y = (level: number): number => band.bottom + 2.5 + (1000 * (level - lowest)) / up;
  const drawn = (spots: readonly Spot[]): Spot[] => spots.map(([chainage, level]) => [x(chainage), y(level)]);
  marks.line('grid', [band.left - 60, band.bottom], [band.right, band.bottom]);
  marks.line('grid', [band.left, band.bottom], [band.left, band.top]);
  marks.fill({ ...band, left: band.left - 59, right: band.left - 14 }, said(words.heads, book, { scale: String(up) }), {
    align: 'start',
  });
  for (const level of multiples(
    roundStep((5 * up) / 1000),
    lowest,
    lowest + ((band.top - band.bottom - 5) * up) / 1000,
  )) {
    marks.line('grid', [band.left - 1.5, y(level)], [band.left, y(level)]);
    marks.place(
      { ...band, left: band.left - 14 },
      { at: [band.left - 2.2, y(level) - 1], text: fixed(level, 0, book), align: 'end' },
    );
  }
  for (const [layer, spots] of [
    ['ground', pipe] as const,
    ...lines.map(({ layer, spots }) => [layer, spots] as const),
  ]) {
    drawn(spots).forEach((to, index, all) => index > 0 && marks.line(layer, all[index - 1]!, to));
  }
  // The running head is figured at the sheet's ends, and the others in the legend.
  const [start, end] = [lines[0]!.spots[0], lines[0]!.spots.at(-1)];
  for (const [spot, align] of [
    [start, 'start'],
    [end, 'end'],
  ] as const) {
    if (spot) marks.place(band, { at: [x(spot[0]), y(spot[1]) + 1], text: fixed(spot[1], 2, book), align, size: 1.8 });
  }
}

/** Each line's name with the least and the most that it reaches on this sheet. */
export function headKeys({
  stretch,
  cut,
  book,
}: Plotting): { layer: NonNullable<typeof stretch.lines>[number]['layer']; text: string }[] {
  return (stretch.lines ?? []).map(({ layer, name, heads }) => {
    const span = spanOf(within(stretch.headChainages!, heads, cut.from, cut.to).map(([, level]) => level));
    return { layer, text: `${name}: ${[...new Set(span.map((level) => fixed(level, 2, book)))].join(' … ')}` };
  });
}
