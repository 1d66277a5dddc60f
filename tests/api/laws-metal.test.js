// The everyday jobs of laws.test.js are drawn round a plastic example, so buried metal has its own.

import { expect, test } from 'vitest';
import { loadPhrasebook, verdictOf } from '../../dist/package/index.js';
import { failedChecks, ladder, worseNeverHelps } from '../support/laws.js';
import { napor } from '../support/napor.js';

const buried = (inputs) => napor.calculate('buried-pipe', inputs);

const pipes = [
  { pipe: 'steel 219x6' },
  { pipe: 'steel 1420x15', steelLining: 'flexible' },
  { material: 'steel', outerDiameter: 1.22, wall: 0.008 },
  { pipe: 'ductile-iron dn300' },
  { pipe: 'ductile-iron dn1200' },
];
const jobs = pipes
  .flatMap((pipe) => ['fine-sand', 'loam', 'soft-clay'].map((siteSoil) => ({ ...pipe, siteSoil })))
  .flatMap((laid) => [0.8, 3].map((cover) => ({ ...laid, cover, traffic: 'road', groundwaterHead: 0.5 })))
  .map((inputs) => ({ inputs, result: buried(inputs) }));

test.each([
  ['vacuum', [0, ...ladder(5e3, 1e5)]],
  ['groundwaterHead', [-1, 0, 0.6, 2, 8]],
  ['traffic', ['none', 'road']],
])('law 3: a harsher %s ends no failure of a metal pipe', (field, values) => {
  const checks = ['buckling', 'empty-deflection', 'flotation'];
  expect(worseNeverHelps('buried-pipe', jobs, field, values, { checks, except: [] }).rescues).toEqual([]);
});

test('law 2: a metal pipe’s inputs, entered back, give the same answer and the same warnings', () => {
  const told = ({ values, checks, conditions, notes }) => ({
    values,
    checks,
    conditions,
    warnings: notes.filter((note) => note.kind === 'warning'),
  });
  for (const { result } of jobs) expect(told(buried(result.inputs))).toEqual(told(result));
});

test('law 5: the vacuum that a condition names is the deepest that passes', () => {
  const limited = jobs.flatMap(({ inputs, result }) =>
    result.conditions.filter(({ code }) => code === 'no-full-vacuum').map(({ vacuum }) => ({ inputs, vacuum })),
  );
  expect(limited.length).toBeGreaterThan(0);
  for (const { inputs, vacuum } of limited) {
    expect(failedChecks(buried({ ...inputs, vacuum }))).not.toContain('buckling');
    expect(failedChecks(buried({ ...inputs, vacuum: vacuum + 10 }))).toContain('buckling');
  }
});

test('law 6: a metal pipe passes at both ends of its range of depths', () => {
  for (const { inputs } of jobs) {
    const dry = { ...inputs, groundwaterHead: undefined };
    const { minCover, maxCover } = buried(dry).values;
    for (const cover of [minCover, maxCover].filter(Boolean)) {
      expect(verdictOf(buried({ ...dry, cover }))).toBe('passed');
    }
  }
});

test.each(['en', 'ru'])('all that is said of a metal pipe is worded in %s', async (language) => {
  const book = await loadPhrasebook({ language, calculators: ['buried-pipe'] });
  const sentences = jobs.flatMap(({ result: { notes, conditions, checks } }) => [
    ...notes.map((note) => book.note(note)),
    ...conditions.map((condition) => book.condition(condition)),
    ...checks.flatMap(({ remedies = [] }) => remedies.map((remedy) => book.remedy(remedy))),
  ]);
  expect(sentences.filter((sentence) => /[{}]|undefined|NaN/.test(sentence))).toEqual([]);
});
