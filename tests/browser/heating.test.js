import { expect, test } from 'vitest';
import { expectOutput, expectText, field, goTo, useSite } from '../support/browser.js';

const site = useSite();

test('a template becomes lists, takes pasted radiators, and is then solved as built', async () => {
  const page = await site.open('#/heating-system');
  await expectOutput(page, 'heatLoad').toBe('45 000 W');
  await field(page, 'scheme').selectOption('lists');
  await field(page, 'radiators.1.heatLoad').fill('2500');
  await expectOutput(page, 'heatLoad').toBe('46 000 W');

  const rows = [1, 2, 3, 4, 5, 6].map((riser) => `${riser}\t2\t1,5`);
  await page.locator('[data-field=radiators]').getByRole('button', { name: /Paste/ }).click();
  await field(page, 'radiators.paste').fill(['Стояк\tНагрузка, кВт\tОтметка', ...rows].join('\n'));
  await field(page, 'radiators.paste').blur();
  await expectOutput(page, 'heatLoad').toBe('12 000 W');

  const settled = (await page.locator('output[name=settledFlow]').textContent()).replace(/\s/g, ' ');
  await page.getByRole('button', { name: /as existing/ }).click();
  await page.locator('[data-check=design-flow]').waitFor();
  await expectOutput(page, 'settledFlow').toBe(settled);

  await field(page, 'radiators.2.riser').fill('9');
  await expectText(page.locator('#about-radiators')).toMatch(/Row 2.*no way back/);
});

test('typing a valve’s Kv asks for its drop, and a water main’s flow does not carry into it', async () => {
  const page = await site.open('#/pressure-pipe');
  await field(page, 'flow').fill('33');
  await goTo(page, 'valve-kv');
  await field(page, 'flow').fill('0.1');
  expect(await field(page, 'massFlow').inputValue()).toBe('');
  await field(page, 'kv').fill('0.72');
  await expectOutput(page, 'pressureDrop').toBe('25 000 Pa');
});
