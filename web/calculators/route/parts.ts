import { partsAt } from '../../../wasm/parts.ts';
import type { AnswerOf, Part } from '../../../wasm/types.ts';
import { governingAt, isAt, withinStretch, type Place } from './places.ts';

type Route = AnswerOf<'route'>;

const isSurge = ({ calculator }: Part): boolean => calculator === 'surge-simulation';
const isSpot = ({ chainage, endChainage }: Part): boolean => chainage === endChainage;

/** A simulation covers one zone, and measures along the pipe from that zone's start. */
function watching(part: Part, { tables: { profile = [] } }: Route, place: Place): Part {
  const [start = 0, end = 0] = [part.chainage, part.endChainage].map(
    (at = 0) => profile.find(({ chainage }) => isAt(chainage, at))?.pipeDistance,
  );
  // A centimetre short of the end, which the rounded sections may not quite reach.
  const along = Math.max(0, Math.min(place.pipeDistance, end - 0.01) - start);
  return { ...part, inputs: { ...part.inputs, probeChainage: Math.floor(100 * along) / 100 } };
}

/** One run of each event: that of the deepest trough where the event governs by its trough alone, else of the highest peak. */
function governingRuns(answer: Route, place: Place, here: readonly Part[]): Part[] {
  const { surgeRuns = [] } = answer.tables;
  const governing = governingAt(answer, place);
  const runs = answer.parts
    .filter(isSurge)
    .map((part, index) => ({ part, ...surgeRuns[index]! }))
    .filter(({ part }) => here.includes(part));
  return [...new Set(runs.map(({ event }) => event))].map((event) => {
    const byTrough = governing?.lowState === event && governing.state !== event;
    const [worst] = runs
      .filter((run) => run.event === event)
      .sort((a, b) => (byTrough ? a.minPressure - b.minPressure : b.maxPressure - a.maxPressure));
    return watching(worst!.part, answer, place);
  });
}

/** The calculations that a place opens, with no two alike. */
export function partsOf(answer: Route, place: Place): Part[] {
  const stretches = partsAt(answer, withinStretch(place)).filter((part) => !isSpot(part));
  const all = [
    ...stretches.filter((part) => !isSurge(part)),
    ...partsAt(answer, place.chainage).filter(isSpot),
    ...governingRuns(answer, place, stretches),
  ];
  return [...new Map(all.map((part) => [JSON.stringify([part.calculator, part.inputs]), part])).values()];
}
