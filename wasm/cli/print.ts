import { conditionsOf } from '../files/batch.ts';
import type { ListPreview } from '../files/lists.ts';
import { problemText } from '../files/problem-text.ts';
import type { Answer, Description, Field, Result } from '../types.ts';
import { notesBeyondConditions, verdictOf } from '../verdict.ts';
import { isLoadCheck, percentOf } from '../words/numbers.ts';
import type { Phrasebook } from '../words/phrasebook.ts';

/** A file's text must not reach the terminal as escape sequences. */
export const harmless = (text: string): string =>
  text.replace(/[^\P{Cc}\n]/gu, '\ufffd').replace(/[\u00a0\u202f]/g, ' ');

export function aligned(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  return rows
    .map((row) =>
      row
        .map((cell, i) => cell.padEnd(widths[i] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** What follows a verdict wherever one is printed. */
export function conditionLines(result: Result, book: Phrasebook): string[] {
  const conditions = conditionsOf(result, book);
  return conditions.length > 0 ? [`${book.word('provided')}:`, ...conditions.map((text) => `* ${text}`)] : [];
}

export function answerText(answer: Answer, { outputs, tables }: Description, book: Phrasebook): string {
  const values = outputs.flatMap((output) => {
    const value = answer.values[output.id];
    return value === undefined ? [] : [[book.name(output.id), book.value(output, value)]];
  });
  const checks = answer.checks.map((check) => [
    book.word(check.passed ? 'passed' : 'failed'),
    book.checkAt(check),
    isLoadCheck(check) ? percentOf(check) : '',
    [book.comparison(check), ...check.remedies.map((remedy) => book.remedy(remedy))].join('. ').replaceAll('..', '.'),
  ]);
  const sheets = tables
    .filter(({ onlyFor }) => onlyFor !== 'programs')
    .map(({ id, columns }) => {
      const rows = answer.tables[id] ?? [];
      const shown = columns.filter((column) => rows.some((row) => column.id in row));
      const cells = rows.map((row) => shown.map((column) => book.cell(column, row[column.id], '')));
      return rows.length > 0
        ? `${book.name(id)}\n${aligned([shown.map((column) => book.heading(column)), ...cells])}`
        : '';
    });
  const notes = notesBeyondConditions(answer)
    .map((note) => `${note.kind === 'warning' ? '!' : '-'} ${book.note(note)}`)
    .join('\n');
  const verdict = [book.word(verdictOf(answer)), ...conditionLines(answer, book)].join('\n');
  return [aligned(values), ...sheets, notes, aligned(checks), verdict].filter(Boolean).join('\n\n');
}

/** Roles and columns go by their ids, as `--columns` takes them. */
export function readingText(
  { reading, rows, warnings, problems }: ListPreview,
  columns: readonly Field[],
  book: Phrasebook,
): string {
  const shown = columns.map(({ id }) => id).filter((id) => rows.some((row) => id in row));
  const sheets = reading.sheets.map((name) => (name === reading.sheet ? `[${name}]` : name));
  return [
    `${reading.format.toUpperCase()} ${sheets.join('; ')}`.trim(),
    aligned(reading.columns.map(({ number, heading, as = '-', unit }) => [String(number), heading, as, unit])),
    aligned([shown, ...rows.map((row) => shown.map((id) => String(row[id] ?? '')))]),
    warnings.map((warning) => `! ${problemText(warning, book)}`).join('\n'),
    problems.map((problem) => problemText(problem, book)).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function allowedText(field: Field): string {
  if (field.type === 'number') return `${field.min} … ${field.max} ${field.unit === '1' ? '' : field.unit}`.trim();
  if (field.type === 'list') return `JSON or a file of rows: ${field.columns?.map(({ id }) => id).join(', ')}`;
  return field.choices?.join(' | ') ?? (field.type === 'boolean' ? '' : field.type);
}

export function calculatorHelp({ id, inputs, example }: Description, book: Phrasebook): string {
  const flags = inputs.map((field) => {
    const fallback = field.default === undefined ? '' : `; default ${String(field.default)}`;
    return [`  --${field.id}`, book.name(field.id), allowedText(field) + (field.required ? '; required' : fallback)];
  });
  const quoted = (value: unknown): string =>
    typeof value === 'object' ? `'${JSON.stringify(value)}'` : JSON.stringify(value);
  const usage = Object.entries(example).map(([field, value]) => `--${field} ${quoted(value)}`);
  return `${book.vocabulary.titles[id]}\n\n${aligned(flags)}\n\nnapor calc ${id} ${usage.join(' ')}`;
}

export const help = `Napor: pipeline design from the command line.

  napor list                            the calculators
  napor calc ID --help                  one calculator's fields, with an example
  napor calc ID --FIELD VALUE ...       one calculation: --flow "20 l/s"; a bare number is SI
  napor run FILE [--calculator ID]      a batch: JSON, or CSV or XLSX with --calculator; - is standard input
  napor read FILE [--calculator ID] [--field LIST]
                                        how a file is read into a list; by default a route's points

  --json                  whole results as JSON, in base units
  --lang en|ru            the language of the output
  --units si|norms|us     the units of the output
  --out FILE              run: write the results to a .csv or .xlsx file
  --decimal comma|point   a file's decimal mark, where 1,000 or 1.000 is ambiguous
  --sheet NAME            the sheet of a workbook, or the line of a drawing or a map
  --header-line N         the last line of a table's headings; 0 if it has none
  --columns LIST          what columns are, by number or heading: "2=legLength:m; Pressure=:bar; 5="
  --drawing-unit UNIT     of a DXF: m, mm, cm, ft or in
  --plan-tolerance M, --level-tolerance M
                          how far a thinned line may stray, in metres
  --version

Exit code: 0 if nothing failed, 1 if a check failed, 2 for bad input.`;
