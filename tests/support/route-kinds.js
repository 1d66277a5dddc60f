// Seeded ordinary routes of every kind: what a designer would bring, with no care taken that it passes.

import { effort } from './arbitrary.js';
import { dice } from './laws.js';

const rounded = (value, step) => Number((Math.round(value / step) * step).toFixed(6));
const flowOf = (roll, least, most) => rounded(roll.logBetween(least, most), 0.0005);

/** A survey of `count` legs whose ground follows `shape(share of the length)`, give or take `bump`. */
function surveyOf(roll, { count = 6, length, shape, bump = 1, turns = 0.3 }) {
  return Array.from({ length: count + 1 }, (_, i) => {
    const inner = i > 0 && i < count;
    const share = (i + (inner ? roll.between(-0.25, 0.25) : 0)) / count;
    return {
      chainage: Math.round(length * share),
      ground: rounded(200 + shape(share) + roll.between(-bump, bump), 0.01),
      ...(inner && roll.chance(turns) && { turn: Math.round(roll.between(5, 95)) * roll.among([1, -1]) }),
    };
  });
}

const even = (rise) => (share) => rise * share;
const plastic = (roll) => roll.among(['pvc-u', 'pe-100']);

const siteOf = (roll) => ({
  frostDepth: rounded(roll.between(0.6, 1.8), 0.1),
  siteSoil: roll.among(['coarse-sand', 'fine-sand', 'sandy-loam', 'loam', 'hard-loam', 'hard-clay']),
  backfill: roll.among(['I', 'II']),
  compaction: 'raised',
  localLossShare: rounded(roll.between(0.05, 0.2), 0.01),
  ...(roll.chance(0.25) && { groundwaterDepth: rounded(roll.between(1, 4), 0.1) }),
  ...(roll.chance(0.25) && { traffic: roll.among(['roadside', 'road']) }),
});

const fromReservoir = (roll, points) => ({
  points,
  fedBy: 'reservoir',
  range: plastic(roll),
  flow: flowOf(roll, 0.005, 0.04),
  startHead: rounded(points[0].ground + roll.between(1, 4), 0.1),
  endPressure: rounded(roll.between(0.05e6, 0.15e6), 1e4),
});

const fromPump = (roll, points) => ({
  points,
  fedBy: 'pump',
  range: plastic(roll),
  flow: flowOf(roll, 0.008, 0.06),
  maxVelocity: 1.5,
  suctionHead: rounded(points[0].ground - roll.between(0, 3), 0.1),
  endPressure: rounded(roll.between(0.1e6, 0.25e6), 1e4),
});

const falling = (roll) => surveyOf(roll, { length: roll.between(900, 3600), shape: even(-roll.between(30, 55)) });
const rising = (roll) => surveyOf(roll, { length: roll.between(700, 2200), shape: even(roll.between(8, 30)) });

function intoTank(points) {
  const { ground } = points.at(-1);
  return { endPressure: undefined, minEndHead: rounded(ground + 1, 0.1), maxEndHead: rounded(ground + 4, 0.1) };
}

function descent(roll, pressureBreaks) {
  const shape = even(-roll.between(150, 260));
  const points = surveyOf(roll, { count: 7, length: roll.between(1400, 3000), shape, bump: 14 });
  return { ...fromReservoir(roll, points), ...intoTank(points), pressureBreaks, maxZonePressure: 1e6 };
}

function metalMain(roll, range) {
  const points = surveyOf(roll, { count: 7, length: roll.between(2000, 3800), shape: even(roll.between(4, 20)) });
  const crossed = [
    { crossing: roll.among(['road', 'rail']), crossingWidth: Math.round(roll.between(6, 20)) },
    { crossing: 'stream', crossingWidth: Math.round(roll.between(3, 12)) },
    { crossing: 'utility', crossingWidth: 0.4, crossingLevel: rounded(points[6].ground - roll.between(1.2, 2.2), 0.1) },
  ];
  for (const [i, crossing] of crossed.entries()) {
    const { chainage, ground } = points[2 * i + 2];
    points[2 * i + 2] = { chainage, ground, ...crossing };
  }
  return { ...fromPump(roll, points), range, flow: flowOf(roll, 0.06, 0.25), valve: 'butterfly' };
}

export const routeKinds = {
  gravity: (roll) => fromReservoir(roll, falling(roll)),
  'gravity between ranges of level': (roll) => {
    const job = fromReservoir(roll, falling(roll));
    return { ...job, ...intoTank(job.points), maxStartHead: job.startHead + 4 };
  },
  pumped: (roll) => fromPump(roll, rising(roll)),
  'pumped by a curve': (roll) => {
    const job = fromPump(roll, rising(roll));
    const duty = job.points.at(-1).ground + 4 - job.suctionHead + job.points.at(-1).chainage * 0.012;
    const pumpCurve = [0, 1, 1.5].map((share) => ({
      flow: rounded(share * job.flow, 1e-5),
      pumpHead: rounded(duty * (1.25 - 0.25 * share ** 2), 0.1),
    }));
    return { ...job, ...intoTank(job.points), pumpCurve, maxSuctionHead: job.suctionHead + 2 };
  },
  'over a hill': (roll) => {
    const [hill, rise] = [roll.between(15, 35), roll.between(0, 15)];
    const shape = (share) => hill * Math.sin(Math.PI * share) + rise * share;
    const points = surveyOf(roll, { length: roll.between(1200, 2400), shape });
    return { ...fromPump(roll, points), ...intoTank(points), range: 'pe-100' };
  },
  sewage: (roll) => {
    const job = fromPump(roll, rising(roll));
    return { ...job, range: 'pe-100', carries: 'sewage', meanFlow: rounded(job.flow / 3, 1e-4), endPressure: 0 };
  },
  'flat with draw-offs': (roll) => {
    const job = fromPump(
      roll,
      surveyOf(roll, { count: 4, length: roll.between(900, 2000), shape: even(0), bump: 0.2 }),
    );
    for (const point of job.points.slice(1, -1)) point.drawOff = rounded(job.flow * roll.between(0.1, 0.25), 1e-4);
    return { ...job, find: roll.among(['pipe', 'stretches']), drawOffPressure: 0.2e6, valve: 'butterfly' };
  },
  'descent with tanks': (roll) => descent(roll, 'tank'),
  'descent with reducing valves': (roll) => descent(roll, 'reducing-valve'),
  'iron with crossings': (roll) => metalMain(roll, 'ductile-iron'),
  'steel with crossings': (roll) => ({ ...metalMain(roll, 'steel'), pressureClass: 1.6e6 }),
  'restrained joints': (roll) => ({
    ...fromPump(roll, rising(roll)),
    range: roll.among(['pvc-u', 'ductile-iron']),
    thrustHeldBy: 'joints',
    frictionAngle: Math.round(roll.between(20, 34)),
    cohesion: rounded(roll.between(0, 15e3), 1e3),
  }),
  'rough survey': (roll) => {
    const shape = even(-roll.between(28, 40));
    return fromReservoir(roll, surveyOf(roll, { count: 59, length: 1650, shape, bump: 0.6, turns: 0.08 }));
  },
};

/** `count` routes of each kind, as `{ name, kind, number, inputs }`. A greater count adds routes and changes none. */
export function ordinaryRoutes(count) {
  return Object.entries(routeKinds).flatMap(([kind, make]) =>
    Array.from({ length: count * effort }, (_, i) => {
      const name = `${kind} ${i + 1}`;
      const roll = dice(name);
      return { name, kind, number: i + 1, inputs: { ...siteOf(roll), ...make(roll) } };
    }),
  );
}
