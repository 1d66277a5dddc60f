import { expect, onTestFinished, test } from 'vitest';
import { accessibilityFaults, expectOutput, expectText, field, unfold, useSite } from '../support/browser.js';
import { framePolicy, heardOn, hostPage } from '../support/host.js';
import { readFixture } from '../support/napor.js';
import { serve } from '../support/server.js';

const site = useSite();

const lastHeard = (page) => expect.poll(() => page.evaluate(() => window.heard.findLast((message) => !message.height)));

test('a route with a locked field offers no examples, and no other field clears it', async () => {
  const page = await hostPage(site, '<napor-calculator calculator="route" lock="endPressure"></napor-calculator>');
  await page.locator('[data-verdict=passed]').waitFor();
  expect(await field(page, 'route.example').count()).toBe(0);
  await unfold(page, 'maxEndHead');
  await field(page, 'maxEndHead').fill('140');
  expect(await field(page, 'endPressure').inputValue()).toBe('0.2');
});

test('several work on one page under a strict policy and hostile styles, and leave the page alone', async () => {
  const page = await hostPage(
    site,
    `<napor-calculator id="a" calculator="thrust-block" lang="ru"></napor-calculator>
    <napor-calculator id="b" calculator="thrust-block" units="us"></napor-calculator>`,
  );
  const [a, b] = [page.locator('#a'), page.locator('#b')];
  await field(a, 'angle').fill('60');
  await expectOutput(a, 'thrust').toBe('27,1 кН');
  await expectOutput(b, 'thrust').toBe('8630 lbf');
  await lastHeard(page).toMatchObject({ calculator: 'thrust-block', result: { inputs: { angle: 60 } } });
  await a.locator('[data-part=working] summary').click();
  await a.locator('math').first().waitFor();

  const look = await a
    .locator('.name')
    .first()
    .evaluate((label) => {
      const { fontSize, fontStyle, color, textTransform, letterSpacing } = getComputedStyle(label);
      return [fontSize, fontStyle, color, textTransform, letterSpacing];
    });
  expect(look).toEqual(['15px', 'normal', 'rgb(21, 32, 42)', 'none', 'normal']);
  const traces = await page.evaluate(async () => ({
    violations: window.violations,
    globals: Object.keys(window).filter(
      (name) => !window.globalsBefore.includes(name) && !/^(globalsBefore|__)/.test(name),
    ),
    hash: location.hash,
    stored: localStorage.length + sessionStorage.length + document.cookie.length + (await indexedDB.databases()).length,
    workers: (await navigator.serviceWorker.getRegistrations()).length + (await caches.keys()).length,
    sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
  }));
  expect(traces).toEqual({ violations: [], globals: [], hash: '#own', stored: 0, workers: 0, sheets: 1 });
});

test('attributes and properties preset, lock and hide fields, choose units, and theme it', async () => {
  const page = await hostPage(
    site,
    `<napor-calculator calculator="pressure-pipe" lock="pipe flow" hide="lift" units="flow:m3/h"
    values='{"outerDiameter": "225 mm", "wall": "13.4 mm", "flow": 0.02, "lift": 0}'></napor-calculator>`,
  );
  await expectOutput(page, 'velocity').toBe('0.648 m/s');
  expect(await field(page, 'flow').inputValue()).toBe('72');
  for (const name of ['flow', 'headLoss', 'wall', 'material']) expect(await field(page, name).isDisabled()).toBe(true);
  expect(await field(page, 'lift').count()).toBe(0);

  await field(page, 'length').fill('500');
  await page.$eval('napor-calculator', (element) => {
    Object.assign(element, { lang: 'ru', lock: [] });
    element.style.setProperty('--napor-accent', 'rgb(1, 2, 3)');
  });
  await expectOutput(page, 'headLoss').toBe('1,02 м');
  expect(await field(page, 'flow').isDisabled()).toBe(false);
  expect(
    await page
      .locator('.more summary b')
      .first()
      .evaluate((summary) => getComputedStyle(summary).color),
  ).toBe('rgb(1, 2, 3)');
  await page.$eval('napor-calculator', (element) => (element.values = { flow: 'much' }));
  await lastHeard(page).toMatchObject({ result: { ok: false } });
});

test('clearing the example leaves what the host page gave or fixed, and no remedy gets round a lock', async () => {
  const page = await hostPage(
    site,
    `<napor-calculator calculator="buried-pipe" lock="pipe" values='{"axisDepth": 14}'></napor-calculator>`,
  );
  await page.locator('[data-remedy=pipe-passes]').waitFor();
  expect(await page.locator('[data-remedy=pipe-passes] button').count()).toBe(0);
  await page.click('[name="example.clear"]');
  await expect.poll(() => field(page, 'pressure').inputValue()).toBe('');
  expect([await field(page, 'pipe').inputValue(), await field(page, 'axisDepth').inputValue()]).toEqual([
    'pvc-u 160x6.2',
    '14',
  ]);
  await page.click('[name=undo]');
  await expect.poll(() => field(page, 'pressure').inputValue()).toBe('0.9');
});

