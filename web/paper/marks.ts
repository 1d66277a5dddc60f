/** A drawing in millimetres of paper, with y upwards, from which the screen, print, SVG and DXF are all made. */

/** Dashes and gaps by turns. */
export const lineTypes = { CONTINUOUS: [], DASHED: [3, 1.5], DASHDOT: [6, 1.2, 0.4, 1.2] };

/** Each layer's width and type of line. */
export const pens = {
  frame: [0.6, 'CONTINUOUS'],
  grid: [0.18, 'CONTINUOUS'],
  ground: [0.25, 'CONTINUOUS'],
  natural: [0.25, 'DASHED'],
  groundwater: [0.25, 'DASHDOT'],
  pipe: [0.6, 'CONTINUOUS'],
  grade: [0.35, 'CONTINUOUS'],
  'shut-in': [0.35, 'DASHDOT'],
  surge: [0.25, 'DASHED'],
  symbols: [0.3, 'CONTINUOUS'],
  concrete: [0.6, 'CONTINUOUS'],
  hidden: [0.25, 'DASHED'],
  axis: [0.18, 'DASHDOT'],
} as const;

export type Layer = keyof typeof pens;
export type Spot = readonly [x: number, y: number];

export interface Line {
  layer: Layer;
  from: Spot;
  to: Spot;
}

export interface Text {
  /** On its baseline. */
  at: Spot;
  text: string;
  align?: 'start' | 'middle' | 'end';
  /** It reads upwards. */
  upright?: boolean;
  /** Of a capital letter. */
  size?: number;
}

export const letterHeight = 2;
export const fontFamily = 'Arial, "Liberation Sans", Helvetica, sans-serif';

/** A capital's share of the font's size. */
export const capital = 0.72;

export const plainText = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

export const figureOf = (value: number): string => String(Number(value.toFixed(3)));

let ruler: CanvasRenderingContext2D | undefined;

/** In the font that this device draws it in. */
export function textWidth(text: string, size = letterHeight): number {
  if (!ruler) (ruler = document.createElement('canvas').getContext('2d')!).font = `100px ${fontFamily}`;
  return (ruler.measureText(text).width / 100) * (size / capital);
}

/** A word that is wider than the line is broken too. */
export function wrapped(text: string, width: number, size = letterHeight): string[] {
  const rows: string[] = [];
  for (let word of plainText(text).split(' ').filter(Boolean)) {
    const longer = `${rows.at(-1)} ${word}`;
    if (rows.length > 0 && textWidth(longer, size) <= width) {
      rows[rows.length - 1] = longer;
      continue;
    }
    while (word.length > 1 && textWidth(word, size) > width) {
      const count = Math.max(1, Math.floor((word.length * width) / textWidth(word, size)) - 1);
      rows.push(word.slice(0, count));
      word = word.slice(count);
    }
    rows.push(word);
  }
  return rows;
}

/** From one baseline to the next. */
export const leading = (size = letterHeight): number => 1.7 * size;

export interface Box {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

/** With its descenders and accents. */
function boxOf({ at: [x, y], text, align = 'start', upright, size = letterHeight }: Text): Box {
  const width = textWidth(text, size) + 0.4;
  const start = -0.2 - (width - 0.4) * { start: 0, middle: 0.5, end: 1 }[align];
  const [below, above] = [0.34 * size, 1.32 * size];
  return upright
    ? { left: x - above, right: x + below, bottom: y + start, top: y + start + width }
    : { left: x + start, right: x + start + width, bottom: y - below, top: y + above };
}

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;

/** One sheet. It remembers where its texts are, so that none need be written over another. */
export class Marks {
  readonly width: number;
  readonly height: number;
  readonly lines: Line[] = [];
  readonly texts: Text[] = [];
  readonly #taken: Box[] = [];

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
  }

  line(layer: Layer, ...spots: Spot[]): void {
    spots.slice(1).forEach((to, index) => this.lines.push({ layer, from: spots[index]!, to }));
  }

