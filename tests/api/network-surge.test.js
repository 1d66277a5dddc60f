import { describe, expect, test } from 'vitest';
import { decodeText } from '../../dist/package/files.js';
import { verdictOf } from '../../dist/package/index.js';
import { effort } from '../support/arbitrary.js';
import { dice, failedChecks } from '../support/laws.js';
import { answer, checkOf, exampleOf, expectNear, fixtureBytes, napor, noteCodes } from '../support/napor.js';
import { gridNetwork, publicNetworks, readPublicNetwork } from '../support/networks.js';
import * as oracle from '../support/transient.js';

const { areaOf } = oracle;
const surge = (inputs) => answer('network-surge', inputs);
const rowOf = (result, id, table = 'nodes') => result.tables[table].find((row) => row.id === id);
const conditionCodes = (result) => result.conditions.map(({ code }) => code);
const driftOf = ({ tables }) => Math.max(...tables.nodes.map(({ maxHead = 0, minHead = 0 }) => maxHead - minHead));

/** A main from a reservoir to a consumer V, with a dead end E off the tee J. Its flow is so slow that friction is slight. */
const tee = {
  nodes: [
    { id: 'R', elevation: 0, head: 100 },
    { id: 'J', elevation: 0 },
    { id: 'V', elevation: 0, demand: 0.005 },
    { id: 'E', elevation: 0 },
  ],
  pipes: [
    { id: 'main', from: 'R', to: 'J', length: 3000, bore: 0.5 },
    { id: 'branch', from: 'J', to: 'V', length: 1000, bore: 0.3 },
    { id: 'spur', from: 'J', to: 'E', length: 200, bore: 0.2 },
  ],
  waveSpeeds: [{ id: 'spur', waveSpeed: 400 }],
  waveSpeed: 1000,
  pressureClass: 1.6e6,
  events: [{ event: 'demand-stop', at: 'V', eventTime: 0 }],
};

