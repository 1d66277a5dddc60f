import { expect, test } from 'vitest';
import { addressOf, expectOutput, expectText, field, goTo, useSite } from '../support/browser.js';

const site = useSite();

const template =
  '#/heating-system?v=1&find=pump&scheme=template&storeys=5&riserCount=6&radiatorLoad=1500&supplyTemperature=80&returnTemperature=60&end';

/** The places that the address marks as calculated. */
async function derivedPlaces(page) {
  const query = new URLSearchParams((await addressOf(page)).split('?')[1]);
  return query.get('from.derived')?.split(' ') ?? [];
}

const undo = (page) => page.getByRole('button', { name: 'Undo' }).first().click();
const takeAsExisting = (page) => page.locator('button[name=as-existing]').click();

test('a template becomes lists, takes pasted radiators, and is then solved as built', async () => {
  const page = await site.open('#/heating-system');
  await expectOutput(page, 'heatLoad').toBe('45 000 W');
  await field(page, 'scheme').selectOption('lists');
  await field(page, 'radiators.1.heatLoad').fill('2500');
  await expectOutput(page, 'heatLoad').toBe('46 000 W');

  const rows = [1, 2, 3, 4, 5, 6].map((riser) => `${riser}\t2\t1,5`);
  await page.locator('[data-field=radiators] .list-actions button').last().click();
  await field(page, 'radiators.paste').fill(['Стояк\tНагрузка, кВт\tОтметка', ...rows].join('\n'));
  await field(page, 'radiators.paste').blur();
  await page.locator('[name="radiators.take"]').click();
  await expectOutput(page, 'heatLoad').toBe('12 000 W');

  const settled = (await page.locator('output[name=settledFlow]').textContent()).replace(/\s/g, ' ');
  await takeAsExisting(page);
  await page.locator('[data-check=design-flow]').waitFor();
  await expectOutput(page, 'settledFlow').toBe(settled);

  await field(page, 'radiators.2.riser').fill('9');
  await expectText(page.locator('[data-field=radiators] [data-row="2"] .error')).toMatch(/Row 2.*“9”/);
});

test('the lists that a template becomes are marked as calculated, and go in one step', async () => {
  const page = await site.open(template);
  await expectOutput(page, 'heatLoad').toBe('45 000 W');
  const before = await addressOf(page);
  await field(page, 'scheme').selectOption('lists');
  await field(page, 'radiators.1.heatLoad').waitFor();
  expect((await derivedPlaces(page)).sort()).toEqual(['branches', 'radiators', 'risers']);

  await undo(page);
  expect(await addressOf(page)).toBe(before);
});

test('taking a design as existing marks what it found, leaves what was typed, and is undone in one step', async () => {
  const page = await site.open(template);
  await expectOutput(page, 'heatLoad').toBe('45 000 W');
  await field(page, 'scheme').selectOption('lists');
  await field(page, 'radiators.1.heatLoad').fill('2500');
  await expectOutput(page, 'heatLoad').toBe('46 000 W');
  const before = await addressOf(page);

  await takeAsExisting(page);
  await page.locator('[data-check=design-flow]').waitFor();
  const derived = await derivedPlaces(page);
  expect(derived).toEqual(expect.arrayContaining(['availableDrop', 'risers', 'radiators.1.presetting', 'radiators.2']));
  expect(derived).not.toContain('radiators.1.heatLoad');

  await undo(page);
  expect(await addressOf(page)).toBe(before);
});

test('typing a valve’s Kv asks for its drop, and a water main’s flow does not carry into it', async () => {
  const page = await site.open('#/pressure-pipe');
  await field(page, 'flow').fill('33');
  await goTo(page, 'valve-kv');
  expect(await field(page, 'flow').inputValue()).toBe('');
  await field(page, 'flow').fill('0.1');
  expect(await field(page, 'massFlow').inputValue()).toBe('');
  await field(page, 'kv').fill('0.72');
  // 0.1 l/s is 0.36 m³/h, half of the Kv, so the valve loses a quarter of a bar.
  await expectOutput(page, 'pressureDrop').toBe('25 000 Pa');
});

test.each([
  ['valve-kv', 'kv', { flow: '0.1', pressureDrop: '25000' }],
  ['valve-kv', 'pressureDrop', { kv: '0.72', flow: '0.1' }],
  ['valve-kv', 'flow', { pressureDrop: '25000', kv: '0.72' }],
  ['orifice', 'orificeBore', { massFlow: '300', pressureDrop: '5000' }],
  ['orifice', 'pressureDrop', { orificeBore: '7', massFlow: '300' }],
  ['orifice', 'massFlow', { pressureDrop: '5000', orificeBore: '7' }],
])('a blank %s shows no error on the way to two values, and then leads with %s', async (id, sought, given) => {
  const page = await site.open(`#/${id}`);
  await page.getByRole('button', { name: 'Clear', exact: true }).click();
  for (const [name, text] of Object.entries(given)) {
    await page.locator('[data-verdict=invalid]').waitFor();
    expect(await page.locator('.error, .headline.bad, [aria-invalid=true]').count()).toBe(0);
    await field(page, name).fill(text);
  }
  await expect.poll(() => page.locator('.headline output').getAttribute('name')).toBe(sought);
});
