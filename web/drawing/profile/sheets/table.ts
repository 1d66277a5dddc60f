import { said } from '../../../locales/phrases.ts';
import { leading, letterHeight, textWidth, wrapped, type Box, type Text } from '../../../paper/marks.ts';
import { panelWidth, rowHeights, type RowId } from './cutting.ts';
import { fixed, multiples, roundStep, type Plotting } from './plotting.ts';
import words from './sheets.words.ts';
import type { Reach, Station } from './stretch.ts';

const rowIds = Object.keys(rowHeights) as RowId[];

/** mm. An upright figure takes this much of a row. */
const figureWidth = 3.4;

function rowOf({ table }: Plotting, id: RowId): Box {
  const bottom = table.bottom + rowIds.slice(0, rowIds.indexOf(id)).reduce((sum, row) => sum + rowHeights[row], 0);
  return { left: table.left + panelWidth, right: table.right, bottom, top: bottom + rowHeights[id] };
}

const hasDrop = ({ inletLevel, invertLevel }: Station): boolean =>
  (inletLevel ?? invertLevel).toFixed(3) !== invertLevel.toFixed(3);

/** The stations whose figures have room: first the ends, then those with a name or a fitting, then the others. */
export function figuredOf({ stretch: { stations, fittings = [], shafts }, x }: Plotting): Station[] {
  const fitted = new Set(fittings.map(({ chainage }) => chainage.toFixed(2)));
  const rankOf = (station: Station, index: number): number =>
    index === 0 || index === stations.length - 1
      ? 0
      : station.name && !station.plain
        ? 1
        : fitted.has(station.chainage.toFixed(2))
          ? 2
          : 3;
  const half = (station: Station): number => (shafts && hasDrop(station) ? figureWidth : figureWidth / 2);
  const kept: Station[] = [];
  for (const rank of [0, 1, 2, 3]) {
    stations.forEach((station, index) => {
      const isClear = (other: Station): boolean =>
        Math.abs(x(other.chainage) - x(station.chainage)) >= half(other) + half(station);
      if (rankOf(station, index) === rank && kept.every(isClear)) kept.push(station);
    });
  }
  return kept.sort((a, b) => a.chainage - b.chainage);
}

function rule({ marks }: Plotting, row: Box, at: number): void {
  marks.line('grid', [at, row.bottom], [at, row.top]);
}

const upright = (row: Box, at: number, text: string, size = letterHeight): Text => ({
  at: [at + size / 2, (row.bottom + row.top) / 2],
  text,
  align: 'middle',
  upright: true,
  size,
});

/** Between two places of a row: on one line or several, else upright, else not at all. */
function writeBetween({ marks }: Plotting, row: Box, left: number, right: number, text: string): boolean {
  const cell = { ...row, left, right };
  const fitsLying = text.split(' ').every((word) => textWidth(word) < right - left - 0.6);
  const rows = fitsLying ? wrapped(text, right - left - 0.6) : [];
  const first = (row.bottom + row.top - letterHeight + leading() * (rows.length - 1)) / 2;
  const lying = rows.map((part, index): Text => ({
    at: [(left + right) / 2, first - index * leading()],
    text: part,
    align: 'middle',
  }));
  return (
    (fitsLying && marks.place(cell, ...lying)) ||
    [letterHeight, 1.5].some((size) => marks.place(cell, upright(row, (left + right) / 2, text, size)))
  );
}

function drawPanel(plotting: Plotting): void {
  const { marks, table, book } = plotting;
  for (const id of rowIds) {
    const row = rowOf(plotting, id);
    marks.line('grid', [table.left, row.bottom], [table.right, row.bottom]);
    marks.fill({ ...row, left: table.left + 1, right: row.left }, said(words[id], book), { align: 'start' });
  }
  marks.rectangle('frame', { ...table, right: table.left + panelWidth });
  marks.rectangle('frame', table);
}

function drawLevels(plotting: Plotting, figured: readonly Station[]): void {
  const { marks, book, x, stretch } = plotting;
  const [inverts, grounds, naturals, names, distances] = (
    ['invert', 'ground', 'natural', 'manhole', 'distance'] as const
  ).map((id) => rowOf(plotting, id)) as [Box, Box, Box, Box, Box];
  const places = stretch.shafts ? 3 : 2;
  figured.forEach((station, index) => {
    const { chainage, groundLevel, naturalLevel = groundLevel, inletLevel = 0, invertLevel, name } = station;
    const at = x(chainage);
    const shift = stretch.shafts && hasDrop(station) ? figureWidth / 2 : 0;
    if (shift > 0) marks.write(upright(inverts, at - shift, fixed(inletLevel, places, book)));
    marks.write(
      upright(inverts, at + shift, fixed(invertLevel, places, book)),
      upright(grounds, at, fixed(groundLevel, 2, book)),
      upright(naturals, at, fixed(naturalLevel, 2, book)),
    );
    rule(plotting, distances, at);
    const [before, after] = [figured[index - 1], figured[index + 1]];
    if (after) writeBetween(plotting, distances, at, x(after.chainage), fixed(after.chainage - chainage, 1, book));
    if (!name) return;
    const reach = Math.min(
      8,
      ...[before, after].map((other) => (other?.name ? Math.abs(x(other.chainage) - at) / 2 : 8)),
    );
    if (!writeBetween(plotting, names, at - reach, at + reach, name))
      writeBetween(plotting, names, at - reach, at + reach, `${name.slice(0, 5)}…`);
  });
}

