import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../../wasm/tools/shell.js';

const folder = resolve(root, process.env.NAPOR_NETWORKS ?? '../shared/networks');

/** Public networks that are not ours to ship. Empty where that folder is missing. */
export const publicNetworks = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.inp')) : [];
export const readPublicNetwork = (name) => readFileSync(join(folder, name), 'latin1');

function dice(seed) {
  let state = seed * 2654435761 + 1;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const between = (least, most) => least + (most - least) * next();
  return { between, chance: (share) => next() < share, among: (items) => items[Math.floor(next() * items.length)] };
}

/** Each unit of flow in one l/s. */
const flowUnits = {
  LPS: 1,
  LPM: 60,
  CMH: 3.6,
  CMD: 86.4,
  MLD: 0.0864,
  GPM: 15.85,
  CFS: 0.0353,
  MGD: 0.0228,
  IMGD: 0.019,
  AFD: 0.07,
};

/** A looped grid fed from a corner. With `devices`, in any units and law, with pumps, tanks, valves, emitters and controls. */
export function gridNetwork(side, seed, devices = false) {
  const { between, chance, among } = dice(seed);
  const unit = devices ? among(Object.keys(flowUnits)) : 'LPS';
  const law = devices ? among(['H-W', 'D-W', 'C-M']) : 'H-W';
  const [metre, millimetre, freeHead] = /^(L|CM|ML)/.test(unit) ? [1, 1, 1] : [3.28, 0.03937, 1.42];
  const litre = flowUnits[unit];
  // EPANET needs the nodes before the links.
  const sections = { JUNCTIONS: [], RESERVOIRS: [], TANKS: [], PIPES: [], PUMPS: [], VALVES: [] };
  const add = (name, ...words) =>
    (sections[name] ??= []).push(
      words.map((word) => (typeof word === 'number' ? Number(word.toPrecision(6)) : word)).join(' '),
    );
  let count = 0;
  const pipe = (from, to, bore, status = 'Open') => {
    const roughness = { 'H-W': between(90, 140), 'D-W': between(0.01, 2), 'C-M': between(0.009, 0.015) }[law];
    add(
      'PIPES',
      `P${++count}`,
      from,
      to,
      metre * between(50, 500),
      millimetre * bore,
      roughness,
      devices ? among([0, 0, 4]) : 0,
      status,
    );
  };

  function valve(from, to) {
    const [id, kind] = [`V${++count}`, among(['PRV', 'PSV', 'PBV', 'FCV', 'TCV', 'GPV', 'PCV'])];
    const [inlet, outlet] = [`${id}a`, `${id}b`];
    for (const node of [inlet, outlet]) add('JUNCTIONS', node, 5 * metre, 0);
    pipe(from, inlet, 150);
    pipe(outlet, to, 150);
    const pressure = freeHead * between(55, 85);
    const setting = {
      PRV: pressure,
      PSV: pressure,
      PBV: freeHead * between(0.1, 2),
      FCV: litre * between(0.5, 8),
      TCV: between(1, 300),
      GPV: 'loss',
      PCV: between(2, 110),
    }[kind];
    add(
      'VALVES',
      id,
      inlet,
      outlet,
      150 * millimetre,
      kind,
      setting,
      among([0, 2]),
      kind === 'PCV' ? among(['', 'opening']) : '',
    );
    if (chance(0.15)) add('STATUS', id, among(['Open', 'Closed']));
  }

  for (let i = 0; i < side * side; i++) {
    add(
      'JUNCTIONS',
      `J${i}`,
      metre * between(0, 20),
      (litre * between(0, 160)) / side ** 2,
      devices && chance(0.3) ? 'day' : '',
    );
    if (i % side > 0) pipe(`J${i - 1}`, `J${i}`, i < side ? 300 : between(100, 250));
    if (i < side) continue;
    // The rows and the first column join every node, so that no device can cut one off.
    const spare = devices && i % side > 0;
    if (spare && chance(0.2)) valve(`J${i - side}`, `J${i}`);
    else
      pipe(
        `J${i - side}`,
        `J${i}`,
        i % side ? between(100, 250) : 300,
        spare ? among(['Open', 'Open', 'Open', 'CV', 'Closed']) : 'Open',
      );
    if (spare && chance(0.1)) add('EMITTERS', `J${i}`, litre * between(0.01, 0.3));
    if (spare && chance(0.1))
      for (const pattern of ['', 'day']) add('DEMANDS', `J${i}`, litre * between(0, 2), pattern);
  }
  add('RESERVOIRS', 'R', 90 * metre);
  pipe('R', 'J0', 400);
  if (devices) {
    for (const point of [
      [20, 5],
      [60, 40],
      [100, 100],
    ])
      add('CURVES', 'opening', ...point);
    add('RESERVOIRS', 'Well', 30 * metre);
    add(
      'PUMPS',
      'Pump',
      'Well',
      `J${side - 1}`,
      among(['HEAD one', 'HEAD three', 'HEAD four', metre === 1 ? 'HEAD one' : 'POWER 8']),
      'SPEED',
      among([1, 1, 1.1]),
    );
    add('TANKS', 'T', metre * between(70, 85), metre * among([1, 3, 6]), metre, 6 * metre, 10 * metre, 0);
    pipe('T', `J${side * side - 1}`, 150);
    const curves = {
      one: [[20, 60]],
      three: [
        [0, 80],
        [20, 65],
        [40, 30],
      ],
      four: [
        [0, 85],
        [10, 78],
        [25, 60],
        [50, 10],
      ],
      loss: [
        [0, 0],
        [5, 1],
        [30, 12],
      ],
    };
    for (const [id, points] of Object.entries(curves))
      for (const [flow, head] of points) add('CURVES', id, litre * flow, metre * head);
    add('PATTERNS', 'day', 0.5, 1.4, 0.9);
    add('TIMES', 'Pattern Start', among(['0', '1:00', '5']));
    add('TIMES', 'Start ClockTime', among(['12 am', '6 pm']));
    add(
      'CONTROLS',
      'LINK Pump',
      among(['CLOSED', 1.2]),
      among([`IF NODE T ABOVE ${4 * metre}`, 'AT TIME 0', 'AT TIME 2', 'AT CLOCKTIME 6 PM']),
    );
    add('OPTIONS', 'Demand Multiplier', among([1, 1.2]));
    add('OPTIONS', 'Specific Gravity', among([1, 1, 1.05]));
    add('OPTIONS', 'Viscosity', among([1, 1.3]));
  }
  add('OPTIONS', 'Units', unit);
  add('OPTIONS', 'Headloss', law);
  return Object.entries(sections)
    .map(([name, lines]) => `[${name}]\n${lines.join('\n')}\n`)
    .join('');
}
