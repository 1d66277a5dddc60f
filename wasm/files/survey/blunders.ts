import type { Napor, Scalar } from '../../types.ts';
import type { Problem } from '../problems.ts';
import type { TableRow } from '../table/table.ts';
import { metresIn } from './cells.ts';

/** Ours: the least jump of a blunder in metres, and the slope on both sides of it. */
const spike = { height: 5, slope: 0.3 };

/** The first level that stands far above or below both of its neighbours, as a slip of the pen or a missing one does. */
export function blunderIn(napor: Napor, rows: readonly TableRow[], level: string): Problem[] {
  const points = rows.map(
    ({ cells }) =>
      [cells.chainage, cells[level]].map((cell) => metresIn(napor, cell as Scalar | undefined)) as [number, number],
  );
  const index = points.findIndex(([chainage, own], at) => {
    const around = [points[at - 1], points[at + 1]].filter((point) => point !== undefined);
    const jumps = around.map(([, other]) => own - other);
    const steep =
      around.length === 2 && around.every(([along], side) => Math.abs(jumps[side]! / (chainage - along)) > spike.slope);
    return (
      (own === 0 || steep) && jumps.length > 0 && jumps.every((jump) => Math.sign(jumps[0]!) * jump > spike.height)
    );
  });
  return index < 0 ? [] : [{ code: 'level-blunder', line: rows[index]!.line, level: points[index]![1] }];
}
