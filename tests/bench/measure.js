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
