// The bill: whether it can be ordered, and whether it buys what the tables show.

import { readFixture } from '../napor.js';
import { bendsOf } from './blocks.js';
import { figuresAt, kPa, slack, steadyOf, sum } from './design.js';

const chemkor = JSON.parse(readFixture('catalog/pvc_fittings.json')).fittings.rows;
const earthwork = /^(excavation|bedding|surround|refill)$/;
const holdsNoPressure = /^(casing|casing-seal|concrete|chamber|wet-well|break-tank|seal-ring|test-block|anchor-strap)$/;
const airValves = /^(air-valve|anti-slam-air-valve|air-inlet-valve)$/;

const goodsOf = ({ specification }) => specification.filter(({ item }) => !earthwork.test(item));
const nameOf = ({ item, size, pipe }) => `The ${item} ${size ?? pipe ?? ''}`;
const rowsOf = (tables, items) => tables.specification.filter(({ item }) => items.test(item));

function isChemkors({ item, size }) {
  const [diameter, second] = size.match(/[\d.]+/g).map(Number);
  return chemkor.some((row) => row[0] === item && row[1] === diameter && row[item === 'bend' ? 3 : 2] === second);
}

function* orderable({ tables }) {
  for (const row of goodsOf(tables)) {
    const { item, material, toOrder } = row;
    if (!row.standard) yield `${nameOf(row)} has no standard.`;
    if (!(row.size ?? row.pipe) && item !== 'concrete') yield `${nameOf(row)} has no size.`;
    if (!holdsNoPressure.test(item) && !(row.sdr ?? row.pressureClass)) yield `${nameOf(row)} has no class.`;
    if (!(row.amount > 0) || (row.measure === 'pieces' && !Number.isInteger(row.amount)))
      yield `${nameOf(row)} has a quantity of ${row.amount}.`;
    if (!toOrder && !/^(pipe|casing|concrete|seal-ring)$/.test(item) && !(material === 'pvc-u' && isChemkors(row)))
      yield `${nameOf(row)} is neither in the catalogue nor to order.`;
    if (item === 'bend' && material === 'ductile-iron' && !/ (11(\.25)?|22(\.5)?|30|45|60|90)°/.test(row.size))
      yield `${nameOf(row)} is not cast.`;
  }
}

/** The strongest items go to the hardest places, and each must then hold its own. */
function* matched(rows, pressures, what) {
  const classes = rows.flatMap(({ amount, pressureClass }) => Array(amount).fill(pressureClass)).sort((a, b) => b - a);
  for (const [i, pressure] of pressures.toSorted((a, b) => b - a).entries())
    if (classes[i] + slack < pressure) yield `One of the ${what} holds ${kPa(classes[i])} and meets ${kPa(pressure)}.`;
}

function* itemClasses({ tables, points }) {
  for (const row of goodsOf(tables)) {
    if (row.pressure > row.pressureClass + slack) yield `${nameOf(row)} is below its place's ${kPa(row.pressure)}.`;
    if (row.testPressure > 1.5 * row.pressureClass + slack) yield `${nameOf(row)} does not hold its test.`;
  }
  const met = (rows, figure) => rows.map(({ chainage }) => Math.min(...figuresAt(points, chainage, figure)));
  const peak = (point) => point.maxPressure ?? steadyOf(point);
  const bends = tables.turns.flatMap((turn) => bendsOf(turn).map(() => turn));
  yield* matched(rowsOf(tables, airValves), met(tables.airValves, peak), 'air valves');
  yield* matched(rowsOf(tables, /^drain-valve$/), met(tables.drains, peak), 'drain valves');
  yield* matched(rowsOf(tables, /^line-valve$/), met(tables.lineValves, peak), 'line valves');
  yield* matched(rowsOf(tables, /^end-valve$/), [peak(points.at(-1))], 'end valves');
  yield* matched(rowsOf(tables, /^bend$/), met(bends, steadyOf), 'bends');
}

/** A buyer who follows the bill must meet the conditions on the flanges, the valves and the fittings. */
function* fittingsAsConditioned({ tables, conditions }) {
  const itemsOf = {
    'fittings-hold': /^flange-set$|-valve$/,
    'fittings-overloaded': /^(bend|tee|reducer|socket|spigot)/,
  };
  for (const { code, pressure } of conditions.filter(({ code }) => itemsOf[code])) {
    const ordered = Math.max(...rowsOf(tables, itemsOf[code]).map(({ pressureClass }) => pressureClass));
    if (pressure > ordered + slack)
      yield `The fittings must hold ${kPa(pressure)}, and are ordered for ${kPa(ordered)}.`;
  }
}

function* counts({ inputs, values, tables, zones, legs }) {
  const billed = (items) => sum(rowsOf(tables, items).map(({ amount }) => amount));
  const fedBy = (kind) => zones.filter(({ supply }) => supply === kind).length;
  const cased = tables.crossings.filter(({ casingPipe }) => casingPipe);
  const anchors = tables.slopeAnchors.map(({ anchorCount, builtVolume }) => anchorCount * builtVolume);
  const exactly = [
    [airValves, tables.airValves.length],
    [/^drain-valve$/, tables.drains.length],
    [/^bend$/, tables.turns.flatMap(bendsOf).length],
    [/^(control|float|reducing)-valve$/, tables.controlValves.length],
    [/^break-tank$/, fedBy('tank')],
    [/^relief-valve$/, fedBy('reducing-valve')],
    [/^check-valve$/, fedBy('pump')],
    [/^end-valve$/, inputs.farEnd === 'valve' ? 1 : 0],
    [/^casing-seal$/, 2 * cased.length],
    [/^concrete$/, sum([...tables.blocks.map(({ builtVolume }) => builtVolume), ...anchors])],
  ];
  const atLeast = [
    [/^line-valve$/, tables.lineValves.length],
    [/^air-vessel$/, values.vesselVolume ?? 0],
    [/^casing$/, sum(cased.map(({ fromChainage, endChainage }) => endChainage - fromChainage))],
    [/^(tee|saddle|threaded)/, tables.airValves.length + tables.drains.length],
    [/^seal-ring$/, legs.some(({ welded }) => welded) ? 0 : sum(rowsOf(tables, /^pipe$/).map((row) => row.pipeCount))],
  ];
  for (const [items, count] of exactly)
    if (Math.abs(billed(items) - count) > 1e-6) yield `The bill has ${billed(items)} of ${items}, the tables ${count}.`;
  for (const [items, count] of atLeast)
    if (billed(items) < count - 1e-6) yield `The bill has ${billed(items)} of ${items}, and ${count} are needed.`;
}

function* pipeLengths({ inputs, tables, legs }) {
  for (const name of new Set(legs.map(({ pipe }) => pipe.name))) {
    const laid = sum(legs.filter(({ pipe }) => pipe.name === name).map(({ length }) => length));
    const row = rowsOf(tables, /^pipe$/).find(({ pipe }) => pipe === name);
    const one = inputs.pipeLength ?? (/^(pvc-u|ductile-iron)/.test(name) ? 6 : 12);
    const count = Math.ceil((laid * (1 + inputs.spareShare)) / one - 1e-9);
    if (row?.pipeCount !== count || Math.abs(row.amount - count * one) > 1e-6)
      yield `The bill has ${row?.amount} m of ${name}, where ${count} pipes of ${one} m are needed.`;
  }
}

export const billRules = { orderable, itemClasses, fittingsAsConditioned, counts, pipeLengths };