test('a manufacturer’s catalogue is sized from, linked to, and offered as the list of pipes', async () => {
  const page = await hostPage(
    site,
    `<napor-calculator id="a" calculator="pipe-sizing" catalog="/pipes.csv"></napor-calculator>
     <napor-calculator id="b" calculator="pressure-rating" catalog="/pipes.csv" values='{"temperature": 20}'></napor-calculator>`,
    { files: { '/pipes.csv': readFixture('../public/examples/catalog.csv') } },
  );
  await expectOutput(page, 'article').toBe('SAMPLE-160-10');
  expect(await page.locator('output[name=link] a').getAttribute('href')).toBe('https://example.com/pipes/160-10');
  await field(page.locator('#b'), 'pipe').selectOption({ label: '110×10 SAMPLE-110-16' });
  await expectOutput(page.locator('#b'), 'mop').toBe('1.6 MPa');
});

test.each([
  ['calculator="pipe-sizing" catalog="/bad.csv"', 'Line 2, column “link”: A link must begin with http'],
  ['calculator="pipe-sizing" values="{flow"', '“values” cannot be read'],
  ['calculator="pipe-sizing" lock="flwo"', '“lock” cannot be read: flwo'],
  [`calculator="pipe-sizing" values='{"flwo": 1}'`, '“values” cannot be read: flwo'],
  [`calculator="route" values='{"points": [{"chainage": 0, "grund": 1}]}'`, 'points.grund'],
  ['calculator="nothing"', 'no calculator “nothing”'],
])('%s is reported, and no answer is shown', async (attributes, message) => {
  const files = { '/bad.csv': 'material,outerDiameter,wall,link\npvc-u,0.11,0.0042,javascript:alert(1)' };
  const page = await hostPage(site, `<napor-calculator ${attributes}></napor-calculator>`, {
    files,
  });
  await expectText(page.getByRole('alert')).toContain(message);
  await lastHeard(page).toMatchObject({
    type: 'napor-error',
    messages: expect.any(Array),
    problems: expect.any(Array),
  });
  expect(await page.locator('output').count()).toBe(0);
});

test('the script also works as a module, where its host allows that', async () => {
  const cors = await serve({ headers: { 'access-control-allow-origin': '*' } });
  onTestFinished(cors.close);
  const body = `<script type="module" src="${cors.url}embed.js"></script><napor-calculator calculator="wave-speed"></napor-calculator>`;
  const page = await hostPage(site, body, { napor: cors });
  await expectOutput(page, 'waveSpeed').toBe('394 m/s');
});

test.each(['element', 'iframe'])('the demo page’s %s snippet works on another site', async (kind) => {
  const demo = await site.open('#/embedding');
  await field(demo, 'demo.calculator').selectOption('thrust-block');
  await field(demo, 'demo.kind').selectOption(kind);
  await field(demo, 'demo.accent').fill('#7a1fa2');
  await expectOutput(demo, 'thrust').toBe('38.4 kN');
  expect(await accessibilityFaults(demo)).toEqual([]);

  const page = await hostPage(
    site,
    await field(demo, 'demo.snippet').inputValue(),
    kind === 'iframe' ? { csp: framePolicy } : {},
  );
  const holder = kind === 'iframe' ? page.frameLocator('iframe') : page;
  await expectOutput(holder, 'thrust').toBe('38.4 kN');
  expect(
    await holder
      .locator('.more summary b')
      .first()
      .evaluate((summary) => getComputedStyle(summary).color),
  ).toBe('rgb(122, 31, 162)');
  await lastHeard(page).toMatchObject({ calculator: 'thrust-block', result: { ok: true } });
});

test('values that are set again as they were, or as the form has them, keep what was typed', async () => {
  const page = await hostPage(site, '<napor-calculator calculator="thrust-block"></napor-calculator>');
  const setValues = (values) => page.$eval('napor-calculator', (element, own) => (element.values = own), values);
  await setValues({ angle: 60, axisDepth: 2 });
  await expectOutput(page, 'thrust').toBe('27.1 kN');
  await field(page, 'angle').fill('90');
  await setValues({ axisDepth: 2, angle: 60 });
  await setValues((await heardOn(page, 'napor-result')).at(-1).inputs);
  await page.keyboard.press('Backspace');
  await lastHeard(page).toMatchObject({ result: { inputs: { angle: 9 } } });
});
