import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const modules = import.meta.glob(
  ['../../wasm/words/{en,ru,help}/**/*.ts', '../../web/**/locales/**/*.ts', '../../web/**/*.words.ts'],
  { eager: true },
);

const rows = readFileSync(new URL('../../docs/glossary.md', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line.startsWith('|') && !/^\| (English |-)/.test(line))
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .map(([, english, russian, banned]) => ({ term: `${english} / ${russian}`, banned }));

/** Each word of an entry matches the start of a word, and `$` ends the word. */
const patternOf = (entry) =>
  new RegExp(`(?<!\\p{L})${entry.replaceAll(' ', '\\p{L}*\\s+').replaceAll('$', '(?!\\p{L})')}`, 'iu');

const bans = rows.flatMap(({ term, banned }) =>
  [...banned.matchAll(/`([^`]+)`/g)].map(([, entry]) => ({ term, entry, pattern: patternOf(entry) })),
);

/** Every string with its path, but for the words that a search looks through. */
function stringsOf(tree, path) {
  if (typeof tree === 'string') return [[path, tree.replace(/\{[^}]*\}/g, '…')]];
  if (typeof tree !== 'object' || tree === null) return [];
  return Object.entries(tree)
    .filter(([key]) => key !== 'keywords' && key !== 'synonyms')
    .flatMap(([key, value]) => stringsOf(value, path ? `${path}.${key}` : key));
}

const bannedIn = (text) => bans.filter(({ pattern }) => pattern.test(text));

test('an entry finds every form of its words, and no other word', () => {
  const found = (text) => bannedIn(text).map(({ entry }) => entry);
  expect(found('Объём Воздушного бака')).toEqual(['воздушн бак']);
  expect(found("The norm's formula")).toEqual(['norm$']);
  expect(found('Normal compaction, пьезометрическая линия')).toEqual([]);
});

test('the glossary bans none of its own terms', () => {
  expect(rows.filter(({ term }) => bannedIn(term).length > 0)).toEqual([]);
});

test.each(Object.keys(modules).map((file) => file.replace('../../', '')))('%s keeps to the glossary', (file) => {
  const faults = stringsOf(modules[`../../${file}`], '').flatMap(([path, text]) =>
    bannedIn(text).map(({ entry, term }) => `${path}: "${entry}" should be ${term}`),
  );
  expect(faults).toEqual([]);
});
