import type { Answer, Check, Term } from '../../wasm/types.ts';
import { governingCheck, verdictOf, type Verdict } from '../../wasm/verdict.ts';
import { isGraded, isLoadCheck, limitRounding } from '../../wasm/words/numbers.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { classLabel } from '../fields/pipeLabels.ts';
import type { Form, Words } from '../form/form.ts';
import { findPipe } from '../form/pipes.ts';
import { said, type Phrase } from '../locales/phrases.ts';

/**
 * In a phrase, `{id}` is that one of `details`, or else that output, or else that input as it was used. `{id:bare}` shows
 * no unit, and `{id:lower}` no capital. `{pipe}` names a pipe however it was given, and `{class}` is its PN. A clause in
 * `[ ]` is left out if it lacks a value.
 */
export interface Saying {
  /** What to use, or what was found: one line of a phone, about 26 letters. */
  headline: Phrase;
  /** What it is about, with the next figures in importance: about 50 letters, and never over 90. */
  subject: Phrase;
  details?: Partial<Record<string, string>>;
}

/** A run of text. One that is a result has its `output`, and `unit` if that is not to be seen. */
export interface Piece {
  text: string;
  output?: string;
  unit?: string;
}

const placeholder = /\{(\w+)(?::(\w+))?\}/g;

/** A name such as PVC-U or ВЧШГ keeps its capitals. */
export const lowered = (text: string): string => text.replace(/^\p{Lu}(?=\p{Ll}|\s)/u, (first) => first.toLowerCase());

function pipeText(form: Form, { inputs, values }: Answer, book: Phrasebook): string | undefined {
  if (typeof inputs.pipe === 'string') return book.pipe(inputs.pipe);
  const { material, outerDiameter, wall, bore } = { ...values, ...inputs };
  const size = (value: unknown): string => book.figure(Number(value), 'size');
  const sizes = outerDiameter && wall ? `${size(outerDiameter)}×${size(wall)}` : undefined;
  const diameter = outerDiameter ?? bore;
  if (!diameter) return undefined;
  const name =
    typeof material === 'string' && (sizes || form.isFilled('material')) ? `${book.choice('material', material)} ` : '';
  return name + (sizes ?? `⌀\u00a0${book.measure(Number(diameter), 'size')}`);
}

function classText({ napor }: Form, { inputs, values }: Answer, book: Phrasebook): string | undefined {
  const pipe = findPipe(napor, (values.pipe ?? inputs.pipe) as string);
  // A typed class may lower a known one, and never raises it.
  const classes = [values.pressureClass, inputs.pressureClass, pipe?.pressureClass].filter(
    (pn) => typeof pn === 'number',
  );
  const pressureClass = values.pressureClass ?? (classes.length > 0 ? Math.min(...classes) : undefined);
  return pressureClass ? classLabel(Number(pressureClass), book) : undefined;
}

export function piecesOf(phrase: Phrase, { details = {} }: Saying, form: Form, answer: Answer): Piece[] {
  const { book } = form.words.value;
  function pieceOf(id: string, manner?: string): Piece | undefined {
    const output =
      id in details || answer.values[id] === undefined
        ? undefined
        : form.description.outputs.find((term) => term.id === id);
    const term: Term | undefined = output ?? form.field(id);
    const value = output ? answer.values[id] : answer.inputs[id];
    let text = details[id];
    if (!(id in details)) {
      if (id === 'class') text = classText(form, answer, book);
      else if (id === 'pipe' && !output) text = pipeText(form, answer, book);
      else if (term && value !== undefined && typeof value !== 'object') text = book.value(term, value);
    }
    if (text === undefined) return undefined;
    const cut = manner === 'bare' ? text.indexOf('\u00a0') : -1;
    if (cut > 0) return { text: text.slice(0, cut), unit: text.slice(cut), output: output?.id };
    return manner === 'lower' ? { text: lowered(text) } : { text, output: output?.id };
  }
  return said(phrase, book)
    .replace(/\[([^\]]*)\]/g, (_, clause: string) =>
      [...clause.matchAll(placeholder)].every(([, id]) => pieceOf(id!)) ? clause : '',
    )
    .split(/(\{[\w:]+\})/)
    .map((part) => {
      const [, id, manner] = new RegExp(placeholder).exec(part) ?? [];
      return id ? (pieceOf(id, manner) ?? { text: '—' }) : { text: part };
    });
}

export const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join('');

export const verdictMarks = { passed: '✓', failed: '✕', incomplete: '!', unchecked: '' };

/** The verdict in a word or two, with the number of conditions that a pass has. */
export function verdictText(verdict: Verdict, conditions: number, { book, ui }: Words): string {
  if (verdict !== 'passed' || conditions === 0) return book.word(verdict);
  const one = new Intl.PluralRules(book.language).select(conditions) === 'one';
  return book.fill(one ? ui.answer.passesOnOne : ui.answer.passesOnMany, { count: conditions });
}

export const toneOf = (verdict: Verdict): string =>
  ({ passed: 'good', failed: 'bad', incomplete: 'doubt', unchecked: 'muted' })[verdict];

/** The check to quote: the one that fails worst, or else the one of `lead` that is nearest its limit. */
export function quotedCheck(answer: Answer, lead: readonly string[] = []): Check | undefined {
  const failed = verdictOf(answer) === 'failed';
  return governingCheck(
    answer.checks.filter(({ id, value }) => failed || (lead.includes(id) && value !== 0 && !isGraded({ id }))),
  );
}

/** A check in as few letters as will do: the unit is said once. */
export function checkText(check: Check, { book, ui }: Words): string {
  const { value, limit, bound, quantity, passed } = check;
  // The sentence gives a vacuum as a pressure, and a drop beside it would read as a second figure for it.
  if (isGraded(check) || check.id === 'vacuum') return book.checkAt(check);
  const form = bound === 'min' ? ui.answer.under : passed && isLoadCheck(check) ? ui.answer.within : ui.answer.over;
  return `${book.checkAt(check)}: ${book.fill(form, { value: book.figure(value, quantity), limit: book.measure(limit, quantity, limitRounding(check)) })}`;
}