describe('closed forms', () => {
  const direct = (1000 * 0.005) / areaOf(0.3) / 9.81;
  const [main, branch, spur] = [areaOf(0.5) / 1000, areaOf(0.3) / 1000, areaOf(0.2) / 400];
  const passed = (2 * branch) / (main + branch + spur);
  const riseAt = (id, duration) => {
    const { maxHead, head } = rowOf(surge({ ...tee, duration }), id);
    return maxHead - head;
  };

  test('a consumer that shuts at once gives Joukowsky’s rise', () => expectNear(riseAt('V', 0.5), direct, 0.002));

  test('a junction passes 2·(A/c)ᵢ / Σ(A/c) of a wave, and not before it comes', () => {
    expect(riseAt('J', 0.98)).toBeLessThan(1e-9);
    expectNear(riseAt('J', 1.4), passed * direct, 0.003);
  });

  test('a dead end doubles it', () => expectNear(riseAt('E', 1.9), 2 * passed * direct, 0.003));

  test('a burst draws what its orifice and the characteristics allow', () => {
    const events = [{ event: 'burst', at: 'J', eventTime: 0, burstFlow: 0.05 }];
    const { head, minHead } = rowOf(surge({ ...tee, events, duration: 0.05 }), 'J');
    expectNear(9.81 * (main + branch + spur) * (head - minHead), 0.05 * Math.sqrt(minHead / head), 0.001);
  });

  test('a valve that shuts at once raises the head before it and lowers it beyond', () => {
    const nodes = [...tee.nodes, { id: 'S', elevation: 0, head: 99.9 }];
    const pipes = [...tee.pipes, { id: 'on', from: 'V', to: 'S', length: 2000, bore: 0.2 }];
    const events = [{ event: 'valve-closure', at: 'branch', eventTime: 0 }];
    const result = surge({ ...tee, nodes: nodes.with(2, { id: 'V', elevation: 0 }), pipes, events, duration: 0.1 });
    const [{ flow, maxHead }, beyond] = [rowOf(result, 'branch', 'links'), rowOf(result, 'V')];
    expectNear(maxHead - beyond.head, flow / branch / 9.81, 0.001);
    expectNear(beyond.head - beyond.minHead, (1000 * flow) / areaOf(0.2) / 9.81, 0.001);
  });

  test('a rigid column keeps its inertia: a tank behind many swings with the period of their whole length', () => {
    const chain = Array.from({ length: 21 }, (_, i) => ({ id: `N${i}`, elevation: 0 }));
    const nodes = [tee.nodes[0], ...chain.with(-1, { id: 'N20', elevation: 0, demand: 0.002 })];
    const short = chain.slice(1).map(({ id }, i) => ({ from: `N${i}`, to: id, length: 5, bore: 0.15 }));
    const result = surge({
      nodes,
      pipes: [{ from: 'R', to: 'N0', length: 1000, bore: 0.5 }, ...short],
      waveSpeed: 1000,
      timeStep: 0.02,
      events: [{ event: 'demand-stop', at: 'N20', eventTime: 0 }],
      protections: [{ protection: 'surge-tank', at: 'N20', tankDiameter: 1 }],
    });
    const inertia = (1000 / areaOf(0.5) + 100 / areaOf(0.15)) / 9.81;
    expect(result.notes).toContainEqual({ code: 'short-pipes-rigid', kind: 'assumption', count: 20 });
    const { maxHeadTime, minHeadTime } = rowOf(result, 'N20');
    expectNear(minHeadTime - maxHeadTime, Math.PI * Math.sqrt(inertia * areaOf(1)), 0.01);
  });

  test('a short narrow pipe at the event has its own direct hammer, and leaves the step alone', () => {
    const nodes = [...tee.nodes.with(2, { id: 'V', elevation: 0 }), { id: 'W', elevation: 0, demand: 0.005 }];
    const pipes = [...tee.pipes, { from: 'V', to: 'W', length: 0.5, bore: 0.1 }];
    const events = [{ event: 'demand-stop', at: 'W', eventTime: 0 }];
    const result = surge({ ...tee, nodes, pipes, events, timeStep: 0.05, duration: 0.5 });
    expectNear(rowOf(result, 'W').maxHead - rowOf(result, 'W').head, 9 * direct, 0.01);
    expect(result.values.reaches).toBeLessThan(100);
  });

  test('a check valve’s slam is c·v/g at the pump, and its deceleration that of the even stop', () => {
    const example = { ...exampleOf('network-surge'), protections: [], duration: 60 };
    const [quick, slammed] = [undefined, 0.2].map((reverseVelocity) => surge({ ...example, reverseVelocity }));
    const { waveSpeed } = rowOf(quick, '1-2', 'links');
    expectNear(rowOf(slammed, '1').maxHead - rowOf(quick, '1').maxHead, (waveSpeed * 0.2) / 9.81, 1e-9);
    expectNear(quick.tables.checkValves[0].deceleration, rowOf(quick, 'P', 'links').flow / areaOf(0.1982) / 2.5, 1e-6);
    expect(rowOf(slammed, '6').maxHead).toBeGreaterThan(rowOf(quick, '6').maxHead);
  });
});

