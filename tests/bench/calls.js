import { answerOf, baseline, current } from './builds.js';
import { report, timeTogether } from './measure.js';

/** About how long one timed turn lasts, in ms. */
const turn = 30;

export default async function run(only) {
  // The baseline's examples are inputs that both builds take.
  const calculators = (baseline ?? current).napor.describe().filter(({ id }) => !only || id === only);
  const rows = [];
  for (const { id, example } of calculators) {
    let count = 0;
    for (const start = performance.now(); performance.now() - start < turn; count++)
      answerOf(current.napor, id, example);
    const repeat = (job) => Array.from({ length: count }, job);
    const result = answerOf(current.napor, id, example);
    const [call, copy] = await timeTogether(
      { [`${id}, ${count} calls`]: ({ napor }) => repeat(() => answerOf(napor, id, example)) },
      { rivals: [() => repeat(() => structuredClone(result))] },
    );
    rows.push({ Calculator: id, 'One call, ms': call / count, 'Against structuredClone of its result': call / copy });
  }
  report('The cost of one `calculate` call on the example, in Node', rows);
}
