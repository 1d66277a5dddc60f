import type { CalculatorId, Calculators, QuantityId } from './generated/calculators.ts';

export type { CalculatorId, Calculators, QuantityId };

export type Language = 'en' | 'ru';
export type Scalar = number | string | boolean;
export type Row = Record<string, Scalar>;
export type Inputs = Record<string, Scalar | Row[]>;

/** A bare number in the base unit, or a text with its unit: `0.02`, `'20 l/s'`, `'72 м³/ч'`. */
export type Measure = number | string;

/** How far a figure can be trusted. `unconfirmed` and `ours` are assumptions. */
export type Standing = 'printed' | 'transcribed-twice' | 'transcribed-once' | 'unconfirmed' | 'ours';

export interface Source {
  /** The document and its clause, in English: `Chemkor (4.5)`. */
  reference: string;
  standing: Standing;
}

/** A code with the figures that its sentence needs, in base units. */
export interface Message {
  code: string;
  [detail: string]: Scalar | undefined;
}

export interface InputError extends Message {
  field: string;
  /** Within a list, counted from 1. */
  row?: number;
  column?: string;
  message: string;
}

/** Along a route, one message may stand for several places, and has the figures and the chainage of one of them. */
export interface PlacedMessage extends Message {
  chainage?: number;
  places?: number;
}

export interface Note extends PlacedMessage {
  kind: 'warning' | 'assumption' | 'advice';
}

/** What a pass relies on: a vessel, a closing time, a control valve. Without it the checks do not hold. */
export type Condition = PlacedMessage;

export interface Check<Id extends string = string> extends Source {
  id: Id;
  passed: boolean;
  value: number;
  limit: number;
  /** Whether `limit` is the greatest or the least that passes. */
  bound: 'max' | 'min';
  /** 1 at the limit; never above 1000. */
  utilisation: number;
  quantity: QuantityId;
  /** Where along a route it is decided. */
  chainage?: number;
  /** What would pass; empty if it does. */
  remedies: Message[];
}

export interface Step extends Source {
  id: string;
  symbol: string;
  /** Absent from a table look-up, an assumption or a value found by search. */
  expression?: string;
  operands: Record<string, number>;
  value: number;
  quantity: QuantityId;
}

/** A piece of a design, as the inputs that open it in its own calculator. */
export interface Part {
  calculator: CalculatorId;
  inputs: Inputs;
  /** The choice among its inputs that tells it from other parts of the same calculator and place. */
  kind?: string;
  /** The stretch of a route that it stands for; the two are equal for a point. */
  chainage?: number;
  endChainage?: number;
}

/** The names that one calculator takes and gives. */
export interface Shape {
  inputs: object;
  used: object;
  values: object;
  checks: string;
  tables: object;
  series: object;
}

/** Any calculator, where its id is known only at run time. */
export interface AnyShape extends Shape {
  inputs: Record<string, unknown>;
  used: Inputs;
  values: Partial<Row>;
  tables: Partial<Record<string, Row[]>>;
  series: Partial<Record<string, Float64Array>>;
}

export interface Answer<S extends Shape = AnyShape> {
  ok: true;
  /** Every input as used, defaults included. It is a valid input itself. */
  inputs: S['used'];
  values: S['values'];
  checks: Check<S['checks']>[];
  conditions: Condition[];
  notes: Note[];
  steps: Step[];
  tables: S['tables'];
  series: S['series'];
  parts: Part[];
}

export interface Refusal {
  ok: false;
  errors: InputError[];
}

export type Result<S extends Shape = AnyShape> = Answer<S> | Refusal;
export type ShapeOf<Id extends string> = Id extends CalculatorId ? Calculators[Id] : AnyShape;
export type AnswerOf<Id extends CalculatorId> = Answer<Calculators[Id]>;

export interface Term {
  id: string;
  type: 'number' | 'choice' | 'boolean' | 'pipe' | 'text' | 'list';
  quantity?: QuantityId;
  /** The unit of a bare number. */
  unit?: string;
  symbol?: string;
  /** Of a result that is just enough, or just allowed: rounded this way, it still passes. */
  rounding?: 'up' | 'down';
}

export interface Shown {
  /** `screen` stays out of a calculation note; `programs` carries a case to another calculator or program. */
  onlyFor?: 'screen' | 'programs';
}

export interface Output extends Term, Shown {
  optional: boolean;
}

export interface Field extends Term, Partial<Source> {
  required: boolean;
  advanced: boolean;
  min?: number;
  max?: number;
  maxBytes?: number;
  choices?: string[];
  /** Of a pipe field: it takes gravity pipes as well as pressure pipes. */
  gravityPipes?: boolean;
  columns?: Field[];
  maxRows?: number;
  /** Absent where there is none, or where it depends on other inputs. */
  default?: Scalar;
  /** Exactly one of the fields that share this word is to be given. */
  oneOf?: string;
  /** The field applies, and is required if it says so, only while that choice is one of these. */
  when?: { field: string; is: string[] };
}

export interface Description {
  id: CalculatorId;
  inputs: Field[];
  outputs: Output[];
  checks: string[];
  tables: ({ id: string; columns: Output[] } & Shown)[];
  series: Output[];
  example: Inputs;
}

/** The base value is (reading − zero) · factor. */
export interface Unit {
  id: string;
  factor: number;
  zero: number;
}

export type UnitSystem = 'si' | 'norms' | 'us';

export interface Quantity extends Record<UnitSystem, string> {
  base: string;
  units: Unit[];
}

export type Quantities = Record<QuantityId, Quantity>;

export interface CatalogPipe extends Source {
  name: string;
  outerDiameter: number;
  wall: number;
  bore: number;
  /** Absent for a corrugated pipe, which has `ringStiffness` instead. */
  massPerMetre?: number;
  ringStiffness?: number;
  dn?: number;
  sdr?: number;
  pressureClass?: number;
}

export interface PipeRange {
  id: string;
  material: string;
  /** Its pipes hold no pressure. */
  gravity: boolean;
  pipes: CatalogPipe[];
}

export interface CalculateOptions {
  /** Told the share done of a long calculation. Returning false, or throwing, stops it with the error `cancelled`. */
  onProgress?: (share: number) => unknown;
}

export interface Napor {
  describe(): Description[];
  /** Never throws: bad input comes back as `{ ok: false, errors }`. */
  calculate<Id extends CalculatorId | (string & {})>(
    /** One that is written out must be a calculator's. Any `string` will do, and is checked when it runs. */
    id: Id extends CalculatorId ? Id : string extends Id ? Id : CalculatorId,
    inputs: ShapeOf<Id>['inputs'],
    options?: CalculateOptions,
  ): Result<ShapeOf<Id>>;
  quantities(): Quantities;
  catalog(): PipeRange[];
  /** The base value of a text such as `'72 м³/ч'`, or undefined if it is not one of that quantity. */
  parse(text: string, quantity: QuantityId): number | undefined;
}

export interface LoadOptions {
  /** Of the errors' messages. English by default. */
  language?: Language;
  /** Fetch only what these need. All by default. */
  calculators?: readonly CalculatorId[];
  /** False takes the scalar modules even where SIMD runs. Both give the same numbers. */
  simd?: boolean;
}
