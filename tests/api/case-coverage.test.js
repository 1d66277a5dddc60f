import { expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { calculators } from '../support/napor.js';

const cases = caseFiles.flatMap((file) => file.cases);

test.each(calculators.map(({ id, checks }) => [id, checks]))(
  '%s has cases, and each of its checks one that passes it and one that fails it',
  (id, checks) => {
    const own = cases.filter((spec) => spec.calculator === id && !spec.refused);
    const missing = checks.flatMap((check) =>
      [true, false]
        .filter((passed) => !own.some((spec) => spec.checks?.[check] === passed))
        .map((passed) => `${check} ${passed ? 'passing' : 'failing'}`),
    );
    expect(own.length, 'cases').toBeGreaterThan(0);
    expect(missing.length, `no case of ${missing.join(', ')}`).toBe(0);
  },
);
