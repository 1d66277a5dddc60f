import { loadNapor } from '../../dist/package/index.js';
import { hold, report, timeTogether } from './measure.js';

/** Rolling ground that falls on the whole, with 400 l/s gathered along the way. */
const lineOf = (count) =>
  Array.from({ length: count }, (_, i) => ({
    chainage: 35 * i,
    groundLevel: 500 - 0.15 * i + 1.2 * Math.sin(i / 7) + 0.4 * Math.sin(i / 2),
    inflow: (i === 0 ? 0.004 : 0) + 0.4 / count,
  }));

export default async function run() {
  const napor = await loadNapor();
  const rows = ['prokan-sn8', 'hdpe-sl'].map((range) => {
    const jobs = [200, 2000].map(lineOf).map((manholes) => () => napor.calculate('sewer-line', { range, manholes }));
    const [short, long] = timeTogether(jobs);
    return { Range: range, '200 manholes, ms': short, '2,000 manholes, ms': long, Ratio: long / short };
  });
  report('Designing a sewer line, the whole `calculate` call', rows);
  hold(
    '200 manholes within 50 ms',
    rows.every((row) => row['200 manholes, ms'] <= 50),
  );
}
