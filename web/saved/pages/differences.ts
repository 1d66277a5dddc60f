import type { Field, Inputs, Row, Scalar } from '../../../wasm/types.ts';
import type { Phrasebook } from '../../../wasm/words/phrasebook.ts';
import { entryOf } from '../../form/entries.ts';
import type { Form } from '../../form/form.ts';
import { isShown } from '../../view/view.ts';
import type { Calculated } from '../answers.ts';
import type { SavedWords } from '../words.ts';

/** One thing that variants are compared by, with its text for each. A line with no cells is a remark. */
export interface Line {
  id: string;
  label: string;
  cells: string[];
}

type Words = SavedWords['variants'];

const mostCells = 8;
const longestText = 40;

/** 72 m³/h and 20 l/s are no difference. */
function amountOf({ napor }: Form, { quantity }: Field, input: Scalar | undefined): Scalar | undefined {
  const amount = quantity && typeof input === 'string' ? napor.parse(input, quantity) : input;
  return typeof amount === 'number' ? Number(amount.toPrecision(9)) : (amount ?? input);
}

/** With the digits that were typed, since rounding could hide the very difference. */
function typedText(field: Field, input: Scalar | undefined, book: Phrasebook): string {
  if (!field.quantity || input === undefined) return book.cell(field, input);
  const { text, unit } = entryOf(field, input, book);
  // A text that ends otherwise than in a figure names its own unit.
  const label = /\d$/.test(text.trim()) ? book.withUnits(() => unit).unitLabel(field.quantity) : '';
  return label === '' || label === '°' ? text + label : `${text}\u00a0${label}`;
}

function lineIfDiffering(form: Form, field: Field, inputs: (Scalar | undefined)[], words: Words): Line[] {
  const { book } = form.words.value;
  const given = inputs.map((input) => input ?? field.default ?? (field.type === 'boolean' ? false : undefined));
  const amounts = given.map((input) => amountOf(form, field, input));
  const distinct = [...new Set(amounts)];
  if (distinct.length === 1) return [];
  const cells = given.map((input, at) =>
    String(input).length > longestText && field.type === 'text'
      ? book.fill(words.text, { count: distinct.indexOf(amounts[at]) + 1 })
      : typedText(field, input, book),
  );
  return [{ id: field.id, label: book.name(field.id), cells }];
}

function linesOfList(form: Form, field: Field, lists: Row[][], words: Words): Line[] {
  const { book } = form.words.value;
  const [id, list] = [field.id, book.name(field.id)];
  const counts = lists.map(({ length }) => length);
  const lines: Line[] = [];
  if (new Set(counts).size > 1)
    lines.push({ id, label: list, cells: counts.map((count) => book.fill(words.rows, { count })) });
  for (let row = 1; row <= Math.max(...counts); row++) {
    const rows = lists.map((each) => each[row - 1]);
    if (new Set(rows.map((cells) => JSON.stringify(cells))).size === 1) continue;
    for (const column of field.columns ?? []) {
      const cells = rows.map((each) => each?.[column.id]);
      for (const line of lineIfDiffering(form, column, cells, words)) {
        const label = book.fill(words.cell, { list, row, column: line.label });
        lines.push({ ...line, id: `${id}.${row}.${column.id}`, label });
      }
    }
  }
  if (lines.length <= mostCells) return lines;
  const label = book.fill(words.moreCells, { count: lines.length - mostCells });
  return [...lines.slice(0, mostCells), { id: `${id}.more`, label, cells: [] }];
}

export function differingInputs(forms: readonly Form[], words: Words): Line[] {
  const form = forms[0]!;
  return form.description.inputs.flatMap((field) => {
    const inputs: (Inputs[string] | undefined)[] = forms.map((each) => each.inputs.value[field.id]);
    if (field.type !== 'list') return lineIfDiffering(form, field, inputs as (Scalar | undefined)[], words);
    return linesOfList(
      form,
      field,
      inputs.map((rows) => (Array.isArray(rows) ? rows : [])),
      words,
    );
  });
}

/** In the units of the first, so that they can be read across. */
export function keyResults(calculators: readonly Calculated[]): Line[] {
  const { description, words } = calculators[0]!.form;
  const { book } = words.value;
  const ids = new Set(calculators.flatMap((each) => each.keyResults));
  return [...ids].flatMap((id) => {
    const output = description.outputs.find((each) => each.id === id);
    const values = calculators.map(({ answer }) => answer?.values[id]);
    if (!output || !isShown(output) || values.every((value) => value === undefined)) return [];
    const cells = values.map((value) => (value === undefined ? '—' : book.value(output, value)));
    return [{ id, label: book.name(id), cells }];
  });
}
