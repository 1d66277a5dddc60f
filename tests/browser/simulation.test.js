import { expect, test } from 'vitest';
import { caretOf, expectOutput, expectText, field, unfold, useSite } from '../support/browser.js';

const site = useSite();

test('a long run shows progress and no old answer, and a keystroke cancels it', async () => {
  const page = await site.open('#/surge-simulation');
  await expectText(page.locator('.verdict')).toContain('Passes');
  expect(page.workers()).toEqual([]);
  const started = page.waitForEvent('worker');
  await unfold(page, 'duration');
  await field(page, 'duration').fill('80');
  // Close to the limit of work.
  await field(page, 'reaches').fill('9000');
  await page.locator('.answer-bar progress').waitFor();
  expect(new Set(await page.locator('output').allTextContents())).toEqual(new Set(['—']));

  const ended = (await started).waitForEvent('close');
  await field(page, 'reaches').fill('120');
  await ended;
  await expectOutput(page, 'reaches').toBe('120');
});

test('the wave is played and scrubbed', async () => {
  const page = await site.open('#/surge-simulation');
  const wave = page.locator('[data-part=wave]');
  await page.getByRole('button', { name: 'Play' }).click();
  const early = await wave.getAttribute('d');
  await expect.poll(() => wave.getAttribute('d')).not.toBe(early);
  await field(page, 'frame').fill('1');
  await page.getByRole('button', { name: 'Play' }).waitFor();
  await field(page, 'frame').fill('0');
  await expectText(page.locator('.player')).toBe('t = 0 s');
  expect(await wave.count()).toBe(0);
});

test('a section with no pipe says that it goes on in the one above, and Enter passes its pipe by', async () => {
  const page = await site.open('#/surge-simulation');
  const titles = page.locator('[data-field=sections] .row-title');
  await expectText(titles.nth(1)).toContain('to 1400 m · same pipe');
  await expectText(titles.first()).not.toContain('same pipe');
  await field(page, 'sections.2.endElevation').press('Enter');
  await caretOf(page).toBe('sections.3.length');
});

test.each(['en-GB', 'ru'])(
  'in %s no label of a drawing lies over another, or off its sheet',
  async (locale) => {
    const links = [
      'surge-simulation',
      'surge-simulation?protection=none&flow=0.06',
      'surge-simulation?protection=none&event=valve-closure&eventTime=1&flow=0.05&reservoirHead=200&outletHead=148',
      'surge-simulation?protection=none&event=none',
      'valve-surge',
      'valve-surge?closingTime=1&staticPressure=100000',
      'pump-trip-surge?flow=0.1',
      'pump-trip-surge?mainRise=40&crestHeight=50',
      'pump-start-surge',
      'wave-speed',
      'wave-speed?pipe=steel 219x6',
    ];
    const faults = [];
    for (const link of links) {
      const page = await site.open(`#/${link}`, { locale });
      await page.locator('.figure svg.drawing').waitFor();
      const found = await page.$$eval('svg.drawing', (drawings) =>
        drawings.flatMap((drawing) => {
          const { width, height } = drawing.viewBox.baseVal;
          // A text's box is taller than its letters.
          const texts = [...drawing.querySelectorAll('text')].map((text) => {
            const { x, y, width, height } = text.getBBox();
            return { name: text.textContent, left: x, right: x + width, top: y + 2, bottom: y + height - 2 };
          });
          const meet = (a, b) =>
            a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
          const off = ({ left, right, top, bottom }) => left < 6 || right > width - 6 || top < 0 || bottom > height;
          return texts.filter((text) => off(text) || texts.some((other) => meet(text, other))).map(({ name }) => name);
        }),
      );
      faults.push(...found.map((name) => `${link}: ${name}`));
      await page.close();
    }
    expect(faults).toEqual([]);
  },
  120_000,
);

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
  await expect.poll(law).toBe('gate');
  await field(page, 'flowLaw').selectOption('butterfly');
  await field(page, 'event').selectOption('valve-opening');
  await expect.poll(law).toBe('butterfly');
  await field(page, 'event').selectOption('pump-trip');
  await expect.poll(law).toBe('linear');
  await field(page, 'flowLaw').selectOption('pump-curve');
  await field(page, 'event').selectOption('valve-closure');
  await expect.poll(law).toBe('gate');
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