  outline(layer: Layer, ...spots: Spot[]): void {
    this.line(layer, ...spots, spots[0]!);
  }

  rectangle(layer: Layer, { left, bottom, right, top }: Box): void {
    this.outline(layer, [left, bottom], [right, bottom], [right, top], [left, top]);
  }

  circle(layer: Layer, [x, y]: Spot, radius: number): void {
    const count = radius > 2 ? 48 : 16;
    const at = (step: number): Spot => [
      x + radius * Math.cos((2 * Math.PI * step) / count),
      y + radius * Math.sin((2 * Math.PI * step) / count),
    ];
    this.outline(layer, ...Array.from({ length: count }, (_, step) => at(step)));
  }

  /** No label will be placed here. */
  reserve(box: Box): void {
    this.#taken.push(box);
  }

  isFree(box: Box): boolean {
    return !this.#taken.some((other) => overlap(box, other));
  }

  write(...texts: Text[]): void {
    this.texts.push(...texts);
    this.#taken.push(...texts.map(boxOf));
  }

  /** Writes all of these, or none if any would lie on another or outside `within`. */
  place(within: Box, ...texts: Text[]): boolean {
    const inside = ({ left, bottom, right, top }: Box): boolean =>
      left >= within.left && right <= within.right && bottom >= within.bottom && top <= within.top;
    const fits = texts.map(boxOf).every((box) => inside(box) && this.isFree(box));
    if (fits) this.write(...texts);
    return fits;
  }

  /** Paragraphs from the top of a box, set smaller until they fit. */
  list(box: Box, paragraphs: readonly string[]): void {
    const rowsAt = (size: number): string[] => paragraphs.flatMap((text) => wrapped(text, box.right - box.left, size));
    const size =
      [2.5, 2.2, 2, 1.8, 1.6].find((own) => rowsAt(own).length * leading(own) <= box.top - box.bottom) ?? 1.4;
    this.write(
      ...rowsAt(size).map((text, index): Text => ({
        at: [box.left, box.top - 1.3 * size - index * leading(size)],
        text,
        size,
      })),
    );
  }

  /** A text in a cell: wrapped, then smaller, and at the last cut short. */
  fill(box: Box, text: string, { size = letterHeight, align = 'middle' }: Pick<Text, 'size' | 'align'> = {}): void {
    const least = 1.4;
    const [width, height] = [box.right - box.left - 1.2, box.top - box.bottom];
    const rowsAt = (own: number): string[] => wrapped(text.slice(0, 600), width, own);
    const room = (own: number): number => Math.max(1, Math.floor(height / leading(own)));
    const breaksWord = (own: number): boolean =>
      text
        .slice(0, 600)
        .split(' ')
        .some((word) => textWidth(word, own) > width);
    while (size > least && (rowsAt(size).length > room(size) || breaksWord(size))) size -= 0.1;
    const all = rowsAt(size);
    const rows = all.slice(0, room(size));
    if (rows.length < all.length) rows.push(`${rows.pop()!.slice(0, -2)}…`);
    const x = align === 'middle' ? (box.left + box.right) / 2 : box.left + 0.8;
    const first = (box.bottom + box.top - size + leading(size) * (rows.length - 1)) / 2;
    this.write(...rows.map((row, index): Text => ({ at: [x, first - index * leading(size)], text: row, align, size })));
  }
}

/** A layer's lines joined end to start, since dashes begin afresh on each line and a short one would be all dash. */
export function chainsOf(lines: readonly Line[], layer: string): Spot[][] {
  const chains: Spot[][] = [];
  const byEnd = new Map<string, Spot[]>();
  for (const { from, to } of lines.filter((line) => line.layer === layer)) {
    const start = from.map(figureOf).join();
    const chain = byEnd.get(start) ?? [from];
    if (!byEnd.delete(start)) chains.push(chain);
    chain.push(to);
    byEnd.set(to.map(figureOf).join(), chain);
  }
  return chains;
}
