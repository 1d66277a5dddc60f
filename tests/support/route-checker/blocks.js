// Thrust, by statics, and what holds it.

import { areaOf, at, figuresAt, gravity, millimetre, pairs, place, slack } from './design.js';

/** Socketed pipe creeps down a slope of one in five, whatever its bedding. */
const steep = 0.2;
const radians = (degrees) => (degrees * Math.PI) / 180;
const isShort = (has, needs) => !(has >= needs * (1 - 1e-4));
const greatestOf = ({ testPressure, maxPressure = 0 }) => Math.max(testPressure, maxPressure);
const pressureOn = ({ testPressure, peakPressure = 0 }) => Math.max(testPressure, peakPressure);

/** The angles of the bends that are billed for a turn. */
export const bendsOf = (turn) => (turn?.bends?.match(/[\d.]+(?=°)/g) ?? []).map(Number);

/** The area on which the pressure pushes a fitting sideways or along. */
function unbalancedArea({ fitting, outerDiameter, angle, branchDiameter, smallDiameter, inclineIn, inclineOut }) {
  const area = areaOf(outerDiameter);
  if (fitting === 'bend') return 2 * area * Math.sin(radians(angle) / 2);
  if (fitting === 'vertical-bend') return area * Math.abs(Math.cos(radians(inclineIn)) - Math.cos(radians(inclineOut)));
  if (fitting === 'tee') return areaOf(branchDiameter);
  if (fitting === 'reducer') return area - areaOf(smallDiameter);
  return fitting === 'anchor' ? 0 : area;
}

function* blockSizes({ inputs, points, tables }) {
  for (const block of tables.blocks) {
    const { thrust, addedThrust = 0, builtWidth, builtHeight, builtLength } = block;
    const greatest = Math.min(...figuresAt(points, block.chainage, greatestOf));
    const own = pressureOn(block) * unbalancedArea(block) + addedThrust;
    if (pressureOn(block) + slack < greatest) yield `${place(block)} the block is sized below its place's pressure.`;
    if (isShort(thrust, own)) yield `${place(block)} the thrust is ${thrust} N, and by statics ${own}.`;
    if ([builtWidth, builtHeight, builtLength].some((side) => Math.abs(side * 20 - Math.round(side * 20)) > 1e-6))
      yield `${place(block)} the block is not in steps of 50 mm.`;
    if (isShort(builtWidth * builtHeight * block.soilBearing, inputs.safetyFactor * own))
      yield `${place(block)} the block's face is too small.`;
    if (block.fitting !== 'vertical-bend' && isShort((block.axisDepth + builtHeight / 2) / 2, builtHeight))
      yield `${place(block)} the block is over half as tall as its base is deep.`;
  }
}

const isSocketed = ({ legs }) => legs.some(({ welded }) => !welded);

function* uplift({ inputs, points, tables }) {
  for (const point of points.filter(({ legs }) => legs.length === 2).filter(isSocketed)) {
    const blocks = at(tables.blocks, point.chainage);
    if (blocks.length === 0 || bendsOf(at(tables.turns, point.chainage)[0]).length === 0) continue;
    const [sineIn, sineOut] = point.legs.map(({ slope }) => Math.sin(Math.atan(slope)));
    const lift = greatestOf(point) * areaOf(point.diameter) * (sineIn - sineOut);
    const drowned = point.groundwaterDepth < point.ground - point.axisLevel;
    const weight = blocks[0].builtVolume * (inputs.concreteUnitWeight - (drowned ? 1000 * gravity : 0));
    if (isShort(weight, inputs.safetyFactor * lift))
      yield `${place(point)} a block of ${weight.toFixed(0)} N holds down ${lift.toFixed(0)} N.`;
  }
}

/** A bend that overshoots its turn, with the joints beside it turning back, pushes with the whole of its own angle. */
function* billedBends({ inputs, points, tables }) {
  for (const block of tables.blocks.filter(({ fitting, blockShape }) => fitting === 'bend' && blockShape === 'wall')) {
    const [point] = at(points, block.chainage);
    const [angle, ...others] = bendsOf(at(tables.turns, block.chainage)[0]);
    if (!angle || others.length > 0 || point.legs.some(({ slope }) => Math.abs(slope) > 0.02)) continue;
    const thrust = greatestOf(point) * unbalancedArea({ ...block, angle });
    const factor = (block.builtWidth * block.builtHeight * block.soilBearing) / thrust;
    if (factor < inputs.safetyFactor * 0.99)
      yield `${place(block)} the block for ${block.angle}° holds the billed bend of ${angle}° ${factor.toFixed(2)} times.`;
  }
}

