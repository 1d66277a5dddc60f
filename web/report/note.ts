import { version } from '../../package.json';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import type { Brand, Stamp } from '../components/context.ts';
import type { ToolsLocale } from '../locales/index.ts';
import { withCode } from '../paper/stamp.ts';
import { summaryOf } from '../view/summary.ts';
import type { Block } from '../working/blocks.ts';
import { referencesIn } from '../working/references.ts';
import { leadOf, obstaclesOf } from './lead.ts';
import { sectionsOf, type Section } from './sections.ts';
import { exampleNames, type Subject } from './subject.ts';

/** It starts a page. */
export interface Chapter {
  blocks: Block[];
  /** It is set smaller, within reason, until it takes one page. */
  onePage?: boolean;
}

/** By a section's id, whether the user has put it in or taken it out. */
export type Choices = Partial<Record<string, boolean>>;

export const isChosen = ({ id, usual }: Section, choices: Choices): boolean => choices[id] ?? usual;

export interface Cover {
  stamp: Stamp;
  brand?: Brand;
  tools: ToolsLocale;
  book: Phrasebook;
}

function headOf(
  title: string,
  parts: readonly (keyof Stamp)[],
  { stamp, brand, tools: { report }, book }: Cover,
): Block[] {
  const day = new Date(`${stamp.date}T12:00`);
  const date = Number.isNaN(day.getTime())
    ? ''
    : day.toLocaleDateString(book.language === 'ru' ? 'ru' : 'en-GB', { dateStyle: 'long' });
  const about = [...parts.map((part) => withCode(stamp, 'РР', book)[part]), date].filter(Boolean).join(' · ');
  return [
    ...(brand ? [{ kind: 'brand', name: brand.name ?? '', logo: brand.logo } as const] : []),
    { kind: 'title', text: title || report.title },
    { kind: 'text', text: about },
  ];
}

function signaturesOf({ stamp, tools: { report, record } }: Cover): Block {
  const rows = [
    [report.calculatedBy, stamp.author ?? '', '', ''],
    [report.checkedBy, stamp.checker ?? '', '', ''],
  ];
  return { kind: 'table', head: ['', record.person, report.signature, report.date], rows, widths: [18, 42, 24, 16] };
}

function textOf(block: Block): string {
  if (block.kind === 'list') return block.items.join('\n');
  if (block.kind === 'table')
    return block.rows
      .flat()
      .filter((cell) => typeof cell === 'string')
      .join('\n');
  if (block.kind === 'working') return block.lines.map(({ source }) => source).join('\n');
  if (block.kind === 'beside') return block.blocks.map(textOf).join('\n');
  return 'text' in block ? block.text : '';
}

/** It has the sources of every step and check, whether or not the note shows them. */
function referencesOf(
  number: number,
  subjects: readonly Subject[],
  blocks: readonly Block[],
  { report }: ToolsLocale,
): Block[] {
  const books = subjects.map(({ form }) => form.words.value.book);
  const cited = subjects.flatMap(({ answer }, index) =>
    [...answer.steps, ...answer.checks].map((source) => books[index]!.cite(source)),
  );
  const text = [...cited, ...[...subjects.flatMap(leadOf), ...blocks].map(textOf)].join('\n');
  return [
    { kind: 'heading', text: `${number} ${report.methods}` },
    { kind: 'list', items: referencesIn(text, books), first: 1 },
    { kind: 'text', text: `${report.compliance} ${books[0]!.fill(report.product, { version })}` },
  ];
}

/** The chosen sections under their numbers, and a line that names those left out. */
function bodyOf(subject: Subject, choices: Choices, prefix = ''): { blocks: Block[]; count: number } {
  const { book } = subject.form.words.value;
  const { report } = subject.tools;
  const all = sectionsOf(subject, choices.inputs ?? true);
  const chosen = all.filter((section) => isChosen(section, choices));
  const left = all.filter((section) => !chosen.includes(section)).map(({ title }) => title);
  const blocks = chosen.flatMap(({ title, blocks }, index): Block[] => [
    { kind: prefix ? 'subheading' : 'heading', text: `${prefix}${index + 1} ${title}` },
    ...blocks(),
  ]);
  if (left.length > 0) blocks.push({ kind: 'footnotes', text: book.fill(report.leftOut, { names: left.join('; ') }) });
  return { blocks, count: chosen.length };
}

