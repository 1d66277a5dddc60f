import { expect, test } from 'vitest';
import { accessibilityFaults, expectOutput, expectText, field, upload, useSite } from '../support/browser.js';

const site = useSite();

const button = (within, name) => within.getByRole('button', { name });
const named = (page, name) => page.locator(`[name="${name}"]`);
const mapOf = (page) => page.locator('.map > svg');
const marksOf = async (page, mark) =>
  (await mapOf(page).locator(`svg [data-mark=${mark}]`).getAttribute('d')).split('M').length - 1;
const picked = (page) => field(page, 'place').locator('option:checked');

/** A reservoir, and two pipes in a row that climb to a consumer. One name is markup. */
const file = `[JUNCTIONS]\nA 0 0\n<b>B</b> 30 25\n[RESERVOIRS]\nR 60\n[PIPES]\nP1 R A 1000 200 130\nP2 A <b>B</b> 800 200 130
[OPTIONS]\nUnits LPS\n[COORDINATES]\nR 0 0\nA 50 0\n<b>B</b> 100 0\n`;

async function openExample(options) {
  const page = await site.open('#/network-surge', options);
  await mapOf(page).waitFor();
  return page;
}

/** Whole, and clear of the answer bar. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= document.querySelector('.answer-bar').getBoundingClientRect().bottom && bottom <= innerHeight + 1;
  });

/** For axe, which takes a button that lies half under a bar to be too small. */
async function showWhole(page) {
  await page.setViewportSize({ width: 360, height: await page.evaluate(() => document.body.scrollHeight) });
  await page.evaluate(() => scrollTo(0, 0));
}

/** At a share of the way along the map's middle line. */
async function tap(page, share) {
  const { width } = await mapOf(page).boundingBox();
  await mapOf(page).click({ position: { x: width * share, y: 0.275 * width } });
}

test('a file replaces the example, and its event is typed in, mapped and tapped', async () => {
  const page = await openExample();
  expect(page.workers()).toHaveLength(1);
  await upload(page, 'inp.file', file);
  await expectText(page.locator('#about-waveSpeed')).toContain('not from the catalogue');
  expect(await page.locator('[data-origin=example]').count()).toBe(0);
  await field(page, 'waveSpeed').fill('1000');
  await field(page, 'pressureClass').fill('0.6');

  const events = page.locator('[data-field=events]');
  await named(page, 'events.offer').click();
  await expect.poll(() => isInSight(field(page, 'events.1.at'))).toBe(true);
  expect(await named(page, 'events.offer').count()).toBe(0);
  await field(page, 'events.1.event').selectOption('demand-stop');
  await field(page, 'events.1.eventTime').fill('0.1');
  await field(page, 'events.1.at').fill('A');
  await expectText(events.locator('li')).toContain('There is no demand at “A”');
  await field(page, 'events.1.at').fill('<b>B</b>');
  await page.locator('[data-verdict=failed]').waitFor();

  await mapOf(page).scrollIntoViewIfNeeded();
  await expect.poll(() => marksOf(page, 'tooHigh')).toBeGreaterThan(0);
  expect([await marksOf(page, 'worst'), await marksOf(page, 'event')]).toEqual([1, 1]);
  await button(page, 'Lowest ✕').click();
  await expect.poll(() => marksOf(page, 'tooLow')).toBeGreaterThan(0);

  await tap(page, 0.9);
  await expectText(picked(page)).toBe('Node <b>B</b> ✕');
  await page.getByRole('img', { name: 'Head at node <b>B</b>' }).waitFor();
  await tap(page, 0.3);
  await expectText(picked(page)).toContain('Link P1');
  await expectText(page.locator('[data-part=place]')).toContain('1000 m/s');
  await showWhole(page);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a file leaves a person’s own rows, and one that names no place in it is refused', async () => {
  const page = await openExample();
  const events = page.locator('[data-field=events]');
  await named(page, 'events.add').click();
  await field(page, 'events.2.event').selectOption('demand-stop');
  await field(page, 'events.2.at').fill('6');
  await field(page, 'events.2.eventTime').fill('3');
  await field(page, 'protections.1.airVolume').fill('0.5');
  await field(page, 'waveSpeed').fill('1000');

  await upload(page, 'inp.file', file);
  await expect.poll(() => events.locator('li').count()).toBe(1);
  expect(await field(page, 'protections.1.airVolume').inputValue()).toBe('0.5');
  await field(page, 'protections.1.protection').selectOption('air-vessel');
  await field(page, 'protections.1.at').fill('A');
  await expectText(events).toMatch(/Row 1.*There is no node “6”/);

  await field(page, 'events.1.at').fill('<b>B</b>');
  await expectOutput(page, 'maxPressure').toMatch(/\d/);
  await upload(page, 'inp.file', file.replace('R 60', 'R 70'));
  await expect.poll(() => field(page, 'inp').inputValue()).toContain('R 70');
  expect(await field(page, 'events.1.at').inputValue()).toBe('<b>B</b>');
  expect(await field(page, 'protections.1.at').inputValue()).toBe('A');
});

