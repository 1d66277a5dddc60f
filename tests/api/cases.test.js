import { describe, expect, test } from 'vitest';
import { caseFiles, faultsOf } from '../support/cases.js';
import { napor } from '../support/napor.js';
import { driftedSteps } from '../support/steps.js';

describe.each(caseFiles.map(({ file, cases }) => [file, cases]))('%s', (_, cases) => {
  test.each(cases.map((spec) => [spec.calculator, spec.name, spec]))('%s: %s', (calculator, name, spec) => {
    const result = napor.calculate(calculator, spec.inputs);
    const faults = faultsOf(spec, result);
    expect(faults.length, faults.join('\n')).toBe(0);
    if (result.ok) expect(driftedSteps(result)).toEqual([]);
  });
});
