import type { Answer, Part } from './types.ts';

/** m. A part's end is found along the slope, and may miss a survey point by a rounding. */
const rounding = 1e-6;

/** The parts of a design that stand at a chainage. Where two stretches meet, it is the one that starts there. */
export function partsAt({ parts }: Pick<Answer, 'parts'>, at: number): Part[] {
  const last = parts.reduce((most, { endChainage = -Infinity }) => Math.max(most, endChainage), -Infinity);
  return parts.filter(({ chainage = -Infinity, endChainage = Infinity }) => {
    if (at < chainage - rounding || at > endChainage + rounding) return false;
    return at < endChainage - rounding || chainage === endChainage || endChainage > last - rounding;
  });
}
