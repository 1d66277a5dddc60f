import { gzipSync } from 'node:zlib';
import { loadNapor } from '../../dist/package/index.js';
import { launchChromium, phone } from '../support/chromium.js';
import { serve } from '../support/server.js';
import { hold, quantile, report } from './measure.js';

/** Runs in the page: from the input event until the answer is in the document, and until its frame is painted. */
async function typeAndTime(name) {
  const input = document.querySelector(`input[name="${name}"]`);
  const usual = Number(input.value.replace(',', '.'));
  const results = () => [...document.querySelectorAll('output')].map((output) => output.textContent).join();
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
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    const inFrame = performance.now() - start;
    // A calculator that runs in a worker answers after the keystroke has been dealt with.
    while (document.querySelector('[aria-busy=true], progress'))
      await new Promise((resolve) => setTimeout(resolve, 10));
    if (results() !== before) changes++;
    if (key < 10) continue;
    answered.push(inDocument);
    painted.push(inFrame);
  }
  return { answered, painted, changes };
}

async function timeKeystrokes(page, name) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const { answered, painted, changes } = await page.evaluate(typeAndTime, name);
  if (changes === 0) throw new Error(`Typing in ${name} changed no answer`);
  await page.close();
  return { answered, painted: quantile(painted, 0.5) };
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

export default async function run(only) {
  const server = await serve();
  const browser = await launchChromium();
  const rows = [];
  for (const { id, example } of (await loadNapor()).describe()) {
    if (only && id !== only) continue;
    server.served.length = 0;
    const page = await browser.newPage({ viewport: phone, locale: 'ru', serviceWorkers: 'block' });
    await page.goto(`${server.url}#/${id}`);
    await page.locator('output', { hasNotText: '—' }).first().waitFor();
    const bytes = server.served.reduce((sum, { body }) => sum + gzipSync(body).length, 0);

    const name = typedFields[id] ?? ('flow' in example ? 'flow' : Object.keys(example).find((key) => example[key] > 0));
    const { answered, painted } = await timeKeystrokes(page, name);
    rows.push({
      Calculator: id,
      'First answer, kB gzip': bytes / 1000,
      'Keystroke, median ms': quantile(answered, 0.5),
      '90th percentile': quantile(answered, 0.9),
      'Until painted, median ms': painted,
      'Against a bare page': painted / (await barePageTime(browser)),
    });
  }
  await browser.close();
  await server.close();
  report('The page in Russian at 360 px, with an empty cache; keystrokes under a 4× CPU slowdown', rows);
  hold(
    'at most 200 kB before the first answer',
    rows.every((row) => row['First answer, kB gzip'] <= 200),
  );
  hold(
    'a keystroke answered within 16 ms',
    rows.every((row) => row['Keystroke, median ms'] <= 16),
  );
}
