// Law 7: a route says all that its parts say when each is opened in its own calculator.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partsAt, verdictOf } from '../../dist/package/index.js';
import { runs } from '../support/arbitrary.js';
import { answer, checkOf, exampleOf } from '../support/napor.js';
import { ordinaryRoutes } from '../support/route-kinds.js';
import { randomRoute } from '../support/routes.js';

/** What a single calculator has to assume, since it sees one point, and a route knows and checks. */
const knownToRoute = {
  'pressure-within-class': 'It holds the pressure of every point against the class.',
  'anchor-above-water': 'It takes an anchor as drowned wherever the survey has water within reach.',
};

const weakest = ['failed', 'incomplete', 'passed'];
const isOfFitting = ({ chainage, endChainage }) => chainage === endChainage;
const nameOf = ({ code, check }) => [code, check].filter(Boolean).join(' ');
const warningsOf = ({ notes }) => notes.filter(({ kind }) => kind === 'warning').map(nameOf);

/** The worst vacuum is the one with least pressure to spare, whatever share of its own start it has lost. */
const severityOf = ({ id, value, limit, utilisation }) =>
  id === 'vacuum' ? Math.exp((value - limit) / 1e5) : utilisation;

function unsaidBy(route, own) {
  const worstOf = (id) => route.checks.find((check) => check.id === id);
  // A route ends a simulation that has failed, so only a check that it passes must be at its very worst.
  const milder = (check) => {
    const worst = worstOf(check.id);
    return !worst || (worst.passed && (!check.passed || severityOf(check) > severityOf(worst) * (1 + 1e-6) + 1e-6));
  };
  const conditions = route.conditions.map(nameOf);
  const verdict = verdictOf(own);
  return [
    ...own.checks.filter(milder).map(({ id }) => `the check ${id}`),
    ...warningsOf(own).filter((warning) => !warningsOf(route).includes(warning)),
    ...own.conditions.map(nameOf).filter((code) => !conditions.includes(code) && !knownToRoute[code]),
    ...(verdict !== 'unchecked' && weakest.indexOf(verdict) < weakest.indexOf(verdictOf(route)) ? [verdict] : []),
  ];
}

/** Sound jobs and faulty ones: a failure too must come through. */
const changes = fc.constantFrom(
  {},
  {},
  { find: 'stretches' },
  { pipe: 'pvc-u 160x4' },
  { pipe: 'pe-100 225x13.4', temperature: 30 },
  { pipe: 'pvc-u 315x15', soil: 'soft-clay', temperature: 35 },
  { range: 'ductile-iron' },
  { groundwaterDepth: 0.3, cover: 1, frostDepth: 0.5 },
  { backfill: 'VI', compaction: 'normal', traffic: 'ng-60' },
  { allowedDrainTime: 600, testSectionLength: 900 },
  { closingTime: 3, valve: 'butterfly' },
);

test('a route has the checks, warnings, conditions and verdict of each of its parts', () => {
  const opened = new Set();
  const verdicts = new Set();
  const unsaid = new Map();
  const changed = fc
    .sample(fc.tuple(randomRoute, changes), runs(30))
    .map(([inputs, change]) => ({ ...inputs, ...change, ...(change.pipe && { range: undefined }) }));
  for (const inputs of [...changed, ...ordinaryRoutes(2).map((each) => each.inputs)]) {
    const route = answer('route', inputs);
    verdicts.add(verdictOf(route));
    // Where the pipe rises through the grade line, the flow and the pressure of a leg are fictions.
    const parts = checkOf(route, 'grade-line').passed ? route.parts : route.parts.filter(isOfFitting);
    for (const part of parts) {
      opened.add(part.calculator);
      for (const what of unsaidBy(route, answer(part.calculator, part.inputs)))
        unsaid.set(`${part.calculator}: ${what}`, JSON.stringify(route.inputs));
    }
  }
  expect(Object.fromEntries(unsaid)).toEqual({});
  expect([opened.size, verdicts.size]).toEqual([8, 3]);
});

test('a route shows the working of its blocks, drains, air valves and tests', () => {
  const worked = answer('route', exampleOf('route')).steps.map(({ id }) => id);
  const wanted = [
    'thrust',
    'bearingArea',
    'drainTime',
    'airValveDiameter',
    'preliminaryPressure',
    'bucklingResistance',
  ];
  expect(wanted.filter((id) => !worked.includes(id))).toEqual([]);
});

test('each point has one leg and one test, and the end has those that reach it', () => {
  const route = answer('route', exampleOf('route'));
  const startsAt = (chainage, id) =>
    partsAt(route, chainage)
      .filter(({ calculator }) => calculator === id)
      .map((part) => part.chainage);
  const points = [0, 350, 800, 1300, 1850];
  expect(points.map((at) => startsAt(at, 'pressure-pipe'))).toEqual([[0], [350], [800], [1300], [1300]]);
  expect(points.map((at) => startsAt(at, 'pressure-test').length)).toEqual([1, 1, 1, 1, 1]);
  expect(points.map((at) => startsAt(at, 'draining'))).toEqual([[], [350], [], [1300], []]);
  expect(partsAt(route, 1851)).toEqual([]);
});
