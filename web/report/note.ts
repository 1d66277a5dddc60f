import { version } from '../../package.json';
import { originIds } from '../../wasm/shapes.ts';
import type { Answer, Row, Term } from '../../wasm/types.ts';
import { doubtsOf, notesBeyondConditions } from '../../wasm/verdict.ts';
import { isLoadCheck, percentOf, printedNumber, roundTo } from '../../wasm/words/numbers.ts';
import { toUnit } from '../../wasm/words/phrasebook.ts';
import { leftFromExample } from '../form/example.ts';
import type { Form } from '../form/form.ts';
import { defaultsTaken } from '../form/needs.ts';
import { holds, originOfBlank } from '../form/origins.ts';
import type { ToolsLocale } from '../locales/index.ts';
import { checkText, lowered, quotedCheck } from '../view/sentence.ts';
import { summaryOf } from '../view/summary.ts';
import { isReported, type OpenCalculator, type View } from '../view/view.ts';
import type { Block, NoteCell } from '../working/blocks.ts';
import { symbolFormula } from '../working/formula.ts';
import { workingLines } from '../working/lines.ts';

export interface Heading {
  project: string;
  name: string;
  author: string;
  /** As `<input type="date">` gives it. */
  date: string;
}

const mostColumns = 9;

/** A table too wide for the page goes in parts, each led by the words that name its rows. */
function dataTables(form: Form, columns: readonly Term[], rows: readonly Row[]): Block[] {
  const shown = columns.filter(({ id }) => rows.some((row) => id in row));
  const keys = shown.slice(0, shown[1]?.type === 'text' || shown[1]?.type === 'choice' ? 2 : 1);
  const rest = shown.slice(keys.length);
  const count = Math.max(1, Math.ceil(rest.length / (mostColumns - keys.length)));
  const width = Math.ceil(rest.length / count);
  return Array.from({ length: count }, (_, part) =>
    dataTable(form, [...keys, ...rest.slice(part * width, (part + 1) * width)], rows),
  );
}

function dataTable(form: Form, shown: readonly Term[], rows: readonly Row[]): Block {
  const { book } = form.words.value;
  const cells = rows.map((row) => shown.map((column) => book.cell(column, row[column.id])));
  return { kind: 'table', head: shown.map((column) => book.heading(column)), rows: cells };
}

/** `text` with where a field's value came from, unless it was typed. */
function withOrigin(text: string, form: Form, id: string, report: ToolsLocale['report']): string {
  const { book, ui } = form.words.value;
  const whole = form.whole(id);
  const origins = originIds.filter((origin) => holds(whole, origin));
  const mixed = origins.length > 1 || holds(whole, undefined);
  const remarks = origins.map((from) =>
    mixed ? book.fill(report.partly, { origin: ui.origins[from] }) : ui.origins[from],
  );
  return remarks.length > 0 ? `${text} (${remarks.join(', ')})` : text;
}

const footnoteBlocks = (lines: string[]): Block[] =>
  lines.length > 0 ? [{ kind: 'footnotes', text: lines.join('\n') }] : [];

/** An input is printed in the unit of its field and with all the digits that were typed. */
function inputBlocks(form: Form, answer: Answer, { report }: ToolsLocale): Block[] {
  const { book, ui } = form.words.value;
  const rows: NoteCell[][] = [];
  const lists: Block[] = [];
  for (const field of form.description.inputs) {
    const value = answer.inputs[field.id];
    const given = field.id in form.inputs.value || (field.id === 'material' && 'pipe' in answer.inputs);
    if (Array.isArray(value))
      lists.push(
        { kind: 'text', text: withOrigin(book.name(field.id), form, field.id, report) },
        ...dataTables(form, field.columns ?? [], value),
      );
    if (value === undefined || Array.isArray(value) || (field.type === 'text' && String(value).includes('\n')))
      continue;
    let text = book.value(field, value);
    if (typeof value === 'number' && field.quantity) {
      const inField = book.withUnits(() => form.entry(field.id).unit);
      const figure = printedNumber(roundTo(toUnit(value, inField.unit(field.quantity)), given ? 7 : 4), book.language);
      text = `${figure}\u00a0${inField.unitLabel(field.quantity)}`.trimEnd();
    }
    rows.push([
      book.name(field.id),
      field.symbol ? symbolFormula(field.symbol, book) : '',
      given ? withOrigin(text, form, field.id, report) : `${text} (${ui.origins[originOfBlank(field, value)]})`,
    ]);
  }
  return [
    { kind: 'table', head: [report.quantity, report.symbol, report.value], rows, widths: [46, 16, 38] },
    ...lists,
  ];
}

function checkBlocks(form: Form, answer: Answer, { report }: ToolsLocale): Block[] {
  const { book, ui } = form.words.value;
  if (answer.checks.length === 0) return [];
  const rows = answer.checks.map((check) => [
    book.checkAt(check),
    book.comparison(check),
    book.cite(check),
    [
      book.word(check.passed ? 'passed' : 'failed') + (isLoadCheck(check) ? `, ${percentOf(check)}` : ''),
      ...check.remedies.map((remedy) => book.remedy(remedy)),
    ].join('\n'),
  ]);
  const head = [report.check, report.comparison, report.clause, report.conclusion];
  return [
    { kind: 'heading', text: ui.answer.checks },
    { kind: 'table', head, rows, widths: [25, 30, 20, 25] },
    ...footnoteBlocks(book.footnotes(answer.checks)),
  ];
}

