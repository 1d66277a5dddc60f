import { expect, test } from 'vitest';
import { addressOf, caretOf, expectOutput, expectText, field, goTo, useSite } from '../support/browser.js';

const site = useSite();
const originOf = (page, id) => expect.poll(() => page.getAttribute(`[data-field=${id}]`, 'data-origin'));
const goOn = (page, id) => page.click(`nav a[href="#/${id}"]`);

test('a field says where its value came from, and so does a link to it', async () => {
  const page = await site.open('#/thrust-block');
  await field(page, 'pressure').fill('0.6');
  const copy = await site.open(await addressOf(page));
  await originOf(copy, 'pressure').toBeNull();
  await originOf(copy, 'angle').toBe('example');
  await originOf(copy, 'testPressure').toBe('derived');
  await expectText(copy.locator('[data-field=angle] .name')).toContain('from the example');
  await expectText(copy.locator('[data-part=example]')).toContain('4');
});

test('one tap clears the example, the form says what it needs, and that is undone', async () => {
  const page = await site.open('#/thrust-block?pressure=6+bar');
  await page.click('[name="example.clear"]');
  await expectText(page.locator('[data-verdict=invalid]')).toMatch(/^Needed: pipe, bend angle, /);
  expect(await page.locator('[aria-invalid=true], .error').count()).toBe(0);
  expect(await field(page, 'pressure').inputValue()).toBe('6');
  await page.locator('.awaiting').getByRole('button', { name: 'Bend angle' }).click();
  await caretOf(page).toBe('angle');
  await page.click('[name=undo]');
  await originOf(page, 'angle').toBe('example');
});

test('a visit to another calculator changes nothing', async () => {
  const page = await site.open('#/thrust-block');
  await field(page, 'pipe').selectOption('pvc-u 315x12.1');
  await goTo(page, 'pipe-sizing');
  await field(page, 'flow').fill('5');
  await goTo(page, 'pressure-pipe');
  expect(await field(page, 'flow').inputValue()).toBe('20');
  await goTo(page, 'thrust-block');
  await expect.poll(() => field(page, 'pipe').inputValue()).toBe('pvc-u 315x12.1');
});

test('a job goes on with its own figures alone, and a pipe that was found is marked as found', async () => {
  const page = await site.open('#/pipe-sizing?v=1&range=pe-100&flow=12+l/s&length=800+m&availableHead=40+m&end');
  await goOn(page, 'pressure-pipe');
  await originOf(page, 'pipe').toBe('derived');
  await originOf(page, 'flow').toBe('carried');
  expect(await field(page, 'lift').inputValue()).toBe('');
  expect(await page.locator('[data-origin=example]').count()).toBe(0);
});

test('a pipe found for one’s own flow outlasts the example, and brings no figure of the next one', async () => {
  const page = await site.open('#/pipe-sizing?range=pe-100&flow=35+l/s&pressure=0.6+MPa');
  await expectText(page.locator('[data-part=example]')).toMatch(/example: \D*velocity/i);
  await goOn(page, 'valve-surge');
  await originOf(page, 'pipe').toBe('derived');
  expect(await field(page, 'staticPressure').inputValue()).toBe('0.6');
  expect(await page.locator('[data-origin=example]').count()).toBe(0);
});

test('a default is said while some of the example is still left', async () => {
  const page = await site.open('#/route?flow=22+l/s');
  await field(page, 'localLossShare').fill('');
  await page.locator('[data-default=localLossShare]').waitFor({ state: 'attached' });
  await originOf(page, 'frostDepth').toBe('example');
});

test('a cover goes on to a block as the depth of its axis', async () => {
  const page = await site.open('#/buried-pipe?pipe=pe-100+200x11.9&cover=1.68');
  await goOn(page, 'thrust-block');
  await expect.poll(() => field(page, 'axisDepth').inputValue()).toBe('1.78');
  await originOf(page, 'axisDepth').toBe('derived');
});

test('a cover does not go on past a block whose depth was changed', async () => {
  const page = await site.open('#/buried-pipe?pipe=pe-100+200x11.9&cover=1.68');
  await goOn(page, 'thrust-block');
  await field(page, 'angle').fill('45');
  await field(page, 'axisDepth').fill('1.1');
  await goOn(page, 'restrained-length');
  await field(page, 'frictionAngle').waitFor();
  expect(await field(page, 'cover').inputValue()).toBe('');
});

