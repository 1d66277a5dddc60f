import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { launchChromium, phone } from '../support/chromium.js';
import { serve } from '../support/server.js';
import { baseline, current } from './builds.js';
import { compare, hold, quantile, report } from './measure.js';

/** Runs in the page: from the input event until the page is free again, its frame painted, and the answer there. */
async function typeAndTime(name) {
  const input = document.querySelector(`input[name="${name}"]`);
  const usual = Number(input.value.replace(',', '.'));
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
  for (let key = 0; key < 70; key++) {
    const before = results();
    await new Promise((resolve) => setTimeout(resolve, 60));
    // Begun inside a frame, so that the wait for the next one is not counted.
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    input.value = (usual * (1 + ((key % 7) + 1) / 50)).toPrecision(3);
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
    if (key < 10) continue;
    held.push(inDocument);
    answered.push(untilAnswer);
    painted.push(inFrame);
  }
  return { held, answered, painted, changes };
}

async function timeKeystrokes(page, name) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const { held, answered, painted, changes } = await page.evaluate(typeAndTime, name);
  if (changes === 0) throw new Error(`Typing in ${name} changed no answer`);
  await page.close();
  return { held: quantile(held, 0.5), answered, painted: quantile(painted, 0.5) };
}

/** What this machine takes to paint a keystroke on a page that does nothing else. */
async function barePageTime(browser) {
  const page = await browser.newPage({ viewport: phone });
  await page.setContent(
    '<input name="x" value="20" oninput="this.nextSibling.textContent = this.value"><output></output>',
  );
  return (await timeKeystrokes(page, 'x')).painted;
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

async function visit(browser, build, { id, example }) {
  const server = await serve({ folder: () => build.site });
  const page = await browser.newPage({ viewport: phone, locale: 'ru', serviceWorkers: 'block' });
  await page.goto(`${server.url}#/${id}`);
  await page.locator('output', { hasNotText: '—' }).first().waitFor();
  const bytes = server.served.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
  const name = typedFields[id] ?? ('flow' in example ? 'flow' : Object.keys(example).find((key) => example[key] > 0));
  const times = await timeKeystrokes(page, name);
  await server.close();
  return { bytes, ...times };
}

export default async function run(only) {
  const browser = await launchChromium();
  const rows = [];
  for (const calculator of current.napor.describe().filter(({ id }) => !only || id === only)) {
    const { bytes, held, answered, painted } = await visit(browser, current, calculator);
    rows.push({
      Calculator: calculator.id,
      'First answer, kB gzip': bytes / 1000,
      'Page held, median ms': held,
      'Until the answer, median ms': quantile(answered, 0.5),
      '90th percentile': quantile(answered, 0.9),
      'Until painted, median ms': painted,
      'Against a bare page': painted / (await barePageTime(browser)),
    });
    if (baseline && existsSync(baseline.site) && baseline.napor.describe().some(({ id }) => id === calculator.id)) {
      const before = await visit(browser, baseline, calculator);
      compare(`page, ${calculator.id}`, quantile(answered, 0.5), quantile(before.answered, 0.5));
    }
  }
  await browser.close();
  report('The page in Russian at 360 px, with an empty cache; keystrokes under a 4× slowdown of its thread', rows);
  hold(
    'a keystroke holds the page for at most 16 ms',
    rows.every((row) => row['Page held, median ms'] <= 16),
  );
}
