// The heads of each state, and the pipe's class against them.

import { areaOf, at, gravity, kPa, pipeNamed, place, slack, steadyOf, sum } from './design.js';

/**
 * Friction laws differ by less than a wall's roughness is known. So a loss must lie between Colebrook's for the
 * smoothest wall that handbooks give a material and for the roughest in service (m), each with the 5 % to which
 * Colebrook fits his own measurements. The heads then follow exactly from the losses.
 */
const roughness = { plastic: [0.01e-3, 0.1e-3], 'ductile-iron': [0.03e-3, 0.5e-3], steel: [0.05e-3, 2e-3] };
const scatter = 0.05;

export function colebrookLoss({ flow, bore, length, roughness: wall, viscosity = 1.306e-6 }) {
  const velocity = flow / areaOf(bore);
  let root = 7;
  for (let i = 0; i < 30; i++)
    root = -2 * Math.log10(wall / bore / 3.7 + (2.51 * root * viscosity) / (velocity * bore));
  return (length / bore) * (velocity / root) ** 2 * (1 / (2 * gravity));
}

function* friction({ inputs, legs }) {
  for (const { from, flow, pipe, length, printed, stretch } of legs) {
    const line = { flow, bore: pipe.bore, length, viscosity: inputs.kinematicViscosity };
    const [least, most] = (roughness[stretch.material] ?? roughness.plastic).map(
      (wall) => colebrookLoss({ ...line, roughness: wall }) * (1 + inputs.localLossShare),
    );
    if (!(printed.headLoss >= least * (1 - scatter) && printed.headLoss <= most * (1 + scatter)))
      yield `${place(from)} the leg loses ${printed.headLoss} m, where Colebrook gives ${least} to ${most}.`;
    if (flow / areaOf(pipe.bore) > inputs.maxVelocity) yield `${place(from)} the water runs too fast.`;
    if (inputs.carries === 'sewage' && flow / areaOf(pipe.bore) < inputs.minVelocity)
      yield `${place(from)} the sewage runs too slowly to scour.`;
  }
}

/** The greater of the head typed for no flow and that of H₀ − S·q², fitted by least squares. */
function shutoffOf(curve) {
  const mean = (figure) => sum(curve.map(figure)) / curve.length;
  const [square, head] = [mean(({ flow }) => flow ** 2), mean(({ pumpHead }) => pumpHead)];
  const covariance = mean(({ flow, pumpHead }) => (flow ** 2 - square) * (pumpHead - head));
  return Math.max(curve[0].pumpHead, head - (square * covariance) / mean(({ flow }) => (flow ** 2 - square) ** 2));
}

/** The lowest and the highest head that feed a zone while it runs, and the head behind its shut valve. */
function supplyOf({ inputs, values, tables, unitWeight }, { supply, points: [start] }) {
  const headOf = (pressure) => start.axisLevel + pressure / unitWeight;
  if (supply === 'tank') return { low: start.ground, shut: start.ground };
  if (supply === 'reducing-valve') {
    const low = headOf(at(tables.controlValves, start.chainage)[0].outletPressure);
    return { low, shut: low };
  }
  const given = inputs.startPressure === undefined ? inputs.startHead : headOf(inputs.startPressure);
  const low = given ?? values.startHead;
  if (supply === 'reservoir')
    return { low, shut: Math.max(low, inputs.maxStartHead ?? low, headOf(inputs.maxStartPressure ?? -Infinity)) };
  const suction = inputs.suctionHead ?? start.axisLevel;
  const shutoff = inputs.pumpCurve ? shutoffOf(inputs.pumpCurve) : inputs.shutoffRatio * (low - suction);
  return { low, shut: Math.max(low, (inputs.maxSuctionHead ?? suction) + shutoff) };
}

function runningHeads(design, zone) {
  const heads = [supplyOf(design, zone).low];
  for (const { printed } of zone.legs) heads.push(heads.at(-1) - printed.headLoss);
  return heads;
}

/** The head that a zone has to deliver into. */
function deliveryOf({ inputs, zones, unitWeight }, zone) {
  const next = zones[zones.indexOf(zone) + 1];
  if (next) return next.points[0].axisLevel + next.points[0].workingPressure / unitWeight;
  const end = zone.points.at(-1).axisLevel + (inputs.endPressure ?? 0) / unitWeight;
  return Math.max(end, inputs.maxEndHead ?? inputs.minEndHead ?? end);
}