/** Whole pickets below, and above them the plus of each station that has room. Returns how many had none. */
function drawPickets(plotting: Plotting, figured: readonly Station[]): number {
  const { marks, book, x, cut } = plotting;
  const row = rowOf(plotting, 'pickets');
  const named = 100 * Math.max(1, roundStep((14 * cut.along) / 1000 / 100));
  for (const chainage of multiples(100, cut.from, cut.to)) {
    marks.line('grid', [x(chainage), row.bottom + 4.2], [x(chainage), row.top]);
    marks.reserve({ ...row, left: x(chainage) - 0.2, right: x(chainage) + 0.2, bottom: row.bottom + 4.4 });
    const text = said(words.picket, book, { number: String(Math.round(chainage / 100)) });
    if (chainage % named === 0) marks.place(row, { at: [x(chainage), row.bottom + 1.2], text, align: 'middle' });
  }
  return figured.filter(({ chainage }) => {
    const plus = Math.round(10 * (chainage - 100 * Math.floor(chainage / 100))) / 10;
    if (plus % 100 === 0) return false;
    marks.line('grid', [x(chainage), row.top - 1], [x(chainage), row.top]);
    const text = `+${fixed(plus, plus % 1 ? 1 : 0, book)}`;
    return ![
      ...(['middle', 'start', 'end'] as const).map((align): Text => ({
        at: [x(chainage), row.top - 3.8],
        text,
        align,
        size: 1.8,
      })),
      upright({ ...row, top: row.top - 1 }, x(chainage), text, 1.5),
    ].some((way) => marks.place(row, way));
  }).length;
}

/** Runs of neighbouring reaches with one key, as the indices of their first and last stations. */
function runsOf(reaches: readonly Reach[], keyOf: (reach: Reach) => string): [number, number][] {
  const starts = reaches.flatMap((reach, i) => (i === 0 || keyOf(reach) !== keyOf(reaches[i - 1]!) ? [i] : []));
  return starts.map((start, i) => [start, starts[i + 1] ?? reaches.length]);
}

/** What `moreOf` gives is added where there is room. Returns how many texts found none. */
function drawSpans(
  plotting: Plotting,
  id: RowId,
  textOf: (reach: Reach) => string,
  moreOf?: (reach: Reach) => string | undefined,
): number {
  const {
    stretch: { stations, reaches },
    x,
  } = plotting;
  const row = rowOf(plotting, id);
  return runsOf(reaches, textOf).filter(([first, last]) => {
    const [left, right] = [x(stations[first]!.chainage), x(stations[last]!.chainage)];
    for (const end of [left, right]) rule(plotting, row, end);
    const [text, more] = [textOf(reaches[first]!), moreOf?.(reaches[first]!)];
    return ![...(more ? [`${text} ${more}`] : []), text].some((own) => writeBetween(plotting, row, left, right, own));
  }).length;
}

/** The slope stands above its line and the length below it, each in the corner that the line leaves free. */
function drawSlopes(plotting: Plotting): number {
  const {
    marks,
    book,
    x,
    stretch: { stations, reaches, shafts },
  } = plotting;
  const row = rowOf(plotting, 'slope');
  return runsOf(reaches, ({ slope, pipe }) => `${slope.toFixed(shafts ? 9 : 4)} ${pipe}`).filter(([first, last]) => {
    const [from, to] = [stations[first]!.chainage, stations[last]!.chainage];
    const cell = { ...row, left: x(from), right: x(to) };
    const { slope } = reaches[first]!;
    for (const end of [cell.left, cell.right]) rule(plotting, row, end);
    const corners = [
      { x: cell.right - 0.5, align: 'end' },
      { x: cell.left + 0.5, align: 'start' },
    ] as const;
    const [upper, lower] = slope < 0 ? [corners[1], corners[0]] : corners;
    const [steepness, length] = [fixed(1000 * Math.abs(slope), 1, book), fixed(to - from, 1, book)];
    const roomy = cell.right - cell.left > 1.55 * Math.max(textWidth(steepness, 1.8), textWidth(length, 1.8));
    const tilt = (Math.sign(slope) * rowHeights.slope) / 2;
    const middle = (row.bottom + row.top) / 2;
    if (roomy) {
      marks.line('grid', [cell.left, middle + tilt], [cell.right, middle - tilt]);
      marks.write(
        { at: [upper.x, row.top - 2.6], text: steepness, align: upper.align, size: 1.8 },
        { at: [lower.x, row.bottom + 0.8], text: length, align: lower.align, size: 1.8 },
      );
    }
    // With no room for the line, the figure stands alone. Its length is in the row below.
    return !roomy && !writeBetween(plotting, row, cell.left, cell.right, steepness);
  }).length;
}

/** Returns whether every figure found room. */
export function drawTable(plotting: Plotting, figured: readonly Station[]): boolean {
  const { book, stretch } = plotting;
  drawPanel(plotting);
  drawLevels(plotting, figured);
  const lost =
    drawPickets(plotting, figured) +
    drawSpans(
      plotting,
      'pipe',
      ({ pipe }) => book.pipe(pipe),
      ({ marking }) => marking,
    ) +
    drawSpans(plotting, 'base', ({ beddingDepth }) => said(words.sand, book, { depth: fixed(beddingDepth, 2, book) })) +
    drawSlopes(plotting);
  return lost === 0 && figured.length === stretch.stations.length;
}
