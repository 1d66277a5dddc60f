import { verdictOf } from '../../dist/package/index.js';
import { site, survey } from '../support/routes.js';
import { answerOf } from './builds.js';
import { hold, report, timeTogether } from './measure.js';

/** With no pressure at its end, the line's hills draw in air after a trip, which takes the longest runs. */
const designs = [
  ['One PVC-U pipe', 'passed', { range: 'pvc-u' }],
  ['PVC-U by stretches', 'passed', { range: 'pvc-u', find: 'stretches' }],
  ['PE 100 by stretches, under a road', 'passed', { range: 'pe-100', find: 'stretches', traffic: 'road' }],
  ['PE 100 over hills, with air valves', 'passed', { range: 'pe-100', endPressure: 0 }],
  ['PVC-U over hills, with air valves', 'passed', { range: 'pvc-u', endPressure: 0 }],
  ['No pipe passes; another range does', 'failed', { range: 'pe-100', endPressure: 2.4e6 }],
  ['No pipe passes, nor any remedy', 'failed', { range: 'pvc-u', endPressure: 8e6 }],
];

export default async function run() {
  const rows = [];
  for (const [name, verdict, design] of designs) {
    const jobs = [500, 5000].map((count) => {
      const inputs = { ...site, points: survey(count, 10e3), flow: 0.04, endPressure: 0.3e6, ...design };
      const job = ({ napor }) => {
        const result = answerOf(napor, 'route', inputs);
        if (!result.tables.surgeCases?.length) throw new Error(`${name} was not simulated`);
        if (verdictOf(result) !== verdict) throw new Error(`${name} is not ${verdict}`);
      };
      return [`route, ${name}, ${count}`, job];
    });
    const [short, long] = await timeTogether(Object.fromEntries(jobs), { rounds: 5 });
    rows.push({ Design: name, '500 points, ms': short, '5,000 points, ms': long, Ratio: long / short });
  }
  report('Designing a pumped route of 10 km with its surge protection, the whole `calculate` call', rows);
  const within = (column, limit) => rows.every((row) => row[column] <= limit);
  hold('500 points within 1 s', within('500 points, ms', 1000));
  hold('5,000 points within 10 s', within('5,000 points, ms', 10_000));
}
