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
import { shared, withShareSheet } from '../support/sharing.js';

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

const recordsOf = (version) => JSON.parse(readFixture(`formats/storage-${version}.json`));
const stored = (page, key) => expect.poll(async () => (await storage(page)).find((record) => record.key === key));
const originOf = (page, id) => expect.poll(() => page.getAttribute(`[data-field=${id}]`, 'data-origin'));
const textsOf = (locator) =>
  expect.poll(async () => (await locator.allTextContents()).map((text) => text.replace(/\s+/g, ' ').trim()));
const outcomes = (page) =>
  expect.poll(() => page.$$eval('[data-outcome]', (links) => links.map(({ dataset }) => dataset.outcome)));

async function openWith(records, hash, options) {
  const page = await site.open('', options);
  await storage(page, records);
  await page.goto(site.server.url + hash);
  await page.locator(hash.startsWith('#/saved') ? '[data-state=saved]' : '.page').waitFor();
  return page;
}

const openStored = () => openWith(recordsOf(1), '#/saved/c1');

async function anotherTab(page, hash) {
  const other = await page.context().newPage();
  await other.goto(site.server.url + hash);
  await other.locator('[data-state=saved], .page').waitFor();
  return other;
}

async function sharePipe(page, material, diameter, pipe) {
  await page.click('[name="project.pipe"]');
  for (const value of [material, diameter, pipe]) await page.click(`[data-shared=pipe] [value="${value}"]`);
}

async function begin(page, id) {
  await field(page, 'project.calculator').selectOption(id);
  await page.click('[name="project.begin"]');
  await page.locator('[data-state=saved]').waitFor();
}

const back = (page) => page.click('.top-bar > a');

test('a calculation is saved as it is typed, with persistence requested, and opens again', async () => {
  const page = await site.open('#/pressure-pipe');
  await page.evaluate(() => (navigator.storage.persist = async () => (window.persistAsked = true)));
  await button(page, 'Save to a project').click();
  await field(page, 'saved.name').fill('<i>Main</i>');
  await button(page, 'Save').click();
  await page.locator('[data-state=saved]').waitFor();
  await expectText(page.locator('h1')).toBe('<i>Main</i>');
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
  await page.reload();
  await page.locator('[data-state=saved]').waitFor();
  await page.click('.tabs > :last-child');
  await expectText(page.locator('.report')).toContain('Design office');
  const [project, calculation] = recordsOf(1);
  expect(await storage(page)).toEqual([calculation, project]);

  await back(page);
  await field(page, 'flow').fill('21');
  await stored(page, 'c1').toMatchObject({ version: 2, created: 2, revision: 4, inputs: { flow: '21 l/s' } });
  await stored(page, 'p1').toEqual(project);
});

test('a project file of format 1 opens whole, and a deletion is undone', async () => {
  const page = await site.open('#/projects');
  const file = readFixture('formats/project-1.json');
  await upload(page, 'project.file', file);
  await expectText(page.locator('h1')).toBe('Водовод <b>1</b>');
  await button(page, 'Delete the project').click();
  await button(page, 'Undo').click();
  await page.getByRole('link', { name: 'Водовод <b>1</b>' }).click();
  await button(page, 'Actions: Участок 1').click();
  await button(page, 'Delete').click();
  await button(page, 'Undo').waitFor();
  await back(page);
  await page.reload();
  await page.click('summary');
  await button(page, 'Restore').click();
  await page.getByRole('link', { name: 'Участок 1' }).waitFor();
  await page.getByRole('link', { name: 'Водовод <b>1</b>' }).click();
  expect(JSON.parse((await downloadBy(page, 'Download')).bytes)).toMatchObject({ ...JSON.parse(file), version: 2 });
});

test('a project file of format 2 comes back as it went in', async () => {
  const page = await site.open('#/projects');
  const file = readFixture('formats/project-2.json');
  await upload(page, 'project.file', file);
  const { name, bytes } = await downloadBy(page, 'Send the project');
  expect([name, JSON.parse(bytes)]).toEqual(['Водовод В1.napor.json', JSON.parse(file)]);
});

test('a project goes through the share sheet as text, which opens again', async () => {
  const page = await openWith(recordsOf(2), '#/projects/p2');
  await withShareSheet(page);
  await button(page, 'Send the project').click();
  const { files } = await shared(page);
  expect(files).toMatchObject([{ name: 'Village main.napor.txt', type: 'text/plain' }]);

  const other = await site.open('#/projects');
  await upload(other, 'project.file', files[0].text);
  await textsOf(other.locator('.family .work-name')).toEqual(['Main', 'Main, variant 2']);
});

