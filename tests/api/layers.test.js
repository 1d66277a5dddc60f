import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { includesOf } from '../../wasm/tools/includes.js';
import { filesIn } from '../../wasm/tools/shell.js';

/** From the top down, as in docs/architecture.md. */
const layers = ['calculators', 'designs', 'methods', 'solvers', 'sheet', 'catalog', 'base'];

const files = filesIn(['core'], /\.[ch]pp$/);
const includes = files.flatMap((file) => includesOf(file).own.map((header) => [file, header]));
const depthOf = (path) => (path.startsWith('core/') ? layers.indexOf(path.split('/')[1]) : -1);

/** Each circle that a walk along the edges closes, as text. */
function circlesIn(edges) {
  const circles = [];
  const done = new Set();
  function walk(path) {
    const node = path.at(-1);
    if (path.indexOf(node) < path.length - 1) circles.push(path.slice(path.indexOf(node)).join(' > '));
    else if (!done.has(node)) {
      for (const next of new Set(edges.flatMap(([from, to]) => (from === node ? [to] : [])))) walk([...path, next]);
      done.add(node);
    }
  }
  for (const [from] of edges) walk([from]);
  return circles;
}

test('every file of the core is in a layer, and every layer has files', () => {
  expect(new Set(files.map((file) => file.split('/')[1]))).toEqual(new Set(layers));
});

test('includes run down the layers, never up', () => {
  expect(includes.length).toBeGreaterThan(files.length);
  expect(includes.filter(([file, header]) => depthOf(header) < depthOf(file))).toEqual([]);
});

test.each(['methods', 'designs', 'solvers'])('the folders of %s do not include each other in a circle', (layer) => {
  const betweenFolders = includes
    .filter((pair) => pair.every((path) => path.startsWith(`core/${layer}/`)))
    .map((pair) => pair.map((path) => path.split('/')[2]))
    .filter(([from, to]) => from !== to);
  expect(circlesIn(betweenFolders)).toEqual([]);
});

// ESLint holds these to their layers, but its search for circles passes over imports of types.
test('the files of the page and the package do not import each other in a circle', () => {
  const imports = filesIn(['web', 'wasm'], /^(?!wasm\/generated).*\.tsx?$/).flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, path]) => [
      file,
      posix.join(posix.dirname(file), path),
    ]),
  );
  expect(imports).toContainEqual(['wasm/index.ts', 'wasm/napor.ts']);
  expect(circlesIn(imports)).toEqual([]);
});

test('a circle is found, and two ways to one folder are none', () => {
  const edges = ['ab', 'ac', 'bd', 'cd'].map((pair) => [...pair]);
  expect(circlesIn(edges)).toEqual([]);
  expect(circlesIn([...edges, ['d', 'b']])).toEqual(['b > d > b']);
});
