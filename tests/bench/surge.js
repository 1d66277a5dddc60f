import { execFileSync } from 'node:child_process';
import { answerOf, current } from './builds.js';
import { peakAtValve } from './characteristics.js';
import { hold, memoryAfter, report, timeTogether } from './measure.js';
import { runGraphs } from './surge-graphs.js';

const section = { length: 10000, bore: 0.5, waveSpeed: 1000, frictionFactor: 0.02 };
const inputs = (reaches, steps, reservoirHead = 300) => {
  return {
    sections: [section],
    flow: 0.2,
    reservoirHead,
    event: 'valve-closure',
    eventTime: 1,
    reaches,
    duration: (10 * steps) / reaches,
  };
};

const peakOf = (napor, given) => answerOf(napor, 'surge-simulation', given).values.deviceMaxHead;

export default async function run() {
  const [liquid, parting] = [inputs(1000, 20000), inputs(1000, 20000, 40)];
  // The rival's vapour head is a round figure, which counts only where cavities open.
  for (const [given, within] of [
    [liquid, 1e-9],
    [parting, 0.02],
  ]) {
    if (!(Math.abs(peakOf(current.napor, given) / peakAtValve(given) - 1) <= within))
      throw new Error('The two loops disagree');
  }

  const [simd, scalar, withCavities, plain, plainWithCavities] = await timeTogether(
    {
      'surge, SIMD': ({ napor }) => peakOf(napor, liquid),
      'surge, scalar': (build) => peakOf(build.scalar, liquid),
      'surge, SIMD, with cavities': ({ napor }) => peakOf(napor, parting),
    },
    { rivals: [() => peakAtValve(liquid), () => peakAtValve(parting)] },
  );
  const native = Number(execFileSync('build/bench/tests/core/napor_surge_bench'));
  const rows = [
    ['SIMD', simd, plain],
    ['SIMD, with cavities open', withCavities, plainWithCavities],
    ['Scalar', scalar, plain],
    ['Native', native, plain],
  ];
  report(
    '`surge-simulation`, 1,000 reaches and 20,000 steps: the whole call against the same loop alone in JavaScript',
    rows.map(([Build, ms, rival]) => ({ Build, ms, 'JavaScript, ms': rival, 'Times as fast': rival / ms })),
  );
  hold('at least 3.5 times plain JavaScript', plain / simd >= 3.5);
  hold('the native build within a tenth of wasm', native <= 1.1 * simd);

  const sizes = [
    [1000, 20000],
    [1000, 200000],
    [10000, 20000],
  ];
  const jobs = sizes.map((size) => [`surge, ${size.join(' × ')}`, ({ napor }) => peakOf(napor, inputs(...size))]);
  const scaled = await timeTogether(Object.fromEntries(jobs), { rounds: 3 });
  report(
    'Its growth',
    sizes.map((size, i) => ({
      Reaches: String(size[0]),
      Steps: String(size[1]),
      'Time, against the first': scaled[i] / scaled[0],
      'Memory, MB': memoryAfter('surge-simulation', inputs(...size)),
    })),
  );
  await runGraphs(liquid);
}
