import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyInputs, editField, pickColumnUnit, pickUnit, typing } from '../../web/form/edits.ts';
import { clearAll, clearExample, keepAsOwn, leftFromExample, showExample } from '../../web/form/example.ts';
import { cellsOf, columnOf, setCells, sortRows, spliceRows } from '../../web/form/rows.ts';
import { readLink, writeLink } from '../../web/navigation/link.ts';
import { runs } from '../support/arbitrary.js';
import { openForm } from '../support/forms.js';
import { readFixture } from '../support/napor.js';

function type(form, id, text) {
  for (let length = 1; length <= text.length; length++)
    typing(form, id, () => editField(form, id, { text: text.slice(0, length), unit: form.entry(id).unit }));
}

const cell = (form, list, row, column, text) =>
  typing(form, `${list}.${row}.${column}`, () =>
    setCells(form, list, row - 1, { [column]: { text, unit: form.list(list).units[column] } }),
  );

const column = (form, list, id) => form.list(list).rows.map((row) => row[id]?.text ?? '');

test('clearing the example leaves what was typed, and what was said to be right', async () => {
  const { form } = await openForm('pressure-pipe');
  type(form, 'length', '800');
  keepAsOwn(form, 'pipe');
  clearExample(form);
  expect(form.draft).toEqual({ inputs: { pipe: 'pvc-u 160x6.2', length: '800 m' } });
});

test('in a list only the cells of the example go, with the rows that they leave empty', async () => {
  const { form } = await openForm('sewer-line');
  cell(form, 'manholes', 2, 'groundLevel', '99');
  expect(form.draft.origins.example).toEqual(expect.arrayContaining(['manholes.1', 'manholes.2.chainage']));
  expect(form.draft.origins.example).not.toContain('manholes.2.groundLevel');
  clearExample(form);
  expect(form.draft).toEqual({ inputs: { manholes: [{ groundLevel: '99 m' }] } });
});

test('what is kept of the example’s pipe is still of the example', async () => {
  const { form } = await openForm('pressure-pipe');
  type(form, 'outerDiameter', '170');
  expect([form.entry('outerDiameter').from, form.entry('wall').from]).toEqual([undefined, 'example']);
  form.step('undo');
  editField(form, 'material', { text: 'pe-100', unit: '' });
  expect(leftFromExample(form)).toContain('pipe');
});

test('a test record opens with no readings', async () => {
  const { form } = await openForm('pressure-test');
  expect(['inspection', 'addedVolume'].filter((id) => form.isFilled(id))).toEqual([]);
});

test('a number that has just been typed takes the new unit, and any other keeps its amount', async () => {
  const { form } = await openForm('thrust-block');
  const pick = (unit, passing) => (pickUnit(form, form.field('pressure'), unit, passing), form.inputs.value.pressure);
  expect(pick('bar')).toBe('9 bar');
  expect(form.entry('pressure').from).toBe('example');
  type(form, 'pressure', '6');
  expect([pick('kPa', true), pick('Pa', true), pick('MPa'), pick('bar')]).toEqual(['6 kPa', '6 Pa', '6 MPa', '60 bar']);
  type(form, 'pressure', '6');
  type(form, 'angle', '45');
  expect(pick('MPa')).toBe('0.6 MPa');
});

test('so does a cell, while the rest of its column is converted', async () => {
  const { form } = await openForm('surge-simulation');
  cell(form, 'sections', 2, 'length', '1.5');
  pickColumnUnit(form, 'sections', columnOf(form, 'sections', 'length'), 'km');
  expect(column(form, 'sections', 'length')).toEqual(['0.6', '1.5', '0.6']);
});

test('the keystrokes in one field are one step, and an undone step comes back in the language of the day', async () => {
  const { form } = await openForm('pressure-rating', 'ru');
  type(form, 'pressure', '1,250');
  type(form, 'temperature', '35');
  form.step('undo');
  form.step('undo');
  expect([form.entry('pressure').text, form.history.canUndo]).toEqual(['0,8', false]);
  form.setLanguage((await openForm('pressure-rating', 'en')).form.words.value);
  form.step('redo');
  expect(form.answer.inputs).toMatchObject({ pressure: 1.25e6, temperature: 28 });
});