describe('against a separate program', () => {
  const step = 0.05;
  /** A pump feeds a loop with a hill H and a tower T; the valve parts C from D. It lies too deep to boil. */
  const town = {
    nodes: [
      { id: 'R', elevation: -150, head: 4 },
      { id: 'A', elevation: -150 },
      { id: 'H', elevation: -100, demand: 0.004 },
      { id: 'C', elevation: -140, demand: 0.006 },
      { id: 'D', elevation: -140 },
      { id: 'E', elevation: -145 },
      { id: 'T', elevation: -125, head: 55 },
    ],
    pipes: [
      { id: 'P', from: 'R', to: 'A', linkKind: 'pump', setFlow: 0.04, setHead: 58 },
      { from: 'A', to: 'H', length: 600, bore: 0.25 },
      { from: 'H', to: 'C', length: 500, bore: 0.2 },
      { from: 'A', to: 'C', length: 1200, bore: 0.15 },
      { id: 'V', from: 'C', to: 'D', linkKind: 'tcv', bore: 0.2, localLossSum: 3 },
      { from: 'D', to: 'T', length: 900, bore: 0.2 },
      { from: 'D', to: 'E', length: 400, bore: 0.1 },
    ],
  };

  /** `fit` is told the nodes of the separate program, gives them their parts, and returns what it wants kept. */
  function both(changes, fit, { speed = () => 1, zeta = () => 0, network = town } = {}) {
    const result = surge({ ...network, waveSpeed: 1000, timeStep: step, duration: 15, ...changes });
    const nodes = Object.fromEntries(
      result.tables.nodes.map(({ id, elevation, head, nodeKind }) => [
        id,
        { level: elevation, head, fixed: nodeKind !== 'junction', parts: [] },
      ]),
    );
    for (const { id, demand } of network.nodes) if (demand) nodes[id].parts.push(oracle.consumer(nodes[id], demand));
    nodes.A.parts.push(oracle.pump(4, 0.04, 58, speed));
    const kept = fit?.(nodes);
    const pipes = network.pipes
      .map((pipe, k) => ({ ...pipe, speed: 1000, flow: result.tables.links[k].flow }))
      .filter(({ length }) => length);
    const loss = (flow, time) => ((3 + zeta(time)) * flow * Math.abs(flow)) / (19.62 * areaOf(0.2) ** 2);
    const valve = {
      from: 'C',
      to: 'D',
      flow: rowOf(result, 'V', 'links').flow,
      inertia: 0.2 / 9.81 / areaOf(0.2),
      loss,
    };
    oracle.simulate({ nodes, pipes, valves: [valve], step, duration: 15 });
    expect(result.values.separates).toBe(false);
    expect(driftOf(result)).toBeGreaterThan(5);
    for (const { id, maxHead, minHead } of result.tables.nodes) {
      expect(Math.abs(maxHead - nodes[id].maxHead), `highest at ${id}`).toBeLessThan(0.02);
      expect(Math.abs(minHead - nodes[id].minHead), `lowest at ${id}`).toBeLessThan(0.02);
    }
    return [result.tables.protections?.[0], kept];
  }

  function trip(pumpInertia) {
    const { links, nodes } = answer('network', town).tables;
    const power = (9810 * links[0].flow * (nodes[1].head - 4)) / 0.7;
    const half = (pumpInertia * (2 * Math.PI * 24) ** 2) / power;
    return [
      { events: [{ event: 'pump-trip', at: 'P', pumpInertia, pumpSpeed: 24 }] },
      { speed: (time) => half / (half + time) },
    ];
  }
  const [tripping, runningDown] = trip(3);
  const protectedBy = (protection, at, sizes) => ({ ...tripping, protections: [{ protection, at, ...sizes }] });
  const fitting = (id, make) => (nodes) => (nodes[id].parts.push(make(nodes[id])), nodes[id].parts.at(-1));

  test('a pump that runs down', () => void both(tripping, undefined, runningDown));

  test('with a vessel on a narrow connection, whose volume is that of air that does not cool', () => {
    const changes = protectedBy('air-vessel', 'A', { airVolume: 0.3, connectionBore: 0.1 });
    const vesselOf = (exponent) => fitting('A', (node) => oracle.vessel(node, step, 0.3, exponent, 0.1));
    const [row, cooling] = both(changes, vesselOf(1.2), runningDown);
    const [, even] = both({ ...changes, polytropicExponent: 1 }, vesselOf(1), runningDown);
    expectNear(row.maxAirVolume, 0.3 - cooling.least, 1e-3);
    expectNear(row.vesselVolume, (0.3 - even.least) / 0.8, 1e-3);
  });

  test('with a tank on the hill', () => {
    const changes = protectedBy('surge-tank', 'H', { tankDiameter: 0.5 });
    const [row, own] = both(
      changes,
      fitting('H', (node) => oracle.tank(node, step, 0.5)),
      runningDown,
    );
    expectNear(row.maxTankLevel - row.minTankLevel, (own.most - own.least) / areaOf(0.5), 1e-3);
  });

  test('with an air valve on the hill, which lets its air out', () => {
    const network = { ...town, nodes: town.nodes.with(2, { id: 'H', elevation: 35, demand: 0.004 }) };
    const changes = protectedBy('air-valve', 'H', { inletBore: 0.05, outletBore: 0.01 });
    const [row, own] = both(
      changes,
      fitting('H', (node) => oracle.airValve(node, step, 0.05, 0.01)),
      { ...runningDown, network },
    );
    expect(own.greatest).toBeGreaterThan(1e-3);
    expectNear(row.airPocket, own.greatest, 0.01);
  });

  test('with a bypass round the pump', () => {
    const changes = { ...protectedBy('pump-bypass', 'P', { connectionBore: 0.15 }), ...trip(0)[0] };
    const [row] = both(
      changes,
      fitting('A', () => oracle.bypass(4, 0.15)),
      { speed: () => 0 },
    );
    expect(row.passedVolume).toBeGreaterThan(0);
  });

  // The valve's own curve: 1/√(1 + ζ) falls evenly from 1 to 0.
  const valveCurve = [{ closure: 0, zeta: 0 }];
  const zeta = (time) => (time < 5 - 1e-9 ? 1 / Math.min(1, 1 - (time - 1) / 4) ** 2 - 1 : 1e30);
  const closing = {
    valveCurve,
    events: [{ event: 'valve-closure', at: 'V', valve: 'custom', startTime: 1, eventTime: 4 }],
  };

  test('a valve between two junctions, with a relief valve before it', () => {
    const changes = {
      ...closing,
      protections: [{ protection: 'relief-valve', at: 'C', setPressure: 9810 * 205, connectionBore: 0.03 }],
    };
    const [row] = both(
      changes,
      fitting('C', (node) => oracle.relief(node, 205, 0.03)),
      { zeta },
    );
    expect(row.passedVolume).toBeGreaterThan(0);
  });
});