test('a share sheet that refuses gives a download, and one that is closed gives none', async () => {
  const page = await openWith(recordsOf(2), '#/projects/p2');
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await withShareSheet(page, 'AbortError');
  await button(page, 'Send the project').click();
  await shared(page);
  await withShareSheet(page, 'NotAllowedError');
  await downloadBy(page, 'Send the project');
  expect(downloads).toHaveLength(1);
});

test('erasing for good asks first, and a double tap erases nothing', async () => {
  const page = await openWith(recordsOf(2), '#/projects/p2');
  await button(page, 'Delete the project').click();
  await page.click('summary');
  await button(page, 'Erase for good').dblclick();
  await button(page, 'Erase for good').click();
  await expectText(page.getByRole('alert')).toContain('with all its calculations');
  expect(await storage(page)).toHaveLength(3);
  await button(page, 'Erase').click();
  await expect.poll(() => storage(page)).toEqual([]);
});

test('a project lists each answer as it is calculated now, with its verdict, date and what is left of an example', async () => {
  const [project, first, second] = recordsOf(2);
  const others = [
    { ...first, key: 'd', created: 2e12, inputs: {}, origins: undefined },
    { ...first, key: 'e', created: 3e12, inputs: { ...first.inputs, flow: 'much' } },
    { ...first, key: 'f', created: 4e12, calculator: 'constructor' },
  ];
  const page = await openWith([project, first, second, ...others], '#/projects/p2', { timezoneId: 'UTC' });
  // In a bore of 198.2 mm, 20 l/s runs at 0.648 m/s and 40 l/s at 1.3. The limit is 1 m/s.
  await outcomes(page).toEqual(['passed', 'failed', 'blank', 'invalid', 'unavailable']);
  await textsOf(page.locator('.family time')).toEqual(['05/03/2025', '06/03/2025']);
  await expectText(page.locator('.work').first()).toMatch(/0\.648 m\/s.*Passes.*Example/);
  await expectText(page.locator('.work').nth(1)).not.toContain('Example');
  await page.selectOption('[name=units]', 'us');
  await page.click('[name=language]');
  await expectText(page.locator('.work').nth(1)).toContain('Не проходит');
  expect(await storage(page)).toEqual([first, second, ...others, project]);
});

test('a long calculation is listed with its answer, and leaves no worker behind', async () => {
  const page = await site.open('#/surge-simulation');
  const verdict = page.locator('[data-verdict]:not([data-verdict=running])');
  const expected = await verdict.getAttribute('data-verdict');
  await page.click('[name="saved.open"]');
  await page.click('[name="saved.save"]');
  await page.locator('[data-state=saved]').waitFor();
  const list = await anotherTab(page, '#/projects');
  await outcomes(list).toEqual([expected]);
  await expect.poll(() => list.workers()).toEqual([]);
});

test('saving is revealed from the menu, takes one more tap, and keeps where each value came from', async () => {
  const page = await site.open('#/thrust-block');
  await field(page, 'angle').fill('30');
  await page.click('[name=menu]');
  await page.locator('.menu').getByRole('button', { name: 'Save to a project' }).click();
  const box = await page.locator('[name="saved.save"]').boundingBox();
  expect(box.y + box.height).toBeLessThanOrEqual((await page.locator('.tabs').boundingBox()).y);
  // Tall enough that no target lies half under a bar.
  await page.setViewportSize({ width: 360, height: 4000 });
  await page.evaluate(() => scrollTo(0, 0));
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.click('[name="saved.save"]');
  await page.locator('[data-state=saved]').waitFor();

  const later = await anotherTab(page, '#/projects');
  await later.click('.work');
  await originOf(later, 'pressure').toBe('example');
  await originOf(later, 'angle').toBe(null);
});

test('what is typed just before leaving is saved, and Back goes on saving it', async () => {
  const page = await openWith(recordsOf(2), '#/projects/p2');
  await page.click('.work');
  await page.locator('[data-state=saved]').waitFor();
  await field(page, 'flow').fill('50');
  await back(page);
  await outcomes(page).toEqual(['failed', 'failed']);
  await page.goBack();
  await page.locator('[data-state=saved]').waitFor();
  await field(page, 'flow').fill('5');
  await storedFlows(page).toEqual({ Main: '5 l/s', 'Main, variant 2': '40 l/s' });
});

