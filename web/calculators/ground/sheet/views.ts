import { arrow, dimension, soilFace } from '../../../paper/dimensions.ts';
import type { Marks, Spot } from '../../../paper/marks.ts';
import type { BuiltBlock } from './block.ts';

// The plan and the section of each shape of block. Figures are metres about the fitting's axis, until `at` puts them on paper.

export interface ViewPen {
  marks: Marks;
  at: (x: number, y: number) => Spot;
  /** Metres in a millimetre of paper. */
  mm: number;
}

type View = (pen: ViewPen, block: BuiltBlock) => void;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** How far a pipe is drawn from its fitting. */
const stub = ({ mm }: ViewPen): number => 30 * mm;

/** A pipe through the origin, in from one direction and out in another, both seen from the origin. */
function bentPipe(pen: ViewPen, diameter: number, [first, second]: readonly [number, number], reach = stub(pen)): void {
  const { marks, at } = pen;
  const polar = (angle: number, length: number, [x, y]: Spot = [0, 0]): Spot => [
    x + length * Math.cos(angle),
    y + length * Math.sin(angle),
  ];
  const half = (second - first) / 2;
  const mitre =
    Math.min(reach, diameter / 2 / Math.max(0.05, Math.abs(Math.sin(half)))) * Math.sign(Math.sin(half) || 1);
  for (const side of [1, -1]) {
    const ends = [
      polar(first + Math.PI / 2, (side * diameter) / 2, polar(first, reach)),
      polar(second - Math.PI / 2, (side * diameter) / 2, polar(second, reach)),
    ] as const;
    marks.line('pipe', at(...ends[0]), at(...polar(first + half, side * mitre)), at(...ends[1]));
  }
  marks.line('axis', at(...polar(first, reach)), at(0, 0), at(...polar(second, reach)));
}

function levelPipe({ marks, at }: ViewPen, from: number, to: number, diameter: number): void {
  for (const side of [1, -1]) marks.line('pipe', at(from, (side * diameter) / 2), at(to, (side * diameter) / 2));
  marks.line('axis', at(from, 0), at(to, 0));
}

function box({ marks, at }: ViewPen, left: number, bottom: number, right: number, top: number): void {
  marks.outline('concrete', at(left, bottom), at(right, bottom), at(right, top), at(left, top));
}

function across({ marks, at }: ViewPen, from: Spot, to: Spot, offset: number): void {
  const clear = offset < 0 ? Math.min(from[1], to[1]) : Math.max(from[1], to[1]);
  dimension(marks, [at(...from), at(...to)], at(0, clear)[1] + offset, Math.abs(to[0] - from[0]));
}

function upward({ marks, at }: ViewPen, from: Spot, to: Spot, offset: number): void {
  const clear = offset < 0 ? Math.min(from[0], to[0]) : Math.max(from[0], to[0]);
  dimension(marks, [at(...from), at(...to)], at(clear, 0)[0] + offset, Math.abs(to[1] - from[1]), true);
}

/** The ground above a section, brought down to within reach: its dimension gives the true depth. */
function groundAbove(pen: ViewPen, { axisDepth }: BuiltBlock, top: number, left: number, right: number): number {
  const { marks, at, mm } = pen;
  const drawn = Math.min(axisDepth ?? Infinity, top + 12 * mm);
  if (axisDepth === undefined) return drawn;
  marks.line('ground', at(left - 12 * mm, drawn), at(right + 12 * mm, drawn));
  const x = at(right, 0)[0] + 22;
  dimension(marks, [at(right + 12 * mm, 0), at(right + 12 * mm, drawn)], x, axisDepth, true);
  marks.line('axis', at(0, 0), at(right + 4 * mm, 0));
  const y = at(0, drawn)[1] - 4;
  if (drawn < axisDepth) marks.line('grid', [x - 2, y - 1], [x + 2, y], [x - 2, y + 0.5], [x + 2, y + 1.5]);
  return drawn;
}

const wallPlan: View = (pen, { fitting, outerDiameter, otherDiameter, angle, width, length }) => {
  const { marks, at, mm } = pen;
  const near = outerDiameter / 2;
  const [face, narrow] = [near + length, Math.min(outerDiameter, width) / 2];
  const turn = radians(Math.abs(angle)) / 2;
  if (fitting === 'end') {
    levelPipe(pen, -stub(pen), near, outerDiameter);
    marks.line('pipe', at(near, -near), at(near, near));
  } else {
    bentPipe(pen, outerDiameter, [Math.PI / 2 + turn, (3 * Math.PI) / 2 - turn]);
  }
  if (fitting === 'tee') levelPipe(pen, -stub(pen), -near, otherDiameter);
  marks.outline('concrete', at(near, narrow), at(face, width / 2), at(face, -width / 2), at(near, -narrow));
  soilFace(marks, at(face, -width / 2 - 4 * mm), at(face, width / 2 + 4 * mm), [1, 0]);
  arrow(marks, at(near + Math.max(0, length - 12 * mm), 0), at(face, 0));
  upward(pen, [face, -width / 2], [face, width / 2], 12);
  across(pen, [near, -narrow], [face, -width / 2], -8);
};

