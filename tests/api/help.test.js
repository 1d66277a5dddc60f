import { expect, test } from 'vitest';
import { loadHelp } from '../../wasm/words/help/index.ts';
import { calculators } from '../support/napor.js';

const help = { en: await loadHelp('en'), ru: await loadHelp('ru') };
const files = import.meta.glob('../../wasm/words/help/*/*.ts', { eager: true, import: 'default' });

/** Every field under its calculator, and every column under its list. */
const fields = calculators.flatMap(({ id, inputs }) =>
  inputs.flatMap((field) => [
    { ...field, ownKey: `${id}.${field.id}` },
    ...(field.columns ?? []).map((column) => ({ ...column, ownKey: `${field.id}.${column.id}` })),
  ]),
);
const keyOf = (words, { ownKey, id }) => [ownKey, id].find((key) => Object.hasOwn(words, key));
const distinct = (items) => [...new Set(items)];

test.each(['en', 'ru'])('every field and every column has help in %s', (language) => {
  const lacking = fields.filter((field) => !keyOf(help[language], field));
  expect(distinct(lacking.map(({ ownKey }) => ownKey))).toEqual([]);
});

test.each(['en', 'ru'])('every text in %s is shown for some field', (language) => {
  const shown = new Set(fields.map((field) => keyOf(help[language], field)));
  expect(Object.keys(help[language]).filter((key) => !shown.has(key))).toEqual([]);
});

test.each(['en', 'ru'])('no key stands in two files in %s', (language) => {
  const keys = Object.entries(files)
    .filter(([path]) => path.includes(`/help/${language}/`))
    .flatMap(([, words]) => Object.keys(words));
  expect(keys.sort()).toEqual(Object.keys(help[language]).sort());
});

test('both languages quote the same numbers, each with its own decimal mark', () => {
  const numbersIn = (words, number) =>
    Object.entries(words).map(([key, text]) => [
      key,
      (text.match(number) ?? []).map((figure) => figure.replace(',', '.')).sort(),
    ]);
  expect(Object.fromEntries(numbersIn(help.ru, /−?\d+(?:,\d+)?/g))).toEqual(
    Object.fromEntries(numbersIn(help.en, /−?\d+(?:\.\d+)?/g)),
  );
});

test.each(['en', 'ru'])('help in %s is short enough for a phone', (language) => {
  const words = help[language];
  const limitOf = ({ type }) => (type === 'choice' || type === 'list' ? 320 : 210);
  const long = fields.filter((field) => words[keyOf(words, field)]?.length > limitOf(field));
  expect(distinct(long.map((field) => keyOf(words, field)))).toEqual([]);
});

test.each(['en', 'ru'])('help in %s is plain sentences, with no markup and no ids', (language) => {
  const isPlain = (text) => text.endsWith('.') && !/[{}<>`*_]|\b[a-z]{2,}[A-Z]/.test(text);
  expect(Object.values(help[language]).filter((text) => !isPlain(text))).toEqual([]);
});
