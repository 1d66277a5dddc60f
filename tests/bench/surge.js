import { execFileSync } from 'node:child_process';
import { loadNapor } from '../../dist/package/index.js';
import { hold, memoryAfter, report, timeTogether } from './measure.js';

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

/** A function of its own, which the engine optimises best. */
function innerNodes(H, Q, nextH, nextQ, highest, lowest, vapour, B, R) {
  const half = 0.5 / B;
  const reaches = H.length - 1;
  for (let i = 1; i < reaches; i++) {
    const plus = H[i - 1] + Q[i - 1] * (B - R * Math.abs(Q[i - 1]));
    const minus = H[i + 1] - Q[i + 1] * (B - R * Math.abs(Q[i + 1]));
    let head = 0.5 * (plus + minus);
    if (head < vapour[i]) head = vapour[i];
    nextH[i] = head;
    nextQ[i] = (plus - minus) * half;
    if (head > highest[i]) highest[i] = head;
    if (head < lowest[i]) lowest[i] = head;
  }
}

/** The textbook loop on typed arrays, with the cavity check and the envelopes, and nothing around it. */
function bareLoop(reaches, steps) {
  const area = (Math.PI * section.bore ** 2) / 4;
  const B = section.waveSpeed / (9.81 * area);
  const R = (section.frictionFactor * section.length) / (reaches * 2 * 9.81 * section.bore * area ** 2);
  const nodes = (value) => Float64Array.from({ length: reaches + 1 }, value);
  let [H, Q, nextH, nextQ] = [nodes((_, i) => 300 - i * R * 0.04), nodes(() => 0.2), nodes(() => 0), nodes(() => 0)];
  const [highest, lowest, vapour] = [H.slice(), H.slice(), nodes(() => -10.2)];
  for (let step = 1; step <= steps; step++) {
    innerNodes(H, Q, nextH, nextQ, highest, lowest, vapour, B, R);
    const last = reaches - 1;
    nextH[0] = 300;
    nextQ[0] = (300 - H[1] + Q[1] * (B - R * Math.abs(Q[1]))) / B;
    nextQ[reaches] = 0.2 * Math.max(0, 1 - (step * 10) / reaches);
    nextH[reaches] = H[last] + Q[last] * (B - R * Math.abs(Q[last])) - B * nextQ[reaches];
    highest[reaches] = Math.max(highest[reaches], nextH[reaches]);
    [H, Q, nextH, nextQ] = [nextH, nextQ, H, Q];
  }
  return highest[reaches];
}

export default async function run() {
  const [simd, scalar] = await Promise.all([loadNapor(), loadNapor({ simd: false })]);
  const call =
    (napor, ...size) =>
    () =>
      napor.calculate('surge-simulation', inputs(...size)).values.deviceMaxHead;
  if (Math.abs(call(simd, 1000, 20000)() - bareLoop(1000, 20000)) > 1e-6) throw new Error('The two loops disagree');

  const jobs = {
    'Plain JavaScript, the loop alone': () => bareLoop(1000, 20000),
    'The whole call, SIMD': call(simd, 1000, 20000),
    'The whole call, scalar': call(scalar, 1000, 20000),
    'The whole call, SIMD, with cavities open': call(simd, 1000, 20000, 40),
  };
  const times = timeTogether(Object.values(jobs));
  const native = Number(execFileSync('build/bench/tests/core/napor_surge_bench'));
  const rows = [...Object.keys(jobs), 'The whole call, native'].map((name, i) => [name, times[i] ?? native]);
  report(
    '`surge-simulation`, 1,000 reaches and 20,000 steps',
    rows.map(([Run, ms]) => ({ Run, ms, 'Times as fast': times[0] / ms })),
  );
  hold('at least 2.5 times plain JavaScript', times[0] / times[1] >= 2.5);

  const sizes = [
    [1000, 20000],
    [1000, 200000],
    [10000, 20000],
  ];
  const scaled = timeTogether(
    sizes.map((size) => call(simd, ...size)),
    3,
  );
  report(
    'Its growth',
    sizes.map((size, i) => ({
      Reaches: String(size[0]),
      Steps: String(size[1]),
      'Time, against the first': scaled[i] / scaled[0],
      'Memory, MB': memoryAfter('surge-simulation', inputs(...size)),
    })),
  );
}