test('a network that is one line gives what `surge-simulation` does', () => {
  const pipe = 'pvc-u 225x8.6';
  const line = answer('surge-simulation', {
    sections: [{ length: 1500, pipe }],
    event: 'valve-closure',
    flow: 0.03,
    reservoirHead: 60,
    eventTime: 12,
  });
  const network = surge({
    nodes: [
      { id: 'R', elevation: 0, head: 60 },
      { id: 'V', elevation: 0, demand: 0.03 },
    ],
    pipes: [{ from: 'R', to: 'V', length: 1500, pipe }],
    frictionLaw: 'sp40-102',
    demandModel: 'fixed',
    events: [{ event: 'demand-stop', at: 'V', eventTime: 12 }],
  });
  expectNear(network.values.maxPressure, line.values.maxPressure, 1e-3);
  expectNear(rowOf(network, 'V').minHead, line.values.deviceMinHead, 1e-3);
  expect(checkOf(network, 'surge').limit).toBe(checkOf(line, 'surge').limit);
});

// Each pipe keeps the friction factor of its first flow, so the law is one in which that is constant.
test('a pump that starts and a valve that opens come to the steady state that has them open', () => {
  const example = {
    ...exampleOf('network-surge'),
    protections: [],
    demandModel: 'fixed',
    duration: 600,
    frictionLaw: 'chezy-manning',
    manningN: 0.009,
  };
  const heads = surge({ ...example, events: [], duration: 1 }).tables.nodes.map(({ head }) => head);
  for (const [row, event] of [
    [0, { event: 'pump-start', at: 'P', eventTime: 5 }],
    [2, { event: 'valve-opening', at: '2-3', eventTime: 20 }],
  ]) {
    const pipes = example.pipes.with(row, { ...example.pipes[row], closed: true });
    const { series, tables } = surge({ ...example, pipes, events: [event] });
    const missOf = (found) => Math.max(...heads.map((head, i) => Math.abs(found[i] - head)));
    expect(missOf(tables.nodes.map(({ head }) => head))).toBeGreaterThan(2);
    expect(missOf(series.frameHead.slice(-heads.length))).toBeLessThan(0.1);
  }
});

