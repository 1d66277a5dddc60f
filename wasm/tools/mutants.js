// Small wrong versions of the core: which lines can be altered, and how.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, root } from './shell.js';

/**
 * The text `before`, which starts on `line` of `file`, becomes `after`. One of tests/mutants.json has a `name`.
 * @typedef {{ file: string, line: number, before: string, after: string, name?: string }} Mutant
 */

/**
 * clang-format puts spaces round a binary operator, and none round a pointer's star or a template's bracket. A
 * comparison is turned round and not merely loosened, since no test can tell `<` from `<=` between measured figures.
 * @type {Record<string, string>}
 */
const swaps = {
  ...{ '+': '-', '-': '+', '*': '/', '/': '*', '+=': '-=', '-=': '+=', '*=': '/=', '/=': '*=' },
  ...{ '<': '>', '>': '<', '<=': '>', '>=': '<', '==': '!=', '!=': '==', '&&': '||', '||': '&&' },
  ...{ 'std::min': 'std::max', 'std::max': 'std::min', atMost: 'atLeast', atLeast: 'atMost', '!': '' },
};

const binary = String.raw`(?<= )(?:[-+*/<>]=?|[=!]=|&&|\|\|)(?= |$)`;
const named = String.raw`\b(?:std::min|std::max|atMost|atLeast)(?=\()|!(?=[\w(])`;
const constant = String.raw`(?<![\w.'])\d[\d']*(?:\.\d*)?(?:e[-+]?\d+)?(?![\w.])`;
const alterable = new RegExp(`${binary}|${named}|${constant}`, 'g');

/** A small whole number grows by one, and any other by a tenth. @param {string} token */
function altered(token) {
  if (token in swaps) return swaps[token] ?? '';
  const value = Number(token.replaceAll("'", ''));
  if (!/[.e]/.test(token)) return String(value < 10 ? value + 1 : Math.round(1.1 * value));
  const grown = String(value === 0 ? 1 : Number((1.1 * value).toPrecision(6)));
  return /[.e]/.test(grown) ? grown : `${grown}.0`;
}

const inParentheses = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
const notLogic = [
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|(?<!\w)'(?:\\.|[^'\\])'|^\s*#.*/gm,
  // The allowed and the usual range of a field, and what only sizes or asserts.
  new RegExp(String.raw`\b(?:number|list|text|within|usually|expectWithin|reserve|static_assert)${inParentheses}`, 'g'),
  /std::array<[^;=(]*>/g,
  // A member's zero, which stands until the member is given its value.
  /^ {2}(?:double|int|std::size_t) \w+ = 0(?:, \w+ = 0)*;(?=(?:\n(?: .*)?)*\n};)/gm,
];

/** The source with all but its logic and coefficients blanked, so that every character keeps its place. @param {string} source */
const logicOf = (source) =>
  notLogic.reduce((text, pattern) => text.replace(pattern, (found) => found.replace(/./g, ' ')), source);

/** @param {unknown[]} parts */
const drawOf = (...parts) => createHash('sha256').update(JSON.stringify(parts)).digest().readUInt32BE();

/**
 * One mutant for each line that has an operator or a constant, in seeded order. A line's place in that order comes
 * from its text, so a sample stays much the same while the code around it changes.
 * @param {string} file @param {string} source @param {string} seed
 * @returns {(Mutant & { rank: number })[]}
 */
export function mutantsOf(file, source, seed) {
  const lines = source.split('\n');
  return logicOf(source)
    .split('\n')
    .flatMap((logic, i) => {
      const before = lines[i] ?? '';
      const places = [...logic.matchAll(alterable)];
      const place = places[drawOf(seed, before) % places.length];
      if (!place) return [];
      const after = before.slice(0, place.index) + altered(place[0]) + before.slice(place.index + place[0].length);
      return [{ file, line: i + 1, before, after, rank: drawOf(seed, file, before, i - lines.indexOf(before)) }];
    });
}

/** @param {string} file */
const sourceOf = (file) => readFileSync(join(root, file), 'utf8');

/** @param {string[]} folders @param {string} seed @returns {Mutant[]} */
export const mutantsIn = (folders, seed) =>
  filesIn(folders, /\.[ch]pp$/)
    .flatMap((file) => mutantsOf(file, sourceOf(file), seed))
    .sort((one, other) => one.rank - other.rank);

/** The faults that once went unseen, or that would be the worst to miss. @returns {Mutant[]} */
export function namedMutants() {
  /** @type {{ name: string, file: string, text: string, replacement: string }[]} */
  const listed = JSON.parse(sourceOf('tests/mutants.json'));
  return listed.map(({ name, file, text, replacement }) => {
    const [head = '', ...rest] = sourceOf(file).split(text);
    if (rest.length !== 1) throw new Error(`tests/mutants.json, "${name}": ${file} has its text ${rest.length} times`);
    return { name, file, line: head.split('\n').length, before: text, after: replacement };
  });
}

/**
 * The source with the mutant in it, at the place nearest to its line; undefined if its text is gone.
 * @param {Mutant} mutant @param {string} source
 */
export function applied({ line, before, after }, source) {
  /** @param {number} at */
  const distance = (at) => Math.abs(source.slice(0, at).split('\n').length - line);
  let nearest = source.indexOf(before);
  for (let at = nearest; at >= 0; at = source.indexOf(before, at + 1)) {
    if (distance(at) < distance(nearest)) nearest = at;
  }
  return nearest < 0 ? undefined : source.slice(0, nearest) + after + source.slice(nearest + before.length);
}
