type Stray = (index: number, from: number, to: number) => number;

/** Points to a run. The method's worst case is the square of a run's length, so a long line is cut into runs. */
const longestRun = 2000;

/** The point between two that strays farthest from their straight, if any is beyond the tolerance. */
function farthest(from: number, to: number, tolerance: number, strayOf: Stray): number | undefined {
  let worst: number | undefined;
  for (let index = from + 1, most = tolerance; index < to; index++) {
    const stray = strayOf(index, from, to);
    if (stray > most) [worst, most] = [index, stray];
  }
  return worst;
}

/**
 * Douglas and Peucker's method. It keeps enough of the points that no other strays by more than `tolerance` from the
 * straight between its kept neighbours. The ends and the `needed` stay.
 */
export function thin(needed: readonly boolean[], tolerance: number, strayOf: Stray): boolean[] {
  const kept = needed.map((own, index) => own || index % longestRun === 0 || index === needed.length - 1);
  const keptIndices = (): number[] => kept.flatMap((own, index) => (own ? index : []));
  const runs = keptIndices().map((to, place, all): [number, number] => [all[place - 1] ?? 0, to]);
  for (let run = runs.pop(); run; run = runs.pop()) {
    const worst = farthest(...run, tolerance, strayOf);
    if (worst === undefined) continue;
    kept[worst] = true;
    runs.push([run[0], worst], [worst, run[1]]);
  }
  // The ends of the runs, and a first choice beside a true corner, would each become a bend.
  const indices = keptIndices();
  for (let place = 1, from = 0; place < indices.length - 1; place++) {
    const index = indices[place]!;
    const worthTrying = !needed[index] && (from === indices[place - 1] || index % longestRun === 0);
    if (worthTrying && farthest(from, indices[place + 1]!, tolerance, strayOf) === undefined) kept[index] = false;
    else from = index;
  }
  return kept;
}
