import type { Napor, Scalar } from '../../types.ts';

export type Side = 'left' | 'right';

const sideWord = /(?<!\p{L})(?:(в?лев\p{L}*|налево|лв?|left|lt?)|(в?прав\p{L}*|направо|пр?|right|rt?))(?!\p{L})\.?/iu;
const figure = String.raw`(\d+(?:[.,]\d+)?)`;
const sexagesimal = new RegExp(
  String.raw`^([-+−–]?)\s*(\d+)\s*(?:[°º˚d:\s-]|град\.?)\s*${figure}\s*(?:['′’´\x60m:\s-]|мин\.?|$)\s*(?:${figure}\s*(?:["″”s]|['′’]{2}|сек\.?)?)?$`,
  'i',
);

export function sideOf(text: string): Side | undefined {
  const found = sideWord.exec(text);
  return found ? (found[1] ? 'left' : 'right') : undefined;
}

export interface Angle {
  degrees: number;
  side?: Side;
  /** The core reads the cell alike. */
  asTyped: boolean;
}

/** Degrees as a decimal or with minutes and seconds, and the side if the cell names one: `30°15′ вправо`, `L 45 30`. */
export function readAngle(napor: Napor, cell: Scalar): Angle | undefined {
  const whole = String(cell).slice(0, 100);
  const side = sideOf(whole);
  // The column's unit has been put after what looked like one number.
  const text = whole
    .replace(sideWord, '')
    .trim()
    .replace(/^(\d+\s+\d[\d\s.,]*) (°|deg\w*|град\S*)$/, '$1');
  const [, sign, degrees, minutes = '', seconds = '0'] = sexagesimal.exec(text) ?? [];
  if (degrees === undefined) {
    const value = napor.parse(text, 'angle');
    return value === undefined ? undefined : { degrees: value, side, asTyped: !side };
  }
  const [sixtieths, finest] = [minutes, seconds].map((part) => Number(part.replace(',', '.'))) as [number, number];
  if (sixtieths >= 60 || finest >= 60) return undefined;
  return {
    degrees: (sign && sign !== '+' ? -1 : 1) * (Number(degrees) + sixtieths / 60 + finest / 3600),
    side,
    asTyped: false,
  };
}

/** A latitude or a longitude, which may end with its hemisphere. */
export function readBearing(napor: Napor, cell: Scalar): number | undefined {
  const [, before = '', text = '', after = ''] =
    /^([NSEW]?)\s*(.*?)\s*([NSEW]?|[сю]\.?\s?ш\.?|[вз]\.?\s?д\.?)$/.exec(String(cell).slice(0, 100)) ?? [];
  const angle = readAngle(napor, text);
  return angle && (/^[SWюз]/.test(before + after) ? -angle.degrees : angle.degrees);
}
