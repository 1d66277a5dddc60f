import type { Format } from '../../../paper/frame.ts';
import { cutsOf, lengthOn } from './cutting.ts';
import type { Scales, Stretch } from './stretch.ts';

// The scales and the paper that a profile starts with.

/** GOST 21.704-2011 */
export const offered: Record<keyof Scales, number[]> = { along: [500, 1000, 2000, 5000], up: [100, 200, 500] };

/** The usual scale, or a larger one if the figures of its short reaches would have no room, or the whole fits one A3 at it. */
export function alongFor(stretch: Stretch, usual: number): number {
  const { reaches, stations } = stretch;
  const length = stations.at(-1)!.chainage - stations[0]!.chainage;
  const whole = offered.along.find((along) => along < usual && length <= lengthOn(stretch, 'A3', along));
  const lengths = reaches.map(({ length }) => length).sort((a, b) => a - b);
  const isRoomy = (share: number, along: number): boolean =>
    (1000 * lengths[Math.floor(share * lengths.length)]!) / along >= 5;
  // A few short reaches, as at a crossing, are not worth the sheets of 1:1000.
  return (
    offered.along.filter((along) => along <= (whole ?? usual) && isRoomy(along > 2000 ? 0.1 : 0.5, along)).at(-1) ??
    offered.along[0]!
  );
}

/** A3, unless A2 takes the whole on one sheet, or the ground is so steep that A3 would be half empty. */
export function formatFor(stretch: Stretch, scales: Scales): Format {
  const [small, large] = (['A3', 'A2'] as const).map((format) => cutsOf(stretch, format, scales).length) as [
    number,
    number,
  ];
  return small > 1 && (large === 1 || small > 2 * large) ? 'A2' : 'A3';
}

/** The largest vertical scale that takes no more sheets than the usual one. */
export function upFor(stretch: Stretch, format: Format, usual: Scales): number {
  const most = cutsOf(stretch, format, usual).length;
  const suits = (up: number): boolean => {
    const cuts = cutsOf(stretch, format, { ...usual, up });
    return cuts.length <= most && cuts.every((cut) => cut.up === up);
  };
  return offered.up.find((up) => up < usual.up && suits(up)) ?? usual.up;
}
