// A route's tables, arranged as zones of points and legs.

import { napor } from '../napor.js';

export const gravity = 9.81;
/** Levels and chainages agree to a millimetre, which is 10 Pa of water. */
export const millimetre = 0.001;
export const slack = 10;

const pipes = new Map(napor.catalog().flatMap((range) => range.pipes.map((pipe) => [pipe.name, pipe])));

export const pipeNamed = (name) => pipes.get(name);
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const pairs = (items) => items.slice(1).map((item, i) => [items[i], item]);
export const areaOf = (diameter) => (Math.PI * diameter ** 2) / 4;
export const at = (rows, chainage) => rows.filter((row) => Math.abs(row.chainage - chainage) < millimetre);
export const place = ({ chainage }) => `At ${chainage.toFixed(1)} m`;
export const kPa = (pressure) => `${(pressure / 1000).toFixed(1)} kPa`;

const steadyStates = ['working', 'highLevel', 'wideOpen', 'static', 'shutIn', 'stopped'];
export const steadyOf = (point) => Math.max(...steadyStates.map((state) => point[`${state}Pressure`] ?? -Infinity));

/** A figure of the profile, straight between its points. At a pressure break, the first is the inlet's. */
export function figuresAt(points, chainage, figure) {
  const here = at(points, chainage);
  if (here.length > 0) return here.map(figure);
  const [from, to] = pairs(points).find(([, end]) => end.chainage > chainage);
  return [figure(from) + ((figure(to) - figure(from)) * (chainage - from.chainage)) / (to.chainage - from.chainage)];
}

function legBetween(from, to, { inputs, tables }) {
  const [printed] = at(tables.legs, from.chainage);
  const stretch = tables.stretches.findLast(({ chainage }) => chainage <= from.chainage + millimetre);
  const drawn = inputs.points.filter(({ chainage }) => chainage <= from.chainage + millimetre);
  const run = to.chainage - from.chainage;
  const rise = to.axisLevel - from.axisLevel;
  const welded = inputs.jointKind ? inputs.jointKind === 'welded' : !/pvc-u|ductile-iron/.test(stretch.material);
  return {
    ...{ from, to, printed, stretch, welded },
    pipe: pipeNamed(printed.pipe),
    flow: inputs.flow - sum(drawn.map(({ drawOff = 0 }) => drawOff)),
    slope: rise / run,
    length: Math.hypot(run, rise),
  };
}

export function designOf(result) {
  const { inputs, values, conditions } = result;
  const tables = new Proxy(result.tables, { get: (printed, name) => printed[name] ?? [] });
  const points = tables.profile.map((row) => ({ ...row, survey: inputs.points[row.surveyRow - 1] ?? {} }));
  const zones = [{ points: [points[0]], legs: [], supply: inputs.fedBy }];
  for (const [from, to] of pairs(points)) {
    if (to.chainage - from.chainage < millimetre) {
      zones.push({ points: [to], legs: [], supply: tables.zones[zones.length].zoneSupply });
      continue;
    }
    const leg = legBetween(from, to, result);
    zones.at(-1).points.push(to);
    zones.at(-1).legs.push(leg);
    from.legOut = leg;
    to.legIn = leg;
  }
  for (const point of points) {
    point.legs = [point.legIn, point.legOut].filter(Boolean);
    point.diameter = Math.max(...point.legs.map(({ pipe }) => pipe.outerDiameter));
  }
  const legs = zones.flatMap((zone) => zone.legs);
  return { inputs, values, conditions, tables, points, legs, zones, unitWeight: inputs.density * gravity };
}