describe('no drift', () => {
  const still = (inp) => napor.calculate('network-surge', { inp, waveSpeed: 1000, duration: 5 });

  test.skipIf(publicNetworks.length === 0).each(publicNetworks)('in %s', (name) => {
    const result = still(readPublicNetwork(name));
    expect(result.errors).toBeUndefined();
    expect(driftOf(result)).toBeLessThan(1e-6);
    expect(verdictOf(result)).not.toBe('passed');
  });

  test('in seeded networks with every kind of valve and pump', () => {
    const results = Array.from({ length: 25 * effort }, (_, seed) => still(gridNetwork(5, seed, true)));
    const started = results.filter(({ ok }) => ok);
    expect(started.length).toBeGreaterThan(0.7 * results.length);
    expect(Math.max(...started.map(driftOf))).toBeLessThan(1e-6);
    for (const { errors = [] } of results) for (const { code } of errors) expect(code).toMatch(/^state-/);
  });
});

test('law 6: on seeded networks with events and protections, a longer run or a finer grid moves no peak far', () => {
  const { among, between, chance } = dice('surges in networks');
  let compared = 0;
  for (let seed = 0; seed < 10 * effort; seed++) {
    const node = () => `J${Math.floor(between(1, 16))}`;
    const inputs = {
      inp: gridNetwork(4, seed),
      waveSpeed: among([350, 1100]),
      events: [
        among([
          { event: 'demand-stop', at: node(), eventTime: between(0.3, 2) },
          { event: 'burst', at: node(), eventTime: between(0.3, 2), burstFlow: between(0.02, 0.1) },
          { event: 'valve-closure', at: `P${Math.floor(between(1, 24))}`, eventTime: between(5, 20) },
        ]),
      ],
      protections: chance(0.6)
        ? [
            among([
              { protection: 'air-vessel', airVolume: 0.3 },
              { protection: 'relief-valve', setPressure: 9e5, connectionBore: 0.05 },
            ]),
          ].map((row) => ({ ...row, at: node() }))
        : [],
    };
    const result = surge(inputs);
    if (result.values.separates) continue;
    expect(noteCodes(result), JSON.stringify(inputs.events)).not.toContain('run-cut-short');
    const { duration, timeStep } = result.values;
    for (const changes of [
      { duration: 3 * duration, timeStep },
      { duration, timeStep: timeStep / 2.3 },
    ]) {
      const other = surge({ ...inputs, ...changes });
      for (const figure of ['maxPressure', 'minPressure'])
        expect(Math.abs(other.values[figure] - result.values[figure])).toBeLessThan(0.02 * result.values.maxPressure);
    }
    compared++;
  }
  expect(compared).toBeGreaterThan(7 * effort);
});

