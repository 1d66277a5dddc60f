import { gridNetwork, publicNetworks, readPublicNetwork } from '../support/networks.js';
import { answerOf, current } from './builds.js';
import { hold, memoryAfter, report, timeTogether } from './measure.js';

/** 16 × 16 junctions make 481 pipes, and 17 × 17 make 545. Every junction has a consumer. */
const grid = { inp: gridNetwork(17, 1), waveSpeed: 1000, events: [{ event: 'demand-stop', at: 'J150', eventTime: 1 }] };

const main = (changes) => ({
  sections: [12, 35, 20, 48, 52].map((endElevation, i) => ({
    length: 2000,
    endElevation,
    ...(i === 0 && { pipe: 'pvc-u 315x15' }),
  })),
  ...changes,
});
const pumpCurve = [
  { flow: 0, pumpHead: 115 },
  { flow: 0.1, pumpHead: 70 },
];

/** A baseline may lack these calculators, so they are timed as rivals are, on the current build alone. */
const timed = (jobs) =>
  timeTogether(
    {},
    {
      rivals: jobs.map(
        ([id, inputs]) =>
          () =>
            answerOf(current.napor, id, inputs),
      ),
      rounds: 5,
    },
  );

export async function runGraphs(line) {
  const jobs = [
    ['The line above', 'surge-simulation', line],
    ['A grid of 545 pipes, 60 s', 'network-surge', { ...grid, duration: 60 }],
  ];
  if (publicNetworks.includes('Net3.inp')) {
    const events = [{ event: 'pump-trip', at: '335', eventTime: 2 }];
    jobs.push([
      'Net3, a pump trips, 60 s',
      'network-surge',
      { inp: readPublicNetwork('Net3.inp'), waveSpeed: 1000, events, duration: 60 },
    ]);
  }
  const times = await timed(jobs.map((job) => job.slice(1)));
  const rows = jobs.map(([Job, id, inputs], i) => {
    const { reaches, nodeSteps } = answerOf(current.napor, id, inputs).values;
    return { Job, Reaches: String(reaches), ms: times[i], 'ns for a node-step': (1e6 * times[i]) / nodeSteps };
  });
  report('`network-surge`, the whole call on the grid that it chooses', rows);
  hold(
    'a node-step of the grid at most 3 times the line’s',
    rows[1]['ns for a node-step'] <= 3 * rows[0]['ns for a node-step'],
  );
  if (rows[2]) hold('Net3 under 2 s', rows[2].ms < 2000);
  report(
    'Its memory',
    [
      [0.02, 60],
      [0.02, 600],
      [0.002, 6],
    ].map(([timeStep, duration]) => ({
      Reaches: String(answerOf(current.napor, 'network-surge', { ...grid, timeStep, duration: 0.1 }).values.reaches),
      Steps: String(duration / timeStep),
      'Memory, MB': memoryAfter('network-surge', { ...grid, timeStep, duration }),
    })),
  );

  const mains = [
    ['A pump trips', main({ event: 'pump-trip', reservoirHead: 56, pumpCurve, pumpInertia: 1, pumpSpeed: 24 })],
    ['A gate closes', main({ event: 'valve-closure', reservoirHead: 115, flow: 0.08, valve: 'gate', eventTime: 20 })],
  ];
  const advised = await timed(mains.map(([, inputs]) => ['surge-protection', inputs]));
  report(
    '`surge-protection` on a main of 10 km',
    mains.map(([Event, inputs], i) => {
      const { options } = answerOf(current.napor, 'surge-protection', inputs).tables;
      return { Event, Options: options.length, Passing: options.filter(({ passed }) => passed).length, ms: advised[i] };
    }),
  );
  hold('the adviser under 2 s', Math.max(...advised) < 2000);
}
