import type {
  Check,
  Condition,
  InputError,
  Language,
  Message,
  Quantities,
  QuantityId,
  Scalar,
  Source,
  Standing,
  Term,
  Unit,
} from '../types.ts';
import {
  digitsFor,
  isGraded,
  limitRounding,
  mostDecimals,
  picketOf,
  plainNumber,
  printedNumber,
  roundTo,
  type Rounding,
} from './numbers.ts';
import type { Vocabulary } from './vocabulary.ts';

const noUnit: Unit = { id: '', factor: 1, zero: 0 };
const placeholder = /\{(\w+):([@*\w-]+?)([\^_]?)\}/g;
const roundings: Partial<Record<string, Rounding>> = { '^': 'up', _: 'down' };

/** Not digits, which beside a clause's number would read as part of it. */
const footnoteMarks: Record<Standing, string> = {
  printed: '',
  'transcribed-twice': '*',
  'transcribed-once': '**',
  unconfirmed: '†',
  ours: '‡',
};

export const toUnit = (base: number, unit: Unit): number => base / unit.factor + unit.zero;

/** Turns the ids and base values of a result into words and figures, in one language and one choice of units. */
export class Phrasebook {
  readonly language: Language;
  readonly vocabulary: Vocabulary;
  readonly quantities: Quantities;
  readonly #unitIdOf: (quantity: QuantityId) => string;

  constructor(
    language: Language,
    vocabulary: Vocabulary,
    quantities: Quantities,
    unitIdOf = (quantity: QuantityId): string => quantities[quantity].si,
  ) {
    this.language = language;
    this.vocabulary = vocabulary;
    this.quantities = quantities;
    this.#unitIdOf = unitIdOf;
  }

  withUnits(unitIdOf: (quantity: QuantityId) => string): Phrasebook {
    return new Phrasebook(this.language, this.vocabulary, this.quantities, unitIdOf);
  }

  /** A base unit that no picker offers, such as the second for a lifetime, has a factor of 1. */
  unit(quantity: QuantityId, id = this.#unitIdOf(quantity)): Unit {
    return this.quantities[quantity].units.find((unit) => unit.id === id) ?? { ...noUnit, id };
  }

  /** Empty for a plain fraction. */
  unitLabel(quantity: QuantityId): string {
    const { id } = this.unit(quantity);
    return id === '1' ? '' : (this.vocabulary.units[id] ?? id);
  }

  /** A base value in the chosen unit, without the unit. */
  figure(base: number, quantity: QuantityId, rounding?: Rounding): string {
    // What is left of a subtraction that should give 0.
    const noise = (quantity === 'pressure' || quantity === 'head') && Math.abs(base) < 1e-7;
    const value = noise ? 0 : toUnit(base, this.unit(quantity));
    return printedNumber(roundTo(value, digitsFor(value, quantity), rounding), this.language);
  }

  measure(base: number, quantity: QuantityId, rounding?: Rounding): string {
    const label = this.unitLabel(quantity);
    const picket = this.word('picket');
    if (quantity === 'chainage' && picket && this.unit(quantity).id === 'm' && base >= 0)
      return picket + picketOf(base, this.language);
    return this.figure(base, quantity, rounding) + (label === '' || label === '°' ? label : `\u00a0${label}`);
  }

  name(id: string): string {
    return this.vocabulary.names[id] ?? id;
  }

  word(id: string): string {
    return this.vocabulary.words[id] ?? id;
  }

  /** A column's name with its unit. */
  heading({ id, quantity }: Pick<Term, 'id' | 'quantity'>): string {
    const unit = quantity ? this.unitLabel(quantity) : '';
    return unit ? `${this.name(id)}, ${unit}` : this.name(id);
  }

  comparison(check: Check): string {
    const { value, limit, bound, quantity } = check;
    if (isGraded(check)) return '—';
    return this.fill(this.word(bound), {
      value: this.measure(value, quantity),
      limit: this.measure(limit, quantity, limitRounding(check)),
    });
  }

  check(id: string): string {
    return this.vocabulary.checks[id] ?? id;
  }

  /** A check's name, with its place along a route if it has one. */
  checkAt({ id, chainage }: Pick<Check, 'id' | 'chainage'>): string {
    return chainage === undefined ? this.check(id) : `${this.check(id)} ${this.fill(this.word('at'), { chainage })}`;
  }

  choice(field: string, id: string): string {
    return this.vocabulary.choices[field]?.[id] ?? id;
  }

  /** `pvc-u 225x13.4` as `НПВХ 225×13,4`. */
  pipe(name: string): string {
    const [kind = '', sizes = ''] = name.split(' ');
    const shown = sizes.startsWith('dn')
      ? sizes.toUpperCase()
      : sizes
          .split('x')
          .map((size) => plainNumber(Number(size), this.language))
          .join('×');
    return `${this.vocabulary.choices.material?.[kind] ?? this.choice('range', kind)} ${shown}`;
  }

