import type { JSX } from 'preact';
import { spotOf } from '../../../drawing/map/camera.ts';
import type { Point } from '../../../drawing/parts.tsx';

export type Mark = 'tooHigh' | 'tooLow' | 'worst' | 'event' | 'protection';

const ring = (r: number): string => `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0m${r} 0`;
const triangle = (size: number): string => `m0 ${-size}l${size} ${1.7 * size}h${-2 * size}Z`;

/** Each has a shape of its own, so that none relies on its colour. */
function shapeOf(mark: Mark, size: number): string {
  switch (mark) {
    case 'tooHigh':
      return triangle(size);
    case 'tooLow':
      return triangle(-size);
    case 'worst':
      return `${ring(9)}m0 -9v-4m0 26v-4m-9 -9h-4m26 0h-4`;
    case 'event':
      return 'm3 -9l-9 11h5l-2 8l9 -11h-5Z';
    case 'protection':
      return 'm0 -8l7 2v6q0 6 -7 9q-7 -3 -7 -9v-6Z';
  }
}

const looks: Record<Mark, JSX.SVGAttributes<SVGPathElement>> = {
  tooHigh: { class: 'bad halo' },
  tooLow: { class: 'bad halo' },
  worst: { class: 'outline', 'stroke-width': 1.6 },
  event: { class: 'outline', fill: '#f2c230' },
  protection: { class: 'ring' },
};

/** All the marks of one kind, as one path. `size` is that of a failure's. */
export function Marks({ mark, at, size = 7 }: { mark: Mark; at: readonly Point[]; size?: number }): JSX.Element {
  const shape = shapeOf(mark, size);
  return <path {...looks[mark]} data-mark={mark} d={at.map((point) => `M${spotOf(point)}${shape}`).join('')} />;
}
