import { wholeGroupsOf } from '../../napor.ts';
import type { CalculatorId, Inputs, Napor } from '../../types.ts';
import { loadVocabulary } from '../../words/packs.ts';
import type { Vocabulary } from '../../words/vocabulary.ts';
import { fileWords } from '../problem-text.ts';
import { FileError, mostRows, type Problem } from '../problems.ts';
import type { Preview, Reading, ReadOptions } from '../reading.ts';
import type { Source } from '../source.ts';
import { bodyOf, type BodyRow } from './body.ts';
import { isBlank, textOf, type Grid } from './cells.ts';
import { applyChoices, columnsOf, judgeColumns, titleOf, unitIdOf, unitsOf, type Column } from './columns.ts';
import { gridOfText } from './grid.ts';
import { findHeader } from './header.ts';
import { headingReader, type HeadingReader, type Role } from './headings.ts';
import { marksIn, valueReader } from './values.ts';

/** What sort of table is expected. */
export interface TableKind {
  calculator: CalculatorId;
  roles: readonly Role[];
  /** A column that names no role is left out with a warning. Otherwise the file is refused. */
  tolerant?: boolean;
  /** Captions may stand between its rows, and a dash is a blank. */
  loose?: boolean;
  /** Its sheets are parts of one table, and not variants of it. */
  allSheets?: boolean;
  /** Corrects the columns' roles and units by one another and by their cells, and says what it guessed. */
  settle?: (columns: Column[], headed: boolean) => Problem[];
}

export interface TableRow {
  sheet?: string;
  line: number;
  caption?: string;
  /** By role, and ready for `calculate`: each number carries its column's unit. */
  cells: Inputs;
  problems: Problem[];
}

/** Its `problems` are those of the headings. Each row has its own. */
export interface Table extends Preview {
  rows: TableRow[];
  /** The column of each role. */
  columns: Partial<Record<string, Column>>;
}

interface Context extends HeadingReader {
  napor: Napor;
  kind: TableKind;
  options: ReadOptions;
  vocabularies: Vocabulary[];
}

function readRows(body: readonly BodyRow[], columns: readonly Column[], headed: boolean, context: Context): TableRow[] {
  const { napor, options, vocabularies } = context;
  const marks = columns.map(({ role, cells }) => marksIn(role?.quantity ? cells : []));
  const commasElsewhere = marks.some((own) => own.has(','));
  const stated = options.decimal && (options.decimal === 'comma' ? ',' : '.');
  const readers = columns.map(({ role, unit }, index) => {
    if (!role) return undefined;
    const decimal = stated ?? (marks[index]!.size === 1 ? [...marks[index]!][0] : undefined);
    const factor = (role.quantity && napor.parse(`1 ${unit}`, role.quantity)) ?? 1;
    const most = Math.max(role.max ?? Infinity, -(role.min ?? 0)) / Math.abs(factor);
    return valueReader(role, unit, { decimal, commasElsewhere, most }, vocabularies);
  });
  const firstNamed = headed ? columns.findIndex(({ text }) => text !== '') : Infinity;
  return body.map(({ line, cells, caption }) => {
    const row: TableRow = { line, caption, cells: {}, problems: [] };
    cells.forEach((cell, index) => {
      if (cell === undefined || cell === '') return;
      const column = columns[index];
      const value = readers[index]?.(cell);
      const text = (): string => textOf(cell).slice(0, 200);
      if (!column?.role || value === undefined) {
        if (!column?.text && !column?.settled && index > firstNamed)
          row.problems.push({ code: 'stray-cell', line, text: text() });
      } else if (typeof value !== 'object' || Array.isArray(value)) row.cells[column.role.id] = value;
      else row.problems.push({ code: value.code, line, column: titleOf(column), text: text() });
    });
    return row;
  });
}

