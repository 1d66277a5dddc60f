import { isRecord } from '../shapes.ts';
import type { CalculatorId, Description, Field, Napor, Row } from '../types.ts';
import { isWorkbook } from './grid.ts';
import { FileError, refuseIfLarge, type Problem } from './problems.ts';
import { readTable, type Table, type TableOptions } from './table.ts';
import { decodeText, looksLikeJson, parseJson } from './text.ts';

/** Raised only together with a migration in `rowsOfJson`. */
export const catalogVersion = 1;

export interface ListOptions extends Pick<TableOptions, 'decimal'> {
  calculator: CalculatorId;
  field: string;
}

export interface List {
  rows: Row[];
  warnings: Problem[];
}

export function descriptionOf(napor: Napor, id: string): Description {
  const description = napor.describe().find((calculator) => calculator.id === id);
  if (!description) {
    throw new FileError({
      code: 'unknown-calculator',
      allowed: napor
        .describe()
        .map((known) => known.id)
        .join(' '),
    });
  }
  return description;
}

/** The text of a JSON file; undefined for any other kind. */
export function jsonText(source: Uint8Array | string): string | undefined {
  refuseIfLarge(source.length);
  if (typeof source !== 'string' && isWorkbook(source)) return undefined;
  const text = typeof source === 'string' ? source : decodeText(source);
  return looksLikeJson(text) ? text : undefined;
}

/** A bare list of rows, or a catalogue in its envelope. */
function rowsOfJson(json: unknown): Row[] {
  if (Array.isArray(json)) return json as Row[];
  if (isRecord(json) && json.format === 'napor-catalog') {
    if (Number(json.version) > catalogVersion) throw new FileError({ code: 'file-newer' });
    if (Number(json.version) === catalogVersion && Array.isArray(json.pipes)) return json.pipes as Row[];
  }
  throw new FileError({
    code: 'file-wrong-shape',
    expected: '{ "format": "napor-catalog", "version": 1, "pipes": […] }',
  });
}

function refuseMissingColumns(table: Table, columns: readonly Field[]): void {
  const missing = columns.filter(({ id, required }) => required && !(id in table.headings));
  if (missing.length > 0)
    throw new FileError({ code: 'column-missing', fields: missing.map(({ id }) => id).join(' ') });
}

/**
 * Reads the rows of a list field from a file, pasted text or parsed JSON, and has the core check them.
 * Throws `FileError` with every faulty row and column; in JSON a row's number stands for its line.
 */
export async function readList(
  napor: Napor,
  source: Uint8Array | string | object,
  options: ListOptions,
): Promise<List> {
  const { id, example, inputs } = descriptionOf(napor, options.calculator);
  const columns = inputs.find((field) => field.id === options.field)?.columns ?? [];
  const file = typeof source === 'string' || source instanceof Uint8Array ? source : undefined;
  const json = file === undefined ? undefined : jsonText(file);
  const table =
    file !== undefined && json === undefined
      ? await readTable(napor, file, { ...options, fields: columns, tolerateColumns: true })
      : undefined;
  if (table) refuseMissingColumns(table, columns);
  const rows = table
    ? table.rows.map(({ cells }) => cells as Row)
    : rowsOfJson(json === undefined ? source : parseJson(json));
  if (rows.length === 0) throw new FileError({ code: 'file-empty' });

  const problems = table?.rows.flatMap((row) => row.problems) ?? [];
  const result = napor.calculate<string>(id, { ...example, [options.field]: rows });
  for (const { field, row, column, ...error } of result.ok ? [] : result.errors) {
    // What the rows make of the example's other fields is no fault of the file.
    const outside = error.other !== undefined && !columns.some((known) => known.id === error.other);
    if (field !== options.field || outside) continue;
    const line = row === undefined ? undefined : (table?.rows[row - 1]?.line ?? row);
    const heading = column === undefined ? undefined : (table?.headings[column] ?? column);
    if (!problems.some((known) => known.line === line && known.column === heading)) {
      problems.push({ ...error, line, column: heading });
    }
  }
  if (problems.length > 0) throw new FileError(...problems.slice(0, 50).sort((a, b) => (a.line ?? 0) - (b.line ?? 0)));
  // JSON may hold null for a cell that is not given.
  const given = rows.map((row) => Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== null)));
  return { rows: given, warnings: table?.warnings ?? [] };
}

/** A manufacturer's catalogue, as the `catalog` input of `pipe-sizing`. */
export function readCatalog(
  napor: Napor,
  source: Uint8Array | string | object,
  options: Pick<TableOptions, 'decimal'> = {},
): Promise<List> {
  return readList(napor, source, { ...options, calculator: 'pipe-sizing', field: 'catalog' });
}
