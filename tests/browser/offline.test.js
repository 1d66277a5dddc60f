import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { addServiceWorker } from '../../wasm/tools/bundle.js';
import { downloadBy, expectOutput, expectText, field, goTo, openEverything, useSite } from '../support/browser.js';
import { calculators } from '../support/napor.js';
import { serve, site as versionA } from '../support/server.js';

const site = useSite();
const versionB = mkdtempSync(join(tmpdir(), 'napor-b-'));

/** The same site with every asset under a new name, as after a release that changed them all. */
beforeAll(async () => {
  cpSync(versionA, versionB, { recursive: true });
  const assets = readdirSync(join(versionB, 'assets'));
  for (const path of ['index.html', 'embed.html', ...assets.map((name) => `assets/${name}`)]) {
    const rename = (text) => assets.reduce((all, name) => all.replaceAll(name, `b-${name}`), text);
    const content = readFileSync(join(versionB, path));
    rmSync(join(versionB, path));
    writeFileSync(
      join(versionB, path.replace('assets/', 'assets/b-')),
      path.endsWith('.wasm') ? content : rename(String(content)),
    );
  }
  await addServiceWorker(versionB);
});
afterAll(() => rmSync(versionB, { recursive: true }));

async function install(hash, options) {
  const server = await serve(options);
  onTestFinished(server.close);
  const page = await site.open(server.url + hash, { serviceWorkers: 'allow' });
  await expectText(page.locator('footer')).toContain('works with no signal');
  return { server, page };
}

/** The versions of all the code that the page has loaded. */
async function versionsIn(page) {
  await page.locator('output').first().waitFor();
  const names = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const assets = names.filter((name) => name.includes('/assets/'));
  expect(assets.some((name) => name.endsWith('.wasm'))).toBe(true);
  return [...new Set(assets.map((name) => (name.includes('/assets/b-') ? 'B' : 'A')))];
}

test('after one visit to the home page everything works with the server stopped', async () => {
  const { server, page } = await install('');
  const session = await page.context().newCDPSession(page);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  const elsewhere = [];
  page
    .context()
    .on(
      'request',
      (request) =>
        !/^(blob|data):/.test(request.url()) && !request.url().startsWith(server.url) && elsewhere.push(request.url()),
    );
  await server.close();

  await page.reload();
  for (const { id } of calculators) {
    await goTo(page, id);
    await page.locator('[data-verdict]:not([data-verdict=running])').waitFor();
  }
  await goTo(page, 'pressure-pipe');
  await page.getByRole('button', { name: 'Русский' }).click();
  await openEverything(page);
  expect((await downloadBy(page, 'Скачать в XLSX')).bytes.length).toBeGreaterThan(1000);
  await page.click('.tabs > :last-child');
  expect((await downloadBy(page, 'Скачать в DOCX')).bytes.length).toBeGreaterThan(1000);
  await page.goto(`${server.url}#/`);
  await page.fill('#search', 'опрессовка');
  await page.locator('.tiles a[href="#/pressure-test"]').waitFor();
  expect(elsewhere).toEqual([]);
});

test('an update is offered, starts one whole version, and loses nothing typed', async () => {
  let folder = versionA;
  const { server, page } = await install('#/pressure-pipe', { folder: () => folder });
  const otherTab = await page.context().newPage();
  await otherTab.goto(`${server.url}#/wave-speed`);
  folder = versionB;

  await page.reload();
  expect(await versionsIn(page)).toEqual(['A']);
  await page.locator('[data-part=update]').waitFor();
  await server.close();
  await page.reload();
  expect(await versionsIn(page)).toEqual(['A']);

  await field(page, 'length').fill('777');
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Update' }).click()]);
  expect(await versionsIn(page)).toEqual(['B']);
  expect(await field(page, 'length').inputValue()).toBe('777');

  await openEverything(otherTab);
  expect(await versionsIn(otherTab)).toEqual(['A']);
});

test('a release that arrives damaged is not taken', async () => {
  let folder = versionA;
  const respond = (path) => (/b-.*\.wasm$/.test(path) ? { body: 'cut short' } : undefined);
  const { server, page } = await install('#/pressure-pipe', { folder: () => folder, respond });
  folder = versionB;
  const state = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.getRegistration();
    const worker = (await registration.update()).installing;
    await new Promise((resolve) => (worker.onstatechange = resolve));
    return worker.state;
  });
  expect(state).toBe('redundant');
  await server.close();
  await page.reload();
  expect(await versionsIn(page)).toEqual(['A']);
});

test('napor.html runs from a file, and asks for nothing else', async () => {
  const page = await (await site.newContext({ offline: true })).newPage();
  const requests = [];
  page.on('request', (request) => /^(file|http)/.test(request.url()) && requests.push(request.url()));
  await page.goto(`${new URL('../../dist/napor.html', import.meta.url)}#/thrust-block`);
  await field(page, 'angle').fill('60');
  await expectOutput(page, 'thrust').toBe('27.1 kN');
  const { name, bytes } = await downloadBy(page, 'Share');
  expect(name).toBe('Thrust block.napor.json');
  expect(JSON.parse(bytes).calculations).toMatchObject([{ calculator: 'thrust-block', inputs: { angle: '60 °' } }]);
  await page.click('.tabs > :last-child');
  expect((await downloadBy(page, 'Download as DOCX')).name).toBe('thrust-block.docx');
  expect(requests).toHaveLength(1);
});
