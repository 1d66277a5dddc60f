import { h, type ComponentChild, type JSX } from 'preact';
import type { Answer, Description } from '../../wasm/types.ts';
import { useWords } from '../components/context.ts';
import type { Formula } from './formula.ts';
import { workingLines, type WorkingLine } from './lines.ts';

const tokens = { variable: 'mi', number: 'mn', operator: 'mo', word: 'mtext' };

function isTall(formula: Formula): boolean {
  if (formula.kind === 'row') return formula.parts.some(isTall);
  if ('base' in formula) return isTall(formula.base);
  return 'inside' in formula ? isTall(formula.inside) : formula.kind === 'fraction';
}

/** Without a mathematical font, which phones lack, a bracket cannot stretch: a tall one is drawn as a border. */
const inTallBrackets = (formula: Formula): ComponentChild => h('mrow', { class: 'tall' }, mathOf(formula));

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
      // Nor can a radical, and beside a fraction it would seem to take the numerator alone.
      return h('msqrt', null, (isTall(formula.inside) ? inTallBrackets : mathOf)(formula.inside));
    case 'fence':
      if (formula.open === '(' && isTall(formula.inside)) return inTallBrackets(formula.inside);
      return h('mrow', null, h('mo', null, formula.open), mathOf(formula.inside), h('mo', null, formula.close));
    default:
      return h(tokens[formula.kind], null, formula.text);
  }
}

export function MathLine({ formula, equals }: { formula: Formula; equals?: boolean }): JSX.Element {
  return h('math', { displaystyle: 'true' }, equals && h('mo', { form: 'infix' }, '='), mathOf(formula));
}

export function WorkingLines({ lines }: { lines: WorkingLine[] }): JSX.Element {
  return (
    <ol class="working">
      {lines.map(({ id, name, source, assumed, formulas, result }, index) => (
        <li key={index} data-step={id} class={formulas.length > 1 ? undefined : 'plain'}>
          <p class="step-head">
            <span>{name}</span>
            <span class={assumed ? 'doubt' : 'muted'}>{source}</span>
          </p>
          <div class="equation" tabIndex={formulas.length > 1 ? 0 : undefined}>
            {formulas.map((formula, place) => (
              <MathLine key={place} formula={formula} equals={place > 0} />
            ))}
            <span>= {result}</span>
          </div>
        </li>
      ))}
    </ol>
  );
}

export function Working({ answer, description }: { answer: Answer; description: Description }): JSX.Element {
  const { book, ui } = useWords();
  return (
    <>
      <p class="help">{ui.answer.inBaseUnits}</p>
      <WorkingLines lines={workingLines(answer, description, book)} />
    </>
  );
}
