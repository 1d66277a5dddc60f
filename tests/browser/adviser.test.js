import { expect, onTestFinished, test } from 'vitest';
import { accessibilityFaults, addressOf, expectOutput, expectText, field, useSite } from '../support/browser.js';
import { serve } from '../support/server.js';
import { onPhone } from '../support/taps.js';

const site = useSite();

const unprotected = '#/surge-simulation?protection=none';
const offer = (page) => page.locator('button[name=protect]');
const cards = (page) => page.locator('[data-option]');
const card = (page, option) => page.locator(`[data-option=${option}]`);
const verdict = (page, is) => page.locator(`[data-verdict=${is}]`).waitFor();
const plain = (text) => text.replace(/\s/g, ' ');

async function advised(page) {
  await offer(page).click();
  await cards(page).first().waitFor({ state: 'attached' });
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
  await expectText(card(page, 'air-vessel')).toMatch(/^Air vessel of [\d.]+ m³pressure [\d.]+ to [\d.]+ MPa/);
  await expectText(card(page, 'surge-tank')).toContain('over 30 m tall');
  expect(await card(page, 'surge-tank').getByRole('button').count()).toBe(0);

  const bar = await page.locator('.answer-bar').boundingBox();
  const { y } = await page.locator('[data-part=advice]').boundingBox();
  expect(y - bar.y - bar.height).toBeGreaterThanOrEqual(-1);
  expect(y - bar.y - bar.height).toBeLessThan(80);
  // So tall that no control is half under a bar, which axe would take for a small one.
  await page.setViewportSize({ width: 360, height: 6000 });
  await page.evaluate(() => scrollTo(0, 0));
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
    const [title, pressures] = (await card(page, option).locator('summary > *').allTextContents()).map(plain);
    await card(page, option).getByRole('button').click();
    await verdict(page, 'passed');
    await expectText(page.locator('.subject')).toContain(pressures.replace('pressure', 'pressure from'));
    if (option === 'thicker-wall') await expectText(page.locator('.subject')).toContain(title.replace('Pipe ', ''));
    else await expectText(page.locator('.headline')).toBe(title);
    expect(await cards(page).count()).toBe(0);
    await page.getByRole('button', { name: 'Undo' }).click();
    await verdict(page, 'failed');
    expect(await addressOf(page)).toBe(before);
    await advised(page);
  }
});

test('applying keeps the units that were chosen, and what was typed', async () => {
  const page = await site.open(unprotected);
  await field(page, 'flow.unit').selectOption('m3/h');
  await field(page, 'flow').fill('108.0');
  await page.locator('[data-field=sections] .list-actions > .square').click();
  await field(page, 'sections.length.unit').selectOption('km');
  await card(await advised(page), 'air-vessel')
    .getByRole('button')
    .click();
  await verdict(page, 'passed');
  const kept = ['flow', 'flow.unit', 'sections.1.length', 'protection'].map((name) => field(page, name).inputValue());
  expect(await Promise.all(kept)).toEqual(['108.0', 'm3/h', '0.6', 'air-vessel']);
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
  await card(shown, 'air-vessel').waitFor();
  expect(await cards(shown).getByRole('button').count()).toBe(0);
});

test('the adviser’s own page shows the same offers, and hands the protected line on', async () => {
  const page = await site.open('#/surge-protection');
  await expectText(page.locator('.headline')).toBe('Protection is needed');
  expect(await page.locator('[data-remedy]').count()).toBe(0);
  // An air valve draws air only under a vacuum, which taking it therefore allows.
  expect(plain(await card(page, 'air-valves').innerText())).toContain('must stand 0.03 MPa of vacuum');
  await card(page, 'air-valves').getByRole('button').click();
  await verdict(page, 'passed');
  const peak = plain(await page.locator('output[name=maxPressure]').textContent());
  await page.getByRole('link', { name: 'Surge simulation' }).click();
  await expectText(page.locator('h1')).toBe('Surge simulation');
  await expectOutput(page, 'maxPressure').toBe(peak);
});

test('protection for a pump trip is found and applied in 6 taps at most', async () => {
  const person = await onPhone(site);
  const { page } = person;
  await person.tap('a[href="#/surge-protection"]');
  await person.tap('[name="example.clear"]');
  await person.enter('flow', '25');
  await person.enter('eventTime', '2');
  await person.enter('startElevation', '50');
  await person.enter('reservoirHead', '95');
  await person.enter('sections.1.length', '1500');
  await person.enter('sections.1.endElevation', '90');
  await person.chip('pe-100');
  await person.chip('0.2');
  await person.chip('pe-100 200x11.9');

  // Stopping 1 m/s against a wave of some 250 m/s drops the head by 26 m, and the top of the main has little over 5 m.
  await expectText(page.locator('.headline')).toBe('Нужна защита');
  await expectText(page.locator('.subject')).toMatch(/(вакуум .*|разрыв потока) на ПК\d/);
  expect(await page.getAttribute('[data-zone=vacuum]', 'd')).not.toBe('');
  await person.tap(card(page, 'air-vessel').getByRole('button'));
  await verdict(page, 'passed');
  await expectText(page.locator('.headline')).toMatch(/^Бак [\d,]+ м³$/);
  expect(await page.getAttribute('[data-zone=vacuum]', 'd')).toBe('');
  await person.expectNoExample();
  expect(person.taps).toBeLessThanOrEqual(6);
});

test('a trip that fails by the formulas goes on to the adviser with its main', async () => {
  const page = await site.open('#/pump-trip-surge?crestHeight=50&length=1800');
  await offer(page).click();
  await cards(page).first().waitFor({ state: 'attached' });
  await expectOutput(page, 'length').toBe('1800 m');
});
