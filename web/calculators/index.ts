import type { ComponentType } from 'preact';
import type { Sheet } from '../../wasm/files/sheets.ts';
import type { AnyShape, Answer, CalculatorId, Calculators, Inputs, Shape, Shown, Term } from '../../wasm/types.ts';
import type { ChartSpec } from '../components/Chart.tsx';
import type { Form, Words } from '../form/form.ts';
import type { ToolsLocale } from '../locales/index.ts';
import type { Block } from '../report/note.ts';

/** What a calculator adds to the page that its declaration already gives it. */
export interface View<S extends Shape = AnyShape> {
  /** The two or three outputs that stay in sight. */
  headline: (form: Form) => (keyof S['values'] & string)[];
  Sketch: ComponentType<{ answer: Answer<S> }>;
  charts?: (answer: Answer<S>, words: Words) => ChartSpec[];
  /** In place of the plain table of that name. */
  tables?: Partial<Record<string, ComponentType<{ answer: Answer<S>; columns: readonly Term[] }>>>;
  /** In place of that table's own columns and rows: on the page, in its export and in the note. */
  sheets?: Partial<Record<string, (answer: Answer<S>, words: Words) => Sheet>>;
  tablesFolded?: boolean;
  /** Makes the note a record to be filled in and signed on site. */
  record?: (answer: Answer<S>, words: Words, tools: ToolsLocale) => { title: string; blocks: Block[] };
  /** Above the fields. */
  Lead?: ComponentType<{ form: Form }>;
  /** It may take long, and so runs in a worker. */
  background?: boolean;
  /** The same case as inputs of `surge-simulation`. */
  simulation?: (answer: Answer) => Inputs | undefined;
  /** Buttons under the fields that rewrite them. */
  Actions?: ComponentType<{ form: Form }>;
  /** The other fields that a person's edit of one changes, so that they never contradict each other. */
  implied?: Form['implied'];
  /** It has nothing to do with a water main, and neither takes nor hands on a pipe or a flow. */
  apart?: boolean;
  /** Where the job usually goes on. */
  next?: CalculatorId[];
}

export type ViewOf<Id extends CalculatorId> = View<Calculators[Id]>;

export const views: { [Id in CalculatorId]: () => Promise<{ default: ViewOf<Id> }> } = {
  'pipe-sizing': () => import('./pipe-sizing.tsx'),
  'pressure-pipe': () => import('./pressure-pipe.tsx'),
  'pressure-rating': () => import('./pressure-rating.tsx'),
  'buried-pipe': () => import('./buried-pipe.tsx'),
  'thrust-block': () => import('./thrust-block.tsx'),
  'wave-speed': () => import('./wave-speed.tsx'),
  'pump-trip-surge': () => import('./pump-trip-surge.tsx'),
  'pump-start-surge': () => import('./pump-start-surge.tsx'),
  'surge-simulation': () => import('./surge-simulation.tsx'),
  'valve-surge': () => import('./valve-surge.tsx'),
  network: () => import('./network.tsx'),
  'water-demand': () => import('./water-demand.tsx'),
  storage: () => import('./storage.tsx'),
  'pump-duty': () => import('./pump-duty.tsx'),
  'economic-diameter': () => import('./economic-diameter.tsx'),
  'cross-connections': () => import('./cross-connections.tsx'),
  reinforcement: () => import('./reinforcement.tsx'),
  draining: () => import('./draining.tsx'),
  'air-valve': () => import('./air-valve.tsx'),

  'gravity-pipe': () => import('./gravity-pipe.tsx'),
  'gravity-sizing': () => import('./gravity-sizing.tsx'),
  'sewer-line': () => import('./sewer-line.tsx'),
  trench: () => import('./trench.tsx'),
  'wheel-load': () => import('./wheel-load.tsx'),
  'seismic-check': () => import('./seismic-check.tsx'),

  route: () => import('./route.tsx'),
  'pressure-test': () => import('./pressure-test.tsx'),
  laying: () => import('./laying.tsx'),
  'chemical-resistance': () => import('./chemical-resistance.tsx'),

  'heating-system': () => import('./heating-system.tsx'),
  'heating-pipe': () => import('./heating-pipe.tsx'),
  'valve-kv': () => import('./valve-kv.tsx'),
  orifice: () => import('./orifice.tsx'),
};

/** The order of the home page. */
export const topics = {
  pressure: ['route', 'pipe-sizing', 'pressure-pipe', 'pressure-rating'],
  mains: [
    'network',
    'water-demand',
    'storage',
    'pump-duty',
    'economic-diameter',
    'cross-connections',
    'reinforcement',
    'draining',
    'air-valve',
  ],
  sewer: ['gravity-pipe', 'gravity-sizing', 'sewer-line'],
  ground: ['buried-pipe', 'thrust-block', 'trench', 'wheel-load', 'seismic-check'],
  surge: ['valve-surge', 'pump-trip-surge', 'pump-start-surge', 'surge-simulation', 'wave-speed'],
  site: ['pressure-test', 'laying', 'chemical-resistance'],
  heating: ['heating-system', 'heating-pipe', 'valve-kv', 'orifice'],
} satisfies Record<string, CalculatorId[]>;

export const isShown = ({ onlyFor }: Shown): boolean => onlyFor !== 'programs';

export const isReported = ({ onlyFor }: Shown): boolean => onlyFor === undefined;
