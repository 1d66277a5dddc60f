import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { verdictOf } from '../../dist/package/index.js';
import { loadVocabulary } from '../../wasm/words/packs.ts';
import { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { stepFormulas } from '../../web/working/formula.ts';
import { junk, runs, valueFor, variedExample, withField } from '../support/arbitrary.js';
import { answer, calculators, napor } from '../support/napor.js';
import { driftedSteps } from '../support/steps.js';

function unsoundNumbers(value, path = '') {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0) ? [] : [path];
  if (typeof value !== 'object') return [];
  if (value instanceof Float64Array) return value.every((x) => Number.isFinite(x) && !Object.is(x, -0)) ? [] : [path];
  return Object.entries(value).flatMap(([key, member]) => unsoundNumbers(member, `${path}.${key}`));
}

function undeclared(result, calculator) {
  const missing = (terms, record) => terms.filter(({ id, optional }) => !optional && !(id in record));
  return [
    ...missing(calculator.outputs, result.values),
    ...result.checks.filter((check) => !calculator.checks.includes(check.id)),
    ...Object.keys(result.series).filter((id) => !calculator.series.some((series) => series.id === id)),
    ...Object.entries(result.tables).flatMap(([id, rows]) =>
      rows.flatMap((row) => missing(calculator.tables.find((table) => table.id === id).columns, row)),
    ),
  ];
}

/** A brace alone may be the user's own text. */
const unfilled = /\{.{2,}\}|undefined|NaN/;

/** What a reader would be shown as a bare id, a placeholder, or a word of the wrong language. */
function unworded(result, calculator, book) {
  const { vocabulary } = book;
  const sentences = (messages, section, say) =>
    messages.map((message) => (vocabulary[section][message.code] ? say(message) : `{${message.code}}`));
  const named = (section, ids) => ids.map((id) => vocabulary[section][id] ?? `{${section}.${id}}`);
  const chosen = (terms, record) =>
    terms
      .filter(({ id, type }) => type === 'choice' && id in record)
      .map(({ id }) => vocabulary.choices[id]?.[record[id]] ?? `{${id}.${record[id]}}`);
  if (!result.ok)
    return sentences(result.errors, 'errors', (error) => book.error(error)).filter((text) => unfilled.test(text));

  const subscripts = result.steps
    .flatMap((step) => [step.symbol, ...Object.keys(step.operands)])
    .flatMap((symbol) => symbol.split('_').slice(1))
    .filter((subscript) => /[a-z]{2}/i.test(subscript));
  const sources = [...result.steps, ...result.checks].map((step) => book.source(step));
  return [
    // A note that is a condition too is worded once, as the condition.
    ...sentences(
      result.notes.filter(({ code }) => !vocabulary.conditions[code]),
      'notes',
      (note) => book.note(note),
    ),
    ...result.notes.filter(({ code }) => vocabulary.conditions[code]).map((note) => book.note(note)),
    ...sentences(result.conditions, 'conditions', (condition) => book.condition(condition)),
    ...sentences(
      result.checks.flatMap((check) => check.remedies),
      'remedies',
      (remedy) => book.remedy(remedy),
    ),
    ...named(
      'names',
      result.steps.map((step) => step.id),
    ),
    ...named('subscripts', subscripts),
    ...chosen(calculator.outputs, result.values),
    ...calculator.tables.flatMap(({ id, columns }) => (result.tables[id] ?? []).flatMap((row) => chosen(columns, row))),
    ...sources.map((text) =>
      book.language === 'ru' && /[a-z]{3}/.test(text.replace('ProKan', '')) ? `{${text}}` : text,
    ),
  ].filter((text) => text === '' || unfilled.test(text));
}

describe.each(calculators)('$id', async (calculator) => {
  const { id, example } = calculator;
  // Only this calculator's words, as its page loads them.
  const books = await Promise.all(
    ['en', 'ru'].map(
      async (language) => new Phrasebook(language, await loadVocabulary(language, [id]), napor.quantities()),
    ),
  );

  function expectSound(inputs) {
    const result = napor.calculate(id, inputs);
    expect(unsoundNumbers(result)).toEqual([]);
    expect(books.flatMap((book) => unworded(result, calculator, book))).toEqual([]);
    if (result.ok) {
      expect(driftedSteps(result)).toEqual([]);
      expect(undeclared(result, calculator)).toEqual([]);
      expect(result.checks.filter((check) => check.passed !== check.utilisation <= 1)).toEqual([]);
      expect(result.checks.filter((check) => check.passed !== (check.remedies.length === 0))).toEqual([]);
    } else {
      expect(result.errors.length).toBeGreaterThan(0);
      expect(result.errors.filter((error) => !calculator.inputs.some((field) => field.id === error.field))).toEqual([]);
      expect(result.errors.map((error) => error.code)).not.toContain('not-computable');
    }
    return result;
  }

  test('the example passes its checks, and every step of it evaluates to its own value', () => {
    const result = expectSound(example);
    // The adviser's example is a line that fails, since one that passes needs no advice.
    const verdict = id === 'surge-protection' ? 'failed' : 'passed';
    expect(verdictOf(result)).toBe(calculator.checks.length > 0 ? verdict : 'unchecked');
    expect(result.steps.filter((step) => step.expression).length).toBeGreaterThan(0);
    expect(result.steps.filter((step) => !step.reference || !step.symbol)).toEqual([]);
    expect(structuredClone(result)).toEqual(result);
  });

  test('every name that it declares has its words', () => {
    const fields = calculator.inputs.flatMap((field) => [field, ...(field.columns ?? [])]);
    const { outputs, series, tables } = calculator;
    const terms = [...fields, ...outputs, ...series, ...tables, ...tables.flatMap((table) => table.columns)];
    for (const { vocabulary } of books) {
      expect(vocabulary.titles[id]).toBeTruthy();
      expect(terms.filter((term) => !vocabulary.names[term.id])).toEqual([]);
      expect(calculator.checks.filter((check) => !vocabulary.checks[check])).toEqual([]);
      for (const field of fields) {
        expect(
          (field.choices ?? []).filter((choice) => !vocabulary.choices[field.id]?.[choice]),
          field.id,
        ).toEqual([]);
      }
    }
  });

  test.each(calculator.inputs)('any allowed $id gives a sound result', (field) => {
    const inputs = valueFor(field, example[field.id]).map((value) => withField(example, calculator, field, value));
    fc.assert(
      fc.property(inputs, (given) => void expectSound(given)),
      runs(15),
    );
  });

  test('junk in any field gives a sound result', () => {
    for (const field of calculator.inputs) {
      fc.assert(
        fc.property(junk, (value) => void expectSound({ ...example, [field.id]: value })),
        runs(10),
      );
    }
  });

  test('several fields changed at once give a sound result, whose inputs give it again', () => {
    let accepted = 0;
    const property = fc.property(variedExample(calculator), (inputs) => {
      const result = expectSound(inputs);
      if (!result.ok) return;
      accepted++;
      expect(answer(id, result.inputs).values).toEqual(result.values);
      for (const step of result.steps.slice(0, 200)) stepFormulas(step, books[1]);
    });
    fc.assert(property, runs(200));
    expect(accepted).toBeGreaterThan(30);
  });
});
