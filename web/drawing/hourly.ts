import type { Curve } from '../components/Chart.tsx';

/** A figure that holds for each whole hour, as a stepped line. */
export function stepped(values: readonly number[], label?: string): Curve {
  return { x: values.flatMap((_, hour) => [hour, hour + 1]), y: values.flatMap((value) => [value, value]), label };
}

export const hourAxis = { id: 'hour', quantity: 'count' } as const;

export const hoursInDay = 24;
