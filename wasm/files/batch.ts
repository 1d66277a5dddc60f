import { isRecord } from '../shapes.ts';
import type { Description, Field, Inputs, Napor, Result, Row, Term } from '../types.ts';
import { verdictOf, type Verdict } from '../verdict.ts';
import type { Phrasebook } from '../words/phrasebook.ts';
import { descriptionOf } from './lists.ts';
import { problemText, withFileWords } from './problem-text.ts';
import { FileError, mostRows, type Problem } from './problems.ts';
import { projectOf } from './project.ts';
import { bareReading, refuseBadOptions, type Preview, type ReadOptions } from './reading.ts';
import { sourceOf } from './source.ts';
import { readTable } from './table/table.ts';
import { parseJson } from './text.ts';

/** One calculation of a batch. In JSON its number stands for its line. */
export interface Job {
  line: number;
  name: string;
  calculator: string;
  inputs: Inputs;
  /** What the reader could not make out in its row. */
  problems: Problem[];
}

export interface Outcome extends Omit<Job, 'problems'> {
  verdict: Verdict | 'refused';
  result: Result;
}

const nameColumn: Field = { id: 'name', type: 'text', required: false, advanced: false };

function jobsOfJson(json: unknown, calculator: string | undefined): Job[] {
  const entries: unknown[] = isRecord(json) && 'format' in json ? projectOf(json).calculations : [json].flat();
  if (entries.length > mostRows) throw new FileError({ code: 'file-too-long', max: mostRows });
  if (entries.length === 0) throw new FileError({ code: 'file-empty' });
  return entries.map((entry, index) => {
    const { name = '', calculator: own = calculator, ...rest } = isRecord(entry) ? entry : {};
    const problems = typeof own === 'string' ? [] : [{ code: 'calculator-needed' }];
    const inputs = (isRecord(entry) ? (rest.inputs ?? rest) : entry) as Inputs;
    return { line: index + 1, name: String(name), calculator: typeof own === 'string' ? own : '', inputs, problems };
  });
}

export interface BatchOptions extends ReadOptions {
  /** JSON names its calculators itself; a CSV or XLSX sheet needs this. */
  calculator?: string;
}

/** Its `problems` are those of the whole file. Each job has its own. */
export interface BatchPreview extends Preview {
  jobs: Job[];
}

/** Throws `FileError` only for a file that cannot be opened. */
export async function previewBatch(
  napor: Napor,
  file: Uint8Array | string,
  options: BatchOptions = {},
): Promise<BatchPreview> {
  refuseBadOptions(options);
  const { calculator } = options;
  const source = await sourceOf(file);
  if (source.format === 'json')
    return {
      jobs: jobsOfJson(parseJson(source.text), calculator),
      reading: bareReading('json'),
      warnings: [],
      problems: [],
    };
  if (calculator === undefined) throw new FileError({ code: 'calculator-needed' });
  const { id, inputs: fields } = descriptionOf(napor, calculator);
  const { rows, reading, warnings, problems } = await readTable(
    napor,
    source,
    { calculator: id, roles: [nameColumn, ...fields] },
    options,
  );
  const jobs = rows.map(({ line, cells: { name, ...inputs }, problems }) => {
    return { line, name: typeof name === 'string' ? name : '', calculator, inputs, problems };
  });
  return { jobs, reading, warnings, problems };
}

/** The jobs of `previewBatch`, without its warnings. Throws `FileError`. */
export async function readBatch(napor: Napor, file: Uint8Array | string, options?: BatchOptions): Promise<Job[]> {
  const { jobs, problems } = await previewBatch(napor, file, options);
  if (problems.length > 0) throw new FileError(...problems);
  return jobs;
}

/** A bad row is refused on its own. `book` words the reader's problems. */
export function runJob(napor: Napor, { problems, ...job }: Job, book: Phrasebook): Outcome {
  const errors = problems.map(({ line, column, ...problem }) => {
    return { ...problem, line, field: column ?? 'inputs', message: problemText({ ...problem, column }, book) };
  });
  const result: Result = errors.length > 0 ? { ok: false, errors } : napor.calculate(job.calculator, job.inputs);
  return { ...job, verdict: result.ok ? verdictOf(result) : 'refused', result };
}

/** What a reader must know of a result beside its figures: errors, failed checks and warnings. */
export function remarksOn(result: Result, book: Phrasebook): string[] {
  if (!result.ok) return result.errors.map((error) => `${book.name(error.field)}: ${withFileWords(book).error(error)}`);
  return [
    ...result.checks
      .filter(({ passed }) => !passed)
      .map((check) => `${book.checkAt(check)}: ${book.comparison(check)}.`),
    ...result.notes.filter(({ kind }) => kind === 'warning').map((note) => book.note(note)),
  ];
}

/** What a result's verdict relies on. */
export const conditionsOf = (result: Result, book: Phrasebook): string[] =>
  result.ok ? result.conditions.map((condition) => book.condition(condition)) : [];

/** A row of `summaryColumns`. It keeps no working, so a long batch stays small. */
export function summaryRow({ line, name, calculator, verdict, result }: Outcome, book: Phrasebook): Row {
  const figures = result.ok ? { ...result.inputs, ...result.values } : {};
  const scalars = Object.entries(figures).filter(([, value]) => typeof value !== 'object');
  const remarks = remarksOn(result, book).join(' ');
  const row = { ...(Object.fromEntries(scalars) as Row), line, name, calculator, verdict: book.word(verdict), remarks };
  const conditions = conditionsOf(result, book).join(' ');
  return conditions ? { ...row, conditions } : row;
}

/** The line and name, the verdict, the inputs that the batch gives, every output, the remarks and the conditions. */
export function summaryColumns(descriptions: readonly Description[], jobs: readonly Job[]): Term[] {
  const used = descriptions.filter(({ id }) => jobs.some((job) => job.calculator === id));
  const given = new Set(jobs.flatMap((job) => (isRecord(job.inputs) ? Object.keys(job.inputs) : [])));
  const text = (id: string): Term => ({ id, type: 'text' });
  const columns: Term[] = [
    { id: 'line', type: 'number', quantity: 'count' },
    ...['name', ...(used.length > 1 ? ['calculator'] : []), 'verdict'].map(text),
    ...used.flatMap(({ inputs }) => inputs.filter(({ id, type }) => given.has(id) && type !== 'list')),
    ...used.flatMap(({ outputs }) => outputs),
    text('remarks'),
    text('conditions'),
  ];
  return columns.filter((column, index) => columns.findIndex(({ id }) => id === column.id) === index);
}
