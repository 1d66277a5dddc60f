import geographic from 'geographiclib-geodesic';
import type { PlanPoint } from '../reading.ts';

export type GlobePoint = readonly [latitude: number, longitude: number];

/** Lays a line on WGS 84 out flat, leg by leg, so that every length and every turn is the true one. */
export function flattened(points: readonly GlobePoint[]): PlanPoint[] {
  const radians = Math.PI / 180;
  let [east, north] = [0, 0];
  /** How far the meridians have turned since the start. */
  let convergence = 0;
  return points.map((point, index) => {
    const {
      s12 = 0,
      azi1 = 0,
      azi2 = 0,
    } = index > 0 ? geographic.Geodesic.WGS84.Inverse(...points[index - 1]!, ...point) : {};
    east += s12 * Math.sin((azi1 - convergence) * radians);
    north += s12 * Math.cos((azi1 - convergence) * radians);
    if (s12 > 0) convergence += azi2 - azi1;
    return [east, north];
  });
}