test('rows are sorted by their amounts, pickets among them, and the other way the second time', async () => {
  const { form } = await openForm('sewer-line');
  form.load({ manholes: ['1+20', '', '30', '1 km', '200'].map((chainage, name) => ({ chainage, name: `K${name}` })) });
  sortRows(form, 'manholes', 'chainage');
  expect(column(form, 'manholes', 'name')).toEqual(['K2', 'K0', 'K4', 'K3', 'K1']);
  sortRows(form, 'manholes', 'chainage');
  expect(column(form, 'manholes', 'name')).toEqual(['K3', 'K4', 'K0', 'K2', 'K1']);
});

test('a blank row at the end leaves the answer as it is, and one in the middle is asked for', async () => {
  const { form } = await openForm('sewer-line');
  const { values } = form.answer;
  spliceRows(form, 'manholes', 6, 0, {});
  expect(form.answer.values).toEqual(values);
  spliceRows(form, 'manholes', 2, 0, {});
  expect(form.errors[0]).toMatchObject({ field: 'manholes', row: 3, code: 'required' });
});

const anyChange = fc.oneof(
  fc.tuple(fc.constantFrom('frostDepth', 'depthLimit'), fc.constantFrom('1', '2.5', 'x')).map(
    ([id, text]) =>
      (form) =>
        type(form, id, text),
  ),
  fc.integer({ min: 0, max: 5 }).map((index) => (form) => spliceRows(form, 'manholes', index, 1)),
  fc
    .integer({ min: 0, max: 5 })
    .map((index) => (form) => spliceRows(form, 'manholes', index, 0, cellsOf(form, 'manholes', { inflow: 0.002 }))),
  fc.constantFrom('a', 'b').map((text) => (form) => cell(form, 'manholes', 1, 'name', text)),
  fc.constantFrom('project', 'carried', 'derived').map((from) => (form) => applyInputs(form, { leastCover: 1 }, from)),
  fc.constantFrom(
    clearExample,
    clearAll,
    (form) => showExample(form),
    (form) => sortRows(form, 'manholes', 'groundLevel'),
  ),
);

test('any changes are undone and redone exactly, and each state survives its link', async () => {
  const { form: twin } = await openForm('sewer-line');
  await fc.assert(
    fc.asyncProperty(fc.array(anyChange, { maxLength: 8 }), async (changes) => {
      const { form } = await openForm('sewer-line');
      const first = form.draft;
      for (const change of changes) {
        change(form);
        const { inputs, origins } = readLink(writeLink('sewer-line', form.draft));
        twin.load(inputs, origins);
        expect(twin.draft).toEqual(form.draft);
      }
      const last = form.draft;
      while (form.history.canUndo) form.step('undo');
      expect(form.draft).toEqual(first);
      while (form.history.canRedo) form.step('redo');
      expect(form.draft).toEqual(last);
    }),
    runs(60),
  );
});

test('a link of format 1 is all typed, and is still what a form with no other origins writes', () => {
  const link = readFixture('formats/link-1.txt').trim();
  const { page, inputs, origins } = readLink(link);
  expect(origins).toEqual({});
  expect(writeLink(page, { inputs, origins })).toBe(link);
});

test('a link of format 2 opens with its origins', async () => {
  const { page, inputs, origins } = readLink(readFixture('formats/link-2.txt').trim());
  const { form } = await openForm(page);
  form.load(inputs, origins);
  expect(['pipe', 'flow', 'length', 'lift', 'freeHead'].map((id) => form.entry(id).from)).toEqual([
    'project',
    'carried',
    undefined,
    'example',
    'derived',
  ]);
  const [row] = form.list('fittings').rows;
  expect([row.fitting.from, row.count.from]).toEqual(['example', undefined]);
  expect(readLink('#/pressure-pipe?v=2&flow=1&from.hearsay=flow&end').fault).toBe('damaged');
});
