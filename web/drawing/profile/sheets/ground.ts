import { said } from '../../../locales/phrases.ts';
import { leading, letterHeight, wrapped, type Layer, type Spot, type Text } from '../../../paper/marks.ts';
import { fixed, multiples, roundStep, type Plotting } from './plotting.ts';
import words from './sheets.words.ts';
import { reachAt, stationAt, type Crossing, type Station } from './stretch.ts';
import { drawSymbol } from './symbols.ts';

function drawLevelScale({ marks, drawing, cut, book, y }: Plotting): void {
  const { left, bottom, top } = drawing;
  const step = roundStep((8 * cut.up) / 1000);
  marks.line('grid', [left, bottom], [left, top - 3]);
  const caption = { left: left - 59, right: left - 0.5, bottom, top };
  marks.write({
    at: [caption.right - 1, bottom + 1.2],
    text: said(words.datum, book, { level: fixed(cut.datum, 2, book) }),
    align: 'end',
  });
  for (const level of multiples(step, cut.datum + 1e-6, cut.datum + ((top - 4 - bottom) * cut.up) / 1000)) {
    marks.line('grid', [left - 1.5, y(level)], [left, y(level)]);
    marks.place(caption, { at: [left - 2.2, y(level) - 1], text: fixed(level, step < 1 ? 1 : 0, book), align: 'end' });
  }
  const scales = [
    said(words.scaleAlong, book, { scale: String(cut.along) }),
    said(words.scaleUp, book, { scale: String(cut.up) }),
  ];
  marks.write(...scales.map((text, index): Text => ({ at: [caption.left + 2, bottom + 14 - 4 * index], text })));
}

function drawReaches({ marks, stretch: { stations, reaches }, cut: { datum }, x, y }: Plotting): void {
  reaches.forEach(({ startInvert, endInvert, bore, groundwaterDepth = Infinity }, index) => {
    const [from, to] = [stations[index]!, stations[index + 1]!];
    const [left, right] = [x(from.chainage), x(to.chainage)];
    const line = (layer: Layer, near: number, far: number): void => marks.line(layer, [left, y(near)], [right, y(far)]);
    line('ground', from.groundLevel, to.groundLevel);
    if ((from.naturalLevel ?? to.naturalLevel) !== undefined)
      line('natural', from.naturalLevel ?? from.groundLevel, to.naturalLevel ?? to.groundLevel);
    for (const rise of [0, bore]) line('pipe', startInvert + rise, endInvert + rise);
    const [near, far] = [from.groundLevel - groundwaterDepth, to.groundLevel - groundwaterDepth];
    if (Math.max(near, far) <= datum) return;
    // Water below the datum is off the sheet.
    const crossing = left + ((right - left) * (datum - near)) / (far - near);
    const end = (at: number, water: number): Spot => (water < datum ? [crossing, y(datum)] : [at, y(water)]);
    marks.line('groundwater', end(left, near), end(right, far));
  });
}

function drawOrdinates({ marks, stretch, drawing, x, y }: Plotting, figured: readonly Station[]): void {
  const floorOf = ({ invertLevel, inletLevel = invertLevel }: Station): number => y(Math.min(invertLevel, inletLevel));
  for (const station of stretch.shafts ? stretch.stations.filter(({ cut }) => !cut) : []) {
    const [at, top] = [x(station.chainage), y(station.groundLevel)];
    marks.line('ground', [at - 0.8, top], [at - 0.8, floorOf(station)], [at + 0.8, floorOf(station)], [at + 0.8, top]);
  }
  for (const station of figured) {
    const top = stretch.shafts && !station.cut ? floorOf(station) : y(station.groundLevel);
    marks.line('grid', [x(station.chainage), drawing.bottom], [x(station.chainage), top]);
  }
}

const isOnSheet = ({ cut }: Plotting, chainage: number): boolean =>
  chainage >= cut.from - 1e-6 && chainage <= cut.to + 1e-6;

const clamped = ({ cut }: Plotting, chainage: number): number => Math.min(cut.to, Math.max(cut.from, chainage));

/** The pipe's axis on the sheet. */
function axisAt({ stretch, x, y }: Plotting, chainage: number): Spot {
  const { bore } = stretch.reaches[reachAt(stretch, chainage)]!;
  return [x(chainage), y(stationAt(stretch, chainage).invertLevel + bore / 2)];
}

/** The highest that the ground stands on the sheet between two places across it. */
function groundTop(plotting: Plotting, left: number, right: number): number {
  const { stretch, cut, x, y } = plotting;
  const [from, to] = [left, right].map((at) =>
    clamped(plotting, cut.from + ((at - x(cut.from)) * cut.along) / 1000),
  ) as [number, number];
  const within = [
    stationAt(stretch, from),
    ...stretch.stations.slice(reachAt(stretch, from) + 1, reachAt(stretch, to) + 1),
    stationAt(stretch, to),
  ];
  return y(
    within.reduce(
      (most, { groundLevel, naturalLevel = groundLevel }) => Math.max(most, groundLevel, naturalLevel),
      -Infinity,
    ),
  );
}

