import { hold, report, timeTogether } from './measure.js';

function batchOf(count) {
  const rows = Array.from({ length: count }, (_, i) => `${i};225;13,4;${1 + (i % 60)};1 000`);
  const file = new TextEncoder().encode(['name;outerDiameter, mm;wall, mm;flow, l/s;length, m', ...rows].join('\n'));
  return async ({ napor, book, files: { readBatch, runJob, summaryRow } }) => {
    const jobs = await readBatch(napor, file, { calculator: 'pressure-pipe' });
    const results = jobs.map((job) => summaryRow(runJob(napor, job, book), book));
    if (results.filter((row) => row.headLoss > 0).length !== count) throw new Error('Some rows were not computed');
  };
}

export default async function run() {
  const jobs = { 'batch, 1,000 rows': batchOf(1000), 'batch, 10,000 rows': batchOf(10000) };
  const [small, large] = await timeTogether(jobs, { rounds: 5 });
  report('A batch of `pressure-pipe`, from CSV bytes to rows of results', [
    { '1,000 rows, ms': small, '10,000 rows, ms': large, Ratio: large / small },
  ]);
  hold('ten times the rows in about ten times the time', large / small < 13);
}
