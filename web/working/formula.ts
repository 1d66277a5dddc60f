import jsep from 'jsep';
import type { Step } from '../../wasm/types.ts';
import { printedNumber, roundTo } from '../../wasm/words/numbers.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';

/** A formula laid out for typesetting, in terms that MathML and Word's equations share. */
export type Formula =
  | { kind: 'variable' | 'number' | 'operator' | 'word'; text: string }
  | { kind: 'row'; parts: Formula[] }
  | { kind: 'fraction'; over: Formula; under: Formula }
  | { kind: 'subscript' | 'superscript'; base: Formula; script: Formula }
  | { kind: 'root'; inside: Formula }
  | { kind: 'fence'; open: string; close: string; inside: Formula };

// In JavaScript, which jsep follows, ^ is a weak exclusive or.
jsep.addBinaryOp('^', 11, true);

const greek: Partial<Record<string, string>> = {
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  delta: 'δ',
  Delta: 'Δ',
  Deltap: 'Δp',
  Deltal: 'Δl',
  DeltaL: 'ΔL',
  Deltat: 'Δt',
  epsilon: 'ε',
  zeta: 'ζ',
  eta: 'η',
  theta: 'θ',
  lambda: 'λ',
  mu: 'μ',
  nu: 'ν',
  pi: 'π',
  Pi: 'Π',
  rho: 'ρ',
  sigma: 'σ',
  tau: 'τ',
  phi: 'φ',
  psi: 'ψ',
  omega: 'ω',
};

const fences: Partial<Record<string, [string, string]>> = { abs: ['|', '|'], floor: ['⌊', '⌋'], ceil: ['⌈', '⌉'] };
const signs: Partial<Record<string, string>> = { '+': '+', '-': '−', '*': '·' };
/** Enough for a reader with a calculator to arrive at the three digits of the result. */
const operandDigits = 5;

const operator = (text: string): Formula => ({ kind: 'operator', text });
const row = (...parts: Formula[]): Formula => ({ kind: 'row', parts });
const bracketed = (inside: Formula): Formula => ({ kind: 'fence', open: '(', close: ')', inside });

export function symbolFormula(symbol: string, book: Phrasebook): Formula {
  const [letter = '', subscript] = symbol.split('_');
  const base: Formula = { kind: 'variable', text: greek[letter] ?? letter };
  if (subscript === undefined) return base;
  return {
    kind: 'subscript',
    base,
    script: { kind: 'word', text: book.vocabulary.subscripts[subscript] ?? subscript },
  };
}

export function numberFormula(value: number, book: Phrasebook): Formula {
  const size = Math.abs(roundTo(value, operandDigits));
  const plain = (figure: number): Formula => ({ kind: 'number', text: printedNumber(figure, book.language) });
  const sign = value < 0 ? [operator('−')] : [];
  if (size === 0 || (size >= 1e-4 && size < 1e7)) return value < 0 ? row(...sign, plain(size)) : plain(size);
  const [mantissa = 0, exponent = 0] = size.toExponential().split('e').map(Number);
  return row(...sign, plain(mantissa), operator('·'), {
    kind: 'superscript',
    base: plain(10),
    script: plain(exponent),
  });
}

/** How tightly a piece holds together: a sum, a product or fraction, a power, or one whole. */
const SUM = 0;
const PRODUCT = 1;
const POWER = 2;
const WHOLE = 3;

interface Piece {
  formula: Formula;
  binding: number;
}

const atLeast = (binding: number, piece: Piece): Formula =>
  piece.binding < binding ? bracketed(piece.formula) : piece.formula;

function layOutBinary(sign: string, left: Piece, right: Piece): Piece {
  if (sign === '/')
    return { formula: { kind: 'fraction', over: left.formula, under: right.formula }, binding: PRODUCT };
  if (sign === '^') {
    return { formula: { kind: 'superscript', base: atLeast(WHOLE, left), script: right.formula }, binding: POWER };
  }
  const binding = sign === '*' ? PRODUCT : SUM;
  return { formula: row(atLeast(binding, left), operator(signs[sign] ?? sign), atLeast(PRODUCT, right)), binding };
}

function layOutCall(name: string, args: Formula[]): Formula {
  // A semicolon, since a comma may be a decimal one.
  const inside = row(...args.flatMap((argument, index) => (index ? [operator(';'), argument] : [argument])));
  const fence = fences[name];
  if (fence) return { kind: 'fence', open: fence[0], close: fence[1], inside };
  if (name === 'sqrt') return { kind: 'root', inside };
  return row({ kind: 'word', text: name.replace(/^a(sin|cos|tan)$/, 'arc$1') }, bracketed(inside));
}

function layOut(node: jsep.Expression, name: (symbol: string) => Piece, book: Phrasebook): Piece {
  const inner = (child: jsep.Expression): Piece => layOut(child, name, book);
  const known = node as jsep.CoreExpression;
  switch (known.type) {
    case 'Identifier':
      return name(known.name);
    case 'Literal':
      return { formula: { kind: 'number', text: printedNumber(Number(known.value), book.language) }, binding: WHOLE };
    case 'UnaryExpression':
      return { formula: row(operator('−'), atLeast(PRODUCT, inner(known.argument))), binding: SUM };
    case 'BinaryExpression':
      return layOutBinary(known.operator, inner(known.left), inner(known.right));
    case 'CallExpression': {
      const args = known.arguments.map((argument) => inner(argument).formula);
      const formula = layOutCall((known.callee as jsep.Identifier).name, args);
      return { formula, binding: formula.kind === 'row' ? POWER : WHOLE };
    }
    default:
      throw new SyntaxError(`A step cannot hold a ${node.type}`);
  }
}

/** A step's own expression twice over: with its symbols, and with its numbers put in. */
export function stepFormulas({ expression, operands }: Step, book: Phrasebook): Formula[] {
  if (expression === undefined) return [];
  const tree = jsep(expression);
  const asSymbol = (symbol: string): Piece => ({ formula: symbolFormula(symbol, book), binding: WHOLE });
  const asNumber = (symbol: string): Piece => {
    const value = operands[symbol];
    if (value === undefined) return asSymbol(symbol);
    const formula = numberFormula(value, book);
    return { formula, binding: value < 0 ? SUM : formula.kind === 'row' ? PRODUCT : WHOLE };
  };
  return (tree.type === 'Identifier' ? [asSymbol] : [asSymbol, asNumber]).map(
    (name) => layOut(tree, name, book).formula,
  );
}