function drawCrossing(plotting: Plotting, { chainage, width, level, underground, casing }: Crossing): void {
  const { marks, stretch, x, y } = plotting;
  const [from, to] = (casing ?? [0, 0]).map((end) => clamped(plotting, end)) as [number, number];
  if (to > from) {
    const ends = [axisAt(plotting, from), axisAt(plotting, to)] as const;
    const half = 0.9 + (y(stretch.reaches[reachAt(stretch, from)]!.bore) - y(0)) / 2;
    const side = (sign: number): Spot[] => ends.map(([across, up]) => [across, up + sign * half]);
    marks.outline('symbols', ...side(1), ...side(-1).reverse());
  }
  if (!isOnSheet(plotting, chainage)) return;
  if (underground) return marks.circle('symbols', [x(chainage), y(level)], 0.9);
  const half = Math.max(1, x(chainage + width / 2) - x(chainage));
  const bar = {
    left: Math.max(x(chainage) - half, x(plotting.cut.from) - 1),
    right: Math.min(x(chainage) + half, x(plotting.cut.to) + 1),
    bottom: y(level),
    top: y(level) + 0.8,
  };
  marks.rectangle('symbols', bar);
  marks.reserve(bar);
}

/** Upright above the ground, as near to its place as there is room, with a leader. */
function callOut(plotting: Plotting, chainage: number, text: string): boolean {
  const { marks, drawing, x } = plotting;
  const rows = wrapped(text, 22);
  const [at, width] = [x(chainage), rows.length * leading()];
  return [0, 1, -1, 2, -2, 3, -3, 4, -4].some((steps) => {
    const middle = at + steps * leading();
    const foot = groundTop(plotting, Math.min(at, middle - width / 2), Math.max(at, middle + width / 2)) + 7.5;
    const texts = rows.map((row, index): Text => ({
      at: [middle - width / 2 + (index + 0.5) * leading() + letterHeight / 2, foot],
      text: row,
      upright: true,
    }));
    if (!marks.place(drawing, ...texts)) return false;
    marks.line('grid', axisAt(plotting, chainage), [at, foot - 3], [middle, foot - 0.6]);
    marks.reserve({ left: at - 0.1, right: at + 0.1, bottom: axisAt(plotting, chainage)[1], top: foot - 3 });
    return true;
  });
}

/** Returns whether every mark found room. */
function drawFittings(plotting: Plotting): boolean {
  const {
    marks,
    stretch: { fittings = [], crossings = [] },
  } = plotting;
  for (const crossing of crossings) drawCrossing(plotting, crossing);
  const own = fittings.filter(({ chainage }) => isOnSheet(plotting, chainage));
  for (const { symbol, chainage } of own) drawSymbol(marks, symbol, axisAt(plotting, chainage));
  // What stands at one place is named together, and a place with only a block waits for the others.
  const places = new Map<string, { chainage: number; texts: string[]; minor: boolean }>();
  const named = [
    ...crossings
      .filter(({ chainage }) => isOnSheet(plotting, chainage))
      .map(({ chainage, text }) => ({ chainage, mark: text, symbol: '' })),
    ...own,
  ];
  for (const { chainage, mark, symbol } of named) {
    const place = places.get(chainage.toFixed(2)) ?? { chainage, texts: [], minor: true };
    places.set(chainage.toFixed(2), {
      chainage,
      texts: [...new Set([...place.texts, mark])],
      minor: place.minor && symbol === 'block',
    });
  }
  const inTurn = [...places.values()].sort((a, b) => Number(a.minor) - Number(b.minor));
  return inTurn.filter(({ chainage, texts }) => !callOut(plotting, chainage, texts.join(', '))).length === 0;
}

/** The depth to the pipe stands above the ground, beside a leader if there is one. */
function drawDepths(plotting: Plotting, figured: readonly Station[]): void {
  const { marks, drawing, book, x } = plotting;
  for (const { chainage, invertDepth } of figured) {
    const at = x(chainage);
    const ways = [
      ['middle', 0, -3],
      ['start', 1.8, 1.8],
      ['end', -1.8, -7.8],
    ] as const;
    ways.some(([align, shift, left]) =>
      marks.place(drawing, {
        at: [at + shift, groundTop(plotting, at + left, at + left + 6) + 1.2],
        text: fixed(invertDepth, 2, book),
        align,
        size: 1.8,
      }),
    );
  }
}

/** All that stands above the table but the heads. Returns whether every mark found room. */
export function drawGround(plotting: Plotting, figured: readonly Station[]): boolean {
  drawLevelScale(plotting);
  drawReaches(plotting);
  drawOrdinates(plotting, figured);
  const whole = drawFittings(plotting);
  drawDepths(plotting, figured);
  return whole;
}
