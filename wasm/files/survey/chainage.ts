import type { Napor, Scalar } from '../../types.ts';
import { squeezed } from '../table/headings.ts';
import { pickets } from './roles.ts';

/** m */
const picketLength = 100;

const stationForm =
  /^(?:sta(?:tion)?\.?|ch\.?|п\.?\s?к\.?|p\.?k\.?)?\s*([-−–]?)\s*(\d+)\s*(?:([-+−–])\s*(\d+)(?:[.,](\d*))?)?$/i;
const kilometreForm = /^(?:(?:км|km)\s*(\d+)|(\d+)\s*(?:км|km))[\s,]*(?:пк|pk)/i;

/** A chainage in metres, or the cell as it is if the core reads it alike, or the code of what is wrong. */
export type Chainage = { metres: number; asTyped?: boolean } | { code: string };

/** Reads a column of chainages from the top, since "+35" goes on from the picket above it. */
export class ChainageReader {
  readonly #napor: Napor;
  /** Of the part before the plus sign: 0+350 counts kilometres, and 3+50 pickets. */
  readonly #span: number;
  readonly #hasPickets: boolean;
  readonly #bareIsDoubtful: boolean;
  /** The last whole picket, m. */
  #base: number | undefined;

  constructor(napor: Napor, heading: string, cells: readonly (Scalar | undefined)[]) {
    this.#napor = napor;
    const texts = cells.flatMap((cell) => (cell === undefined ? [] : String(cell).slice(0, 100)));
    const pluses = texts.flatMap((text) => /^(?:sta\D*|ch\D*)?[-−–]?\d+\s*\+\s*(\d+)/i.exec(text)?.[1] ?? []);
    this.#span = pluses.length > 0 && pluses.every((digits) => digits.length === 3) ? 1000 : picketLength;
    this.#hasPickets = texts.some((text) => /^(п\.?\s?к|p\.?k)/i.test(text));
    const bare = texts.map((text) => Number(text.replace(',', '.'))).filter(Number.isFinite);
    const length = bare.at(-1)! - bare[0]!;
    const name = squeezed(heading);
    // Under "Picket" 4 may be 4 m or 400. Under "Station" it may be too, if the line would else be very short.
    this.#bareIsDoubtful =
      /^(picket|пикет|пк|pk)$/.test(name) ||
      (/пикет|station|^sta$/.test(name) && (length < picketLength || length < 5 * (bare.length - 1)));
  }

  /** `plus` is the cell beside it, in metres. */
  read(cell: Scalar | undefined, plus?: number): Chainage | undefined {
    if (cell === undefined && plus === undefined) return undefined;
    if (cell === undefined) return this.#base === undefined ? { code: 'required' } : { metres: this.#base + plus! };
    const own = this.#readAlone(String(cell).slice(0, 100).trim());
    return 'code' in own || !plus ? own : { metres: own.metres + plus };
  }

  #readAlone(text: string): Chainage {
    const napor = this.#napor;
    if (text.endsWith(pickets)) {
      const count = napor.parse(text.slice(0, -pickets.length), 'number');
      return count === undefined ? { code: 'not-a-picket' } : { metres: (this.#base = count * picketLength) };
    }
    const bare = napor.parse(text, 'number');
    const continues =
      text.startsWith('+') || (this.#hasPickets && bare !== undefined && bare > 0 && bare < picketLength);
    if (continues && this.#base !== undefined) {
      const plus = napor.parse(text, 'length');
      return plus === undefined ? { code: 'not-a-picket' } : { metres: this.#base + plus };
    }
    if (bare !== undefined && bare !== 0 && this.#bareIsDoubtful) return { code: 'ambiguous-picket' };
    // Railways count pickets from 1 within each kilometre, and roads from 0.
    if (kilometreForm.test(text)) return { code: 'not-a-picket' };

    const typed = napor.parse(text, 'chainage');
    const [, sign, whole, between, metres = '0', fraction = ''] =
      (bare === undefined && stationForm.exec(text.replace(/\s*[mм]$/i, ''))) || [];
    if (whole === undefined) {
      if (typed !== undefined && /км|km/i.test(text)) this.#base = 1000 * Math.floor(typed / 1000);
      return typed === undefined ? { code: 'not-a-picket' } : { metres: typed, asTyped: true };
    }
    if (between === undefined && !/^[пp]/i.test(text))
      return typed === undefined ? { code: 'not-a-picket' } : { metres: typed, asTyped: true };
    const span = /^[пp]/i.test(text) ? picketLength : this.#span;
    const part = Number(`${metres}.${fraction}0`) * (between === undefined || between === '+' ? 1 : -1);
    // Only the start is ever counted backwards. Elsewhere a dash may stand for the plus.
    if (Math.abs(part) >= span || (part < 0 && Number(whole) > 0)) return { code: 'not-a-picket' };
    this.#base = Number(whole) * span;
    const value = (sign ? -1 : 1) * (this.#base + part);
    return { metres: value, asTyped: typed !== undefined && Math.abs(typed - value) < 1e-6 };
  }
}
