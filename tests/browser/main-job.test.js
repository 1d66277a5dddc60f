import { expect, test } from 'vitest';
import {
  accessibilityFaults,
  addressOf,
  caretOf,
  expectOutput,
  expectText,
  field,
  unfold,
  useSite,
} from '../support/browser.js';

const site = useSite();
const goOn = (page, id) => page.click(`nav a[href="#/${id}"]`);
const verdict = (page) => page.locator('.verdict');

test('a pipe is sized, buried, blocked and checked for hammer, taking its pipe and flow along', async () => {
  const page = await site.open('#/pipe-sizing', { locale: 'ru' });
  await field(page, 'flow').fill('40,5');
  await expectOutput(page, 'pipe').toBe('НПВХ 225×8,6');

  await goOn(page, 'buried-pipe');
  await field(page, 'axisDepth').fill('14');
  await expectText(verdict(page)).toMatch(/^Нужно: транспорт, грунт по изысканиям, глубина промерзания$/);
  await field(page, 'traffic').selectOption('road');
  await field(page, 'siteSoil').selectOption('loam');
  expect(await field(page, 'pipe').inputValue()).toBe('pvc-u 225x8.6');
  await expectText(verdict(page)).toContain('Не проходит');
  await field(page, 'axisDepth').fill('2');
  await field(page, 'backfill').selectOption('II');
  await expectText(verdict(page)).toContain('✓ Проходит');

  await goOn(page, 'thrust-block');
  await field(page, 'angle').fill('90');
  // 2 · 1.35 MPa · π · 0.225² / 4 · sin 45°
  await expectOutput(page, 'thrust').toBe('75,9 кН');
  await field(page, 'fitting').selectOption('end');
  await expectOutput(page, 'thrust').toBe('53,7 кН');

  await goOn(page, 'valve-surge');
  await field(page, 'closingTime').waitFor();
  expect(await field(page, 'pipe').inputValue()).toBe('pvc-u 225x8.6');
  expect(await field(page, 'flow').inputValue()).toBe('40,5');
  expect(await field(page, 'siteSoil').inputValue()).toBe('loam');
  await field(page, 'length').fill('1500');
  await field(page, 'closingTime').fill('2');
  await expectOutput(page, 'direct').toBe('да');
  await page.locator('[data-remedy=close-slower] button').last().click();
  await expectText(verdict(page)).toContain('✓ Проходит');
});

