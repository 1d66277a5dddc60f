#!/usr/bin/env node
import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { version } from '../../package.json';
import { previewBatch, remarksOn, runJob, summaryColumns, summaryRow, type Outcome } from '../files/batch.ts';
import { descriptionOf, previewList, readList } from '../files/lists.ts';
import { problemText } from '../files/problem-text.ts';
import { FileError, refuseIfLarge } from '../files/problems.ts';
import type { ReadOptions } from '../files/reading.ts';
import { csvOf, xlsxOf } from '../files/sheets.ts';
import { decodeText, looksLikeJson } from '../files/text.ts';
import { isCalculatorId, loadNapor, loadPhrasebook } from '../napor.ts';
import type { Description, Inputs, Napor, Row } from '../types.ts';
import type { Phrasebook } from '../words/phrasebook.ts';
import { parseArguments, take, takeChoice, takeReadOptions, UsageError, type Arguments } from './arguments.ts';
import { aligned, answerText, calculatorHelp, conditionLines, harmless, help, readingText } from './print.ts';

const exitCodes = { passed: 0, unchecked: 0, incomplete: 0, failed: 1, refused: 2 };

interface Context {
  napor: Napor;
  book: Phrasebook;
  flags: Arguments['flags'];
  json: boolean;
  reading: ReadOptions;
}

const say = (text: string): void => console.log(harmless(text));
const complain = (text: string): void => console.error(harmless(text));
const jsonOf = (value: unknown): string =>
  JSON.stringify(value, (_, member: unknown) => (member instanceof Float64Array ? [...member] : member));

/** Stops at the limit, so that an endless stream is refused too. */
async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
    refuseIfLarge((size += chunk.length));
    chunks.push(chunk);
  }
  return new Uint8Array(Buffer.concat(chunks));
}

function refuseOtherFlags({ flags }: Context): void {
  const [stranger] = flags.keys();
  if (stranger !== undefined) throw new UsageError(`There is no option --${stranger}.`);
}

/** A few names are worded otherwise in other calculators, so an answer takes the words of its own alone. */
async function wordsOf(ids: readonly string[], book: Phrasebook): Promise<Phrasebook> {
  const calculators = [...new Set(ids)].filter(isCalculatorId);
  if (calculators.length === 0) return book;
  const own = await loadPhrasebook({ language: book.language, calculators });
  return own.withUnits((quantity) => book.unit(quantity).id);
}

function list(context: Context): number {
  refuseOtherFlags(context);
  const calculators = context.napor.describe();
  if (context.json) console.log(jsonOf(calculators));
  else say(aligned(calculators.map(({ id }) => [id, context.book.vocabulary.titles[id] ?? ''])));
  return 0;
}

/** A list is JSON or the path of a file; a text that begins with @ is read from that file. */
async function inputsOf(
  { napor, book, flags, reading }: Context,
  { id, inputs: fields }: Description,
): Promise<Inputs> {
  const entries: [string, Inputs[string]][] = [];
  for (const [name, value] of flags) {
    const type = fields.find((field) => field.id === name)?.type;
    if (type === 'list') {
      const source = looksLikeJson(value) ? value : await readBytes(value.replace(/^@/, ''));
      const { rows, warnings } = await readList(napor, source, { ...reading, calculator: id, field: name });
      for (const warning of warnings) complain(problemText(warning, book));
      entries.push([name, rows]);
    } else {
      entries.push([
        name,
        type === 'text' && value.startsWith('@') ? decodeText(await readBytes(value.slice(1))) : value,
      ]);
    }
  }
  return Object.fromEntries(entries);
}

async function calc(context: Context, id: string): Promise<number> {
  const { napor, flags, json } = context;
  const book = await wordsOf([id], context.book);
  const description = descriptionOf(napor, id);
  if (flags.has('help')) {
    say(calculatorHelp(description, book));
    return 0;
  }
  const inputs = await inputsOf(context, description);
  const { result, verdict } = runJob(napor, { line: 1, name: '', calculator: id, inputs, problems: [] }, book);
  if (json) console.log(jsonOf(result));
  else if (result.ok) say(answerText(result, description, book));
  else for (const error of result.errors) complain(`--${error.message}`);
  return exitCodes[verdict];
}

function outcomeText(
  { line, name, calculator, verdict, result }: Outcome,
  descriptions: Description[],
  book: Phrasebook,
): string {
  const outputs = descriptions.find(({ id }) => id === calculator)?.outputs ?? [];
  const figures = outputs.slice(0, 5).flatMap((output) => {
    const value = result.ok ? result.values[output.id] : undefined;
    return value === undefined ? [] : [`${book.name(output.id)} ${book.value(output, value)}`];
  });
  const title = [book.fill(book.word('line'), { line }), name.replaceAll('\n', ' ')].filter(Boolean).join(', ');
  return [
    `${title}: ${book.word(verdict)}`,
    ...conditionLines(result, book),
    figures.join('; '),
    ...remarksOn(result, book),
  ]
    .filter(Boolean)
    .join('\n  ');
}

