import { expect, test } from 'vitest';
import { applied, mutantsOf, namedMutants } from '../../wasm/tools/mutants.js';

/** Every change that some seed makes. */
function changesOf(source) {
  const mutants = Array.from({ length: 60 }, (_, seed) => mutantsOf('a.cpp', source, String(seed))).flat();
  return [...new Set(mutants.map((mutant) => mutant.after.trim()))].sort();
}

test('each named mutant still finds its text, once', () => {
  expect(namedMutants().filter((mutant) => mutant.before === mutant.after)).toEqual([]);
});

test('a mutant alters one operator or one constant', () => {
  expect(changesOf('return std::max(a, 2) * 0.5;')).toEqual([
    'return std::max(a, 2) * 0.55;',
    'return std::max(a, 2) / 0.5;',
    'return std::max(a, 3) * 0.5;',
    'return std::min(a, 2) * 0.5;',
  ]);
  expect(changesOf('if (!wet && d1 < d2) {')).toEqual([
    'if (!wet && d1 > d2) {',
    'if (!wet || d1 < d2) {',
    'if (wet && d1 < d2) {',
  ]);
});

test('comments, strings, types, the ranges of fields and the zeros of members are left alone', () => {
  const source = `#include <cmath>
// a + b
const Pipe* pipe = find("x * 2 // y");
constexpr Field cover = number({"cover", Quantity::Length}, 0.01,
                               100).usually(0.3, 2 * 10);
struct Load {
  double soil = 0;
  std::array<double, 3> parts;
};`;
  expect(changesOf(source)).toEqual([]);
  expect(changesOf('constexpr Field lag = number(term, 1, 5).byDefault(2);')).toEqual([
    'constexpr Field lag = number(term, 1, 5).byDefault(3);',
  ]);
});

test('a survivor is found again after lines have moved, or is gone', () => {
  const mutant = { line: 3, before: 'x += 1;', after: 'x -= 1;' };
  expect(applied(mutant, 'x += 1;\n\n\nx += 1;')).toBe('x += 1;\n\n\nx -= 1;');
  expect(applied(mutant, 'x += 2;')).toBeUndefined();
});