function* everyThrustHeld({ points, tables }) {
  const held = [...tables.blocks, ...tables.restrainedFittings];
  for (const point of points.filter(isSocketed)) {
    const [before, after] = point.legs.map(({ pipe }) => pipe.outerDiameter);
    const bent = bendsOf(at(tables.turns, point.chainage)[0]).length > 0;
    const pushed = before !== after || bent || at(tables.lineValves, point.chainage).length > 0;
    if (pushed && at(held, point.chainage).length === 0) yield `${place(point)} nothing holds the thrust.`;
    if (Math.abs(point.survey.turn) > 0 && point.legs.length === 2 && at(tables.turns, point.chainage).length === 0)
      yield `${place(point)} the turn is not listed.`;
  }
  for (const { chainage, fitting, restrainedLength } of tables.restrainedFittings) {
    if (fitting !== 'bend') continue;
    const from = Math.max(points[0].chainage, chainage - restrainedLength * 0.9);
    const to = Math.min(points.at(-1).chainage, chainage + restrainedLength * 0.9);
    if (!tables.restrainedSpans.some((span) => span.chainage <= from && span.endChainage >= to))
      yield `${place({ chainage })} the restrained length does not reach both ways from the bend.`;
  }
}

/** A break tank parts the pipe, so its inlet and its outlet are two places. */
function* oneBlockToAPlace({ tables }) {
  const tanks = tables.zones.filter(({ zoneSupply }) => zoneSupply === 'tank');
  for (const [first, second] of pairs(tables.blocks))
    if (second.chainage - first.chainage < millimetre && at(tanks, first.chainage).length === 0)
      yield `${place(first)} stand two blocks: ${first.fitting} and ${second.fitting}.`;
}

function* slopeAnchors({ inputs, legs, tables }) {
  const spanning = (rows, { from, to }) =>
    rows.find((row) => row.chainage <= from.chainage + millimetre && row.endChainage >= to.chainage - millimetre);
  for (const leg of legs.filter(({ welded, slope }) => !welded && Math.abs(slope) > steep)) {
    const anchors = spanning(tables.slopeAnchors, leg);
    if (spanning(tables.restrainedSpans, leg)) continue;
    if (!anchors || (anchors.endChainage - anchors.chainage) / anchors.anchorCount > inputs.anchorSpacing)
      yield `${place(leg.from)} the steep socketed leg lacks anchors.`;
  }
}

/** The ends of the route have blocks of their own. Between sections, the caps push on the temporary ones. */
function* testBlocks({ inputs, tables, legs }) {
  const faces = tables.specification
    .filter(({ item }) => item === 'test-block')
    .map(({ size }) => size.split('×').map((side) => side / 1000))
    .map(([width, height]) => width * height);
  if (tables.blocks.length === 0 || tables.testSections.length < 2 || legs.some(({ welded }) => welded)) return;
  const bearing = Math.max(...tables.blocks.map(({ soilBearing }) => soilBearing));
  for (const section of tables.testSections.slice(0, -1)) {
    const cap = section.endChainage;
    const leg = legs.find(({ to }) => to.chainage >= cap - millimetre);
    if (!leg.to.legOut && at([leg.to], cap).length > 0) continue;
    const least = section.preliminaryPressure - section.levelDifference * inputs.density * gravity;
    const thrust = least * areaOf(leg.pipe.outerDiameter);
    if (isShort(Math.max(0, ...faces) * bearing, inputs.safetyFactor * thrust))
      yield `${place({ chainage: cap })} no temporary block holds the cap's ${thrust.toFixed(0)} N.`;
  }
}

export const blockRules = {
  blockSizes,
  uplift,
  billedBends,
  everyThrustHeld,
  oneBlockToAPlace,
  slopeAnchors,
  testBlocks,
};
