import { execFileSync } from 'node:child_process';

export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** The median time of each job in ms. The jobs take turns, so that a slow moment of the machine falls on all alike. */
export function timeTogether(jobs, rounds = 9) {
  const times = jobs.map(() => []);
  for (let round = -2; round < rounds; round++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      job();
      if (round >= 0) times[index].push(performance.now() - start);
    });
  }
  return times.map((samples) => quantile(samples, 0.5));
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
