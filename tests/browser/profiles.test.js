import { describe, expect, test } from 'vitest';
import { accessibilityFaults, addressOf, desk, expectText, field, importInto, useSite } from '../support/browser.js';

const site = useSite();

const touch = { hasTouch: true, isMobile: true };
const canvas = (page) => page.locator('[data-part=profile-canvas]');
const editor = (page) => page.locator('[data-part=row-editor]');
const undo = (page) => page.getByRole('button', { name: 'Undo', exact: true });

async function middleOf(page, point) {
  const { x, y, width, height } = await page.locator(`.handle[data-point="${point}"]`).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Puts a finger down and moves it. It stays down until what this returns is called. */
async function slide(page, { x, y }, [across, down]) {
  const session = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await send('touchStart', { x, y });
  for (let step = 1; step <= 8; step++)
    await send('touchMove', { x: x + (across * step) / 8, y: y + (down * step) / 8 });
  // The browser hands on the last move with its next frame.
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  return () => send('touchEnd');
}

// The second, third and fourth points of each example.
describe.each([
  {
    id: 'route',
    list: 'points',
    level: 'ground',
    third: 'turn',
    before: [350, 107.5],
    own: [800, 121],
    after: [1300, 116],
    count: 5,
  },
  {
    id: 'sewer-line',
    list: 'manholes',
    level: 'groundLevel',
    third: 'inflow',
    before: [35, 152.3],
    own: [70, 152.5],
    after: [120, 151.6],
    count: 6,
  },
])('the profile of $id', ({ id, list, level, third, before, own, after, count }) => {
  async function open(options) {
    const page = await site.open(`#/${id}`, options);
    await page.locator('.calculator:not([aria-busy=true]) [data-verdict=passed]').waitFor();
    return page;
  }
  const figuresOf = (page, row) =>
    Promise.all(
      ['chainage', level].map(async (column) => Number(await field(page, `${list}.${row}.${column}`).inputValue())),
    );

  test('a finger lowers a point and leaves its chainage, shows its figures on the way, and is one step to undo', async () => {
    const page = await open(touch);
    await page.locator('.handle[data-point="3"]').tap();
    await editor(page).waitFor();
    await page.evaluate(() => scrollTo(0, 0));
    const [address, neighbour] = [await addressOf(page), await middleOf(page, 2)];
    const lift = await slide(page, await middleOf(page, 3), [3, 24]);
    await expect.poll(() => canvas(page).getAttribute('aria-valuetext')).toMatch(new RegExp(`^${own[0]}\\sm · `));
    expect([await middleOf(page, 2), await page.evaluate(() => scrollY)]).toEqual([neighbour, 0]);
    const shown = parseFloat((await canvas(page).locator('.reading').textContent()).split(' · ')[1]);
    await lift();
    expect(shown).toBeLessThan(own[1]);
    await expect.poll(() => figuresOf(page, 3)).toEqual([own[0], shown]);
    await undo(page).tap();
    expect([await addressOf(page), await undo(page).isDisabled()]).toEqual([address, true]);
  });

  test('a finger that comes down on a point that is not picked scrolls the page', async () => {
    const page = await open(touch);
    await (
      await slide(page, await middleOf(page, 3), [0, -90])
    )();
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    expect([await figuresOf(page, 3), await undo(page).isDisabled()]).toEqual([own, true]);
  });

  test('a mouse moves a point in round steps, and not past its neighbour', async () => {
    const page = await open({ viewport: desk });
    const [from, beyond] = [await middleOf(page, 3), await middleOf(page, 5)];
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(beyond.x, from.y, { steps: 6 });
    await page.mouse.up();
    const [chainage, height] = await figuresOf(page, 3);
    expect([chainage > (own[0] + after[0]) / 2, chainage < after[0], chainage % 0.5, height]).toEqual([
      true,
      true,
      0,
      own[1],
    ]);
  });

  test('a tap that wobbles moves nothing, and a finger off the points scrolls the page', async () => {
    const page = await open(touch);
    const from = await middleOf(page, 3);
    await (
      await slide(page, from, [5, -6])
    )();
    await expectText(editor(page)).toContain(`3 of ${count}`);
    const scrolled = await page.evaluate(() => scrollY);
    const { x, y, height } = await canvas(page).boundingBox();
    await (
      await slide(page, { x: x + 180, y: y + height - 10 }, [0, -90])
    )();
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled);
    expect([await figuresOf(page, 3), await undo(page).isDisabled()]).toEqual([own, true]);
  });

  test('a tap beside a point opens it, to be typed in, followed by a new one, or deleted', async () => {
    // Tall, or axe takes whichever button is half under the tabs for a small one.
    const page = await open({ ...touch, viewport: { width: 360, height: 4000 } });
    const { x } = await middleOf(page, 2);
    await page.touchscreen.tap(x + 10, (await canvas(page).boundingBox()).y + 10);
    await expectText(editor(page)).toContain(`2 of ${count}`);
    expect(await accessibilityFaults(page)).toEqual([]);
    await editor(page).getByRole('button', { name: 'Insert after' }).tap();
    const [chainage, height] = await figuresOf(page, 3);
    expect(chainage).toBe((before[0] + own[0]) / 2);
    expect(height).toBeCloseTo((before[1] + own[1]) / 2, 6);
    await editor(page).locator(`[data-column=${level}] input`).fill('150');
    expect(await figuresOf(page, 3)).toEqual([chainage, 150]);
    await editor(page).getByRole('button', { name: 'Delete' }).tap();
    expect(await figuresOf(page, 3)).toEqual(own);
  });

  test('a keyboard reaches the same', async () => {
    const page = await open({ viewport: desk });
    await canvas(page).focus();
    for (const key of ['End', 'Home', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
    await expectText(editor(page)).toContain(`3 of ${count}`);
    const box = editor(page).locator(`[data-column=${level}] input:focus`);
    for (let presses = 0; presses < 8 && (await box.count()) === 0; presses++) await page.keyboard.press('Tab');
    await page.keyboard.type('151');
    await page.keyboard.press('Escape');
    expect([await figuresOf(page, 3), await editor(page).count()]).toEqual([[own[0], 151], 0]);
    expect(await page.evaluate(() => document.activeElement.dataset.part)).toBe('profile-canvas');
  });

  test('with no answer the ground is drawn, and of 5,000 points only the selected one is dragged', async () => {
    const page = await open(touch);
    await canvas(page).press('End');
    await page.locator('[name="example.clear"]').tap();
    await field(page, 'frostDepth').fill('deep');
    const rows = Array.from({ length: 5000 }, (_, index) => `${10 * index},${100 + (index % 700) / 10},0.001`);
    await importInto(page, list, [`chainage,${level},${third}`, ...rows].join('\n'));
    await page.locator('[data-verdict=invalid]').waitFor();
    await canvas(page).waitFor();
    await page.evaluate(() => (document.activeElement.blur(), scrollTo(0, 0)));
    // Two corners at most for each of some 300 pixels.
    expect((await page.locator('[data-part=ground]').getAttribute('d')).split('L').length).toBeLessThan(620);
    expect([await page.locator('.handle').count(), await editor(page).count()]).toEqual([0, 0]);
    await canvas(page).press('Home');
    await editor(page).waitFor();
    await (
      await slide(page, await middleOf(page, 1), [0, -40])
    )();
    await expect.poll(async () => (await figuresOf(page, 1))[1]).toBeGreaterThan(110);
    expect(await figuresOf(page, 2)).toEqual([10, 100.1]);
  });
});