describe('the result', () => {
  const result = surge({ ...tee, nodes: tee.nodes.with(2, { id: 'V', elevation: 0, demand: 0.03 }), probeNode: 'E' });

  test('law 2: its worst figures are those of its tables, its histories and its frames', () => {
    const { values, tables, series } = result;
    expect(values.maxPressure).toBe(Math.max(...tables.links.map(({ maxPressure }) => maxPressure)));
    expect(rowOf(result, values.worstLink, 'links').maxPressure).toBe(checkOf(result, 'surge').value);
    expect(Math.max(...series.deviceHead)).toBe(rowOf(result, 'V').maxHead);
    expect(Math.min(...series.probeHead)).toBe(rowOf(result, 'E').minHead);
    tables.nodes.forEach(({ maxHead, minHead }, i) => {
      const own = series.frameHead.filter((_, at) => at % tables.nodes.length === i);
      expect([own.length, Math.max(...own), Math.min(...own)]).toEqual([series.frameTime.length, maxHead, minHead]);
    });
  });

  test('a path is the shortest way between its nodes, with their envelopes at its ends', () => {
    const path = surge({ ...tee, pathFrom: 'E', pathTo: 'V' });
    expect(path.tables.path).toEqual([
      { id: 'E', chainage: 0 },
      { id: 'J', chainage: 200 },
      { id: 'V', chainage: 1200 },
    ]);
    expect(path.series.maxHead[0]).toBe(rowOf(path, 'E').maxHead);
    expectNear(path.series.initialHead.at(-1), rowOf(path, 'V').head, 1e-12);
    expect(result.tables.path.map(({ id }) => id)).toEqual(['R', 'J', result.values.worstNode]);
  });

  test('a long run returns hardly more than a short one', () => {
    const size = (duration) =>
      Object.values(surge({ ...tee, duration }).series).reduce((sum, { length }) => sum + length, 0);
    expect(size(1000)).toBeLessThan(1.3 * size(50));
  });

  test('it tells its progress, and can be stopped', () => {
    const told = [];
    const onProgress = (share) => told.push(share) < 3;
    const stopped = napor.calculate('network-surge', { ...tee, duration: 500, timeStep: 0.002 }, { onProgress });
    expect([stopped.errors[0].code, told.length, told[0] < told[2]]).toEqual(['cancelled', 3, true]);
  });
});

describe('law 4: what is not modelled reaches the verdict', () => {
  const file = (more) =>
    `[JUNCTIONS]\nA 0 0\nB 0 0\nC 0 10\n[RESERVOIRS]\nR 80\n[PIPES]\n1 R A 500 200 130\n2 B C 500 200 130\n${more}\n[OPTIONS]\nUnits LPS\n`;
  const stop = { waveSpeed: 1000, pressureClass: 2.5e6, events: [{ event: 'demand-stop', at: 'C', eventTime: 10 }] };

  test.each([
    ['3 A B 100 200 130', 'passed', undefined],
    ['[VALVES]\nV A B 200 TCV 5', 'passed', undefined],
    ['[VALVES]\nV A B 200 PRV 50', 'incomplete', 'regulator-held'],
    ['3 A B 100 200 130\n[CONTROLS]\nLINK 1 CLOSED IF NODE C ABOVE 81', 'incomplete', 'control-held'],
    ['3 A B 100 200 130\n[CONTROLS]\nLINK 1 CLOSED IF NODE C ABOVE 181', 'passed', undefined],
    ['3 A B 100 200 130\n[OPTIONS]\nDemand Model PDA', 'incomplete', 'pressure-driven-left-out'],
  ])('%j is %s', (more, verdict, code) => {
    const result = surge({ ...stop, inp: file(more) });
    expect(verdictOf(result)).toBe(verdict);
    if (code) expect(noteCodes(result)).toContain(code);
  });

  test('a closed pipe and a reservoir with no floor are conditions', () => {
    const result = surge({ ...stop, inp: file('3 A B 100 200 130\n4 A C 300 100 130 0 Closed') });
    expect(conditionCodes(result)).toEqual(expect.arrayContaining(['shut-at-both-ends', 'feeders-lie-level']));
  });

  test('law 1: a pump that the event shuts in is held against the class, not the allowance for a surge', () => {
    const pipes = [
      { id: 'P', from: 'R', to: 'A', linkKind: 'pump', setFlow: 0.01, setHead: 90 },
      { from: 'A', to: 'B', length: 500, pipe: 'pe-100 160x9.5' },
    ];
    const nodes = [
      { id: 'R', head: 1 },
      { id: 'A', elevation: 0 },
      { id: 'B', elevation: 0, demand: 0.01 },
    ];
    const result = surge({ nodes, pipes, events: [{ event: 'demand-stop', at: 'B', eventTime: 60 }] });
    expect(failedChecks(result)).toEqual(['pressure']);
    expectNear(checkOf(result, 'pressure').value, 9810 * 121, 0.01);
  });
});

