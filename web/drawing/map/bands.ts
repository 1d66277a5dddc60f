import { extent } from 'd3-array';

/** From low to high. They differ in lightness too, and the links in width. */
export const colours = ['#6f50c4', '#2b7bba', '#2a9d78', '#e0a100'];

/** A span cut evenly, one band for each of `colours`. */
export interface Bands {
  least: number;
  most: number;
  of: (value: number) => number;
}

export function bandsOf(values: readonly (number | undefined)[]): Bands {
  const [least = 0, most = 0] = extent(values, (value) => value);
  return {
    least,
    most,
    of: (value) => Math.min(colours.length - 1, Math.floor((colours.length * (value - least)) / (most - least || 1))),
  };
}
