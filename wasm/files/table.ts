import { wholeGroupsOf } from '../napor.ts';
import type { CalculatorId, Field, Inputs, Napor, Row } from '../types.ts';
import { loadVocabulary } from '../words/packs.ts';
import type { Vocabulary } from '../words/vocabulary.ts';
import { headerReach, isBlank, type Cell, type Grid } from './cells.ts';
import { readGrid } from './grid.ts';
import { choicesByLabel, headingReader, squeezed, type Heading } from './headings.ts';
import { FileError, mostRows, type Problem } from './problems.ts';

export interface TableOptions {
  calculator: CalculatorId;
  fields: readonly Field[];
  /** Settles `1,000` and `1.000` where the file itself does not. */
  decimal?: 'comma' | 'point';
  /** Whether a column that names no field is left out with a warning. Otherwise the file is refused. */
  tolerateColumns?: boolean;
}

export interface TableRow {
  line: number;
  /** Ready for `calculate`: each number carries its column's unit. */
  cells: Inputs;
  problems: Problem[];
}

export interface Table {
  /** Each field's heading as the file has it. */
  headings: Record<string, string>;
  rows: TableRow[];
  warnings: Problem[];
}

const bareNumber = /^[-+−–]?[\d\s.,'’]*\d[.,]?(?:[eEеЕ][-+]?\d+)?$/;
const grouped = /^[-+−–]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,eE])/;
const remarkHeading =
  /^(|no|n|num|number|пп|note|notes|remark|remarks|замечания|comment|comments|примечание|примечания|комментарий)$/;

/** The decimal marks that these cells use beyond doubt. */
function marksIn(cells: (Cell | undefined)[]): Set<string> {
  const marks = new Set<string>();
  for (const cell of cells) {
    const mark =
      typeof cell === 'string' && !grouped.test(cell) && /^[-+−–]?[\d\s]*([.,])\d+(?![\d.,])/.exec(cell)?.[1];
    if (mark) marks.add(mark);
  }
  return marks;
}

