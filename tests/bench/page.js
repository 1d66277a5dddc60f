import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { launchChromium, phone } from '../support/chromium.js';
import { serve } from '../support/server.js';
import { baseline, current } from './builds.js';
import { compare, hold, quantile, report } from './measure.js';

/** Runs in the page: from the input event until the page is free again, its frame painted, and the answer there. */
async function typeAndTime({ name, keys }) {
  const input = document.querySelector(`input[name="${name}"]`);
  const usual = (window.usual ??= Number(input.value.replace(',', '.')));
  const results = () => [...document.querySelectorAll('output')].map((output) => output.textContent).join();
  const busy = () => document.querySelector('[aria-busy=true], progress') !== null;
  const settled = () =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => busy() || (observer.disconnect(), resolve()));
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    });
  const held = [];
  const answered = [];
  const painted = [];
  let changes = 0;
  input.focus();
  for (let key = 0; key < keys; key++) {
    const before = results();
    await new Promise((resolve) => setTimeout(resolve, 60));
    // Begun inside a frame, so that the wait for the next one is not counted.
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    input.value = (usual * (1 + (key + 1) / 50)).toPrecision(3);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    // Preact redraws in a microtask.
    for (let turn = 0; turn < 5; turn++) await Promise.resolve();
    const inDocument = performance.now() - start;
    // A calculator that runs in a worker answers after the keystroke has been dealt with.
    const fromWorker = busy() ? settled().then(() => performance.now() - start) : undefined;
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    const inFrame = performance.now() - start;
    const untilAnswer = (await fromWorker) ?? inDocument;
    if (results() !== before) changes++;
    held.push(inDocument);
    answered.push(untilAnswer);
    painted.push(inFrame);
  }
  return { held, answered, painted, changes };
}

const keysInTurn = 7;

/** The pages take turns, so that a slow moment falls on all alike. The first turn warms each up. */
async function timeKeystrokes(forms, turns = 10) {
  const times = forms.map(() => ({ held: [], answered: [], painted: [] }));
  const sessions = await Promise.all(forms.map(({ page }) => page.context().newCDPSession(page)));
  for (let turn = 0; turn < turns; turn++) {
    for (const [index, { page, name }] of forms.entries()) {
      // A slowed page keeps a core busy even while it waits.
      await sessions[index].send('Emulation.setCPUThrottlingRate', { rate: 4 });
      const { changes, ...typed } = await page.evaluate(typeAndTime, { name, keys: keysInTurn });
      await sessions[index].send('Emulation.setCPUThrottlingRate', { rate: 1 });
      if (changes === 0) throw new Error(`Typing in ${name} changed no answer`);
      if (turn > 0) for (const [kind, samples] of Object.entries(typed)) times[index][kind].push(...samples);
    }
  }
  return times;
}

/** It shows what this machine takes to paint a keystroke on a page that does nothing else. */
async function openBare(browser) {
  const page = await browser.newPage({ viewport: phone });
  await page.setContent(
    '<input name="x" value="20" oninput="this.nextSibling.textContent = this.value"><output></output>',
  );
  return { page, name: 'x', close: () => page.close() };
}

const typedFields = {
  'pressure-rating': 'pressure',
  'buried-pipe': 'axisDepth',
  'thrust-block': 'pressure',
  'pump-start-surge': 'staticPressure',
  'heating-system': 'radiatorLoad',
  'heating-pipe': 'heatLoad',
  'pressure-test': 'pressure',
  'chemical-resistance': 'temperature',
};

async function open(browser, build, { id, example }) {
  const server = await serve({ folder: () => build.site });
  const page = await browser.newPage({ viewport: phone, locale: 'ru', serviceWorkers: 'block' });
  await page.goto(`${server.url}#/${id}`);
  await page.locator('output', { hasNotText: '—' }).first().waitFor();
  const bytes = server.served.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
  const name = typedFields[id] ?? ('flow' in example ? 'flow' : Object.keys(example).find((key) => example[key] > 0));
  return { page, name, bytes, close: () => page.close().then(() => server.close()) };
}

const median = (samples) => quantile(samples, 0.5);

/** A keystroke in a cell of a sewer, whose drawing and cards both follow it. */
async function timeLists(browser) {
  const counts = [50, 5000];
  const server = await serve({ folder: () => current.site });
  const forms = [];
  for (const count of counts) {
    const manholes = Array.from({ length: count }, (_, i) => ({
      chainage: 30 * i,
      groundLevel: 2000 - 0.3 * i,
      inflow: i ? 1e-5 : 0.01,
    }));
    const page = await browser.newPage({ viewport: phone, locale: 'ru', serviceWorkers: 'block' });
    await page.goto(`${server.url}#/sewer-line?v=1&manholes[]=${encodeURIComponent(JSON.stringify(manholes))}&end`);
    await page.locator('output', { hasNotText: '—' }).first().waitFor();
    forms.push({ page, name: 'manholes.1.inflow' });
  }
  const times = await timeKeystrokes(forms, 3);
  await server.close();
  report(
    'A keystroke in a list, under the same slowdown',
    counts.map((Rows, i) => ({
      Rows,
      'Page held, median ms': median(times[i].held),
      'Until the answer, median ms': median(times[i].answered),
    })),
  );
}

export default async function run(only) {
  const browser = await launchChromium();
  if (!only || only === 'lists') await timeLists(browser);
  if (only === 'lists') return browser.close();
  const rows = [];
  for (const calculator of current.napor.describe().filter(({ id }) => !only || id === only)) {
    const forms = [await openBare(browser), await open(browser, current, calculator)];
    if (baseline && existsSync(baseline.site) && baseline.napor.describe().some(({ id }) => id === calculator.id)) {
      forms.push(await open(browser, baseline, calculator));
    }
    const [bare, now, before] = await timeKeystrokes(forms);
    await Promise.all(forms.map((form) => form.close()));
    rows.push({
      Calculator: calculator.id,
      'First answer, kB gzip': forms[1].bytes / 1000,
      'Page held, median ms': median(now.held),
      'Until the answer, median ms': median(now.answered),
      '90th percentile': quantile(now.answered, 0.9),
      'Until painted, median ms': median(now.painted),
      'Against a bare page': median(now.painted) / median(bare.painted),
    });
    if (before) compare(`page, ${calculator.id}`, median(now.answered), median(before.answered));
  }
  await browser.close();
  report('The page in Russian at 360 px, with an empty cache; keystrokes under a 4× slowdown of its thread', rows);
  hold(
    'a keystroke holds the page for at most 16 ms',
    rows.every((row) => row['Page held, median ms'] <= 16),
  );
}
