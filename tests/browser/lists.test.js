import { expect, test } from 'vitest';
import { writeLink } from '../../web/navigation/link.ts';
import { accessibilityFaults, caretOf, desk, expectText, field, useSite } from '../support/browser.js';

const site = useSite();
const column = (page, id) =>
  page.$$eval(`[name^="schedule."][name$=".${id}"]`, (cells) => cells.map(({ value }) => value));
const linkOf = (...rows) =>
  writeLink('storage', {
    inputs: {
      dailyVolume: '6000 m3',
      peakHourFactor: '1.5',
      schedule: rows.map(([fromHour, relativeRate]) => ({ fromHour, relativeRate })),
    },
  });

function paste(locator, text) {
  return locator.evaluate((input, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', pasted);
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test('on a phone a row is a card that fits, and on a desk a line of a grid, under the same names', async () => {
  const page = await site.open('#/surge-simulation');
  const cells = await Promise.all(['length', 'pipe'].map((id) => field(page, `sections.1.${id}`).elementHandle()));
  // At one moment, since the drawing above them takes its new size a frame later.
  const boxes = () => page.evaluate((all) => all.map((cell) => cell.getBoundingClientRect().toJSON()), cells);
  const [length, pipe] = await boxes();
  expect(pipe.y).toBeGreaterThan(length.y);
  await page.click('[name="sections.more"]');
  await field(page, 'sections.3.roughness').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.setViewportSize(desk);
  const [left, right] = await boxes();
  expect(right.y).toBe(left.y);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('Enter walks along a row and adds the next, and leaves the list from a blank one', async () => {
  const page = await site.open(linkOf(['0', '1']));
  await field(page, 'schedule.1.relativeRate').press('Enter');
  for (const text of ['6', '3', '22', '1']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }
  await caretOf(page).toBe('schedule.4.fromHour');
  await page.keyboard.press('Enter');
  await expect.poll(() => column(page, 'fromHour')).toEqual(['0', '6', '22']);
});

test('a cell that is tapped is typed over', async () => {
  const page = await site.open(linkOf(['0', '1'], ['22', '2']), { hasTouch: true, isMobile: true });
  await field(page, 'schedule.2.fromHour').tap();
  await page.keyboard.type('7');
  expect(await column(page, 'fromHour')).toEqual(['0', '7']);
});

test('a row is inserted and deleted, the list is sorted, and each is undone', async () => {
  const page = await site.open(linkOf(['0', '1'], ['22', '2']), { viewport: desk });
  const act = async (row, name) => {
    await page.getByRole('button', { name: new RegExp(`^More: .* ${row}$`) }).click();
    await page.getByRole('button', { name, exact: true }).click();
  };
  await act(1, 'Insert before');
  await caretOf(page).toBe('schedule.1.fromHour');
  await page.keyboard.type('6');
  await page.keyboard.press('ArrowDown');
  await caretOf(page).toBe('schedule.2.fromHour');
  await page.locator('[data-field=schedule] .headings button').first().click();
  await expect.poll(() => column(page, 'fromHour')).toEqual(['0', '6', '22']);
  await act(3, 'Delete');
  await expect.poll(() => column(page, 'fromHour')).toEqual(['0', '6']);
  for (let step = 0; step < 4; step++) await page.keyboard.press('Control+z');
  await expect.poll(() => column(page, 'fromHour')).toEqual(['0', '22']);
});

test('cells from a spreadsheet go in where the caret is, and none is dropped in silence', async () => {
  const page = await site.open(linkOf(['0', '1'], ['22', '2']), { viewport: desk, locale: 'ru' });
  await paste(field(page, 'schedule.2.fromHour'), '6\t2,5\r\n20\t0,5\r\n');
  await expect.poll(() => column(page, 'relativeRate')).toEqual(['1', '2,5', '0,5']);
  await paste(field(page, 'schedule.1.relativeRate'), '7\t<b>8</b>\n9');
  await expectText(page.locator('[data-field=schedule] [role=status]')).toContain('<b>8</b>');
  expect(await column(page, 'relativeRate')).toEqual(['1', '2,5', '0,5']);
  await paste(field(page, 'schedule.3.fromHour'), 'relativeRate\tfromHour\n4\t0\n5\t12');
  await page.locator('[name="schedule.take"]').click();
  await expect.poll(() => column(page, 'fromHour')).toEqual(['0', '12']);
});

test('a pasted survey keeps no turn and no point of the example', async () => {
  const page = await site.open('#/route', { viewport: desk });
  await paste(field(page, 'points.1.chainage'), '0\t50\n100\t51\n200\t52\n300\t53');
  await expect.poll(() => page.locator('[data-field=points] [data-row]').count()).toBe(4);
  expect(await page.locator('[data-field=points] [data-origin=example]').count()).toBe(0);
});

test('a cell that is erased on a card stays to be typed in, with its key clear of the other cells', async () => {
  const manholes = [
    { chainage: '0', groundLevel: '100', inflow: '5 l/s' },
    { chainage: '30', groundLevel: '100', invertLevel: '97.5' },
  ];
  const page = await site.open(writeLink('sewer-line', { inputs: { manholes } }));
  const invert = field(page, 'manholes.2.invertLevel');
  await invert.click();
  await page.keyboard.press('Backspace');
  await page.keyboard.type('97.2');
  expect(await invert.inputValue()).toBe('97.2');
  const key = await page.locator('.control:focus-within .key').boundingBox();
  const inflow = await field(page, 'manholes.2.inflow').boundingBox();
  expect(key.y).toBeGreaterThanOrEqual(inflow.y + inflow.height);
});

test('a list of 5,000 rows draws one page of them, and an error leads to its row', async () => {
  const points = Array.from({ length: 5000 }, (_, i) => ({
    chainage: String(2 * i),
    ground: i === 4321 ? 'x' : '100',
  }));
  const page = await site.open(writeLink('route', { inputs: { flow: '10 l/s', cover: '2 m', points } }));
  await page.locator('[data-verdict=invalid] button').click();
  await caretOf(page).toBe('points.4322.ground');
  expect(await page.locator('[data-field=points] [data-row]').count()).toBe(20);
  await page.getByLabel('Go to row').fill('5000');
  expect(await field(page, 'points.5000.chainage').inputValue()).toBe('9998');
});

test('a pipe in a cell is shown by its name, and is picked in three taps or typed', async () => {
  const page = await site.open('#/surge-simulation', { locale: 'ru' });
  const pipe = field(page, 'sections.1.pipe');
  expect(await pipe.inputValue()).toBe('ПЭ 100 225×13,4');
  await pipe.click();
  for (const value of ['pvc-u', '0.16', 'pvc-u 160x7.7']) await page.click(`.chips [value="${value}"]`);
  await expect.poll(() => pipe.inputValue()).toBe('НПВХ 160×7,7');
  await pipe.fill('pe-100 315x18.7');
  await pipe.blur();
  await expect.poll(() => pipe.inputValue()).toBe('ПЭ 100 315×18,7');
});