function* states(design) {
  const { inputs, zones, unitWeight } = design;
  for (const zone of zones) {
    const running = runningHeads(design, zone);
    // A float valve or a reducing valve shuts the zone above it, whatever is at the far end.
    const canShut = inputs.farEnd === 'valve' || zone !== zones.at(-1);
    for (const [i, point] of zone.points.entries()) {
      const heads = { working: running[i] };
      if (canShut) heads.shutIn = supplyOf(design, zone).shut;
      if (zone.supply === 'pump' || !canShut)
        heads.stopped = Math.max(deliveryOf(design, zone), ...zone.points.slice(i).map(({ axisLevel }) => axisLevel));
      heads.static = Math.max(heads.shutIn ?? -Infinity, heads.stopped ?? -Infinity);
      for (const [state, head] of Object.entries(heads)) {
        const [printed, own] = [point[`${state}Pressure`], (head - point.axisLevel) * unitWeight];
        if (!(Math.abs(printed - own) <= slack))
          yield `${place(point)} the ${state} pressure is ${kPa(printed)}, and by statics ${kPa(own)}.`;
      }
    }
  }
}

/** Next to a free surface the margin cannot be had: from it until the margin is first reached, with no crest between. */
function nextToSurface(points, margin) {
  const end = points.findIndex(
    (point, i) => point.workingPressure >= margin || (i > 0 && point.axisLevel > points[i - 1].axisLevel),
  );
  return end < 0 ? points : points.slice(0, end);
}

function* gradeLine(design) {
  const { inputs, zones, unitWeight } = design;
  for (const zone of zones) {
    const heads = runningHeads(design, zone);
    const exempt = [
      ...(zone.supply === 'pump' ? [] : nextToSurface(zone.points, inputs.gradeLineMargin)),
      ...nextToSurface(zone.points.toReversed(), inputs.gradeLineMargin),
    ];
    for (const [i, point] of zone.points.entries()) {
      const pressure = (heads[i] - point.axisLevel) * unitWeight;
      if (pressure + slack < (exempt.includes(point) ? 0 : inputs.gradeLineMargin))
        yield `${place(point)} the grade line clears the pipe by only ${kPa(pressure)}.`;
      const { drawOff, drawOffPressure = inputs.drawOffPressure } = point.survey;
      if (drawOff > 0 && (heads[i] - point.ground) * unitWeight + slack < drawOffPressure)
        yield `${place(point)} the draw-off lacks its pressure.`;
    }
    if ((deliveryOf(design, zone) - heads.at(-1)) * unitWeight > slack)
      yield `${place(zone.points.at(-1))} the water arrives with too little head.`;
  }
}

function* spareHead(design) {
  for (const zone of design.zones.filter(({ supply }) => supply !== 'pump')) {
    const [heads, needed, end] = [runningHeads(design, zone), deliveryOf(design, zone), zone.points.at(-1)];
    const spare = heads.at(-1) - needed;
    if (spare > 0.1 * (heads[0] - needed) && at(design.tables.controlValves, end.chainage).length === 0)
      yield `${place(end)} no control valve takes the spare ${spare.toFixed(1)} m.`;
  }
}

function* pipeClass({ inputs, tables, legs }) {
  for (const { chainage, pipe, mop, surgeAllowance, maxPressure } of tables.stretches) {
    const rated = Math.min(pipeNamed(pipe).pressureClass ?? Infinity, inputs.pressureClass ?? Infinity);
    if (!(mop <= rated && rated < Infinity)) yield `${place({ chainage })} the pipe is rated above its class.`;
    if (maxPressure > mop * surgeAllowance + slack) yield `${place({ chainage })} the stretch's surge is too high.`;
  }
  for (const { from, to, stretch } of legs) {
    for (const point of [from, to]) {
      const steady = steadyOf(point);
      if (steady > stretch.mop + slack)
        yield `${place(point)} ${kPa(steady)} stands in a pipe for ${kPa(stretch.mop)}.`;
      if (steady > inputs.maxZonePressure + slack) yield `${place(point)} the zone's pressure is too high.`;
      if (point.maxPressure > stretch.mop * stretch.surgeAllowance + slack)
        yield `${place(point)} the surge of ${kPa(point.maxPressure)} is beyond the pipe.`;
      // Where two pipes meet, each is capped and tested by itself, and the point prints the harder test.
      const tested = Math.max(...[point.legIn, point.legOut].filter(Boolean).map((leg) => leg.stretch.pressureClass));
      if (point.testPressure < steady || point.testPressure > 1.5 * tested + slack)
        yield `${place(point)} the test of ${kPa(point.testPressure)} does not suit the pipe.`;
    }
  }
  const strongest = Math.max(...tables.stretches.map(({ mop, surgeAllowance }) => mop * surgeAllowance));
  for (const { state, maxPressure, minPressure } of [...tables.states, ...tables.surgeRuns]) {
    if (state !== 'test' && maxPressure > strongest + slack) yield `The state ${state} is beyond every pipe.`;
    if (minPressure < -inputs.allowedVacuum - slack) yield `The state ${state} falls to ${kPa(minPressure)}.`;
  }
}

export const headRules = { friction, states, gradeLine, spareHead, pipeClass };