test('the map is whole on the first screen, and a tap on a node leads to its history', async () => {
  const page = await openExample({ hasTouch: true, viewport: { width: 360, height: 640 } });
  expect(await isInSight(mapOf(page))).toBe(true);
  const name = await mapOf(page).getByText('T', { exact: true }).boundingBox();
  await page.touchscreen.tap(name.x + name.width / 2, name.y + name.height);
  await expectText(page.locator('[data-part=reading]')).toContain('Node T');
  await named(page, 'place.details').tap();
  await expect.poll(() => isInSight(page.getByRole('img', { name: 'Head at node T' }))).toBe(true);
});

test('the network is edited on the map, and an event and a protection follow their places', async () => {
  const page = await openExample();
  await named(page, 'map.edit').click();
  for (const [label, name] of [
    ['Node 1', 'Outlet'],
    ['Link P', 'Duty'],
  ]) {
    await field(page, 'map.place').selectOption({ label });
    await field(page, 'place.name').fill(name);
    await field(page, 'place.name').press('Enter');
  }
  await expect.poll(() => field(page, 'events.1.at').inputValue()).toBe('Duty');
  expect(await field(page, 'protections.1.at').inputValue()).toBe('Outlet');
  await named(page, 'map.surge').click();
  await expectText(mapOf(page)).toContain('Outlet');
  expect([await marksOf(page, 'event'), await marksOf(page, 'protection')]).toEqual([1, 1]);
});

test('a main is drawn on the blank map, and what is then asked for gives a verdict', async () => {
  const page = await openExample();
  await named(page, 'example.clear').click();
  await named(page, 'map.file').waitFor({ state: 'attached' });
  expect(await isInSight(mapOf(page))).toBe(true);
  for (const share of [0.2, 0.8]) await tap(page, share);
  await named(page, 'map.fill').click();
  await page.keyboard.type('50\n0\n0\n10\n1000\n');
  await named(page, 'place.choose').click();
  for (const choice of ['pe-100', '0.16', 'pe-100 160x9.5']) await page.click(`.figure .chips [value="${choice}"]`);
  await page.keyboard.press('Enter');
  await field(page, 'events.1.event').selectOption('demand-stop');
  await field(page, 'events.1.at').fill('2');
  await field(page, 'events.1.eventTime').fill('0.1');
  await page.click('form .chips [value=plastic]');
  // 0.64 m/s at about 250 m/s is a surge of 16 m, on 50 m: well within PN 10, and far from a vacuum.
  await page.locator('[data-verdict=passed]').waitFor();
  await expectOutput(page, 'maxPressure').toMatch(/^0\.6\d* MPa/);
});

test('a vessel that is too small is changed with a tap', async () => {
  const page = await openExample();
  await named(page, 'protections.more').click();
  await field(page, 'protections.1.vesselSize').fill('0.25');
  await page.locator('[data-remedy=vessel-of-size] button').click();
  await page.locator('[data-verdict=passed]').waitFor();
  expect(Number(await field(page, 'protections.1.vesselSize').inputValue())).toBeGreaterThan(0.25);
});

test('a place is suggested from the network in hand, though its row is refused', async () => {
  const page = await openExample();
  const suggested = () =>
    field(page, 'events.1.at').evaluate(({ list }) => [...list.options].map(({ value }) => value));
  await field(page, 'events.1.event').selectOption('valve-closure');
  await field(page, 'events.1.at').fill('5-\u0422');
  await page.locator('[data-verdict=invalid]').waitFor();
  expect(await suggested()).toContain('5-T');
  await upload(page, 'inp.file', file.replace('[PIPES]', '[Pipes] ;all\r\n;ID From To\r\n'));
  await expect.poll(suggested).toEqual(['P1', 'P2']);
  await field(page, 'events.1.event').selectOption('burst');
  await expect.poll(suggested).toEqual(['A', '<b>B</b>']);
});

