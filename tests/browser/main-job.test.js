import { expect, test } from 'vitest';
import { accessibilityFaults, addressOf, expectOutput, expectText, field, goTo, useSite } from '../support/browser.js';

const site = useSite();
const verdict = (page) => page.locator('.verdict');

test('a pipe is sized, buried, blocked and checked for hammer, carrying its pipe and flow along', async () => {
  const page = await site.open('#/pipe-sizing', { locale: 'ru' });
  await field(page, 'flow').fill('40,5');
  await expectOutput(page, 'pipe').toBe('НПВХ 225×8,6');

  await page.getByRole('link', { name: 'Прочность в грунте' }).click();
  await field(page, 'axisDepth').fill('14');
  expect(await field(page, 'pipe').inputValue()).toBe('pvc-u 225x8.6');
  await expectText(verdict(page)).toContain('Не проходит');
  await field(page, 'axisDepth').fill('2');
  await expectText(verdict(page)).toContain('✓ Проходит');

  await page.getByRole('link', { name: 'Бетонный упор' }).click();
  // 2 · 1.35 MPa · π · 0.225² / 4 · sin 45°
  await expectOutput(page, 'thrust').toBe('75,9 кН');
  await field(page, 'fitting').selectOption('end');
  await expectOutput(page, 'thrust').toBe('53,7 кН');

  await goTo(page, 'valve-surge');
  expect(await field(page, 'flow').inputValue()).toBe('40,5');
  await field(page, 'closingTime').fill('2');
  await expectOutput(page, 'direct').toBe('да');
  const [, seconds] = /за\s(\d+)\sс/.exec(await verdict(page).textContent());
  await field(page, 'closingTime').fill(seconds);
  await expectText(verdict(page)).toContain('✓ Проходит');
});

test('bad input is explained at its field, keeps what was typed, and leaves no stale answer', async () => {
  const page = await site.open('#/pressure-pipe', { locale: 'ru' });
  for (const [name, text, message] of [
    ['flow', '<b>много</b>', 'Введите число от 0 л/с'],
    ['flow', '20 бар', 'Допустимы: л/с, м³/ч'],
    ['wall', '120', 'не толще 79,5 мм'],
  ]) {
    await field(page, name).fill(text);
    await expectText(page.locator(`[data-field=${name}] .error`)).toContain(message);
    expect(await field(page, name).inputValue()).toBe(text);
    expect(await page.locator('output').allTextContents()).toEqual(['—', '—', '—']);
    expect(await page.locator('svg').count()).toBe(0);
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

  await page.click('.more summary');
  await field(page, 'pressureClass').focus();
  const bar = await page.locator('.answer-bar').boundingBox();
  expect(bar.y).toBe(0);
  expect((await field(page, 'pressureClass').boundingBox()).y).toBeGreaterThan(bar.height);
});

test('a sign is changed without a minus key, and a head loss takes the place of the flow', async () => {
  const page = await site.open('#/pressure-pipe');
  await page.getByRole('button', { name: 'Change the sign: Lift' }).click();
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
  await field(page, 'outerDiameter').fill('170');
  await expectOutput(page, 'bore').toBe('151 mm');
  expect(await field(page, 'material').inputValue()).toBe('pe-100');
  await goTo(page, 'wave-speed');
  await expectOutput(page, 'bore').toBe('151 mm');
});

test('the working is typeset with the numbers put in and the clause named', async () => {
  const page = await site.open('#/pressure-pipe');
  await page.click('[data-part=working] summary');
  const step = page.locator('[data-step=velocity]');
  await expectText(step).toContain('Chemkor (4.4)');
  expect(await step.locator('mfrac').allTextContents()).toEqual(['4·Qπ·d2', '4·0.02π·0.14762']);
});
