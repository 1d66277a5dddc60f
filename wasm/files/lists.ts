import { isRecord } from '../shapes.ts';
import type { CalculatorId, Description, Field, Napor, Row } from '../types.ts';
import { refuseGeoJson } from './foreign.ts';
import { FileError, type Problem } from './problems.ts';
import { bareReading, refuseBadOptions, type Preview, type Reading, type ReadOptions } from './reading.ts';
import { sourceOf, type Source } from './source.ts';
import { levelOf } from './survey/roles.ts';
import { titleOf } from './table/columns.ts';
import { readTable, type Table } from './table/table.ts';
import { parseJson } from './text.ts';

/** Raised only together with a migration in `rowsOfJson`. */
export const catalogVersion = 1;

export interface ListOptions extends ReadOptions {
  calculator: CalculatorId;
  field: string;
}

export interface List {
  rows: Row[];
  warnings: Problem[];
  reading: Reading;
}

export interface ListPreview extends Preview {
  rows: Row[];
  /** Every cell was read. The problems, if any, are the calculator's with these rows, and a form would show them. */
  legible: boolean;
}

const mostProblems = 50;

/** Describing every calculator takes longer than reading a small file. */
const described = new WeakMap<Napor, Description[]>();

export function descriptionOf(napor: Napor, id: string): Description {
  const all = described.get(napor) ?? described.set(napor, napor.describe()).get(napor)!;
  const description = all.find((calculator) => calculator.id === id);
  if (!description)
    throw new FileError({ code: 'unknown-calculator', allowed: all.map((known) => known.id).join(' ') });
  return description;
}

/** A bare list of rows, or a catalogue in its envelope. */
function rowsOfJson(json: unknown): Row[] {
  if (Array.isArray(json)) return json as Row[];
  if (isRecord(json)) refuseGeoJson(json.type);
  if (isRecord(json) && json.format === 'napor-catalog') {
    if (Number(json.version) > catalogVersion) throw new FileError({ code: 'file-newer' });
    if (Number(json.version) === catalogVersion && Array.isArray(json.pipes)) return json.pipes as Row[];
  }
  throw new FileError({
    code: 'file-wrong-shape',
    expected: '{ "format": "napor-catalog", "version": 1, "pipes": […] }',
  });
}

/** A row's number stands for its line. */
function tableOfJson(json: unknown): Table {
  const rows = rowsOfJson(json).map((cells, index) => ({ line: index + 1, cells, problems: [] }));
  return {
    reading: bareReading('json'),
    columns: {},
    rows,
    warnings: [],
    problems: rows.length > 0 ? [] : [{ code: 'file-empty' }],
  };
}

async function tableOf(napor: Napor, source: Source, columns: readonly Field[], options: ListOptions): Promise<Table> {
  if (source.format === 'json') return tableOfJson(parseJson(source.text));
  const { calculator, field } = options;
  const level = levelOf(columns);
  let table: Table;
  if (level)
    table = await (await import('./survey/read.ts')).readSurvey(napor, source, { calculator, columns, level }, options);
  else if (field === 'catalog')
    table = await (await import('./catalog.ts')).readCatalogTable(napor, source, calculator, columns, options);
  else table = await readTable(napor, source, { calculator, roles: columns, tolerant: true }, options);
  // What served to work out the list's own cells is no part of it.
  const ids = new Set(columns.map(({ id }) => id));
  for (const row of table.rows) row.cells = Object.fromEntries(Object.entries(row.cells).filter(([id]) => ids.has(id)));
  return table;
}

/** The required columns that the file neither has nor gives the means to work out. */
function missingFrom(table: Table, columns: readonly Field[]): string[] {
  if (table.reading.format === 'json') return [];
  const lacks = (id: string): boolean => !table.columns[id] && table.rows.every(({ cells }) => !(id in cells));
  return columns.flatMap(({ id, required }) => (required && lacks(id) ? id : []));
}