/** Waits for a slow reader, so that a long batch is never held in memory. */
const write = (text: string): Promise<unknown> => new Promise((resolve) => process.stdout.write(text, resolve));

async function run(context: Context, path: string): Promise<number> {
  const { napor, flags, json, reading } = context;
  const [calculator, out] = [take(flags, 'calculator'), take(flags, 'out')];
  refuseOtherFlags(context);
  if (out !== undefined && !/\.(csv|xlsx)$/i.test(out)) throw new UsageError('--out names a .csv or an .xlsx file.');
  if (out === path) throw new UsageError('--out would overwrite the input.');
  const { jobs, warnings, problems } = await previewBatch(napor, await readBytes(path), { ...reading, calculator });
  if (problems.length > 0) throw new FileError(...problems);
  const book = await wordsOf(
    jobs.map((job) => job.calculator),
    context.book,
  );
  for (const warning of warnings) complain(problemText(warning, book));
  const descriptions = napor.describe();
  const rows: Row[] = [];
  let exitCode = 0;
  for (const [index, job] of jobs.entries()) {
    const outcome = runJob(napor, job, book);
    const { line, name, verdict, result } = outcome;
    exitCode = Math.max(exitCode, exitCodes[verdict]);
    if (out !== undefined) rows.push(summaryRow(outcome, book));
    if (json)
      await write(`${index ? ',' : '['}\n${jsonOf({ line, name, calculator: job.calculator, verdict, ...result })}`);
    else if (out === undefined || exitCodes[verdict] > 0)
      await write(`${harmless(outcomeText(outcome, descriptions, book))}\n`);
  }
  if (json) await write('\n]\n');
  if (out !== undefined) {
    const sheet = { columns: summaryColumns(descriptions, jobs), rows };
    await writeFile(
      out,
      /csv$/i.test(out) ? csvOf(sheet, book) : new Uint8Array(await (await xlsxOf(sheet, book)).arrayBuffer()),
    );
  }
  return exitCode;
}

/** Shows what an import would make of a file. */
async function read(context: Context, path: string): Promise<number> {
  const { napor, flags, json, reading } = context;
  const description = descriptionOf(napor, take(flags, 'calculator') ?? 'route');
  const field =
    take(flags, 'field') ?? description.inputs.find(({ required, columns }) => required && columns)?.id ?? '';
  refuseOtherFlags(context);
  const preview = await previewList(napor, await readBytes(path), { ...reading, calculator: description.id, field });
  const columns = description.inputs.find(({ id }) => id === field)!.columns!;
  if (json) console.log(jsonOf(preview));
  else say(readingText(preview, columns, await wordsOf([description.id], context.book)));
  return preview.problems.length > 0 ? exitCodes.refused : 0;
}

async function main(args: string[]): Promise<number> {
  const fields = (await loadNapor()).describe().flatMap(({ inputs }) => inputs);
  const switches = ['json', 'help', 'version', ...fields.filter(({ type }) => type === 'boolean').map(({ id }) => id)];
  const { words, flags } = parseArguments(args, (name) => switches.includes(name));
  const [command, subject, extra] = words;
  if (flags.has('version') || command === 'help' || (flags.has('help') && !(command === 'calc' && subject))) {
    say(flags.has('version') ? version : help);
    return 0;
  }

  const language = takeChoice(flags, 'lang', ['en', 'ru']);
  const system = takeChoice(flags, 'units', ['si', 'norms', 'us']) ?? 'si';
  const reading = takeReadOptions(flags);
  const json = take(flags, 'json') === 'true';
  const [napor, phrasebook] = await Promise.all([loadNapor({ language }), loadPhrasebook({ language })]);
  const book = phrasebook.withUnits((quantity) => phrasebook.quantities[quantity][system]);
  const context = { napor, book, flags, json, reading };
  try {
    if (extra !== undefined) throw new UsageError(`What is "${extra}"? Quote a value that has a space: "20 l/s".`);
    if (command === 'list' && subject === undefined) return list(context);
    if (command === 'calc' && subject !== undefined) return await calc(context, subject);
    if (command === 'run' && subject !== undefined) return await run(context, subject);
    if (command === 'read' && subject !== undefined) return await read(context, subject);
    throw new UsageError(help);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const errors = error.problems.map((problem) => ({ ...problem, message: problemText(problem, book) }));
    if (json) console.log(jsonOf({ ok: false, errors }));
    else for (const { message } of errors) complain(message);
    return exitCodes.refused;
  }
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());
process.exitCode = await main(process.argv.slice(2)).catch((error: Error) => {
  // Node's own 1 for an uncaught error would read as a failed check.
  complain(error instanceof UsageError || 'code' in error ? error.message : (error.stack ?? error.message));
  return exitCodes.refused;
});
