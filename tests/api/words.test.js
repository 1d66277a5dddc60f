import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadPhrasebook, verdictOf } from '../../dist/package/index.js';
import { topicOf } from '../../web/calculators/index.ts';
import { preferredLanguage } from '../../web/locales/index.ts';
import { calculators } from '../support/napor.js';

const [en, ru] = await Promise.all(['en', 'ru'].map((language) => loadPhrasebook({ language })));
const locales = import.meta.glob(['../../web/locales/*en.ts', '../../web/locales/*ru.ts'], {
  eager: true,
  import: 'default',
});

const flatten = (tree, path = '') =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string' ? [[path + key, value]] : flatten(value, `${path}${key}.`),
  );
const placeholders = (text) => (text.match(/\{[^}]*\}/g) ?? []).sort();

const pairs = [
  ['the results', en.vocabulary, ru.vocabulary],
  ...Object.keys(locales)
    .filter((file) => file.endsWith('en.ts'))
    .map((file) => [file, locales[file], locales[file.replace(/en\.ts$/, 'ru.ts')]]),
];

test.each(pairs)('%s: both languages have the same entries, with the same figures in them', (_, english, russian) => {
  const outline = (tree) => Object.fromEntries(flatten(tree).map(([key, text]) => [key, placeholders(text)]));
  expect(outline(russian)).toEqual(outline(english));
  const words = (text) => text.replace(/\{[^}]*\}/g, '');
  const untranslated = flatten(russian).filter(([, text]) => /[a-z]{4}/.test(words(text)) && !/[а-я]/i.test(text));
  expect(untranslated).toEqual([]);
  expect(flatten(english).filter(([, text]) => /[а-я]{2}/i.test(text))).toEqual([]);
});

test('every code and name in the core has its words, even where no test reaches it', () => {
  const core = new URL('../../core/', import.meta.url);
  const source = readdirSync(core, { recursive: true })
    .filter((file) => /\.[ch]pp$/.test(file))
    .map((file) => readFileSync(new URL(file, core), 'utf8'))
    .join('\n');
  const { notes, conditions, remedies, errors, names, checks } = en.vocabulary;
  const lacking = (pattern, words) => [...source.matchAll(pattern)].map(([, id]) => id).filter((id) => !words[id]);
  expect(lacking(/\b(?:warn|assume|advise)\(\s*"([\w-]+)"/g, { ...conditions, ...notes })).toEqual([]);
  expect(lacking(/\bcondition\(\s*"([\w-]+)"/g, conditions)).toEqual([]);
  expect(lacking(/\bremedy\(\s*"([\w-]+)"/g, remedies)).toEqual([]);
  expect(lacking(/\brefuse\([^;"]*,\s*"([\w-]+)"/g, errors)).toEqual([]);
  expect(lacking(/\bTerm(?: \w+)?\{"([\w-]+)"/g, { ...names, ...checks })).toEqual([]);
  const unused = Object.keys({ ...notes, ...conditions, ...remedies }).filter((code) => !source.includes(`"${code}"`));
  expect(unused).toEqual([]);
});

test.each(['en', 'ru'])(
  'no two fields, results or columns that stand together share a name in %s',
  async (language) => {
    const repeated = [];
    for (const { id, inputs, outputs, tables } of calculators) {
      const book = await loadPhrasebook({ language, calculators: [id] });
      for (const terms of [inputs, outputs, ...[...inputs, ...tables].map(({ columns = [] }) => columns)]) {
        const names = terms.map((term) => `${id}: ${book.heading(term)}`);
        repeated.push(...names.filter((name, index) => names.indexOf(name) !== index));
      }
    }
    expect(repeated).toEqual([]);
  },
);

test('every calculator has a view under a topic of the home page, a title and a task', () => {
  const { topics, purposes } = locales['../../web/locales/home.en.ts'];
  const ids = calculators.map(({ id }) => id).sort();
  expect(ids.filter((id) => !topics[topicOf(id)])).toEqual([]);
  expect(Object.keys(en.vocabulary.titles).sort()).toEqual(ids);
  expect(Object.keys(purposes).sort()).toEqual(ids);
});

test.each([
  [['ru-RU', 'en'], 'ru'],
  [['be'], 'ru'],
  [['kk', 'ru'], 'ru'],
  [['en-GB', 'ru'], 'en'],
  [['rup'], 'en'],
])('a browser set to %j gets %s', (tags, language) => expect(preferredLanguage(tags)).toBe(language));

test('figures follow the language, and a limit is rounded to the side that passes', () => {
  expect(ru.measure(0.64862, 'velocity')).toBe('0,649\u00a0м/с');
  expect(en.measure(98132, 'number')).toBe('98\u202f100');
  expect(en.measure(-146.635001, 'head')).toBe('−146.64\u00a0m');
  expect(ru.figure(1.31e-6, 'number')).toBe('1,31·10⁻⁶');
  expect(en.remedy({ code: 'wider-bore', bore: 0.13021 })).toContain('130.3\u00a0mm');
  expect(en.remedy({ code: 'lower-pressure', pressure: 0.8799e6 })).toContain('0.879\u00a0MPa');
});

const plain = (text) => text.replaceAll('\u00a0', ' ');
const doubt = { code: 'implausible-input', kind: 'warning', name: 'flow', value: 0.8, quantity: 'flow' };

test('an implausible input is told as it was read, with the likely unit if there is one', () => {
  expect(plain(en.note(doubt))).toBe('“Flow” is read as 800 l/s, which is implausible.');
  expect(plain(en.note({ ...doubt, unit: 'l/s', reading: 0.8, list: 'points', row: 3 }))).toBe(
    '“Flow” in row 3 of “Route points” is read as 0.8 m³/s, which is implausible. Did you mean 0.8 l/s?',
  );
  expect(plain(ru.note({ ...doubt, unit: 'm3/h', reading: 800 }))).toMatch(/800 л\/с.*800 м³\/ч\?$/);
});

test('an implausible input leaves a verdict incomplete at best, even with no checks', () => {
  const verdicts = [[], [{ passed: true }], [{ passed: false }]].map((checks) => verdictOf({ checks, notes: [doubt] }));
  expect(verdicts).toEqual(['incomplete', 'incomplete', 'failed']);
});

test('an unused column names its list, and a note along a route its place', () => {
  const unused = { code: 'input-unused', name: 'turn' };
  expect(en.note(unused)).toBe('“Turn angle” is not used in this calculation.');
  expect(en.note({ ...unused, list: 'points' })).toBe(
    '“Turn angle” in “Route points” is not used in this calculation.',
  );
  expect(ru.note({ ...unused, chainage: 425 })).toMatch(/\. \(на ПК4\+25\)$/);
  expect(plain(en.note({ ...unused, chainage: 425, places: 3 }))).toMatch(/ \(at 425 m; 3 places in all\)$/);
});
