import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { accessibilityFaults, downloadBy, expectOutput, expectText, field, useSite } from '../support/browser.js';
import { onPhone } from '../support/taps.js';

const site = useSite();

const touch = { hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } };
const named = (page, name) => page.locator(`[name="${name}"]`);
const mapOf = (page) => page.locator('.map > svg');
const node = (page, id) => page.locator(`[data-node="${id}"] > :first-child`);
const link = (page, id) => page.locator(`[data-link="${id}"]`);
const cell = (page, column) => page.locator(`[data-part=row-editor] [data-column=${column}] input`);
const captions = (page) => page.locator('[data-part=captions] text').allTextContents();
const verdict = (page, word) => page.locator(`.calculator:not([aria-busy=true]) [data-verdict=${word}]`).waitFor();
const undo = (page) => named(page, 'undo').click();

const drawn = (page, kind, selector = '') =>
  page.$$eval(`[data-${kind}]${selector}`, (parts, key) => parts.map((part) => part.dataset[key]), kind);

/** The map is drawn before the answer, whose conditions then push it down. */
async function openMap(options) {
  const page = await site.open('#/network', options);
  await verdict(page, 'passed');
  return page;
}

/** From the corner of the map and at one moment, so that neither scrolling nor a new answer changes it. */
const placeOf = (part) =>
  part.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const map = element.closest('.map > svg').getBoundingClientRect();
    return { x: Math.round(x + width / 2 - map.x), y: Math.round(y + height / 2 - map.y) };
  });

async function tap(page, part) {
  await page.evaluate(() => scrollTo(0, 0));
  await mapOf(page).tap({ position: 'x' in part ? part : await placeOf(part) });
}

/** Real touches, so that the browser itself decides whether the page scrolls. */
async function swipe(page, from, by) {
  const map = await mapOf(page).boundingBox();
  const client = await page.context().newCDPSession(page);
  const send = (type, share) =>
    client.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: type === 'touchEnd' ? [] : [{ x: map.x + from.x + share * by.x, y: map.y + from.y + share * by.y }],
    });
  await send('touchStart', 0);
  for (const share of [0.2, 0.4, 0.6, 0.8, 1, 1]) await send('touchMove', share);
  await send('touchEnd');
}

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** A source, and a ring of four nodes that is closed at the first of them. */
const ring = [
  [40, 100],
  [130, 100],
  [220, 40],
  [310, 100],
  [220, 160],
  [130, 100],
].map(([x, y]) => ({ x, y }));

/** Levels and demands node by node, and then lengths. The ring's two arms are alike. */
async function drawRing(person) {
  await person.tap('a[href="#/network"]');
  await person.tap('[name="example.clear"]');
  for (const position of ring) await person.tap(mapOf(person.page), { position });
  expect(await drawn(person.page, 'link', '[data-state=lacking]')).toEqual(['1-2', '2-3', '3-4', '4-5', '5-2']);
  await person.tap('[name="map.fill"]');
  const figures = [[140, 110], [100, ''], [101, 4], [105, 10], [101, 4], 200, 300, 300, 300, 300].flat();
  for (const figure of figures) await person.page.keyboard.type(`${figure}\n`);
}

async function finish(person) {
  await person.enter('requiredHead', '18');
  await person.enter('distributedFlow');
  await person.chip('plastic');
  await verdict(person.page, 'passed');
}

test('a looped network of five nodes is drawn and sized in 25 taps at most', async () => {
  const person = await onPhone(site);
  const { page } = person;
  await drawRing(person);
  await person.tap('[name="place.sizeAll"]');
  await finish(person);

  await expectOutput(page, 'totalDemand').toBe('18 л/с');
  await expectOutput(page, 'dictatingNode').toBe('4');
  expect([await field(page, 'distributedFlow').inputValue(), await field(page, 'fireNode').inputValue()]).toEqual([
    '',
    '',
  ]);
  await person.expectNoExample();
  expect(person.taps).toBeLessThanOrEqual(25);
});

