import fc from 'fast-check';
import { between, logBetween } from './arbitrary.js';

/** Rolling ground that climbs gently, with a turn at every tenth point. The same for the same arguments. */
export function survey(count, length) {
  return Array.from({ length: count }, (_, i) => {
    const chainage = (length * i) / (count - 1);
    const ground = 100 + (25 * chainage) / length + 6 * Math.sin(chainage / 310) + 1.5 * Math.sin(chainage / 47);
    return { chainage, ground, ...(i % 10 === 5 && { turn: 5 + ((i * 37) % 80) }) };
  });
}

export const site = {
  cover: 1.9,
  frostDepth: 1.5,
  nativeSoil: 'IV',
  backfill: 'II',
  compaction: 'raised',
  soil: 'sand',
};

const leg = fc.record({
  run: between(60, 700),
  slope: between(-0.03, 0.04),
  turn: fc.oneof(fc.constant(0), between(-100, 100)),
  drawShare: fc.oneof(fc.constant(0), fc.constant(0), between(0.05, 0.4)),
  more: fc.constantFrom(
    {},
    {},
    { traffic: 'road' },
    { groundwaterDepth: 0.8 },
    { nativeSoil: 'V', soil: 'silt' },
    { cover: 3 },
  ),
});

export const randomRoute = fc
  .record({
    legs: fc.array(leg, { minLength: 2, maxLength: 9 }),
    flow: logBetween(0.006, 0.12),
    range: fc.constantFrom('pvc-u', 'pvc-u', 'pe-100'),
    pumped: fc.boolean(),
    spare: between(8, 35),
    localLossShare: between(0, 0.3),
    valve: fc.constantFrom('gate', 'butterfly'),
    allowedVacuum: fc.constantFrom(undefined, undefined, 0, 30e3),
    openEnd: fc.constantFrom(false, false, true),
  })
  .map(({ legs, pumped, spare, openEnd, ...rest }) => {
    const rows = [{ chainage: 0, ground: 100 }];
    let carried = rest.flow;
    for (const { run, slope, turn, drawShare, more } of legs) {
      const { chainage, ground } = rows.at(-1);
      const drawOff = carried * drawShare;
      carried -= drawOff;
      rows.push({ chainage: chainage + run, ground: ground + run * slope, turn, drawOff, ...more });
    }
    const highest = Math.max(...rows.map(({ ground }) => ground));
    const ends = pumped
      ? { fedBy: 'pump', endPressure: openEnd ? 0 : 9810 * (highest - rows.at(-1).ground + spare) }
      : { fedBy: 'reservoir', startHead: highest + spare, endPressure: 5e4 };
    return { ...site, ...rest, ...ends, points: rows };
  });
