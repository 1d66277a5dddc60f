import { answerOf } from './builds.js';
import { hold, report, timeTogether } from './measure.js';

/** Rolling ground that falls on the whole, with 400 l/s gathered along the way. */
const lineOf = (count) =>
  Array.from({ length: count }, (_, i) => ({
    chainage: 35 * i,
    groundLevel: 500 - 0.15 * i + 1.2 * Math.sin(i / 7) + 0.4 * Math.sin(i / 2),
    inflow: (i === 0 ? 0.004 : 0) + 0.4 / count,
  }));

export default async function run() {
  const rows = [];
  for (const range of ['prokan-sn8', 'hdpe-sl']) {
    const jobs = [200, 2000].map((count) => {
      const inputs = { range, manholes: lineOf(count) };
      return [`sewer, ${range}, ${count}`, ({ napor }) => answerOf(napor, 'sewer-line', inputs)];
    });
    const [short, long] = await timeTogether(Object.fromEntries(jobs));
    rows.push({ Range: range, '200 manholes, ms': short, '2,000 manholes, ms': long, Ratio: long / short });
  }
  report('Designing a sewer line, the whole `calculate` call', rows);
  hold(
    '200 manholes within 50 ms',
    rows.every((row) => row['200 manholes, ms'] <= 50),
  );
}
