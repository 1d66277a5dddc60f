import { textWidth, type Marks, type Spot, type Text } from './marks.ts';

const size = 2.5;

/**
 * A level or an upright dimension between two points, as building drawings have it: with ticks, and in millimetres.
 * `at` is the x of an upright one's line, or the y of a level one's.
 */
export function dimension(
  marks: Marks,
  [from, to]: readonly [Spot, Spot],
  at: number,
  metres: number,
  upright = false,
): void {
  const spot = (along: number, across: number): Spot => (upright ? [across, along] : [along, across]);
  const [along, across] = upright ? ([1, 0] as const) : ([0, 1] as const);
  const [start, end] = [from[along], to[along]].sort((a, b) => a - b) as [number, number];
  marks.line('grid', spot(start - 2, at), spot(end + 2, at));
  for (const point of [from, to]) {
    marks.line('grid', point, spot(point[along], at + 2 * Math.sign(at - point[across])));
    marks.line('symbols', spot(point[along] - 1, at - 1), spot(point[along] + 1, at + 1));
  }
  const text = String(Math.round(1000 * metres));
  const beside = upright ? at - 1 : at + 1;
  const roomy = end - start > textWidth(text, size) + 2;
  const ways: [number, Text['align']][] = [
    [(start + end) / 2, 'middle'],
    [end + 2, 'start'],
    [start - 2, 'end'],
  ];
  const texts = ways
    .slice(roomy ? 0 : 1)
    .map(([place, align]) => ({ at: spot(place, beside), text, align, upright, size }));
  const sheet = { left: 0, bottom: 0, right: marks.width, top: marks.height };
  if (!texts.some((own) => marks.place(sheet, own))) marks.write(texts[0]!);
}

/** A face of undisturbed soil, with strokes on the side of `inward`. */
export function soilFace(marks: Marks, from: Spot, to: Spot, inward: Spot): void {
  marks.line('ground', from, to);
  const count = Math.floor(Math.hypot(to[0] - from[0], to[1] - from[1]) / 2.5);
  const slant = [inward[0] + Math.abs(inward[1]), inward[1] + Math.abs(inward[0])] as const;
  for (let step = 0; step < count; step++) {
    const [x, y] = [from[0] + ((to[0] - from[0]) * step) / count, from[1] + ((to[1] - from[1]) * step) / count];
    marks.line('grid', [x, y], [x + 2 * slant[0], y + 2 * slant[1]]);
  }
}

export function arrow(marks: Marks, from: Spot, to: Spot): void {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const barb = (turn: number): Spot => [to[0] - 3 * Math.cos(angle + turn), to[1] - 3 * Math.sin(angle + turn)];
  marks.line('symbols', from, to);
  marks.line('symbols', barb(0.25), to, barb(-0.25));
}
