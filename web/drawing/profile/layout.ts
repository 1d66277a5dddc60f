import type { Words } from '../../form/form.ts';
import { said } from '../../locales/phrases.ts';
import { spread } from '../parts.tsx';
import { letterHeight, type Line, type Marks, type Text } from './marks.ts';
import words from './sheets.words.ts';

/** A manhole of a sewer, or a survey point of a main. */
export interface Station {
  name: string;
  chainage: number;
  groundLevel: number;
  naturalLevel?: number;
  /** A sewer's invert, or a main's underside. */
  invertLevel: number;
  inletLevel?: number;
  invertDepth: number;
  /** From this station to the next. The first sample stands at the station itself. */
  samples?: HeadSample[];
  /** What stands there, written upright above the ground. */
  callout?: string;
}

export interface HeadSample {
  chainage: number;
  /** One for each of the stretch's `lines`. */
  heads: number[];
}

export interface HeadLine {
  layer: Line['layer'];
  name: string;
}

export interface Reach {
  pipe: string;
  startInvert: number;
  endInvert: number;
  /** The height at which the pipe is drawn. */
  bore: number;
  length: number;
  /** Falling is positive. */
  slope: number;
  beddingDepth: number;
  /** Below the ground. */
  groundwaterDepth?: number;
}

/** Stations and the reaches between them. */
export interface Stretch {
  stations: Station[];
  reaches: Reach[];
  /** Each station is a manhole, and is drawn as one. */
  shafts: boolean;
  lines?: HeadLine[];
}

/** The denominators: 500 for 1:500. */
export interface Scales {
  along: number;
  up: number;
}

/** GOST 21.704-2011, form 2: the side panel's width and its rows from the bottom, mm. */
const panel = 60;
const rowHeights = { manhole: 10, distance: 10, slope: 10, base: 10, pipe: 15, natural: 15, ground: 15, invert: 15 };
type RowId = keyof typeof rowHeights;
const rowIds = Object.keys(rowHeights) as RowId[];
const floorOf = (id: RowId): number =>
  rowIds.slice(0, rowIds.indexOf(id)).reduce((sum, row) => sum + rowHeights[row], 0);
const tableHeight = floorOf('invert') + rowHeights.invert;
const inset = 8;
const letterWidth = 0.78 * letterHeight;
/** From the ground to the foot of a callout. */
const leader = 9;

function levelsOf(stations: readonly Station[]): { datum: number; highest: number } {
  const levels = stations.flatMap((at) => [
    at.groundLevel,
    at.naturalLevel ?? at.groundLevel,
    at.invertLevel,
    at.inletLevel ?? at.invertLevel,
    ...(at.samples?.flatMap(({ heads }) => heads) ?? []),
  ]);
  return { datum: Math.floor(Math.min(...levels) - 1), highest: Math.max(...levels) };
}

function sizeOf(stations: readonly Station[], scales: Scales): { width: number; height: number } {
  const { datum, highest } = levelsOf(stations);
  const length = stations.at(-1)!.chainage - stations[0]!.chainage;
  const above = (level: number): number => (1000 * (level - datum)) / scales.up;
  const calloutTops = stations.map(({ groundLevel, callout }) =>
    callout ? above(groundLevel) + leader + letterWidth * callout.length : 0,
  );
  const names = stations[0]!.samples?.[0]?.heads.length ?? 0;
  return {
    width: panel + 2 * inset + (1000 * length) / scales.along,
    height: tableHeight + Math.max(10 + above(highest) + 3.2 * names, ...calloutTops),
  };
}

/** On its side, less the margins, mm. */
const papers = [
  { name: 'A4', width: 275, height: 186 },
  { name: 'A3', width: 398, height: 273 },
  { name: '594mm 420mm', width: 572, height: 396 },
  { name: '841mm 594mm', width: 819, height: 570 },
];

/** The longest reach that fits the smallest paper, m. */
export const longestReach = (scales: Scales): number => ((papers[0]!.width - panel - 2 * inset) * scales.along) / 1000;

/** Cut at stations, to fit the smallest paper that takes every single reach. */
export function sheetsOf(
  { stations, reaches, ...rest }: Stretch,
  scales: Scales,
): { paper: string; sheets: Stretch[] } {
  const fits = (paper: (typeof papers)[number], first: number, last: number): boolean => {
    const { width, height } = sizeOf(stations.slice(first, last + 1), scales);
    return width <= paper.width && height <= paper.height;
  };
  const paper = papers.find((size) => reaches.every((_, i) => fits(size, i, i + 1))) ?? papers.at(-1)!;
  const sheets: Stretch[] = [];
  for (let first = 0; first < reaches.length;) {
    let last = first + 1;
    while (last < reaches.length && fits(paper, first, last + 1)) last++;
    sheets.push({ stations: stations.slice(first, last + 1), reaches: reaches.slice(first, last), ...rest });
    first = last;
  }
  return { paper: paper.name.includes(' ') ? paper.name : `${paper.name} landscape`, sheets };
}