test('one pipe from the catalogue does for all, and the map shows where the water goes', async () => {
  const person = await onPhone(site);
  const { page } = person;
  await drawRing(person);
  await person.tap('[name="place.choose"]');
  for (const choice of ['pe-100', '0.16', 'pe-100 160x9.5']) await person.tap(`.figure .chips [value="${choice}"]`);
  await person.tap('[name="place.sizeAlike"]');
  await finish(person);

  // By symmetry each arm carries half of the 18 l/s, and 5 l/s beyond its middle node.
  await expect.poll(() => captions(page)).toContain('18');
  const shown = await captions(page);
  expect(['18', '9', '5', '160×9,5'].map((text) => shown.filter((each) => each === text).length)).toEqual([1, 2, 2, 5]);
  await expect.poll(() => drawn(page, 'towards')).toEqual(['2', '3', '4', '4', '5']);
  expect(person.taps).toBeLessThanOrEqual(25);
});

test('a node is moved by a drag or by taps, the others stay, and each move is undone', async () => {
  const page = await openMap(touch);
  const [start, other] = [await placeOf(node(page, '2')), await placeOf(node(page, '4'))];
  const expectAt = (id, place, within) =>
    expect.poll(async () => distance(await placeOf(node(page, id)), place)).toBeLessThan(within);
  expect(await field(page, 'nodes.3.x').count()).toBe(0);

  await tap(page, start);
  await swipe(page, start, { x: -80, y: 20 });
  const dragged = { x: start.x - 80, y: start.y + 20 };
  await expectAt('2', dragged, 8);
  await expectAt('4', other, 1.5);
  await page.$eval('[name="nodes.more"]', (button) => button.click());
  expect(await field(page, 'nodes.3.x').inputValue()).toMatch(/^\d+$/);

  await named(page, 'place.move').tap();
  await tap(page, { x: 60, y: 40 });
  await expectAt('2', { x: 60, y: 40 }, 8);

  await undo(page);
  await expectAt('2', dragged, 8);
  await undo(page);
  await expectAt('2', start, 1.5);
  expect(await named(page, 'undo').isDisabled()).toBe(true);
});

test('the example clears whole though its nodes were moved, and a mouse drags any node', async () => {
  const page = await openMap({ viewport: { width: 1280, height: 800 } });
  const { x, y, width } = await node(page, '1').boundingBox();
  expect((await mapOf(page).boundingBox()).width).toBeGreaterThan(600);
  await page.mouse.move(x + width / 2, y + width / 2);
  await page.mouse.down();
  await page.mouse.move(x, y - 70, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await node(page, '1').boundingBox()).y).toBeLessThan(y - 60);
  await named(page, 'example.clear').click();
  await expect.poll(() => drawn(page, 'node')).toEqual([]);
});

test('a finger scrolls the page over the whole map, even from a node, and drags the map once it is magnified', async () => {
  const page = await openMap(touch);
  const start = await placeOf(node(page, '5'));
  await swipe(page, start, { x: 0, y: -100 });
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  expect(await named(page, 'undo').isDisabled()).toBe(true);

  const magnified = await openMap(touch);
  await named(magnified, 'map.zoomIn').tap();
  const before = await placeOf(node(magnified, '4'));
  await swipe(magnified, { x: 300, y: 150 }, { x: 40, y: -40 });
  await expect.poll(async () => (await placeOf(node(magnified, '4'))).x - before.x).toBeCloseTo(40, -1);
  expect(await magnified.evaluate(() => scrollY)).toBe(0);
});

test('from a keyboard a node is renamed with all that names it, and deleted with its pipes', async () => {
  // So tall that nothing lies half under a bar, which axe would take to be too small.
  const page = await site.open('#/network', { viewport: { width: 360, height: 8000 } });
  await field(page, 'fireNode').fill('3');
  const naming = () => Promise.all(['fireNode', 'brokenLink'].map((name) => field(page, name).inputValue()));
  const links = await drawn(page, 'link');
  await field(page, 'map.place').selectOption({ label: 'Node 3' });
  await field(page, 'place.name').fill('4');
  await field(page, 'place.name').press('Enter');
  await expectText(page.locator('[data-part=row-editor]')).toContain('already used');
  expect(await drawn(page, 'link')).toEqual(links);

  await field(page, 'place.name').fill('Hall');
  await field(page, 'place.name').press('Enter');
  await expect.poll(naming).toEqual(['Hall', '2-Hall']);
  expect(await drawn(page, 'link')).toEqual(['T-1', '1-2', '2-Hall', 'Hall-4', '1-5', '5-4', '5-Hall']);
  await verdict(page, 'passed');
  expect(await accessibilityFaults(page)).toEqual([]);

  await named(page, 'place.remove').press('Enter');
  await expect.poll(() => drawn(page, 'link')).toEqual(['T-1', '1-2', '1-5', '5-4']);
  expect(await naming()).toEqual(['', '']);
  await expectText(page.locator('.map .hint')).toMatch(/^Also deleted: link out of service, fire at node/);

  await undo(page);
  await expect.poll(naming).toEqual(['Hall', '2-Hall']);
  await undo(page);
  await expect.poll(naming).toEqual(['3', '2-3']);
  expect(await drawn(page, 'link')).toEqual(links);
});

