import { answerOf, baseline, current } from './builds.js';
import { report, timeTogether } from './measure.js';

/** About how long one timed turn lasts, in ms. */
const turn = 30;

function callsInTurn(call) {
  const until = performance.now() + turn;
  let count = 0;
  for (; performance.now() < until; count++) call();
  return count;
}

export default async function run(only) {
  // The baseline's examples are inputs that both builds take.
  const calculators = (baseline ?? current).napor.describe().filter(({ id }) => !only || id === only);
  const rows = [];
  for (const { id, example } of calculators) {
    const call = () => answerOf(current.napor, id, example);
    // The first turn is slow, since the engine is still compiling.
    const count = Math.max(callsInTurn(call), callsInTurn(call));
    const repeat = (job) => Array.from({ length: count }, job);
    const result = call();
    const [calls, copies] = await timeTogether(
      { [`${id}, ${count} calls`]: ({ napor }) => repeat(() => answerOf(napor, id, example)) },
      { rivals: [() => repeat(() => structuredClone(result))] },
    );
    rows.push({
      Calculator: id,
      'One call, ms': calls / count,
      'Against structuredClone of its result': calls / copies,
    });
  }
  report('The cost of one `calculate` call on the example, in Node', rows);
}
