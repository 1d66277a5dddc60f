import { execFileSync } from 'node:child_process';
import { baseline, current } from './builds.js';

const warmUp = 2;

export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/**
 * The median time of each job in ms. They take turns, so that a slow moment falls on all alike, and in changing order,
 * so that none always collects the same neighbour's garbage.
 */
async function medians(jobs, rounds) {
  const times = jobs.map(() => []);
  for (let round = 0; round < warmUp + rounds; round++) {
    const order = jobs.map((_, turn) => (turn + round) % jobs.length);
    for (const index of round % 2 ? order.reverse() : order) {
      const start = performance.now();
      await jobs[index]();
      if (round >= warmUp) times[index].push(performance.now() - start);
    }
  }
  return times.map((samples) => quantile(samples, 0.5));
}

const comparisons = [];

export function compare(job, now, before) {
  comparisons.push({ Job: job, 'Baseline, ms': before, 'Now, ms': now, Ratio: now / before });
}

/**
 * Times named jobs, each a function of a build, and after them the rivals. Gives the current build's times and then the
 * rivals'; the baseline's are kept for `reportBaseline`.
 */
export async function timeTogether(jobs, { rivals = [], rounds = 9 } = {}) {
  const on = (build) => Object.values(jobs).map((job) => () => job(build));
  const ours = [...on(current), ...rivals];
  // A tenth is within the scatter of a few rounds.
  const times = await medians([...ours, ...(baseline ? on(baseline) : [])], baseline ? 2 * rounds + 1 : rounds);
  if (baseline) Object.keys(jobs).forEach((name, i) => compare(name, times[i], times[ours.length + i]));
  return times.slice(0, ours.length);
}

export function reportBaseline() {
  if (comparisons.length === 0) return;
  report('Against the baseline', comparisons);
  hold(
    'no job more than a tenth slower than the baseline',
    comparisons.every(({ Ratio }) => Ratio <= 1.1),
  );
}

/** Prints rows as a Markdown table, ready for docs/performance.md. */
export function report(title, rows) {
  const cell = (value) => (typeof value === 'number' ? String(Number(value.toPrecision(3))) : value);
  const headings = Object.keys(rows[0]);
  const lines = [headings, headings.map(() => '-'), ...rows.map((row) => Object.values(row).map(cell))];
  console.log(`\n${title}\n\n${lines.map((line) => `| ${line.join(' | ')} |`).join('\n')}`);
}

export function hold(target, met) {
  console.log(`${met ? 'Met' : 'MISSED'}: ${target}`);
  if (!met) process.exitCode = 1;
}

/** MB by which one call grows a fresh process that has loaded the package and read the inputs. */
export function memoryAfter(id, inputs) {
  const script = `const napor = await (await import('./dist/package/index.js')).loadNapor();
    const inputs = await (await import('node:stream/consumers')).json(process.stdin);
    const before = process.memoryUsage().rss;
    napor.calculate('${id}', inputs);
    console.log(process.memoryUsage().rss - before);`;
  return (
    Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { input: JSON.stringify(inputs) })) /
    1e6
  );
}