function wrapped(text: string, width: number): string[] {
  const rows: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${rows.at(-1)} ${word}`;
    if (rows.length > 0 && longer.length * letterWidth <= width) rows[rows.length - 1] = longer;
    else rows.push(word);
  }
  return rows;
}

/** Runs of neighbouring reaches with one key, as the indices of their first and last stations. */
function runsOf(reaches: readonly Reach[], keyOf: (reach: Reach) => string): [number, number][] {
  const starts = reaches.flatMap((reach, i) => (i === 0 || keyOf(reach) !== keyOf(reaches[i - 1]!) ? [i] : []));
  return starts.map((start, i) => [start, starts[i + 1] ?? reaches.length]);
}

/** The form is in metres and per mille, whatever units the page shows. */
export function profileMarks(stretch: Stretch, scales: Scales, { book }: Words): Marks {
  const { stations, reaches, shafts, lines: headLines = [] } = stretch;
  const { width, height } = sizeOf(stations, scales);
  const { datum } = levelsOf(stations);
  const lines: Line[] = [];
  const texts: Text[] = [];
  const along = (chainage: number): number =>
    panel + inset + (1000 * (chainage - stations[0]!.chainage)) / scales.along;
  const x = (index: number): number => along(stations[index]!.chainage);
  const y = (level: number): number => tableHeight + (1000 * (level - datum)) / scales.up;
  const fixed = (value: number, places: number): string =>
    value.toFixed(places).replace('.', book.language === 'ru' ? ',' : '.');
  const line = (layer: Line['layer'], from: Line['from'], to: Line['to']): void => void lines.push({ layer, from, to });
  const rule = (at: number, row: RowId): void => line('grid', [at, floorOf(row)], [at, floorOf(row) + rowHeights[row]]);
  const write = (row: RowId, at: number, text: string, room: number, align: Text['align'] = 'middle'): void => {
    const rows = wrapped(text, room);
    const middle = floorOf(row) + rowHeights[row] / 2;
    if (align === 'middle' && text.length * letterWidth > room && text.length * letterWidth < rowHeights[row]) {
      texts.push({ at: [at + letterHeight / 2, middle], text, align, upright: true });
      return;
    }
    rows.forEach((part, i) =>
      texts.push({ at: [at, middle - letterHeight / 2 + 3.2 * ((rows.length - 1) / 2 - i)], text: part, align }),
    );
  };
  const level = (row: RowId, at: number, text: string): void =>
    void texts.push({ at: [at, floorOf(row) + rowHeights[row] / 2], text, align: 'middle', upright: true });

  for (const row of rowIds) {
    line('grid', [0, floorOf(row)], [width, floorOf(row)]);
    write(row, 1.5, said(words[row], book), panel - 3, 'start');
  }
  line('grid', [0, tableHeight], [width, tableHeight]);
  for (const at of [0, panel, width]) line('grid', [at, 0], [at, tableHeight]);
  texts.push(
    { at: [panel, tableHeight + 1.5], text: said(words.datum, book, { level: fixed(datum, 2) }), align: 'end' },
    {
      at: [0, tableHeight + 7],
      text: said(words.scales, book, { along: `${scales.along}`, up: `${scales.up}` }),
      align: 'start',
    },
  );

  // The figures of a main's points that crowd each other are left out.
  const roomy = (from: number, to: number, room: number): boolean => shafts || x(to) - x(from) >= room;
  let lastFigured = 0;
  stations.forEach(({ name, groundLevel, naturalLevel, inletLevel, invertLevel, invertDepth }, i) => {
    if (i > 0 && !roomy(lastFigured, i, 3)) return;
    const floor = y(Math.min(invertLevel, inletLevel ?? invertLevel));
    line('grid', [x(i), tableHeight], [x(i), shafts ? floor : y(groundLevel)]);
    for (const side of shafts ? [-0.8, 0.8] : []) line('ground', [x(i) + side, floor], [x(i) + side, y(groundLevel)]);
    if (shafts) line('ground', [x(i) - 0.8, floor], [x(i) + 0.8, floor]);
    if (i === 0 || roomy(lastFigured, i, 7))
      texts.push({ at: [x(i), y(groundLevel) + 2], text: fixed(invertDepth, 2), align: 'middle' });
    lastFigured = i;
    const [inlet, outlet] = [fixed(inletLevel ?? invertLevel, 3), fixed(invertLevel, 3)];
    if (inlet !== outlet) level('invert', x(i) - 0.6, inlet);
    level('invert', x(i) + (inlet === outlet ? 1 : 2.6), outlet);
    level('ground', x(i) + 1, fixed(groundLevel, 2));
    if (naturalLevel !== undefined) level('natural', x(i) + 1, fixed(naturalLevel, 2));
    if (name) write('manhole', x(i), name, 16);
    rule(x(i), 'distance');
  });

  reaches.forEach(({ startInvert, endInvert, bore, length, groundwaterDepth = Infinity }, i) => {
    const [from, to] = [stations[i]!, stations[i + 1]!];
    line('ground', [x(i), y(from.groundLevel)], [x(i + 1), y(to.groundLevel)]);
    if (from.naturalLevel !== undefined || to.naturalLevel !== undefined) {
      line(
        'natural',
        [x(i), y(from.naturalLevel ?? from.groundLevel)],
        [x(i + 1), y(to.naturalLevel ?? to.groundLevel)],
      );
    }
    const [near, far] = [from.groundLevel - groundwaterDepth, to.groundLevel - groundwaterDepth];
    if (Math.max(near, far) > datum) {
      // Water below the datum is off the sheet.
      const crossing = x(i) + ((x(i + 1) - x(i)) * (datum - near)) / (far - near);
      const end = (at: number, water: number): Line['from'] => (water < datum ? [crossing, y(datum)] : [at, y(water)]);
      line('groundwater', end(x(i), near), end(x(i + 1), far));
    }
    for (const rise of [0, bore]) line('pipe', [x(i), y(startInvert + rise)], [x(i + 1), y(endInvert + rise)]);
    const samples = [...(from.samples ?? []), ...(to.samples?.slice(0, 1) ?? [])];
    samples.slice(1).forEach(({ chainage, heads }, n) => {
      const before = samples[n]!;
      heads.forEach((head, k) =>
        line(headLines[k]!.layer, [along(before.chainage), y(before.heads[k]!)], [along(chainage), y(head)]),
      );
    });
    if (roomy(i, i + 1, 3)) write('distance', (x(i) + x(i + 1)) / 2, fixed(length, 1), x(i + 1) - x(i));
  });

  const startHeads = stations[0]!.samples?.[0]?.heads ?? [];
  // The names keep clear of each other and of the scales, which stand below them.
  spread(
    startHeads.map((head) => Math.max(y(head), tableHeight + 11)),
    3.2,
  ).forEach((at, k) =>
    texts.push({ at: [x(0) - 1, at], text: `${headLines[k]!.name} ${fixed(startHeads[k]!, 2)}`, align: 'end' }),
  );

  const called = stations.flatMap((station, i) =>
    station.callout ? [{ ...station, text: station.callout, at: x(i) }] : [],
  );
  // To the right of its station, where the heads may drop.
  spread(
    called.map(({ at }) => at + 2.5),
    3.2,
  ).forEach((shifted, k) => {
    const { at, text, groundLevel, invertLevel } = called[k]!;
    const foot = y(groundLevel) + leader;
    line('grid', [at, y(invertLevel)], [at, y(groundLevel) + 1]);
    line('grid', [at, foot - 4], [shifted, foot - 1]);
    texts.push({ at: [shifted + letterHeight / 2, foot], text, align: 'start', upright: true });
  });

  const spans = (row: RowId, textOf: (reach: Reach) => string): void => {
    for (const [first, last] of runsOf(reaches, textOf)) {
      for (const end of [first, last]) rule(x(end), row);
      write(row, (x(first) + x(last)) / 2, textOf(reaches[first]!), x(last) - x(first) - 1);
    }
  };
  spans('pipe', ({ pipe }) => book.pipe(pipe));
  spans('base', ({ beddingDepth }) => said(words.sand, book, { depth: fixed(beddingDepth, 2) }));
  for (const [first, last] of runsOf(reaches, ({ slope, pipe }) => `${shafts ? slope : slope.toFixed(5)} ${pipe}`)) {
    const [floor, ceiling] = [floorOf('slope'), floorOf('slope') + rowHeights.slope];
    for (const end of [first, last]) rule(x(end), 'slope');
    const { slope } = reaches[first]!;
    const tilt = (Math.sign(slope) * rowHeights.slope) / 2;
    line('grid', [x(first), (floor + ceiling) / 2 + tilt], [x(last), (floor + ceiling) / 2 - tilt]);
    if (!roomy(first, last, 8)) continue;
    // The slope stands above the line and the length below it, each in the corner that the line leaves free.
    const corners = [
      { at: x(last) - 0.6, align: 'end' },
      { at: x(first) + 0.6, align: 'start' },
    ] as const;
    const [upper, lower] = slope < 0 ? [corners[1], corners[0]] : corners;
    texts.push(
      { at: [upper.at, ceiling - 3], text: fixed(1000 * Math.abs(slope), 1), align: upper.align },
      {
        at: [lower.at, floor + 1],
        text: fixed(stations[last]!.chainage - stations[first]!.chainage, 1),
        align: lower.align,
      },
    );
  }
  return { width, height, lines, texts };
}