test('going on is undone, and an example never replaces a typed value', async () => {
  const page = await site.open('#/thrust-block');
  await field(page, 'pipe').selectOption('pvc-u 315x12.1');
  await field(page, 'pressure').fill('0.5');
  await goTo(page, 'pipe-sizing');
  await field(page, 'flow').fill('40.5');
  await goOn(page, 'thrust-block');
  await expect.poll(() => field(page, 'pipe').inputValue()).toBe('pvc-u 225x8.6');
  expect(await field(page, 'pressure').inputValue()).toBe('0.5');
  await page.click('[name=undo]');
  await expect.poll(() => field(page, 'pipe').inputValue()).toBe('pvc-u 315x12.1');
});

test('going on is undone in a calculator that had not been opened before', async () => {
  const page = await site.open('#/pipe-sizing?v=1&range=pe-100&flow=12+l/s&length=800+m&availableHead=40+m&end');
  await goOn(page, 'pressure-pipe');
  await originOf(page, 'flow').toBe('carried');
  await page.click('[name=undo]');
  await originOf(page, 'flow').toBe('example');
  await page.keyboard.press('Control+y');
  await expect.poll(() => field(page, 'flow').inputValue()).toBe('12');
});

test('a block goes on from a surge with its static pressure and its peak', async () => {
  const page = await site.open(
    '#/valve-surge?v=1&pipe=pe-100+200x18.2&length=1200&flow=45+l/s&staticPressure=0.9+MPa&closingTime=5&end',
  );
  await goOn(page, 'thrust-block');
  await originOf(page, 'peakPressure').toBe('derived');
  expect(await field(page, 'pressure').inputValue()).toBe('0.9');
  // 2.1 m/s stopped within the wave's period adds over 0.5 MPa in PE.
  expect(Number(await field(page, 'peakPressure').inputValue())).toBeGreaterThan(1.4);
});

test('a test record says that its time is assumed', async () => {
  const page = await site.open(
    '#/pressure-test/report?v=1&pipe=pvc-u+225x8.6&length=400&pressure=6+bar&inspection=sound&addedVolume=9+l&end',
  );
  await expectText(page.locator('.report')).toMatch(/^Record .*Assumed, and not measured: time.*Signature/);
});

test('a neighbouring pipe is tapped for its reason, and opens in its own check', async () => {
  const page = await site.open('#/pipe-sizing');
  await page.getByRole('button', { name: 'PVC-U 110×4.2' }).click();
  await expectText(page.locator('[data-part=neighbour]')).toMatch(/110×4\.2 ✕ Fails: velocity/);
  await page.locator('[data-part=neighbour] button').click();
  // 0.02 / (π · 0.1016² / 4)
  await expectOutput(page, 'velocity').toBe('2.47 m/s');
});

test('a note marks what is left from the example', async () => {
  const page = await site.open('#/thrust-block/report?pressure=6+bar');
  const note = page.locator('.report');
  await expectText(note.locator('.note-verdict').first()).toMatch(/example.*bend angle/i);
  await expectText(note.locator('tr', { hasText: 'Bend angle' })).toContain('from the example');
  await expectText(note.locator('tr', { hasText: 'Working pressure' }).first()).not.toContain('example');
});

test('a test record is not made while it holds any of the example', async () => {
  const page = await site.open('#/pressure-test/report?length=300');
  await expectText(page.locator('[data-part=no-record]')).toContain('example');
  await expectText(page.locator('.report')).toMatch(/^Calculation note.*Not for issue/);
  await expectText(page.locator('.report')).not.toMatch(/Signature|No rupture/);
});

test('a note’s headings outlast a reload', async () => {
  const page = await site.open('#/thrust-block/report');
  await field(page, 'report.name').fill('Block 3');
  // The boxes show a moment before the script that stores them has come.
  await expect.poll(() => page.evaluate(() => Object.values(sessionStorage).join())).toContain('Block 3');
  await page.reload();
  await expect.poll(() => field(page, 'report.name').inputValue()).toBe('Block 3');
});
