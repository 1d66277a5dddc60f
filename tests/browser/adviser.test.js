import { expect, onTestFinished, test } from 'vitest';
import { accessibilityFaults, addressOf, expectOutput, expectText, field, useSite } from '../support/browser.js';
import { serve } from '../support/server.js';

const site = useSite();

const unprotected = '#/surge-simulation?protection=none';
const offer = (page) => page.locator('.answer-bar').getByRole('button', { name: 'Choose protection' });
const cards = (page) => page.locator('[data-option]');
const card = (page, option) => page.locator(`[data-option=${option}]`);
const verdict = (page, is) => page.locator(`[data-verdict=${is}]`).waitFor();
const plain = (text) => text.replace(/\s/g, ' ');

async function advised(page) {
  await offer(page).click();
  await cards(page).first().waitFor();
  return page;
}

test('one tap sizes the protections in a worker, and nothing of that is fetched before it', async () => {
  const page = await site.open('#/surge-simulation');
  await verdict(page, 'passed');
  expect(await offer(page).count()).toBe(0);
  await field(page, 'protection').selectOption('none');
  await offer(page).waitFor();
  expect(site.server.served.filter(({ path }) => /adviser/i.test(path))).toEqual([]);

  const worker = page.waitForEvent('worker');
  await advised(page);
  await worker;
  const passed = await cards(page).evaluateAll((all) => all.map((each) => each.dataset.passed));
  expect(passed.join(' ')).toMatch(/^(true )+(false ?)+$/);
  await expectText(card(page, 'air-vessel')).toMatch(/Highest pressure.*\d.*Lowest pressure.*\d/);
  await expectText(card(page, 'surge-tank')).toContain('over 30 m tall');
  expect(await card(page, 'surge-tank').getByRole('button').count()).toBe(0);

  const bar = await page.locator('.answer-bar').boundingBox();
  const { y } = await page.locator('[data-part=advice]').boundingBox();
  expect(y - bar.height).toBeGreaterThanOrEqual(0);
  expect(y - bar.height).toBeLessThan(80);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

const lines = {
  'a pump that trips': '',
  'a valve that shuts': '&event=valve-closure&eventTime=1',
  'a pipe that is too weak': '&reservoirHead=215',
};

test.each(Object.keys(lines))('for %s each option passes when applied, as promised, and is undone', async (line) => {
  const page = await advised(await site.open(unprotected + lines[line]));
  const before = await addressOf(page);
  const offered = await page.$$eval('[data-passed=true]', (all) => all.map((each) => each.dataset.option));
  expect(offered.length).toBeGreaterThan(0);
  for (const option of offered) {
    const promised = plain(await card(page, option).locator('dd').first().textContent());
    await card(page, option).getByRole('button', { name: 'Apply' }).click();
    await verdict(page, 'passed');
    await expectOutput(page, 'maxPressure').toBe(promised);
    expect(await cards(page).count()).toBe(0);
    await page.locator('[data-part=applied]').getByRole('button', { name: 'Undo' }).click();
    await verdict(page, 'failed');
    expect(await addressOf(page)).toBe(before);
  }
});

test('applying keeps the units that were chosen, and what was typed', async () => {
  const page = await site.open(unprotected);
  await field(page, 'flow.unit').selectOption('m3/h');
  await field(page, 'flow').fill('108.0');
  await field(page, 'sections.length.unit').selectOption('km');
  await card(await advised(page), 'air-vessel')
    .getByRole('button')
    .click();
  await verdict(page, 'passed');
  const kept = ['flow', 'flow.unit', 'sections.1.length', 'protection'].map((name) => field(page, name).inputValue());
  expect(await Promise.all(kept)).toEqual(['108.0', 'm3/h', '0.6', 'air-vessel']);

  await field(page, 'flow').fill('100');
  await expect.poll(() => page.locator('[data-part=applied]').count()).toBe(0);
});

test('the options go with the inputs that they were sized for, and can be closed', async () => {
  const page = await advised(await site.open(unprotected));
  await field(page, 'flow').fill('31');
  expect(await page.locator('[data-part=advice]').count()).toBe(0);
  await advised(page);
  await page.getByRole('button', { name: 'Close the protections' }).click();
  await offer(page).waitFor();
  expect(await cards(page).count()).toBe(0);
});

test('a keystroke ends a search that is under way', async () => {
  const page = await site.open(unprotected);
  await page.addScriptTag({ content: 'Worker.prototype.postMessage = () => {};' });
  const started = page.waitForEvent('worker');
  await offer(page).click();
  await page.locator('[data-part=advice] progress').waitFor();
  const ended = (await started).waitForEvent('close');
  await field(page, 'flow').fill('31');
  await ended;
  expect(await page.locator('[data-part=advice]').count()).toBe(0);
});

test('it works with no signal', async () => {
  const server = await serve();
  onTestFinished(server.close);
  const page = await site.open(server.url + unprotected, { serviceWorkers: 'allow' });
  await expectText(page.locator('footer')).toContain('works with no signal');
  await page.context().setOffline(true);
  await page.reload();
  await advised(page);
});

test('it works on another’s page, but not where that has locked a field', async () => {
  const element = (id, calculator, more) =>
    `<napor-calculator id="${id}" calculator="${calculator}" values='{"protection":"none"}' ${more}></napor-calculator>`;
  const body = `<!doctype html><html lang="en"><script src="${site.server.url}embed.js"></script>
    ${element('free', 'surge-simulation', '')}${element('locked', 'surge-simulation', 'lock="flow"')}
    ${element('shown', 'surge-protection', 'hide="flow"')}`;
  const host = await serve({ respond: () => ({ body }) });
  onTestFinished(host.close);
  const page = await site.open(`${host.origin}/page.html`);
  const [free, locked, shown] = ['#free', '#locked', '#shown'].map((id) => page.locator(id));
  await card(await advised(free), 'air-vessel')
    .getByRole('button')
    .click();
  await verdict(free, 'passed');
  await verdict(locked, 'failed');
  expect(await offer(locked).count()).toBe(0);
  await cards(shown).first().waitFor();
  expect(await cards(shown).getByRole('button').count()).toBe(0);
});

test('the adviser’s own page shows the same cards, and hands the protected line on', async () => {
  const page = await site.open('#/surge-protection');
  await card(page, 'air-valves').getByRole('button', { name: 'Apply' }).waitFor();
  expect(await page.locator('nav a').allTextContents()).toHaveLength(2);
  await card(page, 'air-valves').getByRole('button').click();
  await verdict(page, 'passed');
  const peak = plain(await page.locator('output[name=maxPressure]').textContent());
  await page.getByRole('link', { name: 'Surge simulation' }).click();
  await expectText(page.locator('h1')).toBe('Surge simulation');
  await expectOutput(page, 'maxPressure').toBe(peak);
});
