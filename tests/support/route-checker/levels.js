// The pipe in the ground: its depth and slopes, its outlets, and what it crosses.

import { at, figuresAt, millimetre, pairs, pipeNamed, place } from './design.js';

/** The underside lies this far below the frost (SP 31.13330). */
const belowFrost = 0.5;
const roomToGrade = 1.5;
const leastClearance = { road: 1, rail: 1.5, stream: 0.5, utility: 0.2 };

function* cover({ inputs, points, tables }) {
  const widest = Math.max(...points.map(({ diameter }) => diameter));
  const nearCrossing = ({ chainage }) => tables.crossings.some((row) => Math.abs(row.chainage - chainage) < 100);
  for (const point of points) {
    const own = point.ground - point.axisLevel - point.diameter / 2;
    const least = Math.max(inputs.cover ?? 0, inputs.frostDepth + belowFrost - point.diameter);
    const greatest = inputs.maxCover ?? (nearCrossing(point) ? Infinity : Math.max(least, 1) + roomToGrade + widest);
    if (Math.abs(own - point.cover) > millimetre) yield `${place(point)} the levels give a cover of ${own} m.`;
    if (own < least - millimetre) yield `${place(point)} the pipe lies too shallow, under ${own} m.`;
    if (own > greatest + millimetre) yield `${place(point)} the pipe lies too deep, under ${own} m.`;
  }
  for (const row of inputs.points) {
    // A bed or a cutting is the surface that counts.
    const surface = row.crossing === 'utility' ? row.ground : Math.min(row.ground, row.crossingLevel ?? Infinity);
    if (!at(points, row.chainage).some(({ ground }) => Math.abs(ground - surface) < 0.01))
      yield `${place(row)} the profile leaves the survey.`;
  }
}

function* slopes({ inputs, legs }) {
  for (const { from, slope } of legs)
    if (Math.abs(slope) < (inputs.minSlope ?? 0.0005)) yield `${place(from)} the leg is too level: ${slope}.`;
}

/** The lengths that can be shut off, each as the levels of its points. */
function repairSections({ zones, tables }) {
  return zones.flatMap(({ points }) => {
    const within = (from, to) => (row) =>
      row.chainage > from.chainage + millimetre && row.chainage < to.chainage - millimetre;
    const ends = [points[0], ...tables.lineValves.filter(within(points[0], points.at(-1))), points.at(-1)];
    return pairs(ends).map(([from, to]) => [from, ...points.filter(within(from, to)), to]);
  });
}

function* outlets(design) {
  const { inputs, tables, zones } = design;
  for (const section of repairSections(design)) {
    if (section.at(-1).chainage - section[0].chainage > inputs.lineValveSpacing + millimetre)
      yield `${place(section[0])} a repair section is too long.`;
    for (const [i, point] of section.entries()) {
      const beside = [section[i - 1], section[i + 1]].filter(Boolean).map(({ axisLevel }) => axisLevel);
      const poursOut = inputs.farEnd === 'open' && point === design.points.at(-1);
      if (point.axisLevel > Math.max(...beside) && !poursOut && at(tables.airValves, point.chainage).length === 0)
        yield `${place(point)} a crest has no air valve.`;
      if (point.axisLevel < Math.min(...beside) && at(tables.drains, point.chainage).length === 0)
        yield `${place(point)} a sag has no drain.`;
    }
  }
  const vents = [...zones.map(({ points }) => points[0]), ...tables.airValves, design.points.at(-1)];
  for (const [from, to] of pairs(vents.toSorted((a, b) => a.chainage - b.chainage)))
    if (to.chainage - from.chainage > inputs.airValveSpacing + millimetre)
      yield `${place(from)} the next air valve is ${to.chainage - from.chainage} m away.`;
}

function* casing({ tables, points }, crossing, diameter) {
  const inside = ({ chainage }) =>
    chainage > crossing.fromChainage + millimetre && chainage < crossing.endChainage - millimetre;
  if (pipeNamed(crossing.casingPipe).bore < diameter + 0.2 - millimetre)
    yield `${place(crossing)} the casing is tight.`;
  for (const name of ['airValves', 'drains', 'lineValves', 'blocks', 'turns'])
    for (const row of tables[name].filter(inside)) yield `${place(row)} one of the ${name} is inside a casing.`;
  for (const point of points.filter(inside))
    if (Math.abs(point.legIn.slope - point.legOut.slope) > 1e-4) yield `${place(point)} the pipe bends in its casing.`;
}

function* crossings(design) {
  const { tables, points } = design;
  for (const point of points.filter(({ survey }) => survey.crossing)) {
    const { chainage, crossing: kind, crossingWidth = 0, crossingLevel = point.ground, clearance } = point.survey;
    const [row] = at(tables.crossings, chainage);
    if (!row) {
      yield `${place(point)} the crossing is not listed.`;
      continue;
    }
    const edges = [chainage - crossingWidth / 2, chainage + crossingWidth / 2];
    const radius = (pipeNamed(row.casingPipe)?.outerDiameter ?? point.diameter) / 2;
    const axes = [chainage, ...edges].flatMap((edge) => figuresAt(points, edge, ({ axisLevel }) => axisLevel));
    const below = crossingLevel - Math.max(...axes) - radius;
    const above = kind === 'utility' ? Math.min(...axes) - radius - crossingLevel - crossingWidth : -Infinity;
    if (Math.max(below, above) < (clearance ?? leastClearance[kind]) - millimetre)
      yield `${place(point)} the pipe clears the ${kind} by only ${Math.max(below, above)} m.`;
    if (row.fromChainage > edges[0] || row.endChainage < edges[1]) yield `${place(point)} the crossing is too short.`;
    for (const { chainage: joint } of [...tables.testSections, ...tables.stretches])
      if (joint > row.fromChainage + millimetre && joint < row.endChainage - millimetre)
        yield `${place(point)} a test or a pipe ends under the ${kind}.`;
    if (row.casingPipe) yield* casing(design, row, point.diameter);
    else if (/road|rail/.test(kind) && point.survey.casing !== 'none')
      yield `${place(point)} the ${kind} has no casing.`;
  }
}

export const levelRules = { cover, slopes, outlets, crossings };
