import { isRecord } from '../shapes.ts';
import { FileError, type Problem } from './problems.ts';

/** What a column is to be taken for, and the unit of its bare numbers. `as: null` leaves it out. */
export interface ColumnChoice {
  as?: string | null;
  unit?: string;
}

/** Each overrules what the reader would make of the file. */
export interface ReadOptions {
  /** Settles `1,000` and `1.000` where the file itself does not. */
  decimal?: 'comma' | 'point';
  /** One of the reading's `sheets`. */
  sheet?: string;
  /** The last line of the headings; 0 if there are none. */
  headerLine?: number;
  /** By a column's heading, or by its number from 1. */
  columns?: Record<string, ColumnChoice>;
  /** Of a drawing: `m`, `mm`, `cm`, `ft` or `in`. */
  unit?: string;
  /** How far a thinned line may stray from the file's, m. With both 0, no point is dropped. */
  planTolerance?: number;
  levelTolerance?: number;
}

export type Format = 'text' | 'xlsx' | 'json' | 'gpx' | 'kml' | 'dxf' | 'landxml';

export interface ColumnReading {
  /** From 1. */
  number: number;
  heading: string;
  /** One of the reading's `roles`. Absent if it is left out. */
  as?: string;
  /** Of its bare numbers; empty for the base unit. */
  unit: string;
  /** Its first few cells. */
  samples: string[];
}

/** In metres. */
export type PlanPoint = readonly [east: number, north: number];

/** How a file was read. */
export interface Reading {
  format: Format;
  /** The sheets of a workbook, the lines of a drawing or a map, or the codes of a list of points. */
  sheets: string[];
  /** Absent where all were read. */
  sheet?: string;
  headerLine?: number;
  columns: ColumnReading[];
  /** What a column can be taken for, with the units that it can be in and that of a bare number. */
  roles: { id: string; units: string[]; base?: string }[];
  unit?: string;
  /** Of a line that was thinned. */
  planTolerance?: number;
  levelTolerance?: number;
  /** Of the rows, where the file has coordinates. */
  plan?: PlanPoint[];
}

export interface Preview {
  reading: Reading;
  /** What was left out or guessed. */
  warnings: Problem[];
  /** With any of these, the plain reader refuses the file. */
  problems: Problem[];
}

export const bareReading = (format: Format): Reading => ({ format, sheets: [], columns: [], roles: [] });

export function refuseBadOptions({ headerLine, planTolerance, levelTolerance, columns = {} }: ReadOptions): void {
  const isText = (value: unknown): boolean => typeof (value ?? '') === 'string';
  const isChoice = (choice: unknown): boolean => isRecord(choice) && isText(choice.as) && isText(choice.unit);
  const bad = Object.entries({ headerLine, planTolerance, levelTolerance }).find(
    ([, value = 0]) => !(Number.isFinite(value) && value >= 0),
  );
  if (bad) throw new FileError({ code: 'bad-option', text: bad[0] });
  if (!isRecord(columns) || !Object.values(columns).every(isChoice))
    throw new FileError({ code: 'bad-option', text: 'columns' });
}
