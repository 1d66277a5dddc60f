import { expect, test } from 'vitest';
import { accessibilityFaults, expectText, field, useSite } from '../support/browser.js';
import { calculators } from '../support/napor.js';

const site = useSite();

const jobs = ['pipe-sizing', 'buried-pipe', 'thrust-block', 'surge-protection'];
const systems = ['route', 'network', 'sewer-line', 'heating-system'];
const idsIn = (page, part) => page.$$eval(`${part} a`, (links) => links.map(({ hash }) => hash.slice(2)));
const recent = (page) => page.locator('[data-part=recent] .work');
const recentNames = (page) => expect.poll(() => page.locator('[data-part=recent] .work-name').allTextContents());

async function open(page, id) {
  await page.click(`a[href="#/${id}"]`);
  await page.locator('[data-verdict]').waitFor();
}

async function goHome(page) {
  await page.click('.top-bar > a');
  await page.locator('.home').waitFor();
}

test('a first visit has the main jobs in sight, says what this is, and fetches no WebAssembly even to search', async () => {
  site.server.served.length = 0;
  const page = await site.open('', { viewport: { width: 360, height: 640 } });
  expect(await idsIn(page, '.home')).toEqual(['projects', ...jobs, ...systems]);
  await expectText(page.locator('.welcome')).toContain('Size pipes');
  expect(await page.$eval('.tiles', (tiles) => tiles.getBoundingClientRect().bottom)).toBeLessThan(640);

  await page.click('[data-part=all] summary');
  await expect.poll(async () => (await idsIn(page, '.topics')).sort()).toEqual(calculators.map(({ id }) => id).sort());
  await page.fill('#search', 'таблицы Лукиных');
  await expect.poll(async () => (await idsIn(page, '.tiles'))[0]).toBe('gravity-pipe');
  expect(site.server.served.filter(({ path }) => path.endsWith('.wasm'))).toEqual([]);
});

test('a search that finds nothing says so, and offers every calculator', async () => {
  const page = await site.open('');
  await page.fill('#search', 'invoice');
  await expectText(page.getByRole('status')).toContain('Nothing matches');
  expect(await idsIn(page, '.home')).toHaveLength(calculators.length);
});

test.each([
  ['the browser', (page) => page.goBack()],
  ['the top bar', goHome],
])('Back in %s returns to the same place and search', async (_, goBack) => {
  const page = await site.open('', { viewport: { width: 360, height: 400 } });
  async function thereAndBack(id) {
    const link = page.locator(`a[href="#/${id}"]`);
    await link.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const place = await page.evaluate(() => scrollY);
    expect(place).toBeGreaterThan(100);
    await open(page, id);
    await page.reload();
    await goBack(page);
    await link.waitFor();
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(place);
  }
  await page.click('[data-part=all] summary');
  await thereAndBack('laying');
  await page.fill('#search', 'water hammer');
  await page.locator('.found').waitFor();
  await thereAndBack('wave-speed');
  expect(await page.inputValue('#search')).toBe('water hammer');
});

test('work is recent once something is typed, survives a reload, and goes on under the same entry', async () => {
  const page = await site.open('');
  await open(page, 'buried-pipe');
  await goHome(page);
  await open(page, 'thrust-block');
  await field(page, 'angle').fill('60');
  await goHome(page);
  await recentNames(page).toEqual(['Thrust block']);
  await page.reload();
  await expectText(recent(page)).toMatch(/today.* × .* m.*Passes.*Example/);

  await recent(page).click();
  await expect.poll(() => field(page, 'angle').inputValue()).toBe('60');
  // The example's pipe is of PN 10.
  await field(page, 'pressure').fill('1.4');
  await goHome(page);
  await expectText(recent(page)).toContain('Fails');
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
});

test('work joins the list of an open home page when the script that keeps it comes late', async () => {
  const page = await site.open('');
  const held = new Promise((resolve) => void page.route(/\/unsaved-/, resolve));
  await open(page, 'thrust-block');
  await field(page, 'angle').fill('60');
  const request = await held;
  await goHome(page);
  await recentNames(page).toEqual([]);
  await request.continue();
  await recentNames(page).toEqual(['Thrust block']);
});

test('new work in a calculator leaves the earlier in the list, and either can be dropped and brought back', async () => {
  const page = await site.open('');
  for (const angle of ['30', '60']) {
    await open(page, 'thrust-block');
    await field(page, 'angle').fill(angle);
    await goHome(page);
    await page.locator(`.work[href*="angle=${angle}"]`).waitFor();
    await page.reload();
  }
  const angles = () =>
    expect.poll(async () => (await idsIn(page, '.rows-of-work')).map((link) => /angle=(\d+)/.exec(link)[1]));
  const drop = () => page.getByRole('button', { name: 'Take off this list' }).first().click();
  await angles().toEqual(['60', '30']);
  await drop();
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.reload();
  await angles().toEqual(['60', '30']);
  await drop();
  await page.reload();
  await angles().toEqual(['30']);
});

test('saved work is listed once, by its own name, until its project is deleted', async () => {
  const page = await site.open('#/thrust-block');
  await field(page, 'angle').fill('60');
  await page.click('[name="saved.open"]');
  await field(page, 'saved.name').fill('<b>TB-3</b>');
  await page.keyboard.press('Enter');
  await page.locator('[data-state=saved]').waitFor();
  await goHome(page);
  await recentNames(page).toEqual(['<b>TB-3</b>']);
  await recent(page).click();
  await expectText(page.locator('h1')).toBe('<b>TB-3</b>');

  await page.getByRole('link', { name: 'My project' }).click();
  await page.getByRole('button', { name: 'Delete the project' }).click();
  await page.locator('.bin').waitFor();
  await goHome(page);
  await recentNames(page).toEqual([]);
});

test.each([
  '{',
  '[1,{"id":"a","link":"javascript:1","changed":1},{"id":"b","link":"#/laying?v=1&end","changed":1e99}]',
])('a damaged list of recent work %# is passed over', async (text) => {
  const page = await site.open('');
  await page.evaluate((list) => localStorage.setItem('napor.recent', list), text);
  await page.reload();
  await expect.poll(() => idsIn(page, '.home')).toEqual(['projects', ...jobs, ...systems]);
});

test.each([
  { locale: 'ru', colorScheme: 'dark', viewport: { width: 360, height: 740 } },
  { locale: 'en-GB', colorScheme: 'light', viewport: { width: 1280, height: 800 } },
])('with recent work and in a search the page is accessible, in $locale', async (look) => {
  const page = await site.open('#/thrust-block', look);
  await field(page, 'angle').fill('60');
  await goHome(page);
  await page.locator('[data-outcome=passed]').waitFor();
  await page.click('[data-part=all] summary');
  await page.locator('.topics').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  const small = await page.$$eval('.home :is(a, button, input, summary)', (targets) =>
    targets
      .filter((target) => target.offsetParent && Math.min(target.offsetWidth, target.offsetHeight) < 44)
      .map(({ outerHTML }) => outerHTML),
  );
  expect(small).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(look.viewport.width);
  await page.fill('#search', 'ПНД');
  await page.locator('.found').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
});
