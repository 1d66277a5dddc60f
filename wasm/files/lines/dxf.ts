import { FileError, type Problem } from '../problems.ts';
import type { Vertex } from '../survey/trace.ts';
import { joined, type Corner, type Polyline } from './joining.ts';
import { chordsOf, chordTolerance, figureOf, refuseIfLong, type Line, type Traceable } from './line.ts';

// The DXF libraries read a whole drawing, and the usual one never returns from a polyline that lacks its end.

/** A record's groups in their order: the code, the value and its line. */
interface Entity {
  type: string;
  groups: [code: number, value: string, line: number][];
}

const metresIn = { m: 1, mm: 0.001, cm: 0.01, ft: 0.3048, in: 0.0254 };
type DrawingUnit = keyof typeof metresIn;
export const drawingUnits = Object.keys(metresIn);

/** By the header's $INSUNITS. */
const statedUnits: Partial<Record<string, DrawingUnit>> = { 1: 'in', 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm', 21: 'ft' };

function* entitiesOf(text: string): Generator<Entity> {
  let entity: Entity = { type: '', groups: [] };
  let [position, line] = [0, 0];
  const nextLine = (): string => {
    const end = text.indexOf('\n', position);
    const own = text.slice(position, end < 0 ? undefined : end);
    position = end < 0 ? text.length : end + 1;
    line++;
    return own.trim();
  };
  while (position < text.length) {
    const [code, value] = [nextLine(), nextLine()];
    if (!/^-?\d{1,4}$/.test(code)) throw new FileError({ code: 'drawing-damaged', line: line - 1 });
    if (Number(code) !== 0) {
      entity.groups.push([Number(code), value, line]);
      continue;
    }
    yield entity;
    if (value === 'EOF') return;
    entity = { type: value, groups: [] };
  }
  // Cut short, it may have lost the end of the route.
  throw new FileError({ code: 'drawing-damaged', line });
}

const valueOf = ({ groups }: Entity, code: number): string | undefined => groups.find(([own]) => own === code)?.[1];

function numberOf({ groups }: Entity, code: number): number {
  const group = groups.find(([own]) => own === code);
  return group ? figureOf(group[1], group[2]) : 0;
}

/** `first` is the code of the corner's x; its y and z follow by tens. */
function cornersOf({ groups }: Entity, z: number, first = 10): Corner[] {
  const corners: Corner[] = [];
  for (const [code, value, line] of groups) {
    if (code === first) corners.push({ x: figureOf(value, line), y: 0, z, bulge: 0, line });
    const key = ({ [first + 10]: 'y', [first + 20]: 'z', 42: 'bulge' } as const)[code];
    if (key && corners.length > 0) corners.at(-1)![key] = figureOf(value, line);
  }
  return corners;
}

/** A flat polyline that was mirrored is stored as seen from below. */
const fromAbove = (entity: Entity, corners: Corner[]): Corner[] =>
  numberOf(entity, 230) < 0
    ? corners.map((corner) => ({ ...corner, x: -corner.x, z: -corner.z, bulge: -corner.bulge }))
    : corners;

/** It runs to the left from its first angle to its second. */
function arcOf(entity: Entity): Corner[] {
  const [centre] = cornersOf(entity, 0);
  const [from, to] = [50, 51].map((code) => (numberOf(entity, code) * Math.PI) / 180) as [number, number];
  const sweep = (((to - from) % (2 * Math.PI)) + 2 * Math.PI) % (2 * Math.PI);
  const radius = numberOf(entity, 40);
  if (!centre) return [];
  return [from, to].map((angle, index) => ({
    ...centre,
    x: centre.x + radius * Math.cos(angle),
    y: centre.y + radius * Math.sin(angle),
    bulge: index === 0 ? Math.tan(sweep / 4) : 0,
  }));
}

const flags = { closed: 1, spatial: 8, mesh: 16 | 64, splineFrame: 16 };

function readDrawing(text: string): { polylines: Polyline[]; splined: Set<string>; stated?: DrawingUnit } {
  const polylines: Polyline[] = [];
  const splined = new Set<string>();
  let stated: DrawingUnit | undefined;
  let section: string | undefined;
  let open: { head: Entity; corners: Corner[] } | undefined;
  const layerOf = (entity: Entity): string =>
    (valueOf(entity, 8) ?? '0').replace(/\\U\+([\dA-F]{4})/gi, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
  const add = (head: Entity, corners: Corner[]): void => {
    const kind = numberOf(head, 70);
    if (kind & (flags.closed | flags.mesh)) return;
    polylines.push({ layer: layerOf(head), corners: kind & flags.spatial ? corners : fromAbove(head, corners) });
  };

  for (const entity of entitiesOf(text)) {
    const { type, groups } = entity;
    if (type === 'SECTION') section = valueOf(entity, 2);
    if (type === 'SECTION' && section === 'HEADER') {
      const at = groups.findIndex(([, value]) => value === '$INSUNITS');
      if (at >= 0) stated = statedUnits[Number(groups[at + 1]?.[1])];
    }
    if (open && type === 'VERTEX') {
      if (!(numberOf(entity, 70) & flags.splineFrame)) open.corners.push(...cornersOf(entity, 0).slice(0, 1));
      continue;
    }
    if (open) {
      const level = numberOf(open.head, 70) & flags.spatial ? 0 : numberOf(open.head, 30);
      add(open.head, level ? open.corners.map((corner) => ({ ...corner, z: level })) : open.corners);
      open = undefined;
    }
    const onPaper = valueOf(entity, 67) === '1';
    if (section !== 'ENTITIES' || onPaper) continue;
    if (type === 'POLYLINE') open = { head: entity, corners: [] };
    if (type === 'LWPOLYLINE') add(entity, cornersOf(entity, numberOf(entity, 38)));
    if (type === 'ARC')
      polylines.push({ layer: layerOf(entity), corners: fromAbove(entity, arcOf(entity)), isArc: true });
    if (type === 'SPLINE') splined.add(layerOf(entity));
    if (type === 'LINE')
      polylines.push({
        layer: layerOf(entity),
        corners: [10, 11].flatMap((code) => cornersOf(entity, 0, code).slice(0, 1)),
      });
  }
  return { polylines: joined(polylines.filter(({ corners }) => corners.length > 1)), splined, stated };
}

const lengthOf = (corners: readonly Corner[]): number =>
  corners.reduce(
    (sum, { x, y }, index) => sum + (index && Math.hypot(x - corners[index - 1]!.x, y - corners[index - 1]!.y)),
    0,
  );

const hasLevels = (corners: readonly Corner[]): boolean => corners.some(({ z }) => z !== corners[0]!.z);

/** The corner itself and, where an arc starts at it, the ends of that arc's chords but the last. */
function verticesFrom(from: Corner, to: Corner | undefined, scale: number): Vertex[] {
  const own: Vertex = { plan: [from.x * scale, from.y * scale], level: from.z * scale, line: from.line };
  if (!to || from.bulge === 0) return [own];
  const angle = 4 * Math.atan(from.bulge);
  const [east, north] = [(to.x - from.x) * scale, (to.y - from.y) * scale];
  const count = chordsOf(Math.hypot(east, north) / Math.abs(2 * Math.sin(angle / 2)), angle);
  return Array.from({ length: count }, (_, step) => {
    // A chord from the start leaves the whole arc's chord by half of the angle that is yet to come.
    const share = step / count;
    const [length, swing] = [Math.sin((share * angle) / 2) / Math.sin(angle / 2), ((share - 1) * angle) / 2];
    const [cos, sin] = [length * Math.cos(swing), length * Math.sin(swing)];
    const plan = [own.plan[0] + east * cos - north * sin, own.plan[1] + east * sin + north * cos] as const;
    return { plan, level: (from.z + share * (to.z - from.z)) * scale, line: from.line };
  });
}

/** Surveys are drawn in metres on templates that say millimetres, so a small unit is believed only of a line of 50 m. */
function unitOf(length: number, stated: DrawingUnit | undefined): DrawingUnit {
  if (stated === undefined || stated === 'ft') return stated ?? 'm';
  return length * metresIn[stated] >= 50 && length >= 50_000 ? stated : 'm';
}

function traceOfPolyline(
  { corners }: Polyline,
  stated: DrawingUnit | undefined,
  chosen: string | undefined,
): Traceable {
  if (chosen !== undefined && !drawingUnits.includes(chosen))
    throw new FileError({ code: 'drawing-unit-unknown', allowed: drawingUnits.join(' ') });
  const length = lengthOf(corners);
  const unit = (chosen as DrawingUnit | undefined) ?? unitOf(length, stated);
  const vertices: Vertex[] = [];
  corners.forEach((corner, index) => {
    refuseIfLong(vertices.push(...verticesFrom(corner, corners[index + 1], metresIn[unit])));
  });
  // A flat polyline has one elevation, whatever the ground does.
  if (!hasLevels(corners)) for (const vertex of vertices) delete vertex.level;
  const warnings: Problem[] = [];
  if (chosen === undefined && (unit !== 'm' || (stated ?? 'm') !== 'm' || length >= 50_000))
    warnings.push({ code: 'drawing-unit', unit, length: length * metresIn[unit] });
  if (corners.slice(0, -1).some(({ bulge }) => bulge !== 0))
    warnings.push({ code: 'curves-as-chords', tolerance: chordTolerance });
  return { vertices, accuracy: 'surveyed', warnings, reading: { unit } };
}

/** The model's open polylines, lines and arcs, joined where they touch. Those with levels come before the flat ones. */
export function linesOfDxf(text: string, unit: string | undefined): Line[] {
  const { polylines, splined, stated } = readDrawing(text);
  return polylines.map((polyline) => ({
    name: polyline.layer,
    merit: Math.atan(lengthOf(polyline.corners) / 1e4) + (hasLevels(polyline.corners) ? Math.PI : 0),
    trace() {
      const { layer } = polyline;
      const traced = traceOfPolyline(polyline, stated, unit);
      if (splined.has(layer) || polylines.some((other) => other !== polyline && other.layer === layer))
        traced.warnings.push({ code: 'line-in-pieces' });
      return traced;
    },
  }));
}