  /** Any input, output or cell. A number comes without its unit. */
  cell(term: Term, value: Scalar | undefined, blank = '—'): string {
    if (value === undefined) return blank;
    if (typeof value === 'number')
      return this.figure(this.#earned(term, value), term.quantity ?? 'number', term.rounding);
    if (typeof value === 'boolean') return this.word(value ? 'yes' : 'no');
    if (term.type === 'pipe') return this.pipe(value);
    if (term.id === 'standard') return this.source({ reference: value, standing: 'printed' });
    if (term.id === 'failedChecks') return this.#each(value, (id) => this.check(id));
    return term.type === 'choice' ? this.choice(term.id, value) : value;
  }

  value(term: Term, value: Scalar): string {
    return typeof value === 'number'
      ? this.measure(this.#earned(term, value), term.quantity ?? 'number', term.rounding)
      : this.cell(term, value);
  }

  /** The clause, and how far it is confirmed. */
  source({ reference, standing }: Source): string {
    const clause = reference === 'Napor' ? '' : this.#clause(reference);
    return [clause, this.vocabulary.standings[standing]].filter(Boolean).join('; ');
  }

  /** The clause, with the mark of its footnote. */
  cite({ reference, standing }: Source): string {
    return this.#clause(reference) + footnoteMarks[standing];
  }

  /** How far these sources are confirmed, by their marks. */
  footnotes(sources: readonly Source[]): string[] {
    return Object.entries(footnoteMarks)
      .filter(([standing, mark]) => mark && sources.some((source) => source.standing === standing))
      .map(([standing, mark]) => `${mark}\u00a0${this.vocabulary.standings[standing]}`);
  }

  note(note: Message): string {
    const { notes, conditions } = this.vocabulary;
    return this.#inTypedUnit(note).#placed(notes[note.code] ?? conditions[note.code] ?? note.code, note);
  }

  condition(condition: Condition): string {
    return this.#placed(this.vocabulary.conditions[condition.code] ?? condition.code, condition);
  }

  remedy(remedy: Message): string {
    return this.fill(this.vocabulary.remedies[remedy.code] ?? remedy.code, remedy);
  }

  /** Names the row and the column, but not the field. A program is told a field's choices by their ids. */
  error(error: Omit<InputError, 'message'> & Message, reader: 'person' | 'program' = 'person'): string {
    const template = this.vocabulary.errors[error.code] ?? error.code;
    const sentence =
      error.code === 'unknown-choice' && reader === 'person'
        ? template.replace(
            '{allowed:list}',
            this.#each(String(error.allowed), (id) => this.choice(String(error.column ?? error.field), id), '; '),
          )
        : this.fill(template, error);
    if (typeof error.line === 'number') return `${this.fill(this.word('fileLine'), error)}. ${sentence}`;
    if (error.row === undefined) return sentence;
    const column = error.column === undefined ? '' : `, ${this.#quoted(String(error.column))}`;
    return `${this.fill(this.word('row'), error)}${column}. ${sentence}`;
  }

  /**
   * Puts details into `{detail:format}`. A format is a quantity, or `*` for the detail `quantity`, with `^` or `_` to
   * round up or down; `@field` for one of its choices; or `name`, `names`, `label`, `check`, `pipe`, `verdict`, `list`,
   * `units`, `typed` (a bare number with all its digits) or `text`. A clause in `[ ]` is left out if it lacks a detail.
   */
  fill(template: string, details: Record<string, Scalar | undefined>): string {
    const applying = template.replace(/\[([^\]]*\{[^\]]*)\]/g, (_, clause: string) =>
      [...clause.matchAll(placeholder)].every(([, key = '']) => details[key] !== undefined) ? clause : '',
    );
    return applying.replace(placeholder, (whole, key: string, format: string, mark: string) => {
      const value = details[key];
      if (value === undefined) return whole;
      if (typeof value !== 'number') return this.#detail(value, format);
      if (format === 'typed') return printedNumber(roundTo(value, 7), this.language);
      return this.measure(value, (format === '*' ? details.quantity : format) as QuantityId, roundings[mark]);
    });
  }

  #clause(reference: string): string {
    const { references } = this.vocabulary;
    return references[reference] ?? reference.replace(/[A-Za-z–]+/g, (word) => references[word] ?? word);
  }

  /** A small quantity of work, rounded up to what can be ordered. */
  #earned({ id, quantity }: Term, base: number): number {
    const decimals = mostDecimals[id];
    if (decimals === undefined || !quantity) return base;
    const step = this.unit(quantity).factor / 10 ** decimals;
    return base < 100 * step ? Math.ceil(base / step - 1e-7) * step : base;
  }

  /** A doubted `value` is said in the unit that makes it the number typed, its `reading`: 1 Pa, and not 10⁻⁶ MPa. */
  #inTypedUnit({ value, reading, quantity }: Message): Phrasebook {
    if (typeof value !== 'number' || typeof reading !== 'number' || quantity === undefined) return this;
    const { units } = this.quantities[quantity as QuantityId];
    const typed = units.find((unit) => Math.abs(toUnit(value, unit) / reading - 1) < 1e-6);
    return typed ? this.withUnits((id) => (id === quantity ? typed.id : this.#unitIdOf(id))) : this;
  }

  /** Along a route a sentence is followed by its place, unless it names it, and by how many places it stands for. */
  #placed(template: string, message: Message): string {
    const remarks = [
      message.chainage !== undefined && !template.includes('{chainage:') && this.word('at'),
      Number(message.places) > 1 && this.word('places'),
    ].filter(Boolean);
    return this.fill(remarks.length > 0 ? `${template} (${remarks.join('; ')})` : template, message);
  }

  #detail(value: string | boolean, format: string): string {
    if (typeof value === 'boolean') return this.word(value ? 'passes' : 'fails');
    if (format.startsWith('@')) return this.choice(format.slice(1), value);
    switch (format) {
      case 'name':
      case 'names':
        return this.#each(value, (id) => this.#quoted(id));
      case 'label':
        return this.name(value);
      case 'check':
        return this.check(value);
      case 'pipe':
        return this.pipe(value);
      case 'units':
        return this.#each(value, (id) => this.vocabulary.units[id] ?? id);
      case 'list':
        return this.#each(value, (id) => id);
      default:
        return value;
    }
  }

  #each(ids: string, say: (id: string) => string, between = ', '): string {
    return ids.split(' ').filter(Boolean).map(say).join(between);
  }

  #quoted(id: string): string {
    return this.language === 'ru' ? `«${this.name(id)}»` : `“${this.name(id)}”`;
  }
}
