import type { Answer, Step } from '../../wasm/types.ts';
import { notesBeyondConditions } from '../../wasm/verdict.ts';
import type { Form } from '../form/form.ts';
import { originOfBlank } from '../form/origins.ts';
import { isReported } from '../view/view.ts';
import type { Block, NoteCell, NoteTable } from '../working/blocks.ts';
import { symbolFormula } from '../working/formula.ts';
import { workingLines } from '../working/lines.ts';
import { drawingBlocks } from './drawings.tsx';
import { conclusionOf } from './lead.ts';
import { inputText, withOrigin, type Subject } from './subject.ts';
import { dataTables } from './tables.ts';

/** A numbered part of a note, which the user may leave out. */
export interface Section {
  /** The same in every calculation: `inputs`, `list.ID`, `table.ID`. */
  id: string;
  title: string;
  /** Of a list or a table. */
  rows?: number;
  /** It goes in unless the user says otherwise. */
  usual: boolean;
  blocks: () => Block[];
}

/** Rows. A longer table is better read as a spreadsheet; a list of inputs is narrow, and is what the note rests on. */
const longest = { table: 60, list: 1000, catalog: 30 };

const footnotes = (lines: string[]): Block[] =>
  lines.length > 0 ? [{ kind: 'footnotes', text: lines.join('\n') }] : [];

const repeatsInput = ({ id, symbol, value, expression }: Step, form: Form, { inputs }: Answer): boolean =>
  !expression && inputs[id] === value && form.field(id)?.symbol === symbol;

function inputBlocks(subject: Subject): Block[] {
  const {
    form,
    answer,
    tools: { report },
  } = subject;
  const { book, ui } = form.words.value;
  const sources = answer.steps.filter((step) => repeatsInput(step, form, answer));
  const rows = form.description.inputs.flatMap((field): NoteCell[][] => {
    const value = answer.inputs[field.id];
    if (value === undefined || Array.isArray(value) || (field.type === 'text' && String(value).includes('\n')))
      return [];
    const given = field.id in form.inputs.value || (field.id === 'material' && 'pipe' in answer.inputs);
    const text = inputText(form, field, value);
    const source = sources.find(({ id }) => id === field.id);
    const origin = [ui.origins[originOfBlank(field, value)], source && book.cite(source)].filter(Boolean).join('; ');
    const symbol = field.symbol ? symbolFormula(field.symbol, book) : '';
    return [[book.name(field.id), symbol, given ? withOrigin(text, subject, field.id) : `${text} (${origin})`]];
  });
  return [
    { kind: 'table', head: [report.quantity, report.symbol, report.value], rows, widths: [42, 14, 44] },
    ...footnotes(book.footnotes(sources)),
  ];
}

function listSections(subject: Subject): Section[] {
  const { form, answer } = subject;
  const { book } = form.words.value;
  return form.description.inputs.flatMap(({ id, columns = [] }): Section[] => {
    const rows = answer.inputs[id];
    if (!Array.isArray(rows) || rows.length === 0) return [];
    const usual = rows.length <= (id === 'catalog' ? longest.catalog : longest.list);
    return [
      {
        id: `list.${id}`,
        title: withOrigin(book.name(id), subject, id),
        rows: rows.length,
        usual,
        blocks: () => dataTables(columns, rows, book),
      },
    ];
  });
}

function resultTable({ form, answer, tools: { report } }: Subject): NoteTable {
  const { book } = form.words.value;
  const rows = form.description.outputs.filter(isReported).flatMap((output) => {
    const value = answer.values[output.id];
    return value === undefined ? [] : [[book.name(output.id), book.value(output, value)]];
  });
  return { kind: 'table', head: [report.quantity, report.value], rows, widths: [62, 38] };
}

function checkBlocks({ form, answer, tools: { report } }: Subject): Block[] {
  const { book } = form.words.value;
  const rows = answer.checks.map((check) => [
    book.checkAt(check),
    book.comparison(check),
    book.cite(check),
    conclusionOf(check, book),
  ]);
  const head = [report.check, report.comparison, report.clause, report.conclusion];
  return [{ kind: 'table', head, rows, widths: [31, 31, 21, 17] }, ...footnotes(book.footnotes(answer.checks))];
}

function tableSections({ form, view, answer }: Subject): Section[] {
  const words = form.words.value;
  return form.description.tables.filter(isReported).flatMap(({ id, columns }): Section[] => {
    const rows = answer.tables[id];
    if (!rows?.length) return [];
    const blocks = (): Block[] => {
      const sheet = view.sheets?.[id]?.(answer, words, columns) ?? { columns, rows };
      return dataTables(sheet.columns, sheet.rows, words.book);
    };
    return [
      {
        id: `table.${id}`,
        title: words.book.name(id),
        rows: rows.length,
        usual: rows.length <= longest.table && !view.record,
        blocks,
      },
    ];
  });
}

/** The table of inputs gives their symbols and sources, so the working does not give them again. */
function workingBlocks({ form, answer }: Subject, withInputs: boolean): Block[] {
  const { book, ui } = form.words.value;
  const steps = answer.steps.filter((step) => !(withInputs && repeatsInput(step, form, answer)));
  const lines = workingLines({ ...answer, steps, ...(withInputs && { inputs: {} }) }, form.description, book);
  return [
    { kind: 'label', text: ui.answer.inBaseUnits },
    { kind: 'working', lines },
    ...footnotes(book.footnotes(answer.steps)),
  ];
}

/** `withInputs` says whether the note has the section of inputs. */
export function sectionsOf(subject: Subject, withInputs: boolean): Section[] {
  const {
    form,
    answer,
    tools: { report },
  } = subject;
  const { book, ui } = form.words.value;
  const section = (id: string, title: string, has: unknown, blocks: Section['blocks']): Section[] =>
    has ? [{ id, title, usual: true, blocks }] : [];
  const notes = (kind: 'assumption' | 'advice'): Section[] => {
    const items = notesBeyondConditions(answer)
      .filter((note) => note.kind === kind)
      .map((note) => book.note(note));
    return section(kind, ui.answer[kind], items.length, () => [{ kind: 'list', items }]);
  };
  const drawings = drawingBlocks(subject);
  return [
    ...section('inputs', report.inputs, true, () => inputBlocks(subject)),
    ...listSections(subject),
    ...notes('assumption'),
    ...section('results', ui.answer.results, true, () => [resultTable(subject)]),
    ...section('checks', ui.answer.checks, answer.checks.length, () => checkBlocks(subject)),
    ...section('drawings', report.drawings, drawings.length, () => drawings),
    ...tableSections(subject),
    ...notes('advice'),
    ...section('working', ui.answer.working, answer.steps.length, () => workingBlocks(subject, withInputs)),
  ];
}
