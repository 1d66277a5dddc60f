import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import readExcelFile from 'read-excel-file/node';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../wasm/tools/shell.js';
import { calculators, expectNear } from '../support/napor.js';

function napor(line, input) {
  const args = line.match(/"[^"]*"|\S+/g).map((arg) => arg.replaceAll('"', ''));
  return spawnSync(process.execPath, ['dist/package/cli.js', ...args], { cwd: root, encoding: 'utf8', input });
}
const pipe = 'calc pressure-pipe --pipe "pvc-u 225x13.4" --flow "20 l/s" --length=1000';

test('list names every calculator, and a calculator’s help its fields', () => {
  expect(napor('list').stdout.match(/^\S+/gm)).toEqual(calculators.map(({ id }) => id));
  expect(napor('calc thrust-block --help').stdout).toMatch(/--soilBearing +Allowable bearing pressure/);
});

test('calc prints a readable answer, or JSON', () => {
  expect(napor(`${pipe} --lang ru --units norms`).stdout).toMatch(/Расход +72 м³\/ч/);
  const { values, series } = JSON.parse(napor(`${pipe} --lift -2.5 --free-head 10 --json`).stdout);
  expectNear(values.requiredHead, 9.5427, 0.001);
  expect(series.flow).toBeInstanceOf(Array);
});

test('a name that two calculators share is worded as its own calculator words it', () => {
  expect(napor('calc pressure-pipe --help').stdout).toMatch(/--temperature +Water temperature/);
  expect(napor('calc laying --help').stdout).toMatch(/--temperature +Temperature in the pipe/);
});

test('a cell that has no value is printed empty', () => {
  const { stdout } = napor('calc route --points tests/samples/route.csv --flow 0.02 --cover 1.8 --endPressure 2e5');
  expect(stdout).toMatch(/^Bend +160, 45°/m);
});

test.each([
  [`${pipe} --maxVelocity 1`, 0, 'Passes'],
  [`${pipe} --maxVelocity 0.5`, 1, 'A bore of 225.7 mm or more passes'],
  [`${pipe} --lenght 5`, 2, '--lenght: No such field'],
  [`${pipe} --lift`, 2, '--lift needs a value'],
  ['calc pressure-pipe --flow 20 l/s', 2, 'Quote a value'],
  ['calc nothing', 2, 'No such calculator'],
  ['run missing.csv', 2, 'ENOENT'],
  ['run tests/samples/pipes-batch.csv', 2, 'Specify the calculator'],
  ['calc pipe-sizing --flow 0.02 --maxVelocity 2 --catalog public/examples/catalog.csv', 0, 'SAMPLE-160-10'],
])('%s exits with %d', (line, status, text) => {
  const result = napor(line);
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringContaining(text)]);
});

test('run reports the bad row and computes the others', () => {
  const folder = mkdtempSync(join(tmpdir(), 'napor-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { status, stdout } = napor(
    `run tests/samples/pipes-batch.csv --calculator pressure-pipe --json --out "${folder}/out.csv"`,
  );
  expect([status, ...JSON.parse(stdout).map(({ line, ok }) => `${line} ${ok}`)]).toEqual([
    2,
    '2 true',
    '3 true',
    '4 false',
  ]);
  expect(readFileSync(`${folder}/out.csv`, 'utf8')).toContain('4,толстая стенка,Refused');
});

test('run reads JSON from standard input, and keeps escape sequences off the terminal', () => {
  const job = { name: '\x1b[2J', calculator: 'pressure-rating', inputs: { sdr: 26, pressure: '11 bar' } };
  const { status, stdout } = napor('run -', JSON.stringify(job));
  expect([status, stdout.includes('\x1b'), stdout]).toEqual([1, false, expect.stringContaining('Fails')]);
});

test('calc prints the conditions of a pass with its verdict', () => {
  const { status, stdout } = napor('calc buried-pipe --pipe "pvc-u 160x6.2" --cover 2 --pressure 9e5 --nativeSoil IV');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Passes.*\n.*Conditions.*Groundwater stays below/s)]);
});

test('a long batch is written as XLSX', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'napor-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const out = join(folder, 'results.xlsx');
  const { status } = napor(
    `run - --calculator pressure-pipe --out "${out}"`,
    `bore, mm;flow, l/s;length\n${'100;5;100\n'.repeat(3000)}`,
  );
  const [{ data }] = await readExcelFile(out);
  expect([status, data.length]).toEqual([0, 3001]);
});

test('read shows how a survey is taken, and its options change that', () => {
  const file = 'read tests/samples/surveys/pickets-as-numbers.csv';
  expect(napor(file)).toMatchObject({ status: 2, stdout: expect.stringContaining('may be pickets or metres') });
  const { rows } = JSON.parse(napor(`${file} --columns "Пикетаж=:pickets" --json`).stdout);
  expect(rows.map(({ chainage }) => chainage)).toEqual([0, 350, 875, 1250]);
  const batch = 'run tests/samples/sheets/batch-no-unit.csv --calculator thrust-block';
  expect(napor(batch).stderr).toContain('No unit is stated');
  expect(napor(`${batch} --columns 3=:MPa`)).toMatchObject({ stderr: '', stdout: expect.stringContaining('Passes') });
});
