import type { JSX } from 'preact';
import { pathThrough, type Point } from './parts.tsx';

/** The way that water or air goes. A red `Arrow` is a force. */
export function FlowArrow({ from, to }: { from: Point; to: Point }): JSX.Element {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const barb = (turn: number): Point => [to[0] - 7 * Math.cos(angle + turn), to[1] - 7 * Math.sin(angle + turn)];
  return <path class="curve" d={pathThrough([from, to]) + pathThrough([barb(0.5), to, barb(-0.5)])} />;
}