/** Spreadsheets guard text with a leading apostrophe or with ="…". */
const unguarded = (text: string): string => text.replace(/^'(?=[-+=@\d])/, '').replace(/^="(.*)"$/s, '$1');

class ColumnReader {
  readonly #heading: Heading;
  readonly #field: Field;
  readonly #choices: Map<string, string>;
  /** The file's decimal mark where it is stated or this column shows it. */
  #decimal: string | undefined;
  #commasElsewhere = false;
  #percentFormats = false;

  constructor(heading: Heading, field: Field, vocabularies: Vocabulary[]) {
    this.#heading = heading;
    this.#field = field;
    this.#choices = choicesByLabel(field, vocabularies);
  }

  learn(own: Set<string>, inFile: Set<string>, stated: string | undefined, percentFormats = false): void {
    this.#decimal = stated ?? (own.size === 1 ? [...own][0] : undefined);
    this.#commasElsewhere = inFile.has(',');
    this.#percentFormats = percentFormats;
  }

  /** A value, or the code of what is wrong with it. */
  read(cell: Exclude<Cell, null>): Inputs[string] | { code: string } {
    if (cell instanceof Date) return { code: 'date-cell' };
    const { type } = this.#field;
    if (this.#mayBePicketNumber(cell)) return { code: 'ambiguous-picket' };
    if (type === 'number')
      return typeof cell === 'string' ? this.#readNumeral(unguarded(cell)) : this.#readNumber(cell);
    if (typeof cell === 'boolean' && type === 'boolean') return cell;
    const text = unguarded(String(cell));
    if (type === 'choice') return this.#choices.get(squeezed(text)) ?? text;
    if (type !== 'list') return text;
    try {
      const rows: unknown = JSON.parse(text);
      return Array.isArray(rows) ? (rows as Row[]) : text;
    } catch {
      return text;
    }
  }

  /** Under a bare heading "Picket", 4 may be 4 m or 400. */
  #mayBePicketNumber(cell: Exclude<Cell, null>): boolean {
    const { text, unit } = this.#heading;
    const bare = bareNumber.test(String(cell)) && /[1-9]/.test(String(cell));
    return bare && unit === '' && /^(picket|пикет|пк)$/.test(squeezed(text));
  }

  #readNumber(cell: number | boolean): Inputs[string] | { code: string } {
    const { unit } = this.#heading;
    if (typeof cell === 'boolean' || unit === '') return cell;
    if (unit === '%' && this.#percentFormats && cell !== 0 && Math.abs(cell) <= 1) return { code: 'ambiguous-percent' };
    return `${cell} ${unit}`;
  }

  #readNumeral(typed: string): string | { code: string } {
    let text = typed.replace(/(\d)['’](?=\d{3}(?!\d))/g, '$1');
    const mark = grouped.exec(text)?.[1];
    if (mark && this.#decimal) text = text.replace(mark, mark === this.#decimal ? '.' : '');
    else if (mark === ',' || (mark && this.#commasElsewhere)) return { code: 'ambiguous-number' };
    return bareNumber.test(text) ? `${text} ${this.#heading.unit}`.trimEnd() : text;
  }
}

/** The first row that names as many fields as any. A row of units alone may stand under it. */
function findHeader(
  { rows }: Grid,
  readHeading: (text: string) => Heading,
): { headings: Heading[]; known: number; next: number } {
  const count = (headings: Heading[]): number => headings.filter((heading) => heading.field).length;
  let best = { headings: [] as Heading[], known: 0, next: 0 };
  rows.slice(0, headerReach).forEach(({ cells }, index) => {
    const headings = cells.slice(0, 200).map((cell) => readHeading(String(cell ?? '')));
    if (count(headings) > best.known) best = { headings, known: count(headings), next: index + 1 };
  });

  const below = rows[best.next]?.cells ?? [];
  const numeric = best.headings.flatMap((heading, i) => (heading.field?.quantity && !isBlank(below[i]) ? [i] : []));
  const withUnits = best.headings.map((heading, i) =>
    numeric.includes(i) ? readHeading(`${heading.text}, ${String(below[i])}`) : heading,
  );
  const unitsRow = numeric.length > 0 && numeric.every((i) => withUnits[i]?.field && !withUnits[i].badUnit);
  return unitsRow ? { ...best, headings: withUnits, next: best.next + 1 } : best;
}

function headingProblems(
  napor: Napor,
  headings: Heading[],
  line: number,
  { fields, tolerateColumns }: TableOptions,
): Problem[] {
  const quantities = napor.quantities();
  return headings.flatMap(({ text, field, badUnit }, index): Problem[] => {
    const place = { line, column: text };
    if (!field && remarkHeading.test(squeezed(text))) return [];
    if (!field && tolerateColumns) return [{ code: 'column-ignored', ...place }];
    if (!field) return [{ code: 'unknown-column', ...place, allowed: fields.map(({ id }) => id).join(' ') }];
    const units = field.quantity ? quantities[field.quantity].units : [];
    if (badUnit) return [{ code: 'column-unit', ...place, allowed: units.map(({ id }) => id).join(' ') }];
    return headings.findIndex((other) => other.field === field) < index ? [{ code: 'column-twice', ...place }] : [];
  });
}

/** The one reader behind every import of a table: pasted text, CSV in any dialect, or XLSX. Throws `FileError`. */
export async function readTable(napor: Napor, source: Uint8Array | string, options: TableOptions): Promise<Table> {
  const group = wholeGroupsOf([options.calculator]);
  const vocabularies = await Promise.all([loadVocabulary('en', group), loadVocabulary('ru', group)]);
  const readHeading = headingReader(napor, options.fields, vocabularies);
  const grid = await readGrid(source, (candidate) => findHeader(candidate, readHeading).known);
  const { headings, known, next } = findHeader(grid, readHeading);
  const ids = options.fields.map(({ id }) => id);
  if (known === 0) throw new FileError({ code: 'no-header', fields: ids.slice(0, 12).join(' ') });

  const header = grid.rows[next - 1]!;
  const found = headingProblems(napor, headings, header.line, options);
  const faults = found.filter((problem) => problem.code !== 'column-ignored');
  if (faults.length > 0) throw new FileError(...faults);
  // Tables pasted one under another repeat their headings.
  const isHeader = (cells: Cell[]): boolean => cells.every((cell, i) => cell === header.cells[i]);
  const body = grid.rows.slice(next).filter(({ cells }) => !isHeader(cells));
  const total = body.at(-1);
  if (total && /^(total|итого|всего):?$/i.test(String(total.cells.find((cell) => cell) ?? ''))) {
    body.pop();
    found.push({ code: 'total-ignored', line: total.line });
  }
  if (body.length === 0) throw new FileError({ code: 'file-empty' });
  if (body.length > mostRows) throw new FileError({ code: 'file-too-long', max: mostRows });

  const marks = headings.map(({ field }, i) => marksIn(field?.quantity ? body.map(({ cells }) => cells[i]) : []));
  const inFile = new Set(marks.flatMap((own) => [...own]));
  const readers = headings.map((heading, index) => {
    const reader = heading.field && new ColumnReader(heading, heading.field, vocabularies);
    reader?.learn(
      marks[index]!,
      inFile,
      options.decimal && (options.decimal === 'comma' ? ',' : '.'),
      grid.percentFormats,
    );
    return reader;
  });
  const firstNamed = headings.findIndex(({ text }) => text !== '');

  const rows = body.map(({ line, cells }) => {
    const row: TableRow = { line, cells: {}, problems: [] };
    cells.forEach((cell, index) => {
      if (cell === null || cell === '') return;
      const { text = '', field } = headings[index] ?? {};
      const value = readers[index]?.read(cell);
      if (text === '' && index > firstNamed) row.problems.push({ code: 'stray-cell', line, text: String(cell) });
      if (!field || value === undefined) return;
      if (typeof value !== 'object' || !('code' in value) || Array.isArray(value))
        row.cells[field.id] = value as Inputs[string];
      else row.problems.push({ code: value.code, line, column: text, text: String(cell) });
    });
    return row;
  });
  const named = headings.flatMap(({ field, text }) => (field ? [[field.id, text] as const] : []));
  return { headings: Object.fromEntries(named), rows, warnings: found };
}