describe('a valve in a pipe', () => {
  const line = {
    nodes: [
      { id: 'R', elevation: 0, head: 150 },
      { id: 'J', elevation: 0 },
      { id: 'T', elevation: 0, head: 149.9 },
    ],
    pipes: [
      { id: 'in', from: 'R', to: 'J', length: 1000, bore: 0.3 },
      { id: 'out', from: 'J', to: 'T', length: 1000, bore: 0.3 },
    ],
    waveSpeed: 1000,
    pressureClass: 2.5e6,
    duration: 1.5,
  };
  const closing = (valveNode) => ({
    ...line,
    events: [{ event: 'valve-closure', at: 'out', eventTime: 0, valveNode }],
  });

  test.each([
    [undefined, 'T', 'maxHead', 1],
    ['T', 'T', 'maxHead', 1],
    ['J', 'J', 'minHead', -1],
  ])('told to stand at %s, it stands at %s and moves its pipe’s %s by c·v/g', (given, node, extreme, sign) => {
    const result = surge(closing(given));
    const pipe = rowOf(result, 'out', 'links');
    expectNear(pipe[extreme] - 149.95, (sign * 1000 * pipe.flow) / areaOf(0.3) / 9.81, 0.02);
    expect(result.conditions).toContainEqual(expect.objectContaining({ code: 'valve-stands-at', link: 'out', node }));
    expect(noteCodes(result).includes('valve-end-assumed')).toBe(given === undefined);
  });

  test('it stands at no other node', () => {
    expect(napor.calculate('network-surge', closing('R')).errors).toMatchObject([{ code: 'not-its-end' }]);
  });
});

describe('a remedy names the cause', () => {
  const remediesOf = (result, id) => checkOf(result, id).remedies.map(({ code }) => code);

  test('a regulator that the run holds open is not taken to stay so', () => {
    const result = surge({
      inp: '[JUNCTIONS]\nA 0 0\nB 0 0\nC 0 10\n[RESERVOIRS]\nR 130\n[PIPES]\n1 R A 500 200 130\n2 B C 500 200 130\n[VALVES]\nV A B 200 PRV 35\n[OPTIONS]\nUnits LPS\n',
      waveSpeed: 1000,
      waveSpeeds: [{ id: '2', pressureClass: 1e6 }],
      pressureClass: 2.5e6,
      events: [{ event: 'demand-stop', at: 'C', eventTime: 120 }],
    });
    expect(failedChecks(result)).toEqual(['surge']);
    expect(remediesOf(result, 'surge')).toContain('regulator-may-help');
  });

  test('a vacuum that the steady state has is not laid to the event', () => {
    const nodes = tee.nodes.map((node) => (node.id === 'E' ? { ...node, elevation: 102 } : node));
    expect(remediesOf(surge({ ...tee, nodes }), 'vacuum')).toEqual(['vacuum-when-steady']);
  });
});

test('the profile to a pump’s outlet comes along pipes, and not through the pump alone', () => {
  const result = surge({ ...exampleOf('network-surge'), pathTo: '1' });
  expect([result.tables.path[0].id, result.series.chainage.at(-1)]).toEqual(['T', 2300]);
});

