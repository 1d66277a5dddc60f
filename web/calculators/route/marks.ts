import type { AnswerOf } from '../../../wasm/types.ts';
import type { Point } from '../../drawing/parts.tsx';
import type { markNames } from './route.words.ts';

type Tables = AnswerOf<'route'>['tables'];

interface Mark {
  id: keyof typeof markNames;
  style: string;
  /** About its middle. */
  shape: (at: Point) => string;
  /** Over the ground, on the pipe, or under it. */
  side: -1 | 0 | 1;
  rows: (tables: Tables) => readonly { chainage: number }[] | undefined;
}

const bowTie = ([x, y]: Point): string => `M${x - 5} ${y - 4}v8l10 -8v8Z`;

/** What stands along a route, in the order in which it is drawn. */
export const marks: Mark[] = [
  {
    id: 'crossing',
    style: 'outline',
    shape: ([x, y]) => `M${x - 2} ${y - 6}v12m4 0v-12M${x - 5} ${y - 3}h10m0 5h-10`,
    side: -1,
    rows: ({ crossings }) => crossings,
  },
  {
    id: 'tank',
    style: 'water outline',
    shape: ([x, y]) => `M${x - 6} ${y - 6}v12h12v-12v3h-12Z`,
    side: -1,
    rows: ({ zones }) => zones?.filter(({ zoneSupply }) => zoneSupply === 'tank'),
  },
  {
    id: 'reducing',
    style: 'water outline',
    shape: ([x, y]) => `M${x - 6} ${y - 6}v12l12 -6Z`,
    side: -1,
    rows: ({ zones }) => zones?.filter(({ zoneSupply }) => zoneSupply === 'reducing-valve'),
  },
  {
    id: 'control',
    style: 'solid',
    shape: ([x, y]) => `${bowTie([x, y + 2])}M${x} ${y + 2}v-6m-3 0a3 3 0 0 1 6 0Z`,
    side: -1,
    rows: ({ controlValves }) => controlValves?.filter(({ duty }) => duty !== 'break-tank' && duty !== 'reducing'),
  },
  {
    id: 'block',
    style: 'concrete',
    shape: ([x, y]) => `M${x - 3} ${y - 3}h6v6h-6Z`,
    side: 1,
    rows: ({ blocks }) => blocks,
  },
  {
    id: 'vent',
    style: 'solid',
    shape: ([x, y]) => `M${x} ${y + 4}l-4 -8h8Z`,
    side: -1,
    rows: ({ airValves }) => airValves,
  },
  {
    id: 'drain',
    style: 'water outline',
    shape: ([x, y]) => `M${x} ${y - 4}l-4 8h8Z`,
    side: 1,
    rows: ({ drains }) => drains,
  },
  {
    id: 'lineValve',
    style: 'hollow outline',
    shape: bowTie,
    side: 0,
    rows: ({ lineValves }) => lineValves,
  },
];
