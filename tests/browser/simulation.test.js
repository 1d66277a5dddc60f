import { expect, test } from 'vitest';
import { expectOutput, expectText, field, useSite } from '../support/browser.js';

const site = useSite();

test('a long run shows progress and no old answer, and a keystroke cancels it', async () => {
  const page = await site.open('#/surge-simulation');
  await expectText(page.locator('.verdict')).toContain('Passes');
  expect(page.workers()).toEqual([]);
  const started = page.waitForEvent('worker');
  await page.click('.more summary');
  await field(page, 'duration').fill('80');
  // Close to the limit of work.
  await field(page, 'reaches').fill('9000');
  await page.locator('.answer-bar progress').waitFor();
  expect(await page.locator('output').allTextContents()).toEqual(['—', '—']);

  const ended = (await started).waitForEvent('close');
  await field(page, 'reaches').fill('120');
  await ended;
  await expectOutput(page, 'reaches').toBe('120');
});

test('the wave is played and scrubbed', async () => {
  const page = await site.open('#/surge-simulation');
  const wave = () => page.locator('.curve-0').first().getAttribute('d');
  const still = await wave();
  await page.getByRole('button', { name: 'Play' }).click();
  await expect.poll(wave).not.toBe(still);
  await field(page, 'frame').fill('1');
  await page.getByRole('button', { name: 'Play' }).waitFor();
  await field(page, 'frame').fill('0');
  await expect.poll(wave).toBe(still);
});

test('a norm’s case opens in the simulation, with the peak that stood beside it', async () => {
  const page = await site.open('#/pump-trip-surge');
  const simulated = await page.locator('output[name=simulatedMaxPressure]').textContent();
  await page.getByRole('link', { name: 'Open this case in the simulation' }).click();
  await expectText(page.locator('h1')).toBe('Surge simulation');
  await expectOutput(page, 'maxPressure').toBe(simulated.replace(/\s/g, ' '));
});

test('from a file it runs in a worker, and with no workers it runs all the same', async () => {
  const page = await (await site.newContext()).newPage();
  await page.goto(`${new URL('../../dist/napor.html', import.meta.url)}#/surge-simulation?reaches=2500`);
  await expectText(page.locator('.verdict')).toContain('Passes');
  expect(page.workers()).toHaveLength(1);
  await page.addInitScript(() => delete window.Worker);
  await page.reload();
  await expectText(page.locator('.verdict')).toContain('Passes');
});

test('a long run goes on in the page when the worker’s script cannot be fetched', async () => {
  const page = await (await site.newContext()).newPage();
  const refused = [];
  await page.route(/\.worker-/, (route) => (refused.push(route.request().url()), route.abort()));
  await page.goto(`${site.server.url}#/surge-simulation?reaches=2500`);
  await expectText(page.locator('.verdict')).toContain('Passes');
  expect([refused.length, page.workers().length]).toEqual([1, 0]);
});

test.each(['surge-simulation?reaches=2500', 'network-surge?timeStep=0.02'])(
  'the link %s is run once, and its example never',
  async (link) => {
    const page = await (await site.newContext()).newPage();
    await page.addInitScript(() => {
      const { postMessage } = Worker.prototype;
      window.runs = 0;
      Worker.prototype.postMessage = function (question) {
        window.runs++;
        postMessage.call(this, question);
      };
    });
    await page.goto(`${site.server.url}#/${link}`);
    await expectText(page.locator('.verdict')).toContain('Passes');
    expect(await page.evaluate(() => window.runs)).toBe(1);
  },
);

test.each(['surge-simulation', 'surge-protection'])('on %s a valve starts as a real one', async (id) => {
  const page = await site.open(`#/${id}`);
  const law = () => field(page, 'flowLaw').inputValue();
  await field(page, 'event').selectOption('valve-closure');
  expect(await law()).toBe('gate');
  await field(page, 'flowLaw').selectOption('butterfly');
  await field(page, 'event').selectOption('valve-opening');
  expect(await law()).toBe('butterfly');
  await field(page, 'event').selectOption('pump-trip');
  expect(await law()).toBe('linear');
  await field(page, 'flowLaw').selectOption('pump-curve');
  await field(page, 'event').selectOption('valve-closure');
  expect(await law()).toBe('gate');
});

test('a link to a valve that names no law still means an even fall of the flow', async () => {
  const page = await site.open('#/surge-simulation?event=valve-closure');
  await expectOutput(page, 'maxPressure').toMatch(/\d/);
  expect(await field(page, 'flowLaw').inputValue()).toBe('linear');
});

test('a link that names a valve and no law closes that valve', async () => {
  const page = await site.open('#/surge-simulation?event=valve-closure&valve=butterfly');
  await expect.poll(() => field(page, 'flowLaw').inputValue()).toBe('butterfly');
});
