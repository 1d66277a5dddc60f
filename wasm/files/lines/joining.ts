/** A corner of a drawing's line, in the drawing's units. */
export interface Corner {
  x: number;
  y: number;
  z: number;
  /** The tangent of a quarter of the arc to the next corner, to the left if positive. */
  bulge: number;
  line: number;
}

export interface Polyline {
  layer: string;
  corners: Corner[];
  /** An arc lies flat, whatever the lines at its ends do. */
  isArc?: boolean;
}

interface End {
  piece: Polyline;
  corner: Corner;
  /** The one other end that it touches. A branch has none. */
  mate?: End;
}

/** In the drawing's units. */
const touching = 0.01;
/** Of the ends in one place, no more are looked at: a third already makes it a branch. */
const mostAtOnce = 4;

const meet = (a: End, b: End): boolean =>
  a.piece !== b.piece &&
  Math.hypot(a.corner.x - b.corner.x, a.corner.y - b.corner.y) <= touching &&
  Boolean(a.piece.isArc ?? b.piece.isArc ?? Math.abs(a.corner.z - b.corner.z) <= touching);

function pairUp(ends: readonly End[]): void {
  const keyOf = ({ piece, corner }: End, east = 0, north = 0): string =>
    `${Math.round(corner.x / touching) + east} ${Math.round(corner.y / touching) + north} ${piece.layer}`;
  const cells = new Map<string, End[]>();
  for (const end of ends) {
    const cell = cells.get(keyOf(end)) ?? [];
    if (cell.length < mostAtOnce) cells.set(keyOf(end), [...cell, end]);
  }
  for (const end of ends) {
    const near = [-1, 0, 1].flatMap((east) => [-1, 0, 1].flatMap((north) => cells.get(keyOf(end, east, north)) ?? []));
    const met = near.filter((other) => meet(end, other));
    if (met.length === 1) end.mate = met[0];
  }
  for (const end of ends.filter((own) => own.mate?.mate !== own)) end.mate = undefined;
}

const reversed = (corners: readonly Corner[]): Corner[] =>
  corners.map((corner, index) => ({ ...corner, bulge: -(corners[index - 1]?.bulge ?? 0) })).reverse();

/** Pieces of one layer that touch end to end, as whole lines. Each runs the way of its first piece in the file. */
export function joined(pieces: readonly Polyline[]): Polyline[] {
  const endsOf = new Map(
    pieces.map((piece) => [
      piece,
      [piece.corners[0]!, piece.corners.at(-1)!].map((corner): End => ({ piece, corner })),
    ]),
  );
  pairUp([...endsOf.values()].flat());
  const taken = new Set<Polyline>();

  function extend(corners: Corner[], from: End): Corner[] {
    for (let end = from; end.mate && !taken.has(end.mate.piece);) {
      const { piece } = end.mate;
      const [start, finish] = endsOf.get(piece)!;
      const [first, ...rest] = end.mate === start ? piece.corners : reversed(piece.corners);
      const joint = corners.pop()!;
      corners.push({ ...first!, z: piece.isArc ? joint.z : first!.z });
      for (const corner of rest) corners.push(corner);
      taken.add(piece);
      end = end.mate === start ? finish! : start!;
    }
    return corners;
  }

  return pieces.flatMap((piece) => {
    if (taken.has(piece)) return [];
    taken.add(piece);
    const [start, finish] = endsOf.get(piece)!;
    const onwards = extend([...piece.corners], finish!);
    return { layer: piece.layer, corners: reversed(extend(reversed(onwards), start!)) };
  });
}