/** The fields that are left from the example, in words. */
export const exampleNames = (form: Form): string =>
  leftFromExample(form)
    .map((id) => lowered(form.words.value.book.name(id)))
    .join(', ');

/** Once anything is measured, the defaults that stand for what else the form asks. */
const assumedReadings = (form: Form, { measured = [] }: View): string =>
  (measured.some((reading) => form.isFilled(reading)) ? defaultsTaken(form) : [])
    .map((id) => lowered(form.words.value.book.name(id)))
    .join(', ');

/** The verdict never stands on paper without what was left in doubt and what it relies on. */
function verdictBlocks(calculator: OpenCalculator, answer: Answer, { report }: ToolsLocale): Block[] {
  const { form, view } = calculator;
  const { book } = form.words.value;
  const { headline, subject, verdictText } = summaryOf(calculator, answer);
  const check = quotedCheck(answer, view.leadChecks);
  const verdict = [verdictText, check && checkText(check, form.words.value)];
  const names = exampleNames(form);
  const assumed = assumedReadings(form, view);
  const blocks: Block[] = [
    ...(assumed ? [{ kind: 'verdict', text: book.fill(report.notMeasured, { names: assumed }) } as const] : []),
    ...(names ? [{ kind: 'verdict', text: book.fill(report.ofExample, { names }) } as const] : []),
    { kind: 'verdict', text: headline },
    { kind: 'text', text: subject },
    { kind: 'verdict', text: `${report.conclusion}: ${verdict.filter(Boolean).join('. ')}` },
  ];
  const doubts = doubtsOf(answer).map((note) => book.note(note));
  if (doubts.length > 0) blocks.push({ kind: 'list', items: doubts });
  const conditions = answer.conditions.map((condition) => book.condition(condition));
  if (conditions.length > 0)
    blocks.push({ kind: 'verdict', text: `${book.word('provided')}:` }, { kind: 'list', items: conditions });
  return blocks;
}

export function noteOf({ form, view }: OpenCalculator, answer: Answer, heading: Heading, tools: ToolsLocale): Block[] {
  const { book, ui } = form.words.value;
  const { report, editions } = tools;
  const { id, outputs, tables } = form.description;
  const date =
    heading.date &&
    new Date(`${heading.date}T12:00`).toLocaleDateString(book.language === 'ru' ? 'ru' : 'en-GB', {
      dateStyle: 'long',
    });
  const results = outputs.filter(isReported).flatMap((output) => {
    const value = answer.values[output.id];
    return value === undefined ? [] : [[book.name(output.id), book.value(output, value)]];
  });
  const notes = (['warning', 'assumption', 'advice'] as const).flatMap((kind): Block[] => {
    const items = notesBeyondConditions(answer)
      .filter((note) => note.kind === kind)
      .map((note) => book.note(note));
    return items.length > 0
      ? [
          { kind: 'heading', text: ui.answer[kind] },
          { kind: 'list', items },
        ]
      : [];
  });
  const references = [...answer.steps, ...answer.checks].map(({ reference }) => reference).join(' ');
  const cited = Object.entries(editions).flatMap(([name, text]) => (references.includes(name) ? [text] : []));

  // People sign a record for what they saw, so with any of the example in it this stays a note.
  const record = exampleNames(form) ? undefined : view.record?.(answer, form.words.value, tools);

  return [
    { kind: 'title', text: record?.title ?? `${report.title}. ${book.vocabulary.titles[id]}` },
    {
      kind: 'table',
      rows: [
        [report.project, heading.project],
        [report.name, heading.name],
        [report.author, heading.author],
        [report.date, date],
      ],
      widths: [22, 78],
    },
    ...verdictBlocks({ form, view }, answer, tools),
    { kind: 'heading', text: report.inputs },
    ...inputBlocks(form, answer, tools),
    { kind: 'heading', text: report.drawing },
    { kind: 'figures' },
    { kind: 'heading', text: ui.answer.working },
    { kind: 'text', text: ui.answer.inBaseUnits },
    { kind: 'working', lines: workingLines(answer, form.description, book) },
    ...footnoteBlocks(book.footnotes(answer.steps)),
    { kind: 'heading', text: ui.answer.results },
    { kind: 'table', head: [report.quantity, report.value], rows: results, widths: [62, 38] },
    ...checkBlocks(form, answer, tools),
    ...tables.filter(isReported).flatMap(({ id: name, columns }): Block[] => {
      const rows = answer.tables[name];
      if (!rows || record) return [];
      const sheet = view.sheets?.[name]?.(answer, form.words.value, columns) ?? { columns, rows };
      return [{ kind: 'heading', text: book.name(name) }, ...dataTables(form, sheet.columns, sheet.rows)];
    }),
    ...notes,
    { kind: 'heading', text: report.methods },
    { kind: 'list', items: [...cited, report.compliance, book.fill(report.product, { version })] },
    ...(record?.blocks ?? [{ kind: 'text', text: report.signatures }]),
  ];
}
