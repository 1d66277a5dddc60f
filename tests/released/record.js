// Pins the numbers of the package in dist/: node tests/released/record.js
// Run it on a release alone, and then empty corrections/.

import { writeFileSync } from 'node:fs';
import { isDesigner, ordinaryJobs } from '../support/laws.js';
import { calculators, napor } from '../support/napor.js';
import { summaryOf } from './summary.js';

for (const { id, example } of calculators) {
  const varied = ordinaryJobs(id, isDesigner(id) ? 4 : 12).map((job) => job.inputs);
  const jobs = [example, ...varied].map((inputs) => ({ inputs, summary: summaryOf(napor.calculate(id, inputs)) }));
  // Each name stands once, with its figures job by job; null where a job lacks it.
  const names = [...new Set(jobs.flatMap((job) => Object.keys(job.summary)))];
  const figures = names.map((name) => `"${name}":${JSON.stringify(jobs.map((job) => job.summary[name] ?? null))}`);
  const inputs = jobs.map((job) => JSON.stringify(job.inputs));
  const text = `{"inputs":[\n${inputs.join(',\n')}\n],"figures":{\n${figures.join(',\n')}\n}}\n`;
  writeFileSync(new URL(`results/${id}.json`, import.meta.url), text);
}
