import { h, type ComponentChild, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Answer, Description } from '../../wasm/types.ts';
import { useWords } from '../components/context.ts';
import '../styles/working.css';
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

/** Some fonts leave a wide gap round a bracket that may stretch, so one that need not is told so. */
function inFence({ open, inside, close }: Formula & { kind: 'fence' }): ComponentChild {
  const end = (sign: string): ComponentChild => h('mo', { stretchy: String(isTall(inside)) }, sign);
  return h('mrow', null, end(open), mathOf(inside), end(close));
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
      // Nor can a radical, and beside a fraction it would seem to take the numerator alone.
      return h('msqrt', null, (isTall(formula.inside) ? inTallBrackets : mathOf)(formula.inside));
    case 'fence':
      if (formula.open === '(' && isTall(formula.inside)) return inTallBrackets(formula.inside);
      return inFence(formula);
    default:
      return h(tokens[formula.kind], null, formula.text);
  }
}

/** `sign` joins the formula to what stands before it. */
export function MathLine({ formula, sign }: { formula: Formula; sign?: string }): JSX.Element {
  return h('math', { displaystyle: 'true' }, sign && h('mo', { form: 'infix' }, sign), mathOf(formula));
}

/** Browsers break no line within a formula, so each term of a sum is a formula of its own. */
function termsOf(formula: Formula, sign?: string): { formula: Formula; sign?: string }[] {
  const [left, between, right] = formula.kind === 'row' && formula.parts.length === 3 ? formula.parts : [];
  if (!left || !right || between?.kind !== 'operator' || !'+−'.includes(between.text)) return [{ formula, sign }];
  return [...termsOf(left, sign), { formula: right, sign: between.text }];
}

/**
 * Tells the styles how many ems wide each term is in this device's font. That holds on paper of any width too, so they
 * can shrink a term that cannot be broken until it fits.
 */
function measureTerms(list: HTMLElement): void {
  const terms = [...list.querySelectorAll<MathMLElement>('math')];
  const ems = terms.map((term) => term.getBoundingClientRect().width / parseFloat(getComputedStyle(term).fontSize));
  terms.forEach((term, index) => term.style.setProperty('--ems', String(Math.max(1, ems[index] ?? 1))));
}

export function WorkingLines({ lines }: { lines: WorkingLine[] }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => measureTerms(list.current!));
  return (
    <ol ref={list} class="working">
      {lines.map(({ id, name, source, assumed, formulas, result }, index) => (
        <li key={index} data-step={id} class={formulas.length > 1 ? undefined : 'plain'}>
          <p class="step-head">
            <span>{name}</span>
            <span class={assumed ? 'doubt' : 'muted'}>{source}</span>
          </p>
          <div class="equation" tabIndex={formulas.length > 1 ? 0 : undefined}>
            {formulas.map((formula, place) => (
              <div key={place}>
                {termsOf(formula, place > 0 ? '=' : undefined).map((term, order) => (
                  <MathLine key={order} {...term} />
                ))}
              </div>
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
      <p class="footnotes">{book.footnotes(answer.steps).join('\n')}</p>
    </>
  );
}
