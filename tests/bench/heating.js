import { answerOf } from './builds.js';
import { hold, report, timeTogether } from './measure.js';

/** Ten storeys of unlike radiators on risers in branches of ten. */
function buildingOf(count) {
  const risers = Array.from({ length: count / 10 }, (_, i) => ({
    id: `R${i}`,
    branch: `B${Math.floor(i / 10)}`,
    length: 4 + (i % 5),
  }));
  return {
    supplyTemperature: 80,
    returnTemperature: 60,
    balancing: 'valves',
    branches: Array.from({ length: count / 100 }, (_, i) => ({ id: `B${i}`, length: 10 + (i % 7) })),
    risers,
    radiators: Array.from({ length: count }, (_, i) => ({
      riser: risers[Math.floor(i / 10)].id,
      heatLoad: 700 + ((i * 137) % 1300),
      elevation: 2 + 3 * (i % 10),
    })),
  };
}

const problems = {
  'Two-pipe, sizes and pump': {},
  'Two-pipe, sizes for a pressure': { availableDrop: 40e3 },
  'One-pipe, sizes and pump': { system: 'one-pipe' },
  'One-pipe, sizes for a pressure': { system: 'one-pipe', availableDrop: 40e3 },
};

export default async function run() {
  const rows = [];
  for (const [name, problem] of Object.entries(problems)) {
    const jobs = [500, 5000].map((count) => {
      const inputs = { ...buildingOf(count), ...problem };
      return [`heating, ${name}, ${count}`, ({ napor }) => answerOf(napor, 'heating-system', inputs)];
    });
    const [small, large] = await timeTogether(Object.fromEntries(jobs), { rounds: 5 });
    rows.push({ Problem: name, '500 radiators, ms': small, '5,000 radiators, ms': large, Ratio: large / small });
  }
  report('Designing and balancing a heating system, the whole `calculate` call', rows);
  hold(
    '500 radiators within 100 ms',
    rows.every((row) => row['500 radiators, ms'] <= 100),
  );
}