test('a calculation begun from a project takes its pipe and soil, and follows them until typed over', async () => {
  const page = await site.open('#/projects');
  await page.click('[name="project.new"]');
  await page.keyboard.type('Village');
  await page.keyboard.press('Enter');
  await expectText(page.locator('h1')).toBe('Village');
  await sharePipe(page, 'pvc-u', '0.225', 'pvc-u 225x8.6');
  const shareSoil = async (soil) => {
    await page.click('[name="project.siteSoil"]');
    await page.click(`[data-shared=siteSoil] [value="${soil}"]`);
  };
  await shareSoil('loam');
  await expectText(page.locator('[name="project.siteSoil"]')).toContain('loam');
  await begin(page, 'thrust-block');
  await originOf(page, 'pipe').toBe('project');
  await originOf(page, 'siteSoil').toBe('project');
  expect(await page.locator('[data-origin=example]').count()).toBe(0);
  for (const [id, text] of Object.entries({ angle: '45', pressure: '0.6', axisDepth: '2' }))
    await field(page, id).fill(text);
  await field(page, 'siteSoil').selectOption('fine-sand');
  await back(page);
  // 2 · 0.9 MPa · π · D² / 4 · sin 22.5°
  await expectText(page.locator('.work')).toContain('27.4 kN');

  await sharePipe(page, 'pvc-u', '0.16', 'pvc-u 160x6.2');
  await shareSoil('peat');
  await expectText(page.locator('.work')).toMatch(/160×6\.2.*13\.[89] kN/);
  // This entry of the history still names the former pipe.
  await page.goBack();
  await expect.poll(() => field(page, 'pipe').inputValue()).toBe('pvc-u 160x6.2');
  await originOf(page, 'pipe').toBe('project');
  expect(await field(page, 'siteSoil').inputValue()).toBe('fine-sand');
});

test('an equal value that was typed does not follow, and an open tab follows without a conflict', async () => {
  const page = await openWith(recordsOf(2), '#/saved/c2');
  const project = await anotherTab(page, '#/projects/p2');
  await sharePipe(project, 'pvc-u', '0.16', 'pvc-u 160x6.2');
  await expect.poll(() => field(page, 'pipe').inputValue()).toBe('pvc-u 160x6.2');
  await field(page, 'flow').fill('7');
  await storedFlows(page).toEqual({ Main: '7 l/s', 'Main, variant 2': '40 l/s' });
  await stored(page, 'c3').toEqual(recordsOf(2)[2]);

  await project.click('[name="project.pipe"]');
  await button(project, 'Leave unset').click();
  await originOf(page, 'pipe').toBe(null);
  expect(await field(page, 'pipe').inputValue()).toBe('pvc-u 160x6.2');
});

test('a calculation that is saved into a project takes nothing until it asks', async () => {
  const page = await openWith(recordsOf(2), '#/projects');
  await page.goto(`${site.server.url}#/thrust-block`);
  await page.click('[name="saved.open"]');
  await page.click('[name="saved.save"]');
  await page.locator('[data-state=saved]').waitFor();
  await originOf(page, 'pipe').toBe('example');
  await page.click('[name="saved.take.pipe"]');
  await page.click('[name="saved.take.siteSoil"]');
  const inputs = async () => (await storage(page)).find(({ calculator }) => calculator === 'thrust-block').inputs;
  await expect.poll(inputs).toMatchObject({ pipe: 'pvc-u 225x13.4', siteSoil: 'loam' });
  // The example's sand would overrule the loam.
  expect(await inputs()).not.toHaveProperty('soil');
  expect(await page.locator('[name^="saved.take"]').count()).toBe(0);
});

test('the sections of a simulated main take the pipe, and heating does not', async () => {
  const page = await openWith(recordsOf(2), '#/projects/p2');
  const inputsOf = (id) =>
    expect.poll(async () => (await storage(page)).find(({ calculator }) => calculator === id).inputs);
  await begin(page, 'heating-pipe');
  await inputsOf('heating-pipe').not.toHaveProperty('pipe');
  await back(page);
  await begin(page, 'surge-protection');
  await back(page);
  await sharePipe(page, 'pvc-u', '0.16', 'pvc-u 160x6.2');
  await inputsOf('surge-protection').toMatchObject({ sections: [{ pipe: 'pvc-u 160x6.2' }] });
});

