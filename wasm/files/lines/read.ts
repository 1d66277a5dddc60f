import { FileError, type Problem } from '../problems.ts';
import { bareReading, type ReadOptions } from '../reading.ts';
import type { Source } from '../source.ts';
import { toCentimetre, toMillimetre, turnCells } from '../survey/cells.ts';
import { traceOf, type Vertex } from '../survey/trace.ts';
import type { Table } from '../table/table.ts';
import type { Line } from './line.ts';

export type LineSource = Extract<Source, { text: string }>;

async function linesOf({ format, text }: LineSource, unit: string | undefined): Promise<Line[]> {
  if (format === 'dxf') return (await import('./dxf.ts')).linesOfDxf(text, unit);
  if (format === 'landxml') return (await import('./landxml.ts')).linesOfLandXml(text);
  const { linesOfGpx, linesOfKml } = await import('./globe.ts');
  return format === 'gpx' ? linesOfGpx(text) : linesOfKml(text);
}

const mostOffered = 100;

/** The likeliest first, each under a name of its own. */
function offered(lines: readonly Line[]): Line[] {
  const taken = new Map<string, number>();
  return [...lines]
    .sort((a, b) => b.merit - a.merit)
    .slice(0, mostOffered)
    .map((line) => {
      const name = line.name.slice(0, 100);
      const count = taken.set(name, (taken.get(name) ?? 0) + 1).get(name)!;
      return { ...line, name: count > 1 ? `${name} (${count})` : name };
    });
}

/** m. A level of exactly 0 this far from the others is a vertex that was never given one. */
const farFromZero = 10;

/** Programs write 0 where they know no level. */
function withoutFalseZeros(vertices: readonly Vertex[]): Vertex[] {
  const isFalse = vertices.every(({ level }) => !level || Math.abs(level) > farFromZero);
  const known = vertices.map((vertex) => (isFalse && vertex.level === 0 ? { ...vertex, level: undefined } : vertex));
  const anyLevel = known.some(({ level }) => level !== undefined);
  return known.map((vertex) => (anyLevel && vertex.level === undefined ? { ...vertex, needed: true } : vertex));
}

/** A survey from a drawing or a map, as the table that it would be. `level` is the id of the ground's column. */
export async function readLine(
  source: LineSource,
  level: string,
  takesTurns: boolean,
  options: ReadOptions,
): Promise<Table> {
  const all = await linesOf(source, options.unit);
  const lines = offered(all);
  const sheets = lines.map(({ name }) => name);
  if (lines.length === 0) throw new FileError({ code: 'no-line' });
  const chosen = options.sheet === undefined ? lines[0] : lines.find(({ name }) => name === options.sheet);
  if (!chosen) throw new FileError({ code: 'no-such-sheet', text: sheets.join('; ') });
  const { vertices, accuracy, ...own } = chosen.trace();
  const trace = traceOf(withoutFalseZeros(vertices), accuracy, options);
  const rows = trace.points.map(({ vertex, chainage, turn }, index) => ({
    line: vertex.line ?? index + 1,
    cells: {
      chainage: toCentimetre(chainage),
      ...(vertex.level !== undefined && { [level]: toMillimetre(vertex.level) }),
      ...(vertex.natural !== undefined && { naturalLevel: toMillimetre(vertex.natural) }),
      ...(takesTurns && turnCells(turn)),
    },
    problems: [],
  }));
  const others: Problem[] =
    all.length > 1 && options.sheet === undefined
      ? [{ code: 'other-lines', name: chosen.name, count: all.length - 1 }]
      : [];
  return {
    reading: { ...bareReading(source.format), sheets, sheet: chosen.name, ...own.reading, ...trace.reading },
    columns: {},
    rows,
    warnings: [...others, ...own.warnings, ...trace.warnings],
    problems: [],
  };
}
