import { describe, expect, test } from 'vitest';
import { decodeText } from '../../dist/package/files.js';
import { effort } from '../support/arbitrary.js';
import { solveWithEpanet } from '../support/epanet.js';
import { answer, checkOf, exampleOf, fixtureBytes, napor, noteCodes, passes } from '../support/napor.js';
import { gridNetwork, publicNetworks, readPublicNetwork } from '../support/networks.js';

const sample = (name) => decodeText(fixtureBytes(`samples/${name}.inp`));
const solve = (inp, rest) => answer('network', { inp, ...rest });

/** The nodes whose head is more than 2 cm from EPANET's, or whose flows do not balance. */
function faults({ tables: { nodes, links } }, oracle) {
  const heads = new Map(oracle.nodes.map(({ id, head }) => [id, head]));
  const balance = new Map(nodes.map(({ id, demand }) => [id, -demand]));
  for (const { from, to, flow } of links) balance.set(from, balance.get(from) - flow).set(to, balance.get(to) + flow);
  return nodes
    .map(({ id, head }) => ({ id, head, expected: heads.get(id), imbalance: balance.get(id) }))
    .filter(
      ({ head, expected, imbalance }) =>
        (head !== undefined && !(Math.abs(head - expected) <= 0.02)) || Math.abs(imbalance) > 1e-7,
    )
    .slice(0, 2);
}

describe.skipIf(publicNetworks.length === 0)('public networks, if ../shared/networks is beside the checkout', () => {
  test.each(publicNetworks)('%s', (name) => {
    const inp = readPublicNetwork(name);
    const [result, oracle] = [solve(inp, { exportInp: true }), solveWithEpanet(inp)];
    expect(faults(result, oracle)).toEqual([]);
    expect(faults(result, solveWithEpanet(result.values.exportedInp))).toEqual([]);
    if (oracle.warned) expect(result.notes.some((note) => note.link ?? note.nodes) || !passes(result)).toBe(true);
    else expect(noteCodes(result)).not.toContain('unsupplied-nodes');
  });
});

test('seeded networks with every device, unit and law, and their exports', () => {
  const differing = [];
  let compared = 0;
  for (let seed = 1; seed <= 200 * effort; seed++) {
    const inp = gridNetwork(3 + (seed % 4), seed, true);
    const oracle = solveWithEpanet(inp);
    if (oracle.warned) continue;
    compared++;
    const result = napor.calculate('network', { inp, exportInp: true });
    const found = result.ok
      ? [...faults(result, oracle), ...faults(result, solveWithEpanet(result.values.exportedInp))]
      : result.errors;
    if (found.length > 0 || noteCodes(result).includes('unsupplied-nodes'))
      differing.push(JSON.stringify([seed, found[0]]));
  }
  expect(differing).toEqual([]);
  expect(compared).toBeGreaterThan(100);
});

test.each(['one-pipe', 'one-pipe-us', 'one-pipe-bom-lowercase', 'one-pipe-cp1251', 'dead-end'])('%s', (name) => {
  const junctions = solve(sample(name)).tables.nodes.filter(({ nodeKind }) => nodeKind === 'junction');
  for (const { head } of junctions) expect(head).toBeCloseTo(31.9, 2);
  if (name === 'one-pipe-cp1251') expect(junctions[0].id).toBe('Колодец_пожарный_12');
});

test('another law may replace the file’s', () => {
  expect(solve(sample('one-pipe'), { frictionLaw: 'colebrook' }).tables.nodes[0].head).toBeCloseTo(32.02, 1);
});

test('a dead end has no flow, a node cut off has no head, and one too high fails', () => {
  expect(solve(sample('dead-end')).tables.links[1].flow).toBeCloseTo(0, 12);
  const cutOff = solve(sample('cut-off'));
  expect(cutOff.tables.nodes[0]).toEqual({ id: 'J1', nodeKind: 'junction', elevation: 0, demand: 0 });
  expect(cutOff.notes).toContainEqual(expect.objectContaining({ code: 'unsupplied-nodes', nodes: 'J1' }));
  expect(checkOf(cutOff, 'supply').passed).toBe(false);
  const check = checkOf(solve(sample('too-high')), 'negative-pressure');
  expect([check.passed, check.value.toFixed(1), check.remedies[0].node]).toEqual([false, '-13.1', 'J1']);
});

test.each(['FCV 4', 'PSV 45'])('a valve set to %s cannot feed 10 l/s, and is named', (valve) => {
  const result = solve(
    `${sample('one-pipe').replace('J1 0 10', 'J1 0 0\nJ2 0 10').replace('[END]', '')}[VALVES]\nV J1 J2 100 ${valve}`,
  );
  expect(result.notes).toContainEqual(expect.objectContaining({ code: 'valve-starves', link: 'V' }));
  expect([result.tables.nodes[1].head, checkOf(result, 'supply').passed]).toEqual([undefined, false]);
});

test('a junction’s pressure throws a control', () => {
  const inp = sample('one-pipe').replace(
    '[OPTIONS]',
    'P2 R J1 1000 100 0.1 0 Closed\n[CONTROLS]\nLINK P2 OPEN IF NODE J1 BELOW 40\n[OPTIONS]',
  );
  expect(faults(solve(inp), solveWithEpanet(inp))).toEqual([]);
});

test('a pump of 1 kW lifts 10 l/s by P / (ρ·g·Q), where epanet-js converts the kilowatts twice', () => {
  const { tables } = solve('[JUNCTIONS]\nJ 0 10\n[RESERVOIRS]\nR 0\n[PUMPS]\nP R J POWER 1\n[OPTIONS]\nUnits LPS');
  expect(Math.abs(tables.nodes[0].head - 1000 / (9810 * 0.01))).toBeLessThan(0.01);
});