/** What the calculator has against the rows, by the file's own lines and headings. */
function faultsOf(napor: Napor, { id, example }: Description, list: Field, table: Table, rows: Row[]): Problem[] {
  // Its checks of the input come before its first step, and no more than those is wanted.
  const result = napor.calculate<string>(id, { ...example, [list.id]: rows }, { onProgress: () => false });
  return (result.ok ? [] : result.errors).flatMap(({ field, row, column, ...error }) => {
    const own = (name: unknown): Field | undefined => list.columns?.find((known) => known.id === name);
    // What the rows make of the example's other fields is no fault of the file, and nor is what is yet to be typed.
    const outside = error.other !== undefined && !own(error.other);
    const toBeTyped = error.code === 'no-inflow' && table.reading.format !== 'json' && !table.columns.inflow;
    // A catalogue of gravity pipes serves the sewers.
    if (field !== list.id || outside || toBeTyped || error.code === 'no-pressure-product') return [];
    const { sheet, line = row } = (row !== undefined && table.rows[row - 1]) || {};
    const heading = column === undefined ? undefined : table.columns[column];
    return {
      ...error,
      ...(sheet && { sheet }),
      line,
      column: heading ? titleOf(heading) : column,
      ...(column && { role: column }),
      ...(column && !heading && table.reading.format !== 'json' && { workedOut: true }),
    };
  });
}

/**
 * Reads the rows of a list field from a file, pasted text or parsed JSON, and has the core check them. What another option
 * could mend is among its `problems`; it throws `FileError` only for a file that cannot be opened.
 */
export async function previewList(
  napor: Napor,
  file: Uint8Array | string | object,
  options: ListOptions,
): Promise<ListPreview> {
  refuseBadOptions(options);
  const description = descriptionOf(napor, options.calculator);
  const list = description.inputs.find((field) => field.id === options.field);
  if (!list?.columns) {
    const lists = description.inputs.flatMap(({ id, columns }) => (columns ? id : []));
    throw new FileError({ code: 'no-such-list', allowed: lists.join(' ') });
  }
  const { columns, maxRows = Infinity } = list;
  const isFile = typeof file === 'string' || file instanceof Uint8Array;
  const table = isFile ? await tableOf(napor, await sourceOf(file), columns, options) : tableOfJson(file);
  const { reading, warnings } = table;
  const rows = table.rows.map(({ cells }) => cells as Row);

  const unread = [...table.problems, ...table.rows.flatMap((row) => row.problems)];
  if (rows.length > maxRows) unread.unshift({ code: 'too-many-rows', max: maxRows });
  const missing = unread.length > 0 ? [] : missingFrom(table, columns);
  const levelless = missing.length === 1 && missing[0] === levelOf(columns) && reading.plan !== undefined;
  if (missing.length > 0 && !levelless) unread.push({ code: 'column-missing', fields: missing.join(' ') });

  const problems = unread.slice(0, mostProblems);
  if (levelless) problems.push({ code: 'no-levels' });
  else if (table.problems.length === 0 && missing.length === 0 && rows.length <= maxRows) {
    const named = new Set(unread.map(({ sheet, line, column }) => [sheet, line, column].join()));
    const faulty = new Set(unread.map(({ sheet, line }) => [sheet, line].join()));
    for (const fault of faultsOf(napor, description, list, table, rows)) {
      // A cell that was not read leaves a gap in its row, and in what is worked out from that row.
      const follows =
        fault.code === 'required' &&
        (faulty.has([fault.sheet, fault.line].join()) || (unread.length > 0 && fault.column === 'chainage'));
      if (!follows && !named.has([fault.sheet, fault.line, fault.column].join())) problems.push(fault);
    }
  }
  return {
    // JSON may hold null for a cell that is not given.
    rows: rows.map((row) =>
      Object.fromEntries(Object.entries(isRecord(row) ? row : {}).filter(([, cell]) => cell !== null)),
    ),
    reading,
    warnings,
    problems: problems.slice(0, mostProblems).sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    legible: unread.length === 0 && (reading.format !== 'json' || problems.length === 0),
  };
}

/** As `previewList`, but throws `FileError` with every faulty row and column. */
export async function readList(napor: Napor, file: Uint8Array | string | object, options: ListOptions): Promise<List> {
  const { rows, warnings, reading, problems } = await previewList(napor, file, options);
  if (problems.length > 0) throw new FileError(...problems);
  return { rows, warnings, reading };
}

/** A manufacturer's catalogue, as the `catalog` input of `pipe-sizing`. */
export function readCatalog(
  napor: Napor,
  file: Uint8Array | string | object,
  options: ReadOptions = {},
): Promise<List> {
  return readList(napor, file, { ...options, calculator: 'pipe-sizing', field: 'catalog' });
}
