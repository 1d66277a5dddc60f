import type { Answer, Message } from '../../../wasm/types.ts';

/** Of the slopes that a remedy gives, the one nearest to the slope that failed. */
export const nearestSlope = ({ min, max }: Message, { values }: Answer): number =>
  Math.min(Number(max), Math.max(Number(min), Number(values.slope)));