test('a node that is drawn on a pipe cuts it in two, and both lengths are asked for', async () => {
  const page = await openMap(touch);
  await named(page, 'map.draw').tap();
  await tap(page, link(page, '2-3'));
  await expect.poll(() => drawn(page, 'link', '[data-state=lacking]')).toEqual(['2-6', '6-3']);
  const cells = ['pipes.3.length', 'pipes.4.length', 'pipes.4.bore', 'brokenLink'];
  expect(await Promise.all(cells.map((name) => field(page, name).inputValue()))).toEqual(['', '', '141.8', '2-6']);
  await undo(page);
  await verdict(page, 'passed');
  expect(await drawn(page, 'node')).toHaveLength(6);
});

test('a pipe that is picked takes the place of a typed bore', async () => {
  const page = await openMap(touch);
  await tap(page, link(page, '1-5'));
  await cell(page, 'pipe').tap();
  for (const choice of ['pe-100', '0.2', 'pe-100 200x11.9']) await page.tap(`.figure .chips [value="${choice}"]`);
  await expect.poll(() => captions(page)).toContain('200×11.9');
  expect(await cell(page, 'bore').inputValue()).toBe('');
  await verdict(page, 'passed');
});

test('every node that is short of head is marked, and one tap raises the source', async () => {
  const page = await site.open('#/network');
  // The source stands at 132 m. Only nodes 1 and 4 lie at 102 m or higher, and the losses are under 3 m.
  await field(page, 'requiredHead').fill('30');
  await verdict(page, 'failed');
  expect(await field(page, 'map.regime').inputValue()).toBe('emergency');
  await expect.poll(() => drawn(page, 'node', '[data-state=failed]')).toEqual(['1', '4']);
  await page.locator('[data-remedy=raise-head] button').click();
  await verdict(page, 'passed');
  await expect.poll(() => drawn(page, 'node', '[data-state=failed]')).toEqual([]);
  expect(await page.locator('[data-field=nodes] [data-column=elevation]').first().getAttribute('data-origin')).toBe(
    'example',
  );
});

test('on a host’s page that locks a field the map is read, and not edited', async () => {
  const page = await site.open('embed.html?calculator=network&lock=nodes');
  await mapOf(page).click({ position: await placeOf(link(page, 'T-1')) });
  // 30 l/s along the pipes, and 4 at a node.
  await expectText(page.locator('[data-part=reading]')).toContain('34 l/s');
  expect(await page.locator('[name="map.draw"], [data-part=row-editor]').count()).toBe(0);
});

test('a Windows-1251 file is solved in the worker, tapped, broken at a line, and exported', async () => {
  const page = await site.open('#/network');
  await field(page, 'inp.file').setInputFiles(
    fileURLToPath(new URL('../samples/one-pipe-cp1251.inp', import.meta.url)),
  );
  await expectOutput(page, 'dictatingNode').toBe('Колодец_пожарный_12');
  await expectOutput(page, 'freeHead').toBe('31.9 m');
  await expect.poll(() => page.workers()).toHaveLength(1);

  await mapOf(page).click({ position: await placeOf(link(page, 'Т1')) });
  await expectText(page.locator('[data-part=reading]')).toMatch(/Т1.*10 l\/s/);
  expect(await page.locator('[name="map.draw"], [data-part=row-editor]').count()).toBe(0);

  await field(page, 'exportInp').check();
  expect((await downloadBy(page, 'Download the .inp file')).name).toBe('network.inp');

  await field(page, 'inp').fill((await field(page, 'inp').inputValue()).replace('R 50', 'R high'));
  await expectText(page.locator('#about-inp')).toContain('Line 4');
  expect(await mapOf(page).count()).toBe(0);
});
