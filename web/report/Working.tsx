import { h, type ComponentChild, type JSX } from 'preact';
import type { Answer, Description, QuantityId, Step } from '../../wasm/types.ts';
import { printedNumber, roundTo } from '../../wasm/words/numbers.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { useWords } from '../components/context.ts';
import { stepFormulas, symbolFormula, type Formula } from './formula.ts';

const tokens = { variable: 'mi', number: 'mn', operator: 'mo', word: 'mtext' };

function isTall(formula: Formula): boolean {
  if (formula.kind === 'row') return formula.parts.some(isTall);
  if ('base' in formula) return isTall(formula.base);
  return 'inside' in formula ? isTall(formula.inside) : formula.kind === 'fraction';
}

function mathOf(formula: Formula): ComponentChild {
  switch (formula.kind) {
    case 'row':
      return h('mrow', null, formula.parts.map(mathOf));
    case 'fraction':
      return h('mfrac', null, mathOf(formula.over), mathOf(formula.under));
    case 'subscript':
    case 'superscript':
      return h(formula.kind === 'subscript' ? 'msub' : 'msup', null, mathOf(formula.base), mathOf(formula.script));
    case 'root':
      return h('msqrt', null, mathOf(formula.inside));
    case 'fence':
      // Without a mathematical font, which phones lack, a bracket cannot stretch: a tall one is drawn as a border.
      if (formula.open === '(' && isTall(formula.inside)) return h('mrow', { class: 'tall' }, mathOf(formula.inside));

      return h('mrow', null, h('mo', null, formula.open), mathOf(formula.inside), h('mo', null, formula.close));
    default:
      return h(tokens[formula.kind], null, formula.text);
  }
}

export function MathLine({ formula, equals }: { formula: Formula; equals?: boolean }): JSX.Element {
  return h('math', { displaystyle: 'true' }, equals && h('mo', { form: 'infix' }, '='), mathOf(formula));
}

/** In the base unit, which later formulas use, and again in the reader's unit where that is another. */
export function resultText(value: number, quantity: QuantityId, book: Phrasebook): string {
  const inBase = book.withUnits((id) => book.quantities[id].base);
  const exact = `${printedNumber(roundTo(value, 5), book.language)}\u00a0${inBase.unitLabel(quantity)}`.trimEnd();
  return book.unit(quantity).id === inBase.unit(quantity).id ? exact : `${exact} = ${book.measure(value, quantity)}`;
}

/** The inputs that formulas name and no step has introduced. */
export function givenSymbols(
  { steps, inputs }: Answer,
  description: Description,
): Pick<Step, 'id' | 'symbol' | 'value' | 'quantity'>[] {
  return description.inputs.flatMap(({ id, symbol, quantity }) => {
    const value = inputs[id];
    if (!symbol || !quantity || typeof value !== 'number') return [];
    const first = steps.find((step) => step.symbol === symbol || symbol in step.operands);
    return first && first.symbol !== symbol ? [{ id, symbol, value, quantity }] : [];
  });
}

function Line({ step }: { step: Pick<Step, 'id' | 'symbol' | 'value' | 'quantity'> | Step }): JSX.Element {
  const { book } = useWords();
  const full = 'reference' in step ? step : undefined;
  return (
    <li data-step={step.id}>
      <p class="step-head">
        <span>{book.name(step.id)}</span>
        {full && (
          <span class={full.standing === 'ours' || full.standing === 'unconfirmed' ? 'doubt' : 'muted'}>
            {book.source(full)}
          </span>
        )}
      </p>
      <div class="equation" tabIndex={full?.expression ? 0 : undefined}>
        <MathLine formula={symbolFormula(step.symbol, book)} />
        {full && stepFormulas(full, book).map((formula, index) => <MathLine key={index} formula={formula} equals />)}
        <span>= {resultText(step.value, step.quantity, book)}</span>
      </div>
    </li>
  );
}

export function Working({ answer, description }: { answer: Answer; description: Description }): JSX.Element {
  const { ui } = useWords();
  return (
    <div class="working">
      <p class="help">{ui.answer.inBaseUnits}</p>
      <ul aria-label={ui.answer.given}>
        {givenSymbols(answer, description).map((given) => (
          <Line key={given.id} step={given} />
        ))}
      </ul>
      <ol>
        {answer.steps.map((step, index) => (
          <Line key={index} step={step} />
        ))}
      </ol>
    </div>
  );
}
