import type { JSX } from 'preact';
import type { Point } from '../parts.tsx';
import type { Shot } from './camera.ts';
import { distanceTo, pointOf } from './scene.ts';

/** A line of text by its middle. `turn` is in degrees. */
export interface Caption {
  text: string;
  at: Point;
  turn?: number;
  strong?: boolean;
  bad?: boolean;
}

type Line = Omit<Caption, 'at' | 'turn'>;

const [halfLine, lineHeight, edge] = [5.5, 13, 8];

/** At 12 px, in the widest of the usual fonts. */
export const widthOf = ({ text, strong }: Line): number =>
  (strong ? 1.1 : 1) * (7.6 * text.length - 3.6 * (text.match(/[\s.,·/ilt]/g)?.length ?? 0));

export const shortened = (name: string, most: number): string =>
  name.length > most ? `${name.slice(0, most / 2 - 1)}…${name.slice(-most / 2)}` : name;

/** From a link's start to its end, in degrees. */
export function bearingOf({ points, ends }: Shot, link: number): number {
  const [[x1, y1], [x2, y2]] = [points[ends[link]![0]]!, points[ends[link]![1]]!];
  return (180 / Math.PI) * Math.atan2(y2 - y1, x2 - x1);
}

const directionOf = (degrees: number): Point => [
  Math.cos((Math.PI * degrees) / 180),
  Math.sin((Math.PI * degrees) / 180),
];

/** Above and below first, since a line of text is wide. */
const sides = [-90, 90, -45, -135, 45, 135, 0, 180].map(directionOf);

/** Puts captions on a map, each clear of the links, the symbols and those before it. One with no room is left out. */
export class Lettering {
  readonly captions: Caption[] = [];
  readonly #shot: Shot;
  readonly #taken: { at: Point; radius: number }[] = [];

  constructor(shot: Shot) {
    this.#shot = shot;
  }

  isFree(at: Point, radius: number): boolean {
    return this.#taken.every((other) => Math.hypot(at[0] - other.at[0], at[1] - other.at[1]) >= radius + other.radius);
  }

  /** The room of a symbol. */
  reserve(at: Point, radius: number): void {
    this.#taken.push({ at, radius });
  }

  /** Lines one under another, on whichever side of a symbol of this `radius` has room. */
  beside([x, y]: Point, radius: number, lines: readonly Line[]): boolean {
    const half: Point = [Math.max(...lines.map(widthOf)) / 2, halfLine + (lineHeight * (lines.length - 1)) / 2];
    const gap = radius + 2;
    return sides.some(([dx, dy]) => {
      const off = (along: number, size: number): number => gap * along + size * Math.round(along);
      const top = y + off(dy, half[1]) - half[1] + halfLine;
      const middle: Point = [x + off(dx, half[0]), y + off(dy, half[1])];
      // It would be read as the figure of any node that is nearer.
      const { points, nodesInSight } = this.#shot;
      if (nodesInSight.some((i) => distanceTo(middle, points[i]!) < distanceTo(middle, [x, y]) - 1)) return false;
      return this.#place(lines.map((line, i) => ({ ...line, at: [middle[0], top + lineHeight * i] })));
    });
  }

  /** Over a link (−1) or under it (1), and never upside down. */
  along(link: number, side: -1 | 1, line: Line, shares: readonly number[] = [0.5, 0.4, 0.6]): boolean {
    const { points, ends } = this.#shot;
    if (widthOf(line) > distanceTo(points[ends[link]![0]]!, points[ends[link]![1]]!)) return false;
    const turn = ((bearingOf(this.#shot, link) + 270) % 180) - 90;
    const [dx, dy] = directionOf(turn + 90 * side);
    return shares.some((share) => {
      const [x, y] = pointOf(this.#shot, { kind: 'link', index: link }, share);
      return this.#place([{ ...line, turn, at: [x + 11 * dx, y + 11 * dy] }]);
    });
  }

  #place(captions: readonly Caption[]): boolean {
    const { frame, points, ends, linksInSight } = this.#shot;
    // A row of circles stands for a line of text, at any angle.
    const beads = captions.flatMap((caption) => {
      const [dx, dy] = directionOf(caption.turn ?? 0);
      const span = Math.max(0, widthOf(caption) - 2 * halfLine);
      const gaps = Math.ceil(span / 8) || 1;
      return Array.from({ length: gaps + 1 }, (_, i): Point => {
        const along = span * (i / gaps - 0.5);
        return [caption.at[0] + along * dx, caption.at[1] + along * dy];
      });
    });
    const fits = (bead: Point): boolean =>
      Math.min(bead[0] - edge, frame.width - edge - bead[0], bead[1] - 1, frame.height - 1 - bead[1]) >= halfLine &&
      this.isFree(bead, halfLine + 0.5) &&
      linksInSight.every((k) => distanceTo(bead, points[ends[k]![0]]!, points[ends[k]![1]]) > halfLine + 2);
    if (!beads.every(fits)) return false;
    for (const bead of beads) this.reserve(bead, halfLine + 1);
    this.captions.push(...captions);
    return true;
  }
}

export function Captions({ captions }: { captions: readonly Caption[] }): JSX.Element {
  return (
    <g data-part="captions">
      {captions.map(({ text, at: [x, y], turn, strong, bad }, index) => (
        <text
          key={index}
          class={bad ? 'small middle bad' : 'small middle'}
          font-weight={strong ? 700 : undefined}
          y={4.3}
          transform={`translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${turn?.toFixed(1) ?? 0})`}
        >
          {text}
        </text>
      ))}
    </g>
  );
}
