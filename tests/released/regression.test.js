// A regression pin: it says that a number has not changed since the release, and nothing of whether it is right.

import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { napor, readFixture } from '../support/napor.js';
import { sameFigures, summaryOf } from './summary.js';

const idsIn = (folder) => {
  const url = new URL(folder, import.meta.url);
  return existsSync(url) ? readdirSync(url).map((file) => file.replace(/\.json$/, '')) : [];
};
const [pinned, corrected] = [idsIn('results'), idsIn('corrections')];

/** Job 0 is the release's example. */
function changesOf(id) {
  const { inputs, figures } = JSON.parse(readFixture(`released/results/${id}.json`));
  return inputs.flatMap((given, job) => {
    const result = napor.calculate(id, given);
    expect(result.errors, `job ${job} was accepted by the release`).toBeUndefined();
    const today = summaryOf(result);
    return Object.entries(figures)
      .filter(([name, released]) => released[job] !== null && !sameFigures(today[name], released[job]))
      .map(([name, released]) => ({ job, name, released: released[job], today: today[name] ?? null }));
  });
}

/** `tables.profile` covers each of that table's columns. */
const covers = ({ jobs, names }, { job, name }) =>
  jobs.includes(job) && names.some((listed) => name === listed || name.startsWith(`${listed}.`));

function told(changes) {
  const distinct = (key) => [...new Set(changes.map((change) => change[key]))];
  const entry = { jobs: distinct('job'), names: distinct('name'), reason: '' };
  const lines = changes.map(({ job, name, released, today }) => `job ${job}, ${name}: ${released} -> ${today}`);
  return `${lines.slice(0, 40).join('\n')}\nIf deliberate, add to corrections/: ${JSON.stringify(entry)}\n`;
}

test.each(pinned)('%s gives the released numbers, save its listed corrections', (id) => {
  const corrections = corrected.includes(id) ? JSON.parse(readFixture(`released/corrections/${id}.json`)) : [];
  const changes = changesOf(id);
  const unexplained = changes.filter((change) => !corrections.some((correction) => covers(correction, change)));
  expect(unexplained.length, told(unexplained)).toBe(0);
  const idle = corrections.filter((correction) => !changes.some((change) => covers(correction, change)));
  expect(idle, 'corrections that correct nothing').toEqual([]);
  expect(
    corrections.filter(({ reason = '' }) => reason.length < 20),
    'corrections with no reason',
  ).toEqual([]);
});

test('every file of corrections belongs to a pinned calculator', () => {
  expect(corrected.filter((id) => !pinned.includes(id))).toEqual([]);
});
