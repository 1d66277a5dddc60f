import { expect, test } from 'vitest';
import { verdictOf } from '../../dist/package/index.js';
import { answer, calculators, checkOf, exampleOf, expectNear, napor } from '../support/napor.js';
import { gridNetwork } from '../support/networks.js';

const example = exampleOf('network');
const byId = (rows) => Object.fromEntries(rows.map((row) => [row.id, row]));

// TKP example К.4: each node's ground, demand in l/s, and required head above the datum.
const ends = {
  1: [97, 20, 119],
  2: [92, 25],
  3: [93, 15, 107],
  4: [100, 18],
  5: [100, 12, 120],
  6: [95, 12],
  7: [91, 10, 105],
  8: [99, 14, 117],
};
const branched = {
  material: 'cast-iron',
  nodes: [
    { id: '9', elevation: 100, head: 130 },
    ...Object.entries(ends).map(([id, [elevation, demand, head = elevation]]) => ({
      id,
      elevation,
      demand: demand / 1000,
      requiredHead: head - elevation,
    })),
  ],
  pipes: Object.entries({ 21: 500, 23: 800, 24: 600, 92: 500, 45: 600, 46: 650, 48: 750, 67: 700 }).map(
    ([[from, to], length]) => ({ from, to, length }),
  ),
};

test('example К.4 by limiting flows has the sizes and losses of table К.1', () => {
  const links = byId(answer('network', { ...branched, sizing: 'limiting-flows', economicFactor: 0.75 }).tables.links);
  const printed = {
    '2-1': [150, 7.55],
    '2-3': [150, 7.06],
    '2-4': [300, 2.58],
    '9-2': [400, 1.79],
    '4-5': [150, 3.52],
    '4-6': [150, 11.67],
    '4-8': [150, 5.83],
    '6-7': [150, 2.94],
  };
  for (const [id, [dn, loss]] of Object.entries(printed)) {
    expect(links[id].dn, id).toBe(dn);
    expectNear(links[id].headLoss, loss, 0.01, id);
  }
});

test('example К.4 at its optimum has the heads of (К.5) to (К.7), and spends all the head', () => {
  const result = answer('network', { ...branched, sizing: 'given-head' });
  const nodes = byId(result.tables.nodes);
  for (const [id, head] of Object.entries({ 2: 126.42, 4: 122.7, 6: 112.57, 1: 119, 3: 107, 5: 120, 7: 105, 8: 117 })) {
    expect(Math.abs(nodes[id].head - head), id).toBeLessThan(0.01);
  }
  expect(checkOf(result, 'free-head').passed).toBe(true);
  expect(byId(result.tables.links)['9-2']).toMatchObject({ dn: 400, secondDn: 300 });
});

test.each([0.01, 0.066, 0.3])('with pumping, one pipe for %f m³/s takes the economic size', (flow) => {
  const economy = { material: 'plastic', economicFactor: 0.75 };
  const nodes = [
    { id: 'A', head: 0 },
    { id: 'B', elevation: 10, demand: flow, requiredHead: 20 },
  ];
  const { tables, values } = answer('network', {
    ...economy,
    nodes,
    pipes: [{ from: 'A', to: 'B', length: 2000 }],
    sizing: 'least-cost',
  });
  expect(tables.links[0].dn).toBe(answer('economic-diameter', { ...economy, flow }).values.dn);
  expect(values.freeHead).toBeCloseTo(20, 3);
});

test.each([1, 2, 3, 4])('a looped grid %i sized at least cost has its free head', (seed) => {
  const result = answer('network', { inp: gridNetwork(3 + seed, seed), requiredHead: 26, sizing: 'least-cost' });
  expect(result.values.freeHead).toBeCloseTo(26, 3);
});

test('looped grids sized for a given head have their free head', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const { values } = answer('network', {
      inp: gridNetwork(3 + (seed % 4), seed),
      requiredHead: 55,
      sizing: 'given-head',
    });
    expect(values.freeHead, `seed ${seed}`).toBeGreaterThanOrEqual(55);
  }
});

test('one pipe loses what `pressure-pipe` says, under each of our laws', () => {
  const laws = calculators
    .find(({ id }) => id === 'pressure-pipe')
    .inputs.find(({ id }) => id === 'frictionLaw').choices;
  const pipe = { pipe: 'pvc-u 225x13.4', length: 1000 };
  for (const frictionLaw of laws.filter((law) => law !== 'hazen-williams')) {
    for (const flow of [1e-4, 6e-4, 0.03]) {
      const nodes = [
        { id: 'A', head: 50 },
        { id: 'B', elevation: 0, demand: flow },
      ];
      const { links } = answer('network', { nodes, pipes: [{ from: 'A', to: 'B', ...pipe }], frictionLaw }).tables;
      expectNear(
        links[0].headLoss,
        answer('pressure-pipe', { ...pipe, flow, frictionLaw }).values.headLoss,
        1e-5,
        frictionLaw,
      );
    }
  }
});

test('demand along the pipes goes half to each end', () => {
  const { tables, values } = answer('network', example);
  expectNear(values.totalDemand, 0.034, 1e-9);
  expectNear(byId(tables.nodes)[4].demand, (0.03 * (400 + 500)) / 2 / 2420, 1e-12);
});

