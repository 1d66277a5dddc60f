import { FileError, type Problem } from '../problems.ts';
import type { PlanPoint } from '../reading.ts';
import { isDesignLevel } from '../survey/roles.ts';
import { partWay, type Vertex } from '../survey/trace.ts';
import { walkXml, type XmlElement } from '../xml.ts';
import { chordsOf, chordTolerance, figureOf, refuseIfLong, wordsIn, type Line, type Traceable } from './line.ts';

/** A line, a curve or a spiral. Its points are read last, since they may name others that come later in the file. */
interface Piece {
  element: XmlElement;
  points: Partial<Record<string, XmlElement>>;
}

type Figures = Pick<XmlElement, 'text' | 'line'>;

type Stationed = Vertex & { chainage: number };

interface Ground {
  name: string;
  designed: boolean;
  lists: XmlElement[];
}

interface Alignment {
  name: string;
  start: number;
  pieces: Piece[];
  /** Each surface's runs of stations and levels. */
  grounds: Ground[];
  /** It has station equations, or a designed grade. */
  rechained?: boolean;
  graded?: boolean;
}

interface Model {
  alignments: Alignment[];
  /** By name, in the file's order. */
  points: Map<string, Figures>;
  /** m in a unit of length, and in one of level. */
  scale: number;
  levelScale: number;
}

const metresIn: Partial<Record<string, number>> = {
  millimeter: 0.001,
  centimeter: 0.01,
  meter: 1,
  kilometer: 1000,
  foot: 0.3048,
  feet: 0.3048,
  USSurveyFoot: 1200 / 3937,
  inch: 0.0254,
  mile: 1609.344,
};

function scaleOf(unit: string, line: number): number {
  if (!Object.hasOwn(metresIn, unit))
    throw new FileError({ code: 'drawing-unit-unknown', line, allowed: Object.keys(metresIn).join(' ') });
  return metresIn[unit]!;
}

function readModel(text: string): Model {
  const model: Model = { alignments: [], points: new Map(), scale: 1, levelScale: 1 };
  let alignment: Alignment | undefined;
  walkXml(text, {
    open(element) {
      const { name, attributes, line, parent } = element;
      if (parent?.name === 'Units' && attributes.linearUnit) {
        model.scale = scaleOf(attributes.linearUnit, line);
        model.levelScale = scaleOf(attributes.elevationUnit ?? attributes.linearUnit, line);
      }
      if (name === 'Alignment' || name === 'PlanFeature') {
        alignment = {
          name: attributes.name ?? name,
          start: figureOf(attributes.staStart ?? '0', line),
          pieces: [],
          grounds: [],
        };
        model.alignments.push(alignment);
      }
      if (!alignment) return;
      const piece = alignment.pieces.at(-1);
      if (parent?.name === 'CoordGeom' && name !== 'Feature')
        alignment.pieces.push({ element, points: Object.create(null) as Piece['points'] });
      else if (piece && parent === piece.element) piece.points[name] = element;
      if (name === 'ProfSurf')
        alignment.grounds.push({
          name: attributes.name ?? '',
          designed: isDesignLevel(`${attributes.name} ${attributes.state}`),
          lists: [],
        });
      if (name === 'PntList2D' && parent?.name === 'ProfSurf') alignment.grounds.at(-1)?.lists.push(element);
      alignment.rechained ||= name === 'StaEquation';
      alignment.graded ||= name === 'ProfAlign';
    },
    close({ name, attributes, text, line }) {
      if (name === 'CgPoint') model.points.set(attributes.name ?? `#${model.points.size}`, { text, line });
      if (name === 'Alignment' || name === 'PlanFeature') alignment = undefined;
    },
  });
  return model;
}

const figuresIn = ({ text, line }: Figures): number[] => wordsIn(text).map((word) => figureOf(word, line));

/** LandXML puts the northing first. */
function vertexOf([north, east, level]: number[], line: number, { scale, levelScale }: Model): Vertex {
  if (north === undefined || east === undefined) throw new FileError({ code: 'bad-coordinate', line, text: '' });
  return { plan: [east * scale, north * scale], level: level === undefined ? undefined : level * levelScale, line };
}

function pointOf({ element, points }: Piece, name: string, model: Model): Vertex {
  const own = points[name];
  const given = own?.text.trim() ? own : model.points.get(own?.attributes.pntRef ?? '');
  return vertexOf(
    given ? wordsIn(given.text.slice(0, 200)).map((word) => figureOf(word, given.line)) : [],
    (own ?? element).line,
    model,
  );
}

const between = (a: PlanPoint, b: PlanPoint): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** The ends of a piece's chords, with its true length if it is curved. */
function chordEnds(piece: Piece, model: Model): { ends: Vertex[]; length?: number } {
  const { name, attributes, line } = piece.element;
  const [start, end] = [pointOf(piece, 'Start', model), pointOf(piece, 'End', model)];
  const list = piece.points.PntList3D ?? piece.points.PntList2D;
  if (list) {
    const [figures, size] = [figuresIn(list), list.name === 'PntList3D' ? 3 : 2];
    const inner = Array.from({ length: figures.length / size }, (_, i) =>
      vertexOf(figures.slice(size * i, size * (i + 1)), list.line, model),
    );
    return { ends: [start, ...inner, end] };
  }
  if (name === 'Spiral' && attributes.length)
    return { ends: [start, end], length: figureOf(attributes.length, line) * model.scale };
  if (name !== 'Curve') return { ends: [start, end] };
  const centre = pointOf(piece, 'Center', model).plan;
  const bearingOf = ({ plan }: Vertex): number => Math.atan2(plan[0] - centre[0], plan[1] - centre[1]);
  const way = attributes.rot === 'ccw' ? -1 : 1;
  const angle = (way * (bearingOf(end) - bearingOf(start)) + 2 * Math.PI) % (2 * Math.PI);
  const radius = between(centre, start.plan);
  const count = chordsOf(radius, angle);
  const inner = Array.from({ length: count - 1 }, (_, step): Vertex => {
    const share = (step + 1) / count;
    const bearing = bearingOf(start) + way * angle * share;
    const level =
      start.level === undefined || end.level === undefined
        ? undefined
        : start.level + share * (end.level - start.level);
    return { plan: [centre[0] + radius * Math.sin(bearing), centre[1] + radius * Math.cos(bearing)], level, line };
  });
  return { ends: [start, ...inner, end], length: radius * angle };
}