test('bad input is explained at its field, keeps what was typed, and leaves no stale answer', async () => {
  const page = await site.open('#/pressure-pipe', { locale: 'ru' });
  for (const [name, text, message] of [
    ['flow', '<b>много</b>', 'Введите число от 0 л/с'],
    ['flow', '20 бар', 'Допустимы: л/с, м³/ч'],
    ['wall', '120', '79,5 мм'],
  ]) {
    await unfold(page, name);
    await field(page, name).fill(text);
    await expectText(page.locator(`[data-field=${name}] .error`)).toContain(message);
    expect(await field(page, name).inputValue()).toBe(text);
    expect(new Set(await page.locator('output').allTextContents())).toEqual(new Set(['—']));
    expect(await page.locator('svg.drawing').count()).toBe(0);
    await field(page, name).fill('20');
  }
  await field(page, 'length').fill('');
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('the caret stays put, and the answer stays in sight of a field far down the form', async () => {
  const page = await site.open('#/pressure-pipe');
  await field(page, 'length').click();
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('2.5');
  expect(await field(page, 'length').inputValue()).toBe('12.5000');

  await unfold(page, 'pressureClass');
  await field(page, 'pressureClass').focus();
  const bar = await page.locator('.answer-bar').boundingBox();
  expect(bar.y).toBe((await page.locator('.top-bar').boundingBox()).height);
  expect((await field(page, 'pressureClass').boundingBox()).y).toBeGreaterThan(bar.y + bar.height);
});

test('a field stays under the finger while the answer above it comes, goes and fails', async () => {
  const page = await site.open('#/buried-pipe', { viewport: { width: 360, height: 400 } });
  const depth = field(page, 'axisDepth');
  await depth.click();
  const { y } = await depth.boundingBox();
  for (const [key, state] of [
    ['Backspace', 'invalid'],
    ['1', 'passed'],
    ['4', 'failed'],
  ]) {
    await page.keyboard.press(key);
    await page.locator(`[data-verdict=${state}], [data-verdict=incomplete]`).waitFor();
    await expect.poll(async () => Math.abs((await depth.boundingBox()).y - y)).toBeLessThan(12);
  }
});

test('Enter goes to the next field, and a field’s name opens its help', async () => {
  const page = await site.open('#/pipe-sizing');
  await field(page, 'flow').press('Enter');
  await caretOf(page).toBe('length');
  await page.click('[data-field=maxVelocity] .name');
  await expectText(page.locator('[data-field=maxVelocity] .about')).toMatch(/\d m\/s/);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a number that was surely meant otherwise is corrected with a tap', async () => {
  const page = await site.open('#/pressure-pipe');
  await field(page, 'length').fill('1,250');
  await page.getByRole('button', { name: 'Use 1250' }).click();
  expect(await field(page, 'length').inputValue()).toBe('1250');
  await field(page, 'flow').fill('20 m3/s');
  await page.locator('[data-field=flow] .correction').click();
  await page.locator('[data-verdict=passed]').waitFor();
});

test('a unit that is picked after typing is the unit of what was typed', async () => {
  const page = await site.open('#/thrust-block');
  await field(page, 'pressure').fill('6');
  await field(page, 'pressure.unit').selectOption('bar');
  await expectOutput(page, 'testPressure').toBe('9 bar');
});

test('a pipe is picked by material, diameter and series, with its PN', async () => {
  const page = await site.open('#/pressure-pipe');
  await field(page, 'material').selectOption('pe-100');
  await field(page, 'pipe.diameter').selectOption({ label: '225' });
  await expect.poll(() => field(page, 'pipe').inputValue()).toBe('pe-100 225x13.4');
  const offered = await field(page, 'pipe').locator('> option').allTextContents();
  expect(offered.length).toBeLessThan(15);
  expect(offered).toContain('SDR\u00a011 · PN\u00a016');
});

test('a sign is changed without a minus key, and a head loss takes the place of the flow', async () => {
  const page = await site.open('#/pressure-pipe');
  await page.locator('[data-field=lift] .key').click();
  await unfold(page, 'headLoss');
  await field(page, 'headLoss').fill('5');
  await expectOutput(page, 'requiredHead').toBe('3 m');
  expect(await field(page, 'flow').inputValue()).toBe('');
});

test('a change of unit or of language changes no amount', async () => {
  const page = await site.open('#/pressure-rating?temperature=20&pressure=1+MPa');
  await field(page, 'pressure.unit').selectOption('psi');
  expect(await field(page, 'pressure').inputValue()).toBe('145.038');
  await expectOutput(page, 'mop').toBe('145 psi');
  await expectText(verdict(page)).toContain('✓ Passes');

  await page.getByRole('button', { name: 'Русский' }).click();
  await page.selectOption('[name=units]', 'norms');
  // 1 MPa is 10.197 kgf/cm². What a pipe may take is rounded down, so that it passes when it is typed back.
  await expectOutput(page, 'mop').toBe('10,1 кгс/см²');
  await addressOf(page);
  await page.reload();
  await expectText(verdict(page)).toContain('✓ Проходит');
  await page.selectOption('[name=units]', 'si');
  await expect.poll(() => field(page, 'pressure').inputValue()).toBe('1');
});

test('typing a size makes the pipe one’s own, and another material starts from a like pipe', async () => {
  const page = await site.open('#/pressure-pipe');
  await field(page, 'material').selectOption('pe-100');
  await expect.poll(() => field(page, 'pipe').inputValue()).toBe('pe-100 160x9.5');
  await unfold(page, 'outerDiameter');
  await field(page, 'outerDiameter').fill('170');
  await expectOutput(page, 'bore').toBe('151 mm');
  expect(await field(page, 'material').inputValue()).toBe('pe-100');
  await goOn(page, 'pressure-rating');
  await expectOutput(page, 'wall').toBe('9.5 mm');
});

test('the working is typeset with the numbers put in and the clause named', async () => {
  const page = await site.open('#/pressure-pipe');
  await page.click('[data-part=working] summary');
  const step = page.locator('[data-step=velocity]');
  await expectText(step).toContain('Chemkor (4.4)');
  expect(await step.locator('mfrac').allTextContents()).toEqual(['4·Qπ·d2', '4·0.02π·0.14762']);
});
