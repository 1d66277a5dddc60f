// What a price list says of a pipe in words alone: in its name, a caption above it or its sheet's name.

const materials: [RegExp, string][] = [
  [/(пэ|pe|hdpe|пнд)[\s-]*100/i, 'pe-100'],
  [/(пэ|pe|hdpe|пнд)[\s-]*80/i, 'pe-80'],
  [/нпвх|pvc-?u|upvc/i, 'pvc-u'],
  [/pp-?r\b|пп-?р/i, 'pp-r'],
  [/вчшг|ductile/i, 'ductile-iron'],
  [/стал[ьи]|steel/i, 'steel'],
];

export function materialIn(text: string): string | undefined {
  const named = materials.filter(([mark]) => mark.test(text));
  return named.length === 1 ? named[0]![1] : undefined;
}

const figure = String.raw`(\d+(?:[.,]\d+)?)`;
export const sizePair = new RegExp(String.raw`(?<![\d.,])${figure}\s*[xх×*]\s*${figure}`, 'i');
export const sdrMark = new RegExp(String.raw`SDR[\s-]*${figure}`, 'i');
const nominalMark = new RegExp(String.raw`(?:PN|Ру)[\s-]*${figure}(?![\d.,]*\s*[МM][ПP])`, 'gi');
const pressureMark = new RegExp(String.raw`(?<![\d.,])${figure}\s*(?:([МM][ПP][аa])|атм|atm|бар|bar|кгс)`, 'gi');

export const numberIn = (text: string | undefined): number => Number(text?.replace(',', '.'));

/** The least class that a text names, in bar. The trade calls a bar an atmosphere. */
export function classIn(text: string): number | undefined {
  const marks = [...text.matchAll(nominalMark), ...text.matchAll(pressureMark)];
  const bars = marks.map(([, value, megapascals]) => numberIn(value) * (megapascals ? 10 : 1));
  return bars.length > 0 ? Number(Math.min(...bars).toFixed(6)) : undefined;
}

/** Nothing, where the text speaks of both or of neither. */
export function serviceIn(text: string): 'pressure' | 'gravity' | undefined {
  const pressure = /(?<!без)напорн|водосн|водопров|питьев|(?<!non-?)pressure|potable/i.test(text);
  if (/безнапор|самот[её]ч|non-?pressure|gravity|\bSN\s*\d/i.test(text)) return pressure ? undefined : 'gravity';
  return pressure ? 'pressure' : /канализ|дренаж|sewer|drain/i.test(text) ? 'gravity' : undefined;
}

const fitting =
  /отвод(?![аы]?\s+(вод|сток))|тройник|муфт|переход|втулк|флан[ец]|заглушк|сед[её]л|крестовин|колено|патруб|фитинг|фасонн|\b((elbow|bend|tee|cap)s?\b|coupl|reducer|flange|saddle|fitting)/i;
const pipeWord = /(?<!\p{L})(труб([аы](?!\p{L})|\s+и\s)|pipes?\b)/iu;
const otherUse = /(?<!\p{L})(газа?(?!\p{L})|газов|газопровод|газоснабж|кабел|gas\b|cable)/iu;
const ofWater = /(?<!\p{L})вод|water|питьев|potable/iu;

/** A fitting, or a pipe for gas or cables. A text that speaks of pipes first, or of water too, may be of ours. */
function namesOther(text: string): boolean {
  const found = fitting.exec(text);
  const isFitting = found !== null && !pipeWord.test(text.slice(0, found.index).replace(/pipe\s+$/i, ''));
  return isFitting || (otherUse.test(text) && !ofWater.test(text));
}

/** A row that calls itself a water pipe is one, under any caption. */
export const isForeign = (name: string, ...captions: string[]): boolean =>
  namesOther(name) || (!(pipeWord.test(name) && ofWater.test(name)) && captions.some(namesOther));

const packing = /бухт|отрезк|хлыст|барабан|coil|lengths/i;

/** Follows the captions down a list, since "in coils" or "SDR 17" goes on from the caption before it. */
export class Captions {
  #last: string | undefined;
  #main = '';

  /** `caption` has a line for each of those that stand above a row. */
  at(caption = ''): string {
    if (caption === this.#last) return this.#main;
    this.#last = caption;
    for (const text of caption.slice(-600).split('\n')) {
      const ofSeries = /^[\s\d.,;:/()-]*((SDR|PN|Ру)[\s\d.,;:/()-]*)+$/i.test(text);
      const ofPacking = packing.test(text) && !materialIn(text) && !sdrMark.test(text) && !classIn(text);
      // Another series has another class, so it takes over the material alone.
      if (ofSeries) this.#main = `${text} ${materialIn(this.#main) ?? ''}`;
      else if (!ofPacking) this.#main = text;
    }
    return this.#main;
  }
}