const wallSection: View = (pen, block) => {
  const { marks, at, mm } = pen;
  const { fitting, outerDiameter, height, length } = block;
  const near = outerDiameter / 2;
  const face = near + length;
  if (fitting === 'end') levelPipe(pen, -stub(pen), near, outerDiameter);
  else marks.circle('pipe', at(0, 0), near / mm);
  box(pen, near, -height / 2, face, height / 2);
  const ground = groundAbove(pen, block, height / 2, -stub(pen), face);
  soilFace(marks, at(face, -height / 2), at(face, ground - 2 * mm), [1, 0]);
  soilFace(marks, at(-stub(pen), -height / 2), at(face, -height / 2), [0, -1]);
  upward(pen, [face, -height / 2], [face, height / 2], 11);
  upward(pen, [-near, -height / 2], [-near, 0], fitting === 'end' ? -34 : -10);
  across(pen, [near, -height / 2], [face, -height / 2], -9);
};

const collarPlan: View = (pen, { outerDiameter, otherDiameter, width, bearingWidth, length }) => {
  const { marks, at, mm } = pen;
  const [half, trench, reach] = [length / 2, (width - bearingWidth) / 2, length / 2 + 20 * mm];
  levelPipe(pen, -reach, -half, outerDiameter);
  levelPipe(pen, half, reach, otherDiameter);
  box(pen, -half, -width / 2, half, width / 2);
  for (const side of [1, -1]) {
    marks.line('hidden', at(-half, (side * outerDiameter) / 2), at(half, (side * otherDiameter) / 2));
    for (const [from, to] of [
      [-reach, -half],
      [half, reach],
    ] as const)
      soilFace(marks, at(from, side * trench), at(to, side * trench), [0, side]);
  }
  arrow(marks, at(-half + mm, 0), at(half - mm, 0));
  upward(pen, [half, -width / 2], [half, width / 2], 30);
  upward(pen, [-half, trench], [-half, width / 2], -26);
  across(pen, [-half, -width / 2], [half, -width / 2], -8);
};

const collarSection: View = (pen, block) => {
  const { marks, at, mm } = pen;
  const { outerDiameter, width, bearingWidth, height } = block;
  const [half, trench] = [width / 2, (width - bearingWidth) / 2];
  marks.circle('pipe', at(0, 0), outerDiameter / 2 / mm);
  box(pen, -half, -height / 2, half, height / 2);
  const ground = groundAbove(pen, block, height / 2, -half, half);
  for (const side of [1, -1])
    soilFace(marks, at(side * trench, height / 2), at(side * trench, ground - 2 * mm), [side, 0]);
  upward(pen, [half, -height / 2], [half, height / 2], 11);
  upward(pen, [-half, -height / 2], [-half, 0], -10);
  across(pen, [-half, -height / 2], [half, -height / 2], -9);
};

const underPlan: View = (pen, { outerDiameter, width, length }) => {
  const reach = length / 2 + 12 * pen.mm;
  box(pen, -length / 2, -width / 2, length / 2, width / 2);
  levelPipe(pen, -reach, reach, outerDiameter);
  upward(pen, [length / 2, -width / 2], [length / 2, width / 2], 22);
  across(pen, [-length / 2, -width / 2], [length / 2, -width / 2], -8);
};

/** An anchor hangs on straps from a crest, and a pad lies under a sag. */
const underSection: View = (pen, block) => {
  const { marks, at, mm } = pen;
  const { shape, outerDiameter, inclines, height, length } = block;
  const [half, top] = [length / 2, -outerDiameter / 2];
  bentPipe(pen, outerDiameter, [radians(inclines[1]), Math.PI + radians(inclines[0])], 20 * mm);
  box(pen, -half, top - height, half, top);
  for (const side of shape === 'anchor' ? [1, -1] : []) {
    const x = side * Math.min(half / 2, outerDiameter);
    marks.line(
      'hidden',
      at(x, outerDiameter / 2),
      at(x, top - 0.7 * height),
      at(x + side * Math.min(3 * mm, half / 4), top - 0.7 * height),
    );
  }
  groundAbove(pen, block, 12 * mm, -half, half);
  soilFace(marks, at(-half, top - height), at(half, top - height), [0, -1]);
  upward(pen, [half, top - height], [half, top], 11);
  across(pen, [-half, top - height], [half, top - height], -9);
};

interface Shape {
  plan: View;
  section: View;
  /** How far the section's middle lies under the pipe's axis, m. */
  drop: (block: BuiltBlock) => number;
}

const under: Shape = {
  plan: underPlan,
  section: underSection,
  drop: ({ height, outerDiameter }) => (height + outerDiameter) / 2,
};

export const shapes: Partial<Record<string, Shape>> = {
  wall: { plan: wallPlan, section: wallSection, drop: () => 0 },
  collar: { plan: collarPlan, section: collarSection, drop: () => 0 },
  anchor: under,
  pad: under,
};
