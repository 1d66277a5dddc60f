import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyInputs } from '../../web/form/edits.ts';
import { clearExample, hasOwnValues, leftFromExample } from '../../web/form/example.ts';
import { isMissing } from '../../web/form/needs.ts';
import { needsOf } from '../../web/view/AnswerBar.tsx';
import { changesOf } from '../../web/view/remedies.ts';
import { summaryOf } from '../../web/view/summary.ts';
import { seed, variedExample } from '../support/arbitrary.js';
import { caseFiles } from '../support/cases.js';
import { openForm } from '../support/forms.js';
import { calculators, napor } from '../support/napor.js';

const slow = ['route', 'network-surge', 'surge-protection'];

/** The example, the cases and some seeded inputs, as far as they have an answer. */
function answeredInputs(calculator) {
  const cases = caseFiles.flatMap((file) => file.cases).filter((each) => each.calculator === calculator.id);
  const varied = slow.includes(calculator.id) ? [] : fc.sample(variedExample(calculator, 2), { seed, numRuns: 30 });
  const some = slow.includes(calculator.id) ? cases.filter((_, index) => index % 4 === 0) : cases;
  return [calculator.example, ...some.map(({ inputs }) => inputs), ...varied].filter(
    (inputs) => napor.calculate(calculator.id, inputs).ok,
  );
}

describe.each(calculators)('$id:', (calculator) => {
  const { id, inputs: fields } = calculator;
  let answered;

  test('each field stands in one group', async () => {
    const { view } = await openForm(id);
    const grouped = view.groups.flatMap((group) => [...(group.fields ?? []), ...(group.more ?? [])]);
    const all = fields.map((field) => field.id);
    expect(grouped.sort()).toEqual(all.filter((field) => field !== 'material' || !all.includes('pipe')).sort());
  });

  test('the example clears whole, and the blank form says what it needs', async () => {
    const opened = await openForm(id);
    const { form } = opened;
    expect([leftFromExample(form).length > 0, hasOwnValues(form)]).toEqual([true, false]);
    clearExample(form);
    expect(Object.keys(form.inputs.value).filter((field) => !form.modes.includes(field))).toEqual([]);
    expect(form.errors.filter((error) => !isMissing(form, error))).toEqual([]);
    expect(needsOf(opened)).not.toEqual([]);
  });

  test.each(['en', 'ru'])('every answer is a whole sentence in %s', async (language) => {
    const opened = await openForm(id, language);
    const faults = new Set();
    for (const inputs of (answered ??= answeredInputs(calculator))) {
      opened.form.load(inputs);
      if (!opened.form.answer) continue;
      const { headline, subject } = summaryOf(opened, opened.form.answer);
      const broken = (text) => text === '' || /[{}[\]]|undefined|NaN|(^|· |: )—|— ?($|[·,])|^\s*·|· *$/.test(text);
      if (broken(headline) || broken(subject)) faults.add(`${headline} / ${subject}`);
    }
    expect([...faults].slice(0, 5)).toEqual([]);
  });

  test('a remedy that is applied passes its check, and is undone in one step', async () => {
    const { form, view } = await openForm(id);
    const faults = [];
    for (const inputs of (answered ??= answeredInputs(calculator))) {
      form.load(inputs);
      const [before, answer] = [form.draft, form.answer];
      for (const check of answer?.checks ?? []) {
        for (const remedy of check.remedies) {
          const changes = changesOf(remedy, answer, form, view.remedies);
          if (!changes) continue;
          applyInputs(form, changes, 'derived');
          const still = form.answer?.checks.some((after) => after.id === check.id && !after.passed) ?? true;
          if (still) faults.push(`${remedy.code} for ${check.id}: ${JSON.stringify([changes, inputs]).slice(0, 500)}`);
          form.step('undo');
          expect(form.draft).toEqual(before);
        }
      }
    }
    expect(faults.slice(0, 3)).toEqual([]);
  });
});
