import type { Place } from '../../../drawing/map/scene.ts';
import type { Plan, PlanLink } from './plan.ts';

export const lacksOnlySize = ({ lacks }: Pick<PlanLink, 'lacks'>): boolean => lacks.join() === 'pipe';

const placesOf = (kind: Place['kind'], parts: readonly { lacks: string[] }[], sizes: boolean): Place[] =>
  parts.flatMap((part, index) => (part.lacks.length > 0 && lacksOnlySize(part) === sizes ? { kind, index } : []));

const isAfter = (place: Place, other: Place): boolean =>
  place.kind === other.kind ? place.index > other.index : place.kind === 'link';

export const countGaps = ({ nodes, links }: Plan): number =>
  [...nodes, ...links].filter(({ lacks }) => lacks.length > 0).length;

/** The next place that lacks something. Sizes come last, since one answer may do for all of them. */
export function nextGap({ nodes, links }: Plan, from?: Place): Place | undefined {
  const figures = [...placesOf('node', nodes, false), ...placesOf('link', links, false)];
  const gaps = figures.length > 0 ? figures : placesOf('link', links, true);
  return (from && gaps.find((gap) => isAfter(gap, from))) ?? gaps[0];
}
