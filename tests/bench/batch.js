import { readBatch, runJob, summaryRow } from '../../dist/package/files.js';
import { loadNapor, loadPhrasebook } from '../../dist/package/index.js';
import { hold, quantile, report } from './measure.js';

export default async function run() {
  const [napor, book] = await Promise.all([loadNapor(), loadPhrasebook()]);
  const times = { 1000: [], 10000: [] };
  for (let round = 0; round < 5; round++) {
    for (const [count, samples] of Object.entries(times)) {
      const rows = Array.from({ length: count }, (_, i) => `${i};225;13,4;${1 + (i % 60)};1 000`);
      const file = new TextEncoder().encode(
        ['name;outerDiameter, mm;wall, mm;flow, l/s;length, m', ...rows].join('\n'),
      );
      const start = performance.now();
      (await readBatch(napor, file, { calculator: 'pressure-pipe' })).map((job) =>
        summaryRow(runJob(napor, job, book), book),
      );
      samples.push(performance.now() - start);
    }
  }
  const [small, large] = Object.values(times).map((samples) => quantile(samples, 0.5));
  report('A batch of `pressure-pipe`, from CSV bytes to rows of results', [
    { '1,000 rows, ms': small, '10,000 rows, ms': large, Ratio: large / small },
  ]);
  hold('ten times the rows in about ten times the time', large / small < 13);
}
