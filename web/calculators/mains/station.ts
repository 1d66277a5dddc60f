import type { Remedies } from '../../view/remedies.ts';
import type { Phrases } from '../../locales/phrases.ts';
import type { Group, Layout } from '../../fields/Fields.tsx';
import { anyPipe, frictionFields, pipeSizes, titles } from '../groups.ts';
import { holdsWith } from '../holds.ts';

/** What the calculators of a main with its pumps have in common. */
export const stationWords = {
  main: ['Main', 'Водовод'],
  allLines: ['Flow of all lines together', 'Расход всех ниток вместе'],
  pumps: ['Pumps, by the curve of one', 'Насосы: характеристика одного'],
  point: ['Point', 'Точка'],
  addPoint: ['Add a point', 'Добавить точку'],
} satisfies Phrases;

export const stationFailures = {
  pressure: ['Pipe class is too low', 'Труба не держит напор'],
  'pump-reach': ['Pump runs off its curve', 'Насос вне рабочей зоны'],
  'pump-least-flow': ['Pump flow is too low', 'Подача насоса мала'],
} satisfies Phrases;

export const mainGroup = {
  title: stationWords.main,
  fields: ['pipe', 'length', 'lines'],
  more: [...pipeSizes, 'pressureClass', 'lineResistance'],
} as const satisfies Group;

export const frictionGroup = {
  title: titles.friction,
  more: ['temperature', ...frictionFields],
} as const satisfies Group;

export const asksOfMain = [
  [...anyPipe, 'lineResistance'],
  ['length', 'lineResistance'],
] as const;

export const curveList = {
  pumpCurve: { row: stationWords.point, add: stationWords.addPoint },
} satisfies Layout['lists'];

export const classRemedies: Remedies = {
  // Water that is too hot hides whether the class would do.
  'cooler-water': ({ temperature }, _, form) => holdsWith(form, { temperature: temperature! }) && { temperature },
};
