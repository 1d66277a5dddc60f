import type { Answer, Description, QuantityId, Step } from '../../wasm/types.ts';
import { printedNumber, roundTo } from '../../wasm/words/numbers.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { stepFormulas, symbolFormula, type Formula } from './formula.ts';

/** One line of the working, in words and formulas. */
export interface WorkingLine {
  id: string;
  name: string;
  source: string;
  assumed: boolean;
  /** The symbol, then its formula, then that with its numbers: equal to each other and to `result`. */
  formulas: Formula[];
  result: string;
}

/** In the base unit, which later formulas use, and again in the reader's unit where that is another. */
function resultText(value: number, quantity: QuantityId, book: Phrasebook): string {
  const inBase = book.withUnits((id) => book.quantities[id].base);
  const exact = `${printedNumber(roundTo(value, 5), book.language)}\u00a0${inBase.unitLabel(quantity)}`.trimEnd();
  const same = value === 0 || book.unit(quantity).id === inBase.unit(quantity).id;
  return same ? exact : `${exact} = ${book.measure(value, quantity)}`;
}

/** The inputs that formulas name and no step has introduced. */
function givenSteps({ steps, inputs }: Answer, description: Description): Step[] {
  return description.inputs.flatMap(({ id, symbol, quantity }): Step[] => {
    const value = inputs[id];
    if (!symbol || !quantity || typeof value !== 'number') return [];
    const first = steps.find((step) => step.symbol === symbol || symbol in step.operands);
    if (!first || first.symbol === symbol) return [];
    return [{ id, symbol, value, quantity, operands: {}, reference: '', standing: 'printed' }];
  });
}

export function workingLines(answer: Answer, description: Description, book: Phrasebook): WorkingLine[] {
  return [...givenSteps(answer, description), ...answer.steps].map((step) => ({
    id: step.id,
    name: book.name(step.id),
    source: book.cite(step),
    assumed: step.standing === 'ours' || step.standing === 'unconfirmed',
    formulas: [symbolFormula(step.symbol, book), ...stepFormulas(step, book)],
    result: resultText(step.value, step.quantity, book),
  }));
}
