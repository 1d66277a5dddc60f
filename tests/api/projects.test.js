import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { projectFile, projectOf } from '../../wasm/files/project.ts';
import { root } from '../../wasm/tools/shell.js';
import { filed, recordOf, recordsOf } from '../../web/saved/records.ts';
import { entering, following } from '../../web/saved/shared.ts';
import { readFixture } from '../support/napor.js';

const fixture = (name) => JSON.parse(readFixture(`formats/${name}.json`));

test('a file of version 1 opens whole, with nothing shared and every value as typed', () => {
  const { name, author, calculations } = fixture('project-1');
  expect(projectOf(fixture('project-1'))).toEqual({ name, author, shared: {}, calculations });
});

test('a file of version 2 passes through the records of the store unchanged', () => {
  const [project, ...records] = recordsOf(projectOf(fixture('project-2')));
  expect(records.map(({ variantOf }) => variantOf)).toEqual([undefined, records[0].key, undefined]);
  expect(JSON.parse(projectFile(filed(project, records)))).toEqual(fixture('project-2'));
});

test('variants stay together in a file when the first of them is gone', () => {
  const [project, , variant] = recordsOf(projectOf(fixture('project-2')));
  const { calculations } = filed(project, [variant, { ...variant, key: 'third' }]);
  expect(calculations.map(({ variantOf }) => variantOf)).toEqual([undefined, 1]);
});

test.each([
  ['an unknown origin', (file) => (file.calculations[0].origins = { guessed: ['pipe'] })],
  ['a date that is none', (file) => (file.calculations[0].changed = 'soon')],
  ['a variant of itself', (file) => (file.calculations[1].variantOf = 2)],
  ['a variant of another calculator', (file) => (file.calculations[2].variantOf = 1)],
  ['a shared value that is no text', (file) => (file.shared.pipe = 225)],
])('a file with %s is refused', (_, spoil) => {
  const file = fixture('project-2');
  spoil(file);
  expect(() => projectOf(file)).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining({ code: 'file-wrong-shape' })] }),
  );
});

test('stored records of both versions are read, and newer ones are not', () => {
  const [project, calculation] = fixture('storage-1');
  expect(recordOf(project)).toEqual({ ...project, version: 2, changed: 1, shared: {} });
  expect(recordOf(calculation)).toEqual({ ...calculation, version: 2, changed: 2 });
  expect(fixture('storage-2').map(recordOf)).toEqual(fixture('storage-2'));
  expect(recordOf({ ...fixture('storage-2')[0], version: 3 })).toBeUndefined();
});

test.each(['project-1', 'project-2'])('the command line runs %s', (name) => {
  const args = ['dist/package/cli.js', 'run', `tests/formats/${name}.json`, '--json'];
  const { stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  expect(JSON.parse(stdout)).toMatchObject(fixture(name).calculations.map(({ name }) => ({ name, ok: true })));
});

const main = {
  inputs: { siteSoil: 'loam', sections: [{ pipe: 'A' }, { pipe: 'A', length: '5' }, { pipe: 'A' }, { pipe: 'C' }] },
  origins: { project: ['siteSoil', 'sections.1', 'sections.2.pipe', 'sections.4'] },
};

test('only what was taken from the project, and still holds its value, follows it', () => {
  expect(following(main, { pipe: 'A', siteSoil: 'loam' }, { pipe: 'B', siteSoil: 'loam' })).toEqual({
    ...main,
    inputs: { siteSoil: 'loam', sections: [{ pipe: 'B' }, { pipe: 'B', length: '5' }, { pipe: 'A' }, { pipe: 'C' }] },
  });
  expect(following(main, {}, { pipe: 'B' })).toBe(main);
});

test('a value from another project is marked as carried, and so will not follow', () => {
  const draft = { inputs: { pipe: 'A', siteSoil: 'loam' }, origins: { project: ['pipe', 'siteSoil'] } };
  expect(entering(draft, { pipe: 'B', siteSoil: 'loam' })).toEqual({
    inputs: draft.inputs,
    origins: { project: ['siteSoil'], carried: ['pipe'] },
  });
});
