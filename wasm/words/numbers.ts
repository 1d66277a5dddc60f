import type { Check, Language, QuantityId } from '../types.ts';

/** A limit is rounded towards the side that still passes. */
export type Rounding = 'nearest' | 'up' | 'down';

const rounders: Record<Rounding, (x: number) => number> = {
  nearest: Math.round,
  up: (x) => Math.ceil(x - 1e-7),
  down: (x) => Math.floor(x + 1e-7),
};

export function roundTo(value: number, digits: number, rounding: Rounding = 'nearest'): number {
  if (value === 0) return 0;
  const scale = 10 ** (digits - 1 - Math.floor(Math.log10(Math.abs(value))));
  return Number((rounders[rounding](value * scale) / scale).toPrecision(15)) + 0;
}

/** Three digits is what these methods earn. Sizes are exact to 0.1 mm and levels to 1 cm, and whole units are kept. */
export function digitsFor(value: number, quantity: QuantityId): number {
  const whole = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value))) + 1;
  if (quantity === 'count') return Math.max(whole, 1);
  if (quantity === 'size') return Math.max(whole + 1, 3);
  if (quantity === 'length' || quantity === 'head' || quantity === 'chainage') return Math.max(whole + 2, 3);
  if (quantity === 'level') return Math.max(whole + 3, 1);
  return whole === 4 ? 4 : 3;
}

/** As one would type it: no grouping, so that it reads back as it is. */
export function plainNumber(value: number, language: Language): string {
  return language === 'ru' ? String(value).replace('.', ',') : String(value);
}

/** 425.5 m as `4+25.5`, to a tenth of a metre. */
export function picketOf(metres: number, language: Language): string {
  const tenths = Math.round(metres * 10);
  const rest = (tenths % 1000) / 10;
  return `${Math.floor(tenths / 1000)}+${rest < 10 ? '0' : ''}${plainNumber(rest, language)}`;
}

const superscripts = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Thousands are set off by a thin space in both languages, since a comma would read as a fraction in one of them. */
export function printedNumber(value: number, language: Language): string {
  const size = Math.abs(value);
  const sign = value < 0 ? '−' : '';
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) {
    const [mantissa = '', exponent = ''] = size.toExponential().split('e');
    const power = exponent.replace('+', '').replace(/./g, (c) => superscripts[Number(c)] ?? '⁻');
    return `${sign}${plainNumber(Number(mantissa), language)}·10${power}`;
  }
  const text = plainNumber(size, language);
  return sign + (size < 1e4 ? text : text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, '\u202f')));
}

/** The checks that set a load against a capacity. Of a depth, a velocity or a grade, a percentage would say nothing. */
const loadChecks =
  'pressure fitting-pressure service-life surge factory-test shut-in strength empty-strength buckling flotation bearing capacity';

export const isLoadCheck = ({ id }: Check): boolean => loadChecks.split(' ').includes(id);

/** To the side that passes, unless a value that passes would then seem not to. */
export function limitRounding({ passed, bound, value, limit }: Check): Rounding {
  if (passed && Math.abs(value - limit) <= 0.01 * Math.abs(limit)) return 'nearest';
  return bound === 'min' ? 'up' : 'down';
}

/** Their figures only number a grade or count faults, and are not for people. */
export const isGraded = ({ id }: Pick<Check, 'id'>): boolean =>
  ['resistant-at-all', 'inspection', 'supply'].includes(id);

/** Concrete is ordered by the ten litres at the finest, and earth is not dug finer than by the hundred. */
export const mostDecimals: Partial<Record<string, number>> = {
  concreteVolume: 2,
  builtVolume: 2,
  excavationVolume: 1,
  refillVolume: 1,
  spoilVolume: 1,
};

/** Rounded away from 100, so that a failed check never reads 100 %. */
export function percentOf({ utilisation, passed }: Check): string {
  const percent = passed ? Math.round(utilisation * 100) : Math.max(101, Math.round(utilisation * 100));
  return percent > 999 ? '>999\u00a0%' : `${percent}\u00a0%`;
}