describe('bad input', () => {
  const example = exampleOf('network-surge');
  const first = { event: 'burst', at: '3', eventTime: 1, burstFlow: 0.01 };

  test.each([
    [{ event: 'demand-stop', at: 'nowhere' }, 'at', 'unknown-node'],
    [{ event: 'valve-closure', at: '3' }, 'at', 'unknown-link'],
    [{ event: 'demand-stop', at: 'T' }, 'at', 'at-a-source'],
    [{ event: 'pump-trip', at: '1-2' }, 'at', 'not-a-pump'],
    [{ event: 'valve-closure', at: 'P' }, 'at', 'not-a-valve'],
    [{ event: 'pump-start', at: 'P' }, 'at', 'open-already'],
    [{ event: 'valve-opening', at: '1-2' }, 'at', 'open-already'],
    [first, 'at', 'event-repeated'],
    [{ event: 'burst', at: '4' }, 'burstFlow', 'required'],
    [{ event: 'pump-trip', at: 'P', eventTime: undefined }, 'eventTime', 'required'],
    [{ event: 'pump-trip', at: 'P', pumpInertia: 1 }, 'pumpSpeed', 'required'],
  ])('the event %j names its row', (event, column, code) => {
    const { errors } = napor.calculate('network-surge', { ...example, events: [first, { eventTime: 1, ...event }] });
    expect(errors).toMatchObject([{ field: 'events', row: 2, column, code }]);
  });

  test.each([
    [{ protection: 'surge-tank', at: '1', tankDiameter: 1 }, 'at', 'protection-repeated'],
    [{ protection: 'air-vessel', at: 'T', airVolume: 1 }, 'at', 'at-a-source'],
    [{ protection: 'air-vessel', at: '2' }, 'airVolume', 'required'],
    [{ protection: 'air-valve', at: '5', inletBore: 0.05 }, 'outletBore', 'required'],
    [{ protection: 'pump-bypass', at: '1-2' }, 'at', 'not-a-pump'],
    [
      { protection: 'relief-valve', at: '2', setPressure: 1e5, connectionBore: 0.05 },
      'setPressure',
      'relief-always-open',
    ],
  ])('the protection %j names its row', (row, column, code) => {
    const { errors } = napor.calculate('network-surge', { ...example, protections: [...example.protections, row] });
    expect(errors).toMatchObject([{ field: 'protections', row: 2, column, code }]);
  });

  test.each([
    [{ waveSpeed: undefined }, { field: 'waveSpeed', code: 'wave-speed-needed', text: 'main' }],
    [{ waveSpeeds: [{ id: 'J', waveSpeed: 400 }] }, { field: 'waveSpeeds', row: 1, code: 'unknown-pipe-link' }],
    [{ waveSpeeds: [{ id: 'main', pipe: 'pe-100 110x6.6' }] }, { field: 'waveSpeeds', row: 1, code: 'other-bore' }],
    [{ events: [{ event: 'demand-stop', at: 'E', eventTime: 1 }] }, { row: 1, code: 'no-demand-there' }],
    [{ timeStep: 50 }, { field: 'timeStep', code: 'step-too-long' }],
    [{ timeStep: 1e-5 }, { field: 'timeStep', code: 'network-run-too-long' }],
  ])('%j is named', (change, error) => {
    expect(napor.calculate('network-surge', { ...tee, ...change }).errors).toMatchObject([error]);
  });

  test('the step and the duration that a refusal names are accepted', () => {
    const stopAtOnce = { onProgress: () => false };
    const [{ max, step }] = napor.calculate('network-surge', { ...tee, timeStep: 1e-4, duration: 100 }).errors;
    for (const changes of [
      { timeStep: 1e-4, duration: 0.999 * max },
      { timeStep: step, duration: 100 },
    ]) {
      const { errors = [] } = napor.calculate('network-surge', { ...tee, ...changes }, stopAtOnce);
      expect(errors.filter(({ code }) => code !== 'cancelled')).toEqual([]);
    }
  });

  test.each([
    ['cut-off', 'state-dry'],
    ['too-high', 'state-in-vacuum'],
  ])('%s.inp has no steady state to start from', (name, code) => {
    const inp = decodeText(fixtureBytes(`samples/${name}.inp`));
    expect(napor.calculate('network-surge', { inp, waveSpeed: 1000 }).errors).toMatchObject([
      { field: 'inp', code, text: 'J1' },
    ]);
  });
});
