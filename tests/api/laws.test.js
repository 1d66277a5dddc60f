// The laws of a verdict, as far as one statement serves every calculator. For one of them: -t ID.
// What is special to a calculator is in laws-*.test.js, and the exceptions are in ../support/exceptions.

import { readdirSync, readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { loadPhrasebook, verdictOf } from '../../dist/package/index.js';
import { caseFiles } from '../support/cases.js';
import { exceptionsOf } from '../support/exceptions/index.js';
import {
  dice,
  failedChecks,
  isDesigner,
  ladder,
  ordinaryJobs,
  ordinaryValue,
  warningsOf,
  withInput,
  worseNeverHelps,
} from '../support/laws.js';
import { calculators, napor } from '../support/napor.js';

const books = await Promise.all(['en', 'ru'].map((language) => loadPhrasebook({ language })));
const pipes = new Map(napor.catalog().flatMap((range) => range.pipes.map((pipe) => [pipe.name, pipe])));

/** A fault is `[what, inputs]`. Each kind is told once, with the first input that shows it. */
function expectNone(faults) {
  const kinds = new Map(faults.toReversed());
  const told = [...kinds].map(([what, inputs]) => `${what}\n    ${JSON.stringify(inputs)?.slice(0, 600) ?? ''}`);
  expect(kinds.size, `\n${told.join('\n')}\n`).toBe(0);
}

const expectOfEach = (jobs, faultsOf) =>
  expectNone(jobs.flatMap((job) => faultsOf(job).map((what) => [what, job.inputs])));

function once(make) {
  let made;
  return () => (made ??= make());
}

const jobOf = (id, inputs) => ({ inputs, result: napor.calculate(id, inputs) });
const accepted = (jobs) => jobs.filter((job) => job.result.ok);
const isPassed = (result) => verdictOf(result) === 'passed';
const nameOf = ({ code, name, check }) => [code, name, check].filter(Boolean).join(' ');
const lacking = (items, others) => items.filter((item) => !others.includes(item));

/** From mild to harsh. `CALCULATOR.FIELD` goes first. */
const harsher = {
  pressure: ladder(1e5, 4e6),
  staticPressure: ladder(1e5, 4e6),
  testPressure: ladder(1e6, 6e6),
  endPressure: ladder(1e5, 3e6, 4),
  suctionPressure: ladder(1e4, 1e6),
  lift: ladder(5, 400),
  freeHead: ladder(5, 400),
  reservoirHead: ladder(150, 500),
  'water-demand.storeys': [1, 5, 9, 16, 25, 40],
  temperature: [5, 20, 25, 30, 35, 40, 45, 50, 60, 90, 130],
  supplyTemperature: [75, 85, 90, 95, 110, 130, 150],
  trafficPressure: [0, ...ladder(5e3, 5e5)],
  wheelForce: ladder(1e4, 3e5),
  liveLoad: [0, ...ladder(1e3, 5e5)],
  soilLoad: ladder(5e3, 1e6),
  intensity: [6, 7, 8, 9, 10, 12],
  groundwaterHead: [-1, 0, 0.3, 0.6, 1, 2, 4, 8],
  groundwaterDepth: [5, 2, 1, 0],
  submerged: [false, true],
  vacuum: [0, ...ladder(5e3, 1e5)],
  frostDepth: [0.5, 1.5, 2.5, 4],
  pressureClass: ladder(4e6, 2e5),
};

function laddersOf({ id, inputs }) {
  const traffic = inputs.find((field) => field.id === 'traffic')?.choices ?? [];
  const vehicles = lacking(traffic, ['none']).slice(0, isDesigner(id) ? 1 : undefined);
  return [
    ...inputs
      .map((field) => [field.id, harsher[`${id}.${field.id}`] ?? harsher[field.id]])
      .filter(([, steps]) => steps),
    ...vehicles.map((vehicle) => ['traffic', ['none', vehicle]]),
  ];
}

/** Every pressure that a result reports, as `[name, pascals]`. A head is taken in the lightest water. */
function pressuresOf({ id, outputs, tables, series }, result) {
  const perMetre = 0.95 * 9.81 * (result.inputs.density ?? 1000);
  const scaleOf = (term) => (term.quantity === 'pressure' ? 1 : term.id === 'requiredHead' ? perMetre : 0);
  const loads = (terms) => terms.filter((term) => scaleOf(term) && !exceptionsOf(id).notLoads[term.id]);
  const greatest = (term, figures) => [term.id, scaleOf(term) * Math.max(...figures.filter(Number.isFinite))];
  return [
    ...loads(outputs).map((term) => greatest(term, [result.values[term.id]])),
    ...loads(series).map((term) => greatest(term, [...(result.series[term.id] ?? [])])),
    ...tables.flatMap((table) =>
      loads(table.columns).map((term) =>
        greatest(
          term,
          (result.tables[table.id] ?? []).map((row) => row[term.id]),
        ),
      ),
    ),
  ];
}

/** What the calculator chooses when it is left out, and checks when it is given. */
const chosenFields = ['pipe', 'outletBore', 'sectionCount', 'blockWidth', 'blockHeight'];

/** All that a reader is told, but for the echo of the inputs, the working, and the naming of unused fields. */
const substanceOf = ({ values, checks, notes, conditions, tables, series }) => ({
  values,
  checks,
  notes: notes.filter((note) => note.code !== 'input-unused'),
  conditions,
  tables,
  series,
});

/** Other values to try in a field's place, the nearest first. Far ones reach a bound that did not bind. */
function othersThan(value, field, calculator, roll) {
  if (field.type === 'boolean') return [!value];
  if (field.type === 'choice') return lacking(field.choices, [value]);
  if (field.type === 'pipe')
    return lacking(
      [1, 2, 3].map(() => ordinaryValue(calculator, field, value, roll)),
      [value, undefined],
    );
  if (field.type !== 'number' || typeof value !== 'number') return [];
  const tried = [
    value * 1.1 + (field.quantity === 'count' ? 1 : 0),
    value * 0.7,
    value * 4,
    value / 4,
    field.max,
    field.min,
  ];
  const allowed = tried.filter((other) => other !== value && other >= field.min && other <= field.max);
  return field.quantity === 'count' ? lacking(allowed.map(Math.round), [value]) : allowed;
}

/** Each field and each column that is given, with the means to change it. A column changes in its last full cell. */
function givenIn(calculator, inputs) {
  return calculator.inputs.flatMap((field) => {
    const value = inputs[field.id];
    if (value === undefined || value === field.default) return [];
    if (field.type !== 'list') return [{ field, value, set: (other) => ({ ...inputs, [field.id]: other }) }];
    return field.columns.flatMap((column) => {
      const at = value.findLastIndex((row) => row[column.id] !== undefined && row[column.id] !== column.default);
      const rowsWith = (other) => value.with(at, { ...value[at], [column.id]: other });
      const set = (other) => ({ ...inputs, [field.id]: rowsWith(other) });
      return at < 0 ? [] : [{ field: column, list: field.id, value: value[at][column.id], set }];
    });
  });
}

function faultsOfUse(calculator, { result }, { field, list, value, set }, roll) {
  const isNamed = ({ notes }) =>
    notes.some(
      (note) => note.code === 'input-unused' && (note.name === list || (note.name === field.id && note.list === list)),
    );
  const differs = (other) => !other.ok || !isDeepStrictEqual(substanceOf(other), substanceOf(result));
  const resultWith = (other) => napor.calculate(calculator.id, set(other));
  const others = othersThan(value, field, calculator, roll);
  const name = list ? `${list}.${field.id}` : field.id;
  if (isNamed(result)) {
    if (exceptionsOf(calculator.id).asides[name]) return [];
    // A column is named by one of its rows, and may play a part in another.
    const tried = list
      ? []
      : [
          resultWith(undefined),
          ...others
            .slice(0, 2)
            .map(resultWith)
            .filter((other) => other.ok && isNamed(other)),
        ];
    return tried.some((other) => other.ok && differs(other))
      ? [`${name} is called unused, and changes the result`]
      : [];
  }
  const idle = others.length > 0 && !others.some((other) => differs(resultWith(other)));
  return idle && !exceptionsOf(calculator.id).idle[name] ? [`${name} changes nothing, and is not called unused`] : [];
}

/** Those whose usual unit is a 1000 or a million times the base one, or a 1000th, so that a slip goes either way. */
const prefixed = ['pressure', 'drop', 'load', 'stress', 'force', 'force-per-length', 'heat', 'flow', 'size', 'slope'];

describe.each(calculators.map((calculator) => [calculator.id, calculator]))('%s', (id, calculator) => {
  const { example } = calculator;
  const { reliefs, notApplying, wide } = exceptionsOf(id);
  const few = isDesigner(id) ? 1 : 6;
  const ordinary = once(() => [jobOf(id, example), ...ordinaryJobs(id, 4 * few)]);
  const some = () => ordinary().slice(0, 1 + few);
  // The cases reach the rarer branches.
  const all = once(() => {
    const cases = caseFiles.flatMap((file) => file.cases).filter((spec) => spec.calculator === id);
    return [...ordinary(), ...accepted(cases.slice(0, 10 * few).map((spec) => jobOf(id, spec.inputs)))];
  });

  test('law 2: each check stands once, and is what its figures say', () => {
    const agrees = ({ value, limit, bound, passed }) =>
      Math.abs(value - limit) <= 1e-6 * Math.abs(limit) + 1e-9 || (passed === (bound === 'max')) === value < limit;
    expectOfEach(all(), ({ result: { checks } }) => [
      ...checks.filter((check) => !agrees(check)).map((check) => `${check.id} belies its figures`),
      ...(new Set(checks.map((check) => check.id)).size < checks.length ? ['a check stands twice'] : []),
    ]);
  });

  test('law 2: its inputs, entered back, give the same answer and no new warning', () => {
    expectOfEach(all(), ({ result }) => {
      const again = napor.calculate(id, result.inputs);
      if (!again.ok) return [`refused: ${again.errors[0].field}`];
      const changed = ['values', 'conditions'].filter((part) => !isDeepStrictEqual(again[part], result[part]));
      return [
        ...(verdictOf(again) === verdictOf(result) ? [] : ['the verdict changes']),
        ...changed.map((part) => `the ${part} change`),
        ...lacking(warningsOf(again).map(nameOf), warningsOf(result).map(nameOf)).map((name) => `new: ${name}`),
      ];
    });
  });

  if (!isDesigner(id)) {
    test('law 2: a pass reports no pressure beyond what was checked, or made a condition', () => {
      // Who asks to be judged by one of two models is shown the other's peak too.
      const passed = all().filter(({ result }) => isPassed(result) && (result.inputs.judgeBy ?? 'worse') === 'worse');
      expectOfEach(passed, ({ result }) => {
        const checked = result.checks.filter((check) => check.quantity === 'pressure').map((check) => check.value);
        const stated = result.conditions.flatMap(Object.values).filter((figure) => typeof figure === 'number');
        const most = Math.max(0, ...checked, ...stated);
        const beyond = pressuresOf(calculator, result).filter(([, pressure]) => pressure > 1.001 * most);
        return beyond.map(([name]) => `${name} is above every checked pressure`);
      });
    });
  }

  const choosesPipe = isDesigner(id) || calculator.outputs.some((output) => output.id === 'found');

  test.each(laddersOf(calculator))('law 3: a harsher %s ends no failure', (field, values) => {
    const except = Object.keys(reliefs[field] ?? {});
    // Where the calculator chooses, another choice may fail another check, so the verdict alone is followed.
    const checks = choosesPipe ? undefined : calculator.checks;
    const jobs = calculator.checks.length > 0 ? some().slice(isDesigner(id) ? 1 : 0) : [];
    const { rescues } = worseNeverHelps(id, jobs, field, values, { checks, except });
    expectNone(rescues.slice(0, 2).map((rescue) => [rescue.slice(0, 700)]));
  });

  if (!isDesigner(id) && calculator.inputs.some((field) => field.id === 'pressureClass')) {
    test('law 3: a typed class never raises that of a catalogue pipe', () => {
      const limitsOf = ({ checks }) => checks.filter((check) => check.quantity === 'pressure' && check.bound === 'max');
      expectOfEach(some(), ({ inputs }) => {
        const [plain, typed] = [undefined, 4e6].map((given) => jobOf(id, { ...inputs, pressureClass: given }).result);
        const known = pipes.get(typed.values?.pipe ?? inputs.pipe)?.pressureClass;
        if (!plain.ok || !typed.ok || !known) return [];
        if (choosesPipe) return typed.values.mop > 1.001 * known ? ['the chosen pipe is rated above its class'] : [];
        const raised = ({ id: name, limit }) => limit > 1.001 * plain.checks.find((check) => check.id === name)?.limit;
        return limitsOf(typed)
          .filter(raised)
          .map((check) => `the limit of ${check.id} rises`);
      });
    });
  }

  if (!isDesigner(id)) {
    test('law 4: each declared check is made, is said not to be, or does not apply', () => {
      // A failed result needs no further doubt to stop a builder.
      const standing = all().filter(({ result }) => failedChecks(result).length === 0);
      expectOfEach(standing, ({ result }) => {
        const told = [...result.checks.map((check) => check.id), ...result.notes.map((note) => note.check)];
        const applies = (check) => !notApplying[check]?.[0](result.inputs, result);
        return lacking(calculator.checks, told)
          .filter(applies)
          .map((check) => `${check} is absent in silence`);
      });
    });
  }

  test('law 5: each condition is worded in both languages, with all its figures', () => {
    const faultsOf = (condition, book) => {
      const template = book.vocabulary.conditions[condition.code];
      if (!template) return [`${condition.code} has no ${book.language} words`];
      const untold = lacking(Object.keys(condition), ['code', 'chainage', 'places', 'quantity']).filter(
        (figure) => !template.includes(`{${figure}:`),
      );
      const unfilled = /[{}]|undefined|NaN/.test(book.condition(condition)) ? ['a figure that its words need'] : [];
      return [...untold, ...unfilled].map((figure) => `${condition.code} leaves out ${figure} in ${book.language}`);
    };
    expectOfEach(all(), ({ result }) =>
      result.conditions.flatMap((condition) => books.flatMap((book) => faultsOf(condition, book))),
    );
  });

  const isField = (name) => calculator.inputs.some((field) => field.id === name);
  const chosen = chosenFields.filter(
    (name) => isField(name) && calculator.outputs.some((output) => output.id === name),
  );

  if (chosen.length > 0 && !isDesigner(id)) {
    test('law 6: what it chooses passes when entered back as it is printed', () => {
      const free = (inputs) => chosen.reduce((rest, name) => withInput(id, rest, name, undefined), inputs);
      const choosing = (inputs) => (chosen.includes('pipe') ? withInput(id, inputs, 'find', 'size') : free(inputs));
      const asPrinted = (name, value) => {
        const output = calculator.outputs.find((term) => term.id === name);
        return typeof value === 'number' ? napor.parse(books[0].value(output, value), output.quantity) : value;
      };
      const designs = accepted(ordinary().map(({ inputs }) => jobOf(id, choosing(inputs))));
      const passed = designs.filter(({ result }) => isPassed(result));
      expect(passed.length).toBeGreaterThan(0);
      expectOfEach(passed, ({ inputs, result }) => {
        const enter = (rest, name) => withInput(id, rest, name, asPrinted(name, result.values[name]));
        const again = napor.calculate(id, chosen.reduce(enter, inputs));
        return again.ok ? failedChecks(again).map((check) => `${check} fails`) : [`refused: ${again.errors[0].field}`];
      });
    });
  }

  if (!isDesigner(id)) {
    test('law 8: a field changes the result, or is called unused and changes nothing', () => {
      const roll = dice(`${id} in use`);
      const added = calculator.inputs.flatMap((field) => {
        const value = field.id in example ? undefined : ordinaryValue(calculator, field, undefined, roll);
        return value === undefined ? [] : [{ ...jobOf(id, withInput(id, example, field.id, value)), only: field.id }];
      });
      expectOfEach([...some(), ...accepted(added)], (job) =>
        givenIn(calculator, job.inputs)
          .filter(({ field }) => !job.only || field.id === job.only)
          .flatMap((given) => faultsOfUse(calculator, job, given, roll)),
      );
    });

    test('law 8: a main figure that is off by a factor of 1000 never passes in silence', () => {
      const main = calculator.inputs.filter((field) => field.type === 'number' && !field.advanced && example[field.id]);
      const slips = main.flatMap((field) => [
        [field.id, 'more'],
        ...(prefixed.includes(field.quantity) ? [[field.id, 'less']] : []),
      ]);
      expectNone(
        slips.flatMap(([name, way]) => {
          const { inputs, result } = jobOf(id, { ...example, [name]: example[name] * (way === 'more' ? 1e3 : 1e-3) });
          const silent = result.ok && ['passed', 'unchecked'].includes(verdictOf(result));
          return silent && !wide[name]?.[way]
            ? [[`${name} 1000 times ${way} is ${verdictOf(result)}`, inputs[name]]]
            : [];
        }),
      );
    });
  }
});

test('law 4: no advice speaks of a hazard, unless it is a condition too', () => {
  const core = new URL('../../core/', import.meta.url);
  const codes = readdirSync(core, { recursive: true })
    .filter((file) => /\.[ch]pp$/.test(file))
    .flatMap((file) => [...readFileSync(new URL(file, core), 'utf8').matchAll(/\badvise\(\s*"([\w-]+)"/g)])
    .map(([, code]) => code);
  const hazard =
    /\b(must|not checked|unsafe|danger|burst|collaps|ruptur|crack|buckl|freez|boil(s|ing)?\b|deeper vacuum|may see|harder)/i;
  const { notes, conditions } = books[0].vocabulary;
  expect(codes.length).toBeGreaterThan(10);
  expectNone(codes.filter((code) => !conditions[code] && hazard.test(notes[code])).map((code) => [code, notes[code]]));
});