test('the fire and the broken pipe are the networks that they describe', () => {
  const base = { ...example, distributedFlow: undefined };
  const { nodes } = answer('network', base).tables;
  const pressures = (changes) => answer('network', { ...base, ...changes }).tables.nodes.map((node) => node.pressure);
  const burning = pressures({ nodes: base.nodes.map((node) => (node.id === '4' ? { ...node, demand: 0.01 } : node)) });
  const broken = pressures({
    nodes: base.nodes.map((node) => ({ ...node, demand: 0.7 * (node.demand ?? 0) })),
    pipes: base.pipes.map((pipe) => ({ ...pipe, closed: pipe.from === '2' })),
  });
  expect(nodes.map((node) => [node.pressureInFire, node.pressureInEmergency])).toEqual(
    burning.map((fire, i) => [fire, broken[i]]),
  );
});

test.each([
  ['the peak hour', { fireNode: undefined, brokenLink: undefined }, 'free-head'],
  ['a great fire', { fireFlow: 0.03 }, 'fire-head'],
  ['a broken pipe', { fireNode: undefined, brokenLink: '1-5' }, 'emergency-head'],
])('a tower of the height found is just enough for %s', (_, change, id) => {
  const given = { ...exampleOf('network'), ...change };
  const { towerHeight } = answer('network', given).values;
  const nodes = given.nodes.map((node) => (node.head ? { ...node, head: node.elevation + towerHeight + 1e-7 } : node));
  const { checks } = answer('network', { ...given, nodes });
  expect(checks.filter(({ passed }) => !passed)).toEqual([]);
  const { value, limit } = checks.find((check) => check.id === id);
  expect(value).toBeCloseTo(limit, 5);
});

/** Still water from a level of 30 m, at nodes 25, 12 and 5 m below it. */
const still = {
  nodes: [
    { id: 'T', elevation: 0, head: 30 },
    { id: 'low', elevation: 5 },
    { id: 'mid', elevation: 18 },
    { id: 'high', elevation: 25, requiredHead: 6 },
  ],
  pipes: ['low', 'mid', 'high'].map((to) => ({ from: 'T', to, length: 100, bore: 0.1 })),
};

test('every node that is short of head is listed, in each case with what it needs there', () => {
  const { tables } = answer('network', { ...still, requiredHead: 14, fireNode: 'low', fireFlow: 0.005 });
  const listed = tables.shortNodes.map((row) => [row.regime, row.id, +row.freeHead.toFixed(3), row.requiredHead]);
  expect(listed).toEqual([
    ['peak', 'mid', 12, 14],
    ['peak', 'high', 5, 6],
    ['fire', 'high', 5, 10],
  ]);
  expect(answer('network', exampleOf('network')).tables.shortNodes).toBeUndefined();
});

test('a network that nobody draws from does not pass on its static heads', () => {
  const nodes = still.nodes.map((node) => ({ ...node, requiredHead: undefined }));
  const verdict = (flows) => verdictOf(answer('network', { ...still, nodes, requiredHead: 4, fireHead: 4, ...flows }));
  expect(verdict({})).toBe('incomplete');
  expect(verdict({ nodes: nodes.with(1, { ...nodes[1], demand: 0.002 }) })).toBe('passed');
  expect(verdict({ fireNode: 'low', fireFlow: 0.005 })).toBe('passed');
});

test('a bad row is named', () => {
  const errorOf = (changes) => napor.calculate('network', { ...example, ...changes }).errors[0];
  expect(errorOf({ nodes: [...example.nodes, example.nodes[1]] })).toMatchObject({
    field: 'nodes',
    code: 'duplicate-id',
    row: 7,
  });
  expect(errorOf({ pipes: [{ from: 'T', to: 'X', length: 1, bore: 0.1 }] })).toMatchObject({
    code: 'unknown-node',
    row: 1,
    column: 'to',
  });
  expect(errorOf({ brokenLink: '9-9' })).toMatchObject({ field: 'brokenLink', code: 'unknown-link' });
});

test('what a network is not checked for is among its conditions', () => {
  const ring = (head, rest) => ({
    nodes: [
      { id: 'S', elevation: 150, head },
      { id: 'A', elevation: 150, demand: 0.001 },
      { id: 'B', elevation: 140, demand: 0.001 },
    ],
    material: 'plastic',
    pipes: ['SA', 'AB', 'BS'].map((id) => ({ id, from: id[0], to: id[1], length: 100, bore: 0.2 })),
    requiredHead: 26,
    ...rest,
  });
  const codesOf = (inputs) => answer('network', inputs).conditions.map(({ code }) => code);
  expect(codesOf(ring(200))).toEqual(['serves-no-fire', 'may-be-cut-off', 'pipes-hold-night']);
  expect(codesOf(ring(200, { fireNode: 'A', fireFlow: 0.01, brokenLink: 'AB' }))).toEqual([
    'one-break-governs',
    'pipes-hold-night',
  ]);
  // TKP 5.4.3 allows 0.6 MPa, which is 61.2 m. Such wide pipes lose next to nothing.
  const [regulated] = answer('network', ring(205)).conditions;
  expect(regulated).toMatchObject({ code: 'pressure-regulated', count: 1, node: 'B' });
  expectNear(regulated.pressure, 65 * 9810, 2e-3);
  expect(codesOf(ring(205, { maxPressure: 1e6 }))).not.toContain('pressure-regulated');
});
