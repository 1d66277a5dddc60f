import type { AnswerOf } from '../../../wasm/types.ts';
import type { ChartSpec, Curve } from '../../components/Chart.tsx';
import type { Words } from '../../form/form.ts';
import { said } from '../../locales/phrases.ts';
import type { ProfilePoint } from './places.ts';
import words, { lineNames } from './route.words.ts';
import { steadyStates } from './states.ts';

/** A limit this many times the highest pressure would flatten every line, and so is only named. */
const farAbove = 2;

export function pressureChart({ tables }: AnswerOf<'route'>, { book }: Words): ChartSpec {
  const { profile = [], stretches = [] } = tables;
  type Pen = keyof typeof lineNames;
  const along = (id: Exclude<keyof ProfilePoint, 'name'>): [number, number][] =>
    profile.flatMap((point) => (point[id] === undefined ? [] : [[point.chainage, point[id]]]));
  const curve = (pen: Pen, points: [number, number][]): Curve[] =>
    points.length > 0
      ? [{ pen, label: said(lineNames[pen], book), x: points.map(([x]) => x), y: points.map(([, y]) => y) }]
      : [];

  const peaks = along('maxPressure');
  const highest = [...peaks, ...along('testPressure')].reduce((most, [, y]) => Math.max(most, y), 0);
  function limit(pen: Pen, multipleOf: (stretch: (typeof stretches)[number]) => number): Curve[] {
    const points = stretches.flatMap((stretch) => {
      const { chainage, endChainage, mop } = stretch;
      return mop === undefined
        ? []
        : [chainage, endChainage].map((x): [number, number] => [x, mop * multipleOf(stretch)]);
    });
    const least = points.reduce((low, [, y]) => Math.min(low, y), Infinity);
    if (points.length === 0 || least <= farAbove * highest) return curve(pen, points);
    return [
      { pen, label: said(words.aboveChart, book, { name: said(lineNames[pen], book), pressure: least }), x: [], y: [] },
    ];
  }
  const allowsMore = peaks.length > 0 && stretches.some(({ surgeAllowance }) => surgeAllowance !== 1);

  return {
    title: said(words.pressures, book),
    x: { id: 'chainage', quantity: 'chainage' },
    y: { id: 'pressures', quantity: 'pressure', include: [0] },
    curves: [
      ...steadyStates.flatMap(({ id, pressure }) => curve(id, along(pressure))),
      ...curve('surge', [...peaks, ...along('minPressure').reverse()]),
      ...curve('test', along('testPressure')),
      ...limit('class', () => 1),
      ...(allowsMore ? limit('allowance', ({ surgeAllowance }) => surgeAllowance) : []),
    ],
  };
}