/** The corners of the plan, each at its station. */
function cornersOf({ start, pieces }: Alignment, model: Model): Stationed[] {
  const corners: Stationed[] = [];
  for (const piece of pieces) {
    const { ends, length } = chordEnds(piece, model);
    const last = corners.at(-1);
    if (!last) corners.push({ ...ends[0]!, chainage: start * model.scale });
    else if (between(last.plan, ends[0]!.plan) > chordTolerance)
      throw new FileError({ code: 'line-broken', line: piece.element.line });
    for (const end of ends.slice(1)) {
      const before = corners.at(-1)!;
      const step = length === undefined ? between(before.plan, end.plan) : length / (ends.length - 1);
      if (step > 0) refuseIfLong(corners.push({ ...end, chainage: before.chainage + step }));
    }
  }
  return corners;
}

/** m. A station of the profile this near a corner is that corner. */
const nearCorner = 0.05;

/** The corners and the points of the profile as one line. Each takes from the other what it lacks. */
function withGround(corners: readonly Stationed[], lists: readonly XmlElement[], model: Model): Vertex[] {
  const ground = lists.flatMap((list) => {
    const figures = figuresIn(list);
    if (figures.length % 2 === 1)
      throw new FileError({ code: 'bad-coordinate', line: list.line, text: String(figures.at(-1)) });
    return Array.from({ length: figures.length / 2 }, (_, i) => ({
      chainage: figures[2 * i]! * model.scale,
      level: figures[2 * i + 1]! * model.levelScale,
      line: list.line,
    }));
  });
  refuseIfLong(ground.length + corners.length);
  const vertices: Vertex[] = [];
  let next = 0;
  corners.forEach((corner, index) => {
    const before = corners[index - 1];
    for (; next < ground.length && ground[next]!.chainage < corner.chainage - nearCorner; next++) {
      const point = ground[next]!;
      if (before && point.chainage > (vertices.at(-1)!.chainage ?? 0) + nearCorner)
        vertices.push({
          ...point,
          plan: partWay(
            before.plan,
            corner.plan,
            (point.chainage - before.chainage) / (corner.chainage - before.chainage),
          ),
        });
    }
    const [from, to] = [ground[next - 1], ground[next]];
    let level = to && to.chainage <= corner.chainage + nearCorner ? to.level : undefined;
    if (from && to)
      level ??=
        from.level + ((to.level - from.level) * (corner.chainage - from.chainage)) / (to.chainage - from.chainage);
    vertices.push({ ...corner, level });
  });
  return vertices;
}

/** Both surfaces have every station of either. */
function withBoth(corners: readonly Stationed[], design: Ground, natural: Ground, model: Model): Vertex[] {
  const designed = withGround(corners, design.lists, model) as Stationed[];
  const all = withGround(designed, natural.lists, model) as Stationed[];
  return withGround(all, design.lists, model).map((vertex, index) => {
    const under = all[index]?.level;
    return { ...vertex, level: vertex.level ?? under, natural: under };
  });
}

function traceOfAlignment(alignment: Alignment, ground: Ground | undefined, model: Model): Traceable {
  const corners = cornersOf(alignment, model);
  const warnings: Problem[] = [];
  if (alignment.pieces.some(({ element }) => /^(Curve|Spiral)$/.test(element.name)))
    warnings.push({ code: 'curves-as-chords', tolerance: chordTolerance });
  if (alignment.rechained) warnings.push({ code: 'station-equations' });
  if (alignment.graded) warnings.push({ code: 'grade-ignored' });
  const natural = ground?.designed ? alignment.grounds.find(({ designed }) => !designed) : undefined;
  const vertices = !ground
    ? corners
    : natural
      ? withBoth(corners, ground, natural, model)
      : withGround(corners, ground.lists, model);
  return { vertices, accuracy: 'surveyed', warnings };
}

/** Each alignment with each of its ground profiles, and the file's loose points. */
export function linesOfLandXml(text: string): Line[] {
  const model = readModel(text);
  const lines = model.alignments
    .filter(({ pieces }) => pieces.length > 0)
    .flatMap((alignment): Line[] => {
      const { name, grounds } = alignment;
      if (grounds.length === 0) return [{ name, merit: 1, trace: () => traceOfAlignment(alignment, undefined, model) }];
      return grounds.map((ground) => ({
        name: grounds.length > 1 ? `${name} / ${ground.name}` : name,
        merit: ground.designed ? 3 : 2,
        trace: () => traceOfAlignment(alignment, ground, model),
      }));
    });
  const loose = (): Traceable => {
    refuseIfLong(model.points.size);
    return {
      vertices: [...model.points.values()].map((point) => vertexOf(figuresIn(point), point.line, model)),
      accuracy: 'surveyed',
      warnings: [],
    };
  };
  return lines.length === 0 && model.points.size > 1 ? [{ name: 'CgPoints', merit: 0, trace: loose }] : lines;
}
