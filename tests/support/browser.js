import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium, phone } from './chromium.js';
import { serve } from './server.js';

/** Serves the built site and starts Chromium for one test file. A script error on any page fails the test. */
export function useSite(serverOptions) {
  const site = {};
  const contexts = [];
  const faults = [];

  beforeAll(async () => {
    site.server = await serve(serverOptions);
    site.browser = await launchChromium();
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await site.browser?.close();
    await site.server?.close();
  });

  site.newContext = async (options) => {
    const context = await site.browser.newContext({
      viewport: phone,
      locale: 'en-GB',
      serviceWorkers: 'block',
      ...options,
    });
    context.on('weberror', (fault) => faults.push(fault.error().message));
    contexts.push(context);
    return context;
  };
  site.open = async (hash, options) => {
    const page = await (await site.newContext(options)).newPage();
    await page.goto(hash.startsWith('http') ? hash : site.server.url + hash);
    await page.locator('output, .home, .page').first().waitFor();
    return page;
  };
  return site;
}

export const desk = { width: 1280, height: 800 };

export const caretOf = (page) => expect.poll(() => page.evaluate(() => document.activeElement.name));

/** Opens the fold that a field is in. */
export const unfold = (page, id) =>
  page.locator(`[data-field=${id}]`).evaluate((row) => row.closest('details')?.setAttribute('open', ''));

export const field = (page, name) =>
  page.locator(`input[name="${name}"], select[name="${name}"], textarea[name="${name}"]`);

/** Retries until the text appears. Every kind of space reads as a plain one. */
export const expectText = (locator) => expect.poll(async () => (await locator.textContent()).replace(/\s/g, ' '));
export const expectOutput = (page, name) => expectText(page.locator(`output[name="${name}"]`));

export async function goTo(page, id) {
  await page.evaluate((hash) => (location.hash = hash), `#/${id}`);
  await page.waitForURL(new RegExp(`#/${id}\\?`));
}

export async function openEverything(page) {
  await page.evaluate(() => document.querySelectorAll('details').forEach((details) => (details.open = true)));
  await page.locator('math').first().waitFor({ state: 'attached' });
}

export async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
  const { violations } = await page.evaluate(
    (runOnly) => window.axe.run({ runOnly, resultTypes: ['violations'] }),
    tags,
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

/** The address follows a keystroke on a short timer. Timers fire in order, so a later one outwaits it. */
export function addressOf(page) {
  return page.evaluate(() => new Promise((resolve) => setTimeout(() => resolve(location.href), 50)));
}

/** Clicks, and gives the name and bytes of the file that this downloads. */
export async function downloadBy(page, name, within = page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    within.getByRole('button', { name }).first().click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export function upload(page, name, content) {
  return page.setInputFiles(`[name="${name}"]`, {
    name: 'file',
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  });
}

/** Opens a file for a list or a batch, and takes it as its preview has read it. */
export async function importInto(page, name, content) {
  await upload(page, `${name}.file`, content);
  await page.locator(`[name="${name}.take"]`).click();
}
