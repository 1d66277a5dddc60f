import { FileError, mostRows, type Problem } from '../problems.ts';
import type { Reading } from '../reading.ts';
import type { Vertex } from '../survey/trace.ts';

/** One line of a drawing or a map. A file may hold thousands, so only the chosen one is worked out. */
export interface Line {
  name: string;
  /** The likeliest to be the route has the most. */
  merit: number;
  trace: () => Traceable;
}

export interface Traceable {
  vertices: Vertex[];
  accuracy: 'surveyed' | 'gps';
  warnings: Problem[];
  reading?: Partial<Reading>;
}

export function refuseIfLong(points: number): void {
  if (points > mostRows) throw new FileError({ code: 'too-many-points', max: mostRows });
}

/** m. No coordinate or level on Earth is greater, even in millimetres. */
const farthest = 1e11;

/** A figure of a file's geometry. One that is there and cannot be read refuses the file. */
export function figureOf(text: string | undefined, line: number, most = farthest): number {
  const value = text?.trim() ? Number(text) : NaN;
  if (Math.abs(value) <= most) return value;
  throw new FileError({ code: 'bad-coordinate', line, text: (text ?? '').trim().slice(0, 60) });
}

export const wordsIn = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** m. A curve becomes chords that keep this close to it. */
export const chordTolerance = 0.5;

/** How many chords an arc takes. `angle` is in radians. */
export function chordsOf(radius: number, angle: number): number {
  const widest = 2 * Math.acos(Math.max(0, 1 - chordTolerance / radius));
  return Math.min(360, Math.max(1, Math.ceil(Math.abs(angle) / Math.min(widest, Math.PI / 2)) || 1));
}
