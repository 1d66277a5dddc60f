import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { answer, checkOf, expectNear, napor, noteCodes, readFixture } from '../support/napor.js';
import { driftedSteps } from '../support/steps.js';

describe.each(readdirSync(new URL('../cases', import.meta.url)))('%s', (file) => {
  test.each(JSON.parse(readFixture(`cases/${file}`)))('$name', (spec) => {
    if (spec.refused) {
      expect(napor.calculate(spec.calculator, spec.inputs).errors.map((error) => error.field)).toContain(spec.refused);
      return;
    }
    const result = answer(spec.calculator, spec.inputs);
    for (const [id, value] of Object.entries(spec.values ?? {})) {
      if (typeof value === 'number') expectNear(result.values[id], value, spec.tolerance, id);
      else expect(result.values[id], id).toBe(value);
    }
    for (const [id, passed] of Object.entries(spec.checks ?? {})) expect(checkOf(result, id)?.passed, id).toBe(passed);
    expect(noteCodes(result)).toEqual(expect.arrayContaining(spec.notes ?? []));
    expect(driftedSteps(result)).toEqual([]);
  });
});