function readGrid(grid: Grid, format: Reading['format'], context: Context): Table {
  const { napor, kind, options } = context;
  const { roles } = kind;
  if (grid.rows.length === 0) throw new FileError({ code: 'file-empty' });
  const { headings, next } = findHeader(grid.rows, context.read, options.headerLine);
  const headed = headings.length > 0;
  const line = grid.rows[next - 1]?.line;
  const { body, warnings: skipped } = bodyOf(grid.rows, next, kind.loose ?? false);
  if (body.length > mostRows) throw new FileError({ code: 'file-too-long', max: mostRows });
  const columns = columnsOf(headings, body);
  const badChoices = applyChoices(napor, columns, roles, options.columns);
  const guesses = kind.settle?.(columns, headed) ?? [];
  const quantities = napor.quantities();
  for (const column of columns) column.unit = unitIdOf(napor, quantities, column);
  const named = columns.filter(({ role }) => role);
  const { warnings, problems } =
    named.length > 0
      ? judgeColumns(napor, columns, { ...context, roles, tolerant: kind.tolerant ?? false, line })
      : {
          warnings: [],
          problems: [
            {
              code: 'no-header',
              fields: roles
                .slice(0, 12)
                .map(({ id }) => id)
                .join(' '),
            },
          ],
        };
  if (body.length === 0 && problems.length === 0) problems.push({ code: 'file-empty' });
  const shown = columns.filter(({ text, cells }) => text !== '' || cells.length > 0);
  return {
    reading: {
      format,
      sheets: [],
      headerLine: line ?? 0,
      columns: shown.map(({ number, text, role, unit, cells }) => ({
        number,
        heading: text.slice(0, 200),
        ...(role && { as: role.id }),
        unit,
        samples: cells
          .slice(0, 200)
          .filter((cell) => !isBlank(cell))
          .slice(0, 3)
          .map((cell) => textOf(cell).slice(0, 60)),
      })),
      roles: roles.map((role) => ({
        id: role.id,
        units: unitsOf(quantities, role),
        base: role.quantity && quantities[role.quantity].base,
      })),
    },
    columns: Object.fromEntries(named.map((column) => [column.role!.id, column])),
    rows: named.length > 0 ? readRows(body, columns, headed, context) : [],
    warnings: [...guesses, ...warnings, ...skipped],
    problems: [...badChoices, ...problems],
  };
}

/** One table of several sheets. Each problem and row names its own. */
function joined(tables: readonly [name: string, table: Table][]): Table {
  const inSheets = <Item extends object>(pick: (table: Table) => Item[]): Item[] =>
    tables.flatMap(([sheet, table]) => pick(table).map((item) => ({ ...item, sheet })));
  const rows = inSheets(({ rows }) => rows);
  if (rows.length > mostRows) throw new FileError({ code: 'file-too-long', max: mostRows });
  return {
    reading: tables[0]![1].reading,
    columns: Object.assign({}, ...tables.map(([, { columns }]) => columns).reverse()) as Table['columns'],
    rows: rows.map((row) => ({ ...row, problems: row.problems.map((problem) => ({ ...problem, sheet: row.sheet })) })),
    warnings: inSheets(({ warnings }) => warnings),
    problems: inSheets(({ problems }) => problems),
  };
}

const mostSheets = 100;

function readSheets(grids: readonly Grid[], fitness: (grid: Grid) => number, context: Context): Table {
  const { kind, options } = context;
  const sheets = grids.map(({ name }) => name);
  if (grids.length > mostSheets) throw new FileError({ code: 'too-many-sheets', max: mostSheets });
  const visible = grids.filter(({ hidden }) => !hidden).map((grid) => ({ grid, fit: fitness(grid) }));
  const best = visible.reduce<(typeof visible)[number] | undefined>((a, b) => (!a || b.fit > a.fit ? b : a), undefined);
  const chosen = options.sheet === undefined ? best?.grid : grids.find(({ name }) => name === options.sheet);
  if (!chosen && options.sheet !== undefined) throw new FileError({ code: 'no-such-sheet', text: sheets.join('; ') });
  // One heading of ours may stand on a sheet of notes by chance.
  const others =
    options.sheet === undefined
      ? visible.filter(({ grid, fit }) => grid !== chosen && fit >= Math.min(2, best!.fit) && fit > 0)
      : [];
  const together = kind.allSheets && others.length > 0;
  const table = together
    ? joined(
        grids
          .filter((grid) => grid === chosen || others.some((other) => other.grid === grid))
          .map((grid) => [grid.name, readGrid(grid, 'xlsx', context)]),
      )
    : readGrid(chosen ?? { name: '', rows: [] }, 'xlsx', context);
  const left = together ? [] : others.map(({ grid }) => grid.name);
  if (left.length > 0) table.warnings.unshift({ code: 'other-sheets', name: chosen!.name, text: left.join('; ') });
  return { ...table, reading: { ...table.reading, sheets, ...(!together && { sheet: chosen?.name }) } };
}

/** The one reader behind every import of a table: pasted text, CSV in any dialect, or XLSX. Throws `FileError`. */
export async function readTable(napor: Napor, source: Source, kind: TableKind, options: ReadOptions): Promise<Table> {
  if (source.format !== 'xlsx' && source.format !== 'text')
    throw new FileError({ code: 'not-a-table', format: source.format.toUpperCase() });
  const group = wholeGroupsOf([kind.calculator]);
  const vocabularies = await Promise.all(
    (['en', 'ru'] as const).map(async (language) => {
      const vocabulary = await loadVocabulary(language, group);
      return { ...vocabulary, names: { ...fileWords[language].names, ...vocabulary.names } };
    }),
  );
  const context = { napor, kind, options, vocabularies, ...headingReader(napor, kind.roles, vocabularies) };
  const fitness = (grid: Grid): number => findHeader(grid.rows, context.read).fit;
  if (source.format !== 'xlsx') return readGrid(gridOfText(source.text, fitness), 'text', context);
  return readSheets((await import('./workbook.ts')).readWorkbook(source.parts), fitness, context);
}
