import { originIds } from '../../wasm/shapes.ts';
import type { Answer, Field, Scalar } from '../../wasm/types.ts';
import { printedNumber, roundTo } from '../../wasm/words/numbers.ts';
import { toUnit } from '../../wasm/words/phrasebook.ts';
import { leftFromExample } from '../form/example.ts';
import type { Form } from '../form/form.ts';
import { holds } from '../form/origins.ts';
import type { ToolsLocale } from '../locales/index.ts';
import { lowered } from '../view/sentence.ts';
import type { OpenCalculator } from '../view/view.ts';

/** One calculation that a note tells of. */
export interface Subject extends OpenCalculator {
  /** Unique within the note. */
  key: string;
  answer: Answer;
  keyResults: readonly string[];
  /** The question that its calculator answers. */
  task: string;
  tools: ToolsLocale;
}

export const namesOf = (form: Form, ids: readonly string[]): string =>
  ids.map((id) => lowered(form.words.value.book.name(id))).join(', ');

/** The fields that are left from the example, in words. */
export const exampleNames = (form: Form): string => namesOf(form, leftFromExample(form));

/** In the unit of its field, and if it was given with all the digits that were typed. */
export function inputText(form: Form, field: Field, value: Scalar): string {
  const { book } = form.words.value;
  if (typeof value !== 'number' || !field.quantity) return book.value(field, value);
  const inField = book.withUnits(() => form.entry(field.id).unit);
  const digits = field.id in form.inputs.value ? 7 : 4;
  const figure = printedNumber(roundTo(toUnit(value, inField.unit(field.quantity)), digits), book.language);
  return `${figure}\u00a0${inField.unitLabel(field.quantity)}`
    .trimEnd()
    .replace('\u00a0°', (sign) => (field.quantity === 'angle' ? '°' : sign));
}

/** `text` with where a field's value came from, unless it was typed. */
export function withOrigin(text: string, { form, tools }: Subject, id: string): string {
  const { book, ui } = form.words.value;
  const whole = form.whole(id);
  const origins = originIds.filter((origin) => holds(whole, origin));
  const mixed = origins.length > 1 || holds(whole, undefined);
  const remarks = origins.map((from) =>
    mixed ? book.fill(tools.report.partly, { origin: ui.origins[from] }) : ui.origins[from],
  );
  return remarks.length > 0 ? `${text} (${remarks.join(', ')})` : text;
}