/** People sign a record for what they saw, so with any of the example in it this stays a note. */
const recordOf = ({ form, view, answer, tools }: Subject): { title: string; blocks: Block[] } | undefined =>
  exampleNames(form) ? undefined : view.record?.(answer, form.words.value, tools);

const calculatorTitle = ({ form }: Subject): string => form.words.value.book.vocabulary.titles[form.description.id]!;

export const titleOf = (subject: Subject): string =>
  recordOf(subject)?.title ?? `${subject.tools.report.title}. ${calculatorTitle(subject)}`;

/** The first page of one calculation's note. */
export function firstPageOf(subject: Subject, cover: Cover): Chapter {
  const head = headOf(titleOf(subject), ['designation', 'project', 'building', 'name'], cover);
  const author = cover.stamp.author
    ? [{ kind: 'text', text: `${cover.tools.report.calculatedBy}: ${cover.stamp.author}` } as const]
    : [];
  const record = recordOf(subject);
  return {
    blocks: [...head, ...leadOf(subject), ...(record ? [...record.blocks, ...author] : [signaturesOf(cover)])],
    onePage: true,
  };
}

/** All that follows it. */
export function restOf(subject: Subject, choices: Choices): Chapter[] {
  const { blocks, count } = bodyOf(subject, choices);
  return [{ blocks: [...blocks, ...referencesOf(count + 1, [subject], blocks, subject.tools)] }];
}

/** A calculation of a project. One that has no answer is still listed, with why. */
export interface Entry {
  name: string;
  subject?: Subject;
  fault?: string;
}

/** The first page of a project's note: what each calculation decided. */
export function projectPageOf(entries: readonly Entry[], cover: Cover): Chapter {
  const { report } = cover.tools;
  const rows = entries.map(({ name, subject, fault = '' }, index) => {
    if (!subject) return [String(index + 1), name, '—', fault];
    const { headline, subject: about, verdictText } = summaryOf(subject, subject.answer);
    const unfit = obstaclesOf(subject).length > 0 ? `\n${report.notForIssue}` : '';
    return [String(index + 1), name, `${headline}\n${about}`, verdictText + unfit];
  });
  const head = ['№', report.name, report.decision, report.conclusion];
  return {
    blocks: [
      ...headOf(report.title, ['designation', 'project', 'building'], cover),
      { kind: 'table', head, rows, widths: [5, 27, 44, 24] },
      { kind: 'text', text: report.seeEach },
      signaturesOf(cover),
    ],
    onePage: true,
  };
}

/** Each calculation has its own first page and its sections, and one list of references serves them all. */
export function projectRestOf(entries: readonly Entry[], choices: Choices, tools: ToolsLocale): Chapter[] {
  const chapters = entries.flatMap(({ name, subject }, index): Chapter[] => {
    if (!subject) return [];
    const title = [...new Set([name, calculatorTitle(subject)])].filter(Boolean).join('. ');
    const lead: Block[] = [
      { kind: 'heading', text: `${index + 1} ${title}` },
      ...leadOf(subject),
      ...(recordOf(subject)?.blocks ?? []),
    ];
    const { blocks, count } = bodyOf(subject, choices, `${index + 1}.`);
    return count > 0
      ? [{ blocks: lead, onePage: true }, { blocks }]
      : [{ blocks: [...lead, ...blocks], onePage: true }];
  });
  const subjects = entries.flatMap(({ subject }) => subject ?? []);
  if (subjects.length === 0) return [];
  const references = referencesOf(
    entries.length + 1,
    subjects,
    chapters.flatMap(({ blocks }) => blocks),
    tools,
  );
  const last = chapters.at(-1)!;
  return last.onePage
    ? [...chapters, { blocks: references }]
    : [...chapters.slice(0, -1), { blocks: [...last.blocks, ...references] }];
}