test('the wave is played and scrubbed on the map', async () => {
  const page = await openExample();
  const strokes = () => page.locator('[data-part=strokes]').innerHTML();
  await named(page, 'map.wave').click();
  await field(page, 'frame').fill('20');
  await expectText(mapOf(page)).toContain('Change of head, m; t =');
  const still = await strokes();
  await button(page, 'Play').click();
  await expect.poll(strokes).not.toBe(still);
  await field(page, 'frame').fill('20');
  await expect.poll(strokes).toBe(still);
  await button(page, 'Play').click();
  await button(page, 'Highest').click();
  await expectText(mapOf(page)).toContain('of the allowable');
  expect(await field(page, 'frame').count()).toBe(0);
});

test('with a keyboard alone a node is picked, and the profile is led to it and from it', async () => {
  const page = await openExample();
  const profile = page.locator('[data-part=profile]');
  await field(page, 'place').selectOption({ label: 'Node 6' });
  await named(page, 'place.pathTo').press('Enter');
  await expectText(profile).toMatch(/Profile from \w+ to 6/);
  await expectText(picked(page)).toBe('Node 6');
  await field(page, 'place').selectOption({ label: 'Node 3' });
  await named(page, 'place.pathFrom').press('Enter');
  await expectText(profile).toContain('Profile from 3 to 6');
  expect([await field(page, 'pathFrom').inputValue(), await field(page, 'pathTo').inputValue()]).toEqual(['3', '6']);
  await button(page, 'Back to the worst node').press('Enter');
  expect(await field(page, 'pathTo').inputValue()).toBe('');
});

test('a profile names its ends, and the nodes between them that have room', async () => {
  const page = await openExample();
  const names = () => page.locator('[data-part=profile] [data-station]').allTextContents();
  await field(page, 'place').selectOption({ label: 'Node R' });
  await named(page, 'place.pathFrom').click();
  // The pump between R and 1 has no length.
  await expect.poll(names).toEqual(['R', '2', '4', '6']);
});

test('a row shows the cells of its kind, and every one is within a phone’s screen', async () => {
  const page = await openExample({ locale: 'ru' });
  await field(page, 'protections.1.protection').selectOption('air-valve');
  expect(await field(page, 'protections.1.airVolume').isVisible()).toBe(false);
  await field(page, 'protections.1.inletBore').fill('50');
  await field(page, 'protections.1.outletBore').fill('5');
  await page.locator('details:has([data-field=waveSpeeds]) > summary').click();
  await named(page, 'waveSpeeds.add').click();
  await field(page, 'waveSpeeds.1.id').fill('1-2');
  await field(page, 'waveSpeeds.1.pipe').fill('pe-100 225x20.5');
  await named(page, 'events.more').click();
  await field(page, 'events.1.startTime').fill('1');
  await expectOutput(page, 'maxPressure').toMatch(/\d/);
  const cramped = await page.$$eval('.row :is(input[type=text], select, button)', (controls) =>
    controls
      .filter((control) => control.checkVisibility())
      .map((control) => [control.name, control.getBoundingClientRect()])
      .filter(([, { width, height, right }]) => Math.min(width, height) < 44 || right > 360),
  );
  expect(cramped).toEqual([]);
  await showWhole(page);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a host that locks a field gets the map, but no button that edits the form', async () => {
  const page = await site.open('embed.html?calculator=network-surge&lock=pathTo');
  await field(page, 'place').selectOption({ label: 'Node 6' });
  await page.getByRole('img', { name: 'Head at node 6' }).waitFor();
  expect(await page.locator('[name^="place.path"], [name="map.edit"]').count()).toBe(0);
});

test('a steady network goes on to its surge', async () => {
  const page = await site.open('#/network');
  await upload(page, 'inp.file', file);
  await expectOutput(page, 'dictatingNode').toBe('<b>B</b>');
  await page.locator('nav a[href="#/network-surge"]').click();
  await field(page, 'waveSpeed').fill('1000');
  await expectText(mapOf(page)).toContain('<b>B</b>');
});
