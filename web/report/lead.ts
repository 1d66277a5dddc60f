import type { Check } from '../../wasm/types.ts';
import { doubtsOf, governingCheck, notesBeyondConditions } from '../../wasm/verdict.ts';
import { isGraded, isLoadCheck, percentOf } from '../../wasm/words/numbers.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { defaultsTaken } from '../form/needs.ts';
import { fileDoubts } from '../form/rows.ts';
import { offersOf } from '../view/offers.ts';
import { lowered, quotedCheck } from '../view/sentence.ts';
import { summaryOf } from '../view/summary.ts';
import type { Block } from '../working/blocks.ts';
import { leadFigure } from './drawings.tsx';
import { exampleNames, inputText, namesOf, type Subject } from './subject.ts';

// The page that is signed: the task, the decision, its conditions, what was not checked, the drawing, the governing checks.

const mostChecks = 4;

export const conclusionOf = (check: Check, book: Phrasebook): string =>
  book.word(check.passed ? 'passed' : 'failed') + (isLoadCheck(check) ? `, ${percentOf(check)}` : '');

/** What stands in the way of issuing it. Once anything is measured, a default may not stand for what else is asked. */
export function obstaclesOf({ form, view: { measured = [] }, tools: { report } }: Subject): string[] {
  const { book } = form.words.value;
  const assumed = namesOf(form, measured.some((reading) => form.isFilled(reading)) ? defaultsTaken(form) : []);
  const left = exampleNames(form);
  return [
    ...(assumed ? [book.fill(report.notMeasured, { names: assumed })] : []),
    ...(left ? [book.fill(report.ofExample, { names: left })] : []),
  ];
}

/** The question, with the inputs that stand in the open on its form. */
function taskOf({ form, view, answer, task }: Subject): string {
  const { book } = form.words.value;
  const given = view.groups
    .flatMap(({ fields = [] }) => fields)
    .flatMap((id) => {
      const value = answer.inputs[id];
      if (value === undefined || !(id in form.inputs.value) || (typeof value === 'string' && value.includes('\n')))
        return [];
      const text = Array.isArray(value)
        ? book.figure(value.length, 'count')
        : inputText(form, form.field(id)!, value).slice(0, 100);
      return `${lowered(book.name(id))}: ${text}`;
    });
  return `${task} ${given.join('; ').replace(/^./, (first) => first.toUpperCase())}`.trimEnd();
}

function decisionOf(subject: Subject): Block[] {
  const {
    form,
    answer,
    keyResults,
    tools: { report },
  } = subject;
  const { book } = form.words.value;
  const { headline, subject: about, verdictText } = summaryOf(subject, answer);
  const figures = [...new Set([...keyResults, 'productName', 'article'])].flatMap((id) => {
    const [output, value] = [form.description.outputs.find((term) => term.id === id), answer.values[id]];
    return output && value !== undefined ? `${lowered(book.name(id))}: ${book.value(output, value)}` : [];
  });
  return [
    { kind: 'verdict', text: `${report.decision}: ${headline}` },
    { kind: 'text', text: `${about}. ${figures.join('; ').replace(/^./, (first) => first.toUpperCase())}` },
    { kind: 'verdict', text: `${report.conclusion}: ${verdictText}` },
  ];
}

const labelled = (label: string, items: string[], first?: number): Block[] =>
  items.length > 0
    ? [
        { kind: 'label', text: label },
        { kind: 'list', items, first },
      ]
    : [];

function provisosOf({ form, view, answer, tools: { report } }: Subject): Block[] {
  const { book, ui } = form.words.value;
  const doubts = doubtsOf(answer);
  const warnings = notesBeyondConditions(answer).filter((note) => note.kind === 'warning' && !doubts.includes(note));
  const defaults = defaultsTaken(form).map((id) => {
    const field = form.field(id)!;
    return book.fill(ui.answer.takenAs, { name: book.name(id), value: book.value(field, field.default!) });
  });
  const remedies = offersOf({ form, view }, answer).map(({ text }) => text);
  const unchecked = labelled(
    report.notChecked,
    doubts.map((note) => book.note(note)),
  );
  const none = answer.checks.length > 0 ? report.allChecked : report.noChecks;
  return [
    ...labelled(ui.answer.remedies, remedies),
    ...labelled(
      book.word('provided'),
      answer.conditions.map((condition) => book.condition(condition)),
      1,
    ),
    ...(unchecked.length > 0
      ? unchecked
      : [{ kind: 'paragraph', label: `${report.notChecked}:`, text: none } as const]),
    ...labelled(ui.answer.warning, [...defaults, ...fileDoubts(form), ...warnings.map((note) => book.note(note))]),
  ];
}

/** All that fail, the one that the question is about, and the loads that are nearest their capacities. */
function governingOf({ view, answer }: Subject): Check[] {
  const chosen = new Set(answer.checks.filter(({ passed }) => !passed));
  const quoted = quotedCheck(answer, view.leadChecks);
  if (quoted) chosen.add(quoted);
  for (const kind of [isLoadCheck, (check: Check): boolean => !isGraded(check)]) {
    for (
      let next;
      chosen.size < mostChecks &&
      (next = governingCheck(answer.checks.filter((check) => kind(check) && !chosen.has(check))));
    )
      chosen.add(next);
  }
  return [...chosen];
}

function evidenceOf(subject: Subject): Block {
  const {
    form,
    answer,
    tools: { report },
  } = subject;
  const { book } = form.words.value;
  const governing = governingOf(subject);
  const rows = governing.map((check) => [
    book.checkAt(check),
    `${book.comparison(check)}\n${conclusionOf(check, book)}`.replace('—\n', ''),
  ]);
  const label = book.fill(report.governing, { count: governing.length, all: answer.checks.length });
  const blocks: Block[] =
    rows.length > 0
      ? [
          { kind: 'label', text: label },
          { kind: 'table', rows, widths: [50, 50] },
        ]
      : [];
  return { kind: 'beside', figure: leadFigure(subject), blocks };
}

/** Without its title and its signatures, which are the note's. */
export function leadOf(subject: Subject): Block[] {
  return [
    ...obstaclesOf(subject).map((text): Block => ({ kind: 'verdict', text })),
    { kind: 'paragraph', label: `${subject.tools.report.task}:`, text: taskOf(subject) },
    ...decisionOf(subject),
    ...provisosOf(subject),
    evidenceOf(subject),
  ];
}
