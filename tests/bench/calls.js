import { loadNapor } from '../../dist/package/index.js';
import { report, timeTogether } from './measure.js';

export default async function run() {
  const napor = await loadNapor();
  const repeat = (job) => () => Array.from({ length: 100 }, job);
  const rows = napor.describe().map(({ id, example }) => {
    const result = napor.calculate(id, example);
    const [call, copy] = timeTogether([
      repeat(() => napor.calculate(id, example)),
      repeat(() => structuredClone(result)),
    ]);
    return { Calculator: id, 'One call, ms': call / 100, 'Against structuredClone of its result': call / copy };
  });
  report('The cost of one `calculate` call on the example, in Node', rows);
}
