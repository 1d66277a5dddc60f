import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadPhrasebook } from '../../dist/package/index.js';
import { readTable } from '../../wasm/files/table/table.ts';
import { calculators, napor } from '../support/napor.js';

/** By group: each calculator's inputs at the release, and the labels of each `field` and `field=choice`. */
const released = JSON.parse(readFileSync(new URL('../released/labels.json', import.meta.url), 'utf8'));

const cases = Object.values(released).flatMap(({ inputs, labels }) =>
  Object.entries(inputs).map(([calculator, paths]) => [calculator, paths.split(' '), labels]),
);

/** The rows that an import makes of one column. */
async function readColumn(calculator, fields, lines) {
  const text = lines.map((line) => `"${line}"\t\n`).join('');
  const table = await readTable(napor, { format: 'text', text }, { calculator, roles: fields }, {}).catch(
    () => undefined,
  );
  return table?.rows.map(({ cells }) => cells) ?? [];
}

test.each(cases)('%s: a spreadsheet with the released labels is still read', async (calculator, paths, labels) => {
  const { inputs } = calculators.find(({ id }) => id === calculator);
  const misread = [];
  for (const path of paths) {
    const [id, list] = path.split('.').reverse();
    const fields = list ? inputs.find((field) => field.id === list).columns : inputs;
    for (const label of labels[id]) {
      const [row = {}] = await readColumn(calculator, fields, [label, '1']);
      if (!(id in row)) misread.push(`${path}: ${label}`);
    }
    const { choices = [] } = fields.find((field) => field.id === id);
    const worded = choices.flatMap((choice) => labels[`${id}=${choice}`]?.map((label) => [label, choice]) ?? []);
    const rows = await readColumn(calculator, fields, [id, ...worded.map(([label]) => label)]);
    misread.push(...worded.filter(([, choice], i) => rows[i]?.[id] !== choice).map(([label]) => `${path} = ${label}`));
  }
  expect(misread).toEqual([]);
});

test.each(['en', 'ru'])(
  'no former label takes the column of a present one in %s',
  async (language) => {
    const misread = [];
    for (const { id: calculator, inputs } of calculators) {
      const book = await loadPhrasebook({ language, calculators: [calculator] });
      for (const fields of [inputs, ...inputs.map(({ columns = [] }) => columns)]) {
        for (const { id } of fields) {
          const [row = {}] = await readColumn(calculator, fields, [book.name(id), '1']);
          if (!(id in row)) misread.push(`${calculator}.${id}: ${book.name(id)}`);
        }
      }
    }
    expect(misread).toEqual([]);
  },
  60_000,
);
