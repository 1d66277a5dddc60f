import { expect, test } from 'vitest';
import {
  accessibilityFaults,
  addressOf,
  downloadBy,
  expectOutput,
  expectText,
  field,
  upload,
  useSite,
} from '../support/browser.js';
import { readFixture } from '../support/napor.js';

const site = useSite();
const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Writes `records`, and gives all that is stored. */
function storage(page, records = []) {
  return page.evaluate(async (toWrite) => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const opening = indexedDB.open('napor');
    opening.onupgradeneeded = () => opening.result.createObjectStore('records');
    const store = (await result(opening)).transaction('records', 'readwrite').objectStore('records');
    for (const record of toWrite) store.put(record, record.key);
    return result(store.getAll());
  }, records);
}

const storedFlows = (page) =>
  expect.poll(async () =>
    Object.fromEntries(
      (await storage(page)).filter(({ inputs }) => inputs).map(({ name, inputs }) => [name, inputs.flow]),
    ),
  );

async function openStored() {
  const page = await site.open('');
  await storage(page, JSON.parse(readFixture('formats/storage-1.json')));
  await page.goto(`${site.server.url}#/saved/c1`);
  await page.locator('[data-state=saved]').waitFor();
  return page;
}

test('a calculation is saved as it is typed, with persistence requested, and opens again', async () => {
  const page = await site.open('#/pressure-pipe');
  await page.evaluate(() => (navigator.storage.persist = async () => (window.persistAsked = true)));
  await button(page, 'Save to a project').click();
  await field(page, 'saved.name').fill('<i>Main</i>');
  await button(page, 'Save').click();
  await page.locator('[data-state=saved]').waitFor();
  await field(page, 'flow').fill('33');
  await storedFlows(page).toEqual({ '<i>Main</i>': '33 l/s' });
  expect(await page.evaluate(() => window.persistAsked)).toBe(true);

  const later = await page.context().newPage();
  await later.goto(`${site.server.url}#/projects`);
  await later.getByRole('link', { name: '<i>Main</i>' }).waitFor();
  expect(await accessibilityFaults(later)).toEqual([]);
  await later.getByRole('link', { name: '<i>Main</i>' }).click();
  await expect.poll(() => field(later, 'flow').inputValue()).toBe('33');
});

test('storage of format 1 opens unchanged, and saving goes on after a reload and after a note', async () => {
  const page = await openStored();
  await expectOutput(page, 'velocity').toBe('0.648 m/s');
  expect((await storage(page)).map(({ revision }) => revision)).toEqual([3, undefined]);
  await page.reload();
  await button(page, 'Calculation note').click();
  await expectText(page.locator('.report')).toContain('Design office');
  await button(page, 'Back to the calculator').click();
  await field(page, 'flow').fill('21');
  await storedFlows(page).toEqual({ Main: '21 l/s' });
});

test('a project goes out to a file and comes back whole; a deletion is undone', async () => {
  const page = await site.open('#/projects');
  const file = readFixture('formats/project-1.json');
  await upload(page, 'project.file', file);
  await page.getByRole('link', { name: 'Участок 1' }).waitFor();
  await button(page, 'Delete').click();
  await button(page, 'Undo').click();
  await button(page, 'Delete “Участок 1”').click();
  await page.locator('summary').waitFor();
  await page.reload();
  await page.click('summary');
  await button(page, 'Restore').click();
  await page.getByRole('link', { name: 'Участок 1' }).waitFor();
  expect(JSON.parse((await downloadBy(page, 'Export')).bytes)).toEqual(JSON.parse(file));
});

test.each([
  [(file) => file.slice(0, 200), 'not valid JSON'],
  [(file) => file.replace('"version": 1', '"version": 2'), 'newer version'],
  [(file) => file.replace('"inputs"', '"input"'), 'should hold'],
])('a bad project file %# is refused, and changes nothing', async (spoil, message) => {
  const page = await site.open('#/projects');
  await upload(page, 'project.file', spoil(readFixture('formats/project-1.json')));
  await expectText(page.locator('.error')).toContain(message);
  expect(await storage(page)).toEqual([]);
});

test('two tabs that change one calculation keep both versions', async () => {
  const first = await openStored();
  const second = await first.context().newPage();
  await second.goto(`${site.server.url}#/saved/c1`);
  await second.locator('[data-state=saved]').waitFor();
  await field(first, 'flow').fill('11');
  await storedFlows(first).toEqual({ Main: '11 l/s' });
  await field(second, 'flow').fill('12');
  await expectText(second.locator('[data-part=saving]')).toContain('another tab');
  await field(second, 'flow').fill('13');
  await storedFlows(first).toEqual({ Main: '11 l/s', 'Main (copy)': '13 l/s' });
});

test('with storage full the change is kept in the address, and is saved once there is room', async () => {
  const page = await openStored();
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await field(page, 'flow').fill('44');
  await expectText(page.locator('[data-part=saving]')).toContain('storage is full');
  expect(String((await downloadBy(page, 'Export')).bytes)).toContain('44 l/s');
  await storedFlows(page).toEqual({ Main: '20 l/s' });
  await addressOf(page);
  await page.reload();
  await storedFlows(page).toEqual({ Main: '44 l/s' });
});

test('with storage blocked the calculators work, and saving says why it cannot', async () => {
  const context = await site.newContext();
  await context.addInitScript(() => {
    const get = () => {
      throw new DOMException('', 'SecurityError');
    };
    for (const name of ['localStorage', 'indexedDB']) Object.defineProperty(window, name, { get });
  });
  const page = await context.newPage();
  await page.goto(`${site.server.url}#/pressure-pipe`);
  await page.selectOption('[name=units]', 'us');
  await button(page, 'Save to a project').click();
  await expectText(page.locator('[data-part=saving]')).toContain('does not let the page store');
  await page.getByRole('link', { name: 'Projects' }).click();
  await expectText(page.getByRole('alert')).toContain('does not let the page store');
});

test('records that are damaged or newer are counted and left as they are', async () => {
  const page = await site.open('');
  const records = [
    { key: 'a', version: 2, kind: 'project', name: 'Later', author: '' },
    { key: 'b', version: 1, kind: 'calculation' },
  ];
  await storage(page, records);
  await page.getByRole('link', { name: 'Projects' }).click();
  await expectText(page.getByRole('alert')).toContain('newer version: 2');
  expect(await storage(page)).toEqual(records);
});