test('what is not computed is named', () => {
  const extras = '[RULES]\nRULE 1\n[TIMES]\nDuration 24\n[OPTIONS]\nQuality Age\nDemand Model PDA\n';
  expect(noteCodes(solve(extras + sample('one-pipe')))).toEqual(
    expect.arrayContaining(['rules-left-out', 'later-hours-left-out', 'quality-left-out', 'pressure-driven-left-out']),
  );
});

test.each([
  ['J1 0 10', 'J1 0 10\nJ1 0 5', 'duplicate-id', 3],
  ['P1 R J1', 'P1 R J2', 'unknown-node', 6],
  ['J1 0 10', 'J1 0 1O', 'inp-bad-number', 2],
  ['1000 100', '1,000 100', 'inp-bad-number', 6],
  ['1000 100', '-5 100', 'inp-out-of-range', 6],
  ['J1 0 10', 'J1 0 10 night', 'unknown-pattern', 2],
  ['1000 100 0.1 0 Open', '1000', 'inp-line-short', 6],
  ['LPS', 'LITRES', 'inp-unknown-word', 8],
  ['[OPTIONS]', '[OPTIONS]\nUnts LPS', 'inp-unknown-word', 8],
  ['[OPTIONS]', '[OPTIONS]\nDemand Factor 2', 'inp-unknown-word', 8],
  ['[OPTIONS]', '[OPTIONS]\nPressure atm', 'inp-unknown-word', 8],
  ['[OPTIONS]', '[TIMES]\nPatern Start 6:00\n[OPTIONS]', 'inp-unknown-word', 8],
])('%s changed to %s is refused at its line', (right, wrong, code, line) => {
  const [error] = napor.calculate('network', { inp: sample('one-pipe').replace(right, wrong) }).errors;
  expect(error).toMatchObject({ field: 'inp', code, line });
  expect(error.message).toContain(`Line ${line}`);
});

test('every option and time that EPANET takes is taken', () => {
  const options = `Pressure Meters; Pressure Exponent 0.5; Minimum Pressure 0; Required Pressure 0.1; Demand Model DDA;
    Demand Multiplier 1.5; Emitter Exponent 0.5; Backflow Allowed Yes; Specific Gravity 1; Viscosity 1.2; Pattern 1;
    Trials 40; Accuracy 0.001; HeadError 0; FlowChange 0; Unbalanced Continue 10; CheckFreq 2; MaxCheck 10; DampLimit 0;
    HTOL 0.0005; QTOL 0.0001; RQTOL 1e-7; Quality None; Diffusivity 1; Tolerance 0.01; Segments 100; Map net.map`;
  const times = `Duration 0; Hydraulic Timestep 1:00; Quality Timestep 0:05; Rule Timestep 0:06; Pattern Timestep 1:00;
    Pattern Start 0:00; Report Timestep 1:00; Report Start 0:00; Start ClockTime 12 am; Statistic None`;
  const inp = `[OPTIONS];${options};[TIMES];${times};`.replaceAll(';', '\n') + sample('one-pipe');
  expect(faults(solve(inp), solveWithEpanet(inp))).toEqual([]);
});

test.each([
  ['between all words', (inp) => inp.replaceAll(' ', '\u00a0')],
  ['before each line', (inp) => `[TITLE]\n${inp}`.replaceAll('\n', '\n\u00a0 ')],
  ['inside an option', (inp) => inp.replace('Demand Multiplier', 'Demand\u00a0Multiplier')],
  ['inside an id', (inp) => inp.replaceAll('P1', 'P\u00a01')],
])('no-break spaces %s change no head', (_, change) => {
  const inp = sample('one-pipe').replace('[OPTIONS]', '[OPTIONS]\nDemand Multiplier 1.5');
  expect(faults(solve(change(inp)), solveWithEpanet(inp))).toEqual([]);
});

test('too many links are refused before any is read', () => {
  expect(napor.calculate('network', { inp: `[PIPES]\n${'?\n'.repeat(200_001)}` }).errors[0].code).toBe(
    'too-many-links',
  );
});

test.each(['none', 'given-head'])('a network of tables, sized %s, is exported with the same heads', (sizing) => {
  const result = answer('network', { ...exampleOf('network'), sizing, exportInp: true });
  expect(faults(result, solveWithEpanet(result.values.exportedInp))).toEqual([]);
});

test('an export opens in EPANET where its units carry a figure past our own reader’s range', () => {
  const inp = '[JUNCTIONS]\nJ 0 30\nK 0 5\n[RESERVOIRS]\nR 50\n[PIPES]\n1 R J 500 4 120\n2 J K 1e-9 4 120\n';
  const result = solve(inp, { exportInp: true });
  expect(faults(result, solveWithEpanet(result.values.exportedInp))).toEqual([]);
});

test.each([
  ['2 10 Closed', ['2', '10']],
  ['A B Closed', ['Ab']],
])('the status “%s” shuts a range of links, as in EPANET', (status, shut) => {
  const pipes = ['1', '2', '10', '11', 'Ab', 'C'].map((id) => `${id} R J 500 100 120`).join('\n');
  const inp = `[JUNCTIONS]\nJ 0 30\n[RESERVOIRS]\nR 50\n[PIPES]\n${pipes}\n[STATUS]\n${status}\n[OPTIONS]\nUnits LPS\n`;
  const result = solve(inp);
  expect(result.tables.links.filter((link) => link.status === 'closed').map(({ id }) => id)).toEqual(shut);
  expect(faults(result, solveWithEpanet(inp))).toEqual([]);
});
