import type { AnswerOf } from '../../../wasm/types.ts';
import { steadyStates } from './states.ts';

type Route = AnswerOf<'route'>;
export type ProfilePoint = NonNullable<Route['tables']['profile']>[number];

/** What runs straight from one point of the profile to the next. A surge and a test do not. */
const straight = ['ground', 'axisLevel', 'pipeDistance', ...steadyStates.map(({ pressure }) => pressure)] as const;

/** A point of the profile, or a spot between two. */
export interface Place extends Partial<ProfilePoint> {
  chainage: number;
  ground: number;
  axisLevel: number;
  pipeDistance: number;
  /** A pressure break is two places at one chainage. */
  side?: 'inlet' | 'outlet';
}

/** m. A chainage that is found along the slope may miss its point by a rounding. */
export const rounding = 1e-6;

export const isAt = (a: number, b: number): boolean => Math.abs(a - b) <= rounding;

export function placeAt(points: readonly ProfilePoint[], chainage: number): Place {
  const next = points.findIndex((point) => point.chainage >= chainage - rounding);
  const [from, to] = [points[next - 1], points.at(next)!];
  if (!from || isAt(to.chainage, chainage)) return to;
  const share = (chainage - from.chainage) / (to.chainage - from.chainage);
  const place: Place = { chainage, ground: 0, axisLevel: 0, pipeDistance: 0 };
  for (const id of straight) {
    const [near, far] = [from[id], to[id]];
    if (near !== undefined && far !== undefined) place[id] = near + share * (far - near);
  }
  return place;
}

/** Where the reader may stop, in order: at each point, and at each valve or drain between two. */
export function placesOf({ tables }: Route): Place[] {
  const { profile = [], airValves = [], drains = [], lineValves = [] } = tables;
  const places = profile.map((point, i): Place => {
    if (profile[i + 1]?.chainage === point.chainage) return { ...point, side: 'inlet' };
    return profile[i - 1]?.chainage === point.chainage ? { ...point, side: 'outlet' } : point;
  });
  for (const { chainage } of [...airValves, ...drains, ...lineValves]) {
    if (!places.some((place) => isAt(place.chainage, chainage))) places.push(placeAt(profile, chainage));
  }
  return places.sort((a, b) => a.chainage - b.chainage);
}

/** A chainage within the stretch that a place belongs to. An inlet ends the zone before it. */
export const withinStretch = ({ chainage, side }: Place): number =>
  side === 'inlet' ? chainage - 10 * rounding : chainage;

export function governingAt(
  { tables: { governingStates = [] } }: Route,
  place: Place,
): (typeof governingStates)[number] | undefined {
  return governingStates.filter(({ chainage }) => chainage <= withinStretch(place) + rounding).at(-1);
}
