import { site, survey } from '../support/routes.js';
import { answerOf } from './builds.js';
import { hold, report, timeTogether } from './measure.js';

const designs = {
  'One PVC-U pipe': { range: 'pvc-u' },
  'PVC-U by stretches': { range: 'pvc-u', find: 'stretches' },
  'PE 100 by stretches, under a road': { range: 'pe-100', find: 'stretches', traffic: 'road' },
};

export default async function run() {
  const rows = [];
  for (const [name, design] of Object.entries(designs)) {
    const jobs = [500, 5000].map((count) => {
      const inputs = { ...site, ...design, points: survey(count, 10e3), flow: 0.04, endPressure: 0.3e6 };
      const job = ({ napor }) => {
        if (answerOf(napor, 'route', inputs).tables.surgeCases?.length !== 2)
          throw new Error(`${name} was not simulated`);
      };
      return [`route, ${name}, ${count}`, job];
    });
    const [short, long] = await timeTogether(Object.fromEntries(jobs), { rounds: 5 });
    rows.push({ Design: name, '500 points, ms': short, '5,000 points, ms': long, Ratio: long / short });
  }
  report('Designing a pumped route of 10 km with its surge protection, the whole `calculate` call', rows);
  hold(
    '500 points within 1 s',
    rows.every((row) => row['500 points, ms'] <= 1000),
  );
}