test.each(['light', 'dark'])('a variant is made and compared side by side on a phone, in %s', async (colorScheme) => {
  const page = await openWith(recordsOf(2), '#/saved/c2', { colorScheme });
  await page.click('[name="saved.variant"]');
  await expectText(page.locator('h1')).toBe('Main, variant 3');
  await originOf(page, 'length').toBe('example');
  await field(page, 'flow').fill('10');
  await page.getByRole('link', { name: 'Village main' }).click();
  await outcomes(page).toEqual(['passed', 'failed', 'passed']);
  await page.click('[name="project.pipe"]');
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByRole('link', { name: 'Compare' }).click();
  // 1 km is no other length than 1000 m.
  await textsOf(page.locator('[data-line^=input] td')).toEqual(['20 l/s', '40 l/s', '10 l/s']);
  await textsOf(page.locator('[data-line="result.velocity"] td')).toEqual(['0.648 m/s', '1.3 m/s', '0.324 m/s']);
  await expectText(page.locator('[data-line=answer]')).toMatch(/Passes.*Fails.*Passes/);
  expect(await page.$eval('.comparison', (part) => part.scrollWidth)).toBe(360);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test.each([
  [(file) => file.slice(0, 200), 'JSON'],
  [(file) => file.replace('"version": 1', '"version": 3'), 'newer version'],
  [(file) => file.replace('"inputs"', '"input"'), '"napor-project"'],
])('a bad project file %# is refused, and changes nothing', async (spoil, message) => {
  const page = await site.open('#/projects');
  await upload(page, 'project.file', spoil(readFixture('formats/project-1.json')));
  await expectText(page.locator('.error')).toContain(message);
  expect(await storage(page)).toEqual([]);
});

test('two tabs that change one calculation keep both versions', async () => {
  const first = await openWith(recordsOf(2).slice(0, 2), '#/saved/c2');
  const second = await anotherTab(first, '#/saved/c2');
  await field(first, 'flow').fill('11');
  await storedFlows(first).toEqual({ Main: '11 l/s' });
  await field(second, 'flow').fill('12');
  await expectText(second.locator('[data-part=saving]')).toContain('another tab');
  await field(second, 'flow').fill('13');
  await storedFlows(first).toEqual({ Main: '11 l/s', 'Main (copy)': '13 l/s' });
  const copy = (await storage(first)).find(({ name }) => name === 'Main (copy)');
  expect(copy.origins).toEqual(recordsOf(2)[1].origins);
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
  await expectText(page.locator('.top-bar')).toContain('Not saved');
  expect(String((await downloadBy(page, 'Download as a file')).bytes)).toContain('44 l/s');
  await storedFlows(page).toEqual({ Main: '20 l/s' });
  await addressOf(page);
  await page.reload();
  await storedFlows(page).toEqual({ Main: '44 l/s' });
});

test('with room for only a part of a change of pipe, nothing changes', async () => {
  const page = await openWith(recordsOf(2), '#/projects/p2');
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (record, key) {
      if (record.kind === 'calculation') throw new DOMException('', 'QuotaExceededError');
      return put.call(this, record, key);
    };
  });
  await sharePipe(page, 'pvc-u', '0.16', 'pvc-u 160x6.2');
  await expectText(page.getByRole('alert')).toContain('storage is full');
  await stored(page, 'p2').toEqual(recordsOf(2)[0]);
});

test('with storage blocked the calculators work, and saving says why it cannot', async () => {
  const context = await site.newContext();
  await context.addInitScript(() => {
    const get = () => {
      throw new DOMException('', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) Object.defineProperty(window, name, { get });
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
    { key: 'a', version: 3, kind: 'project', name: 'Later', author: '' },
    { key: 'b', version: 1, kind: 'calculation' },
  ];
  await storage(page, records);
  await page.locator('.home').getByRole('link', { name: 'Projects' }).click();
  await expectText(page.getByRole('alert')).toContain('newer version: 2');
  expect(await storage(page)).toEqual(records);
});

test('“Share” sends the answer with its link, and with no share sheet copies the link', async () => {
  const page = await site.open('#/thrust-block?angle=60', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.click('[name=share]');
  await page.getByText('The link is copied').waitFor();
  const address = await addressOf(page);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(address);

  await withShareSheet(page);
  await page.click('[name=menu]');
  await page.locator('.menu').getByRole('button', { name: 'Share' }).click();
  const { text, url } = await shared(page);
  expect(url).toBe(address);
  // 2 · 1.35 MPa · π · 0.16² / 4 · sin 30°
  expect(text).toMatch(/^Thrust block: .*27\.1\skN.*left from the example/s);
});
