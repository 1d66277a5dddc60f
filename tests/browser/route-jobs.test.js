import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { jobs } from '../../web/calculators/route/jobs.ts';
import {
  accessibilityFaults,
  addressOf,
  downloadBy,
  expectText,
  field,
  unfold,
  importInto,
  useSite,
} from '../support/browser.js';
import { spanOf } from '../support/dxf.js';
import { answer } from '../support/napor.js';

const site = useSite();

const settled = (page, verdict = 'passed') =>
  page.locator(`.calculator:not([aria-busy=true]) [data-verdict=${verdict}]`).waitFor();

async function pickJob(page, id) {
  await page.locator('[data-part=examples] > summary').click();
  await page.locator(`[data-part=examples] button[value=${id}]`).click();
}

const undo = (page) => page.getByRole('button', { name: 'Undo', exact: true }).click();

async function openJob(id, options) {
  const page = await site.open('#/route', options);
  await pickJob(page, id);
  await expect.poll(() => field(page, 'points.1.ground').inputValue()).toBe(String(jobs[id].points[0].ground));
  await settled(page);
  return page;
}

async function unfolded(page, name) {
  const part = page.locator(`details[data-part=${name}]`);
  await part.locator('summary').click();
  await part.locator('table').waitFor();
  return part;
}

/** Steps the slider on until the place's text matches. */
async function slideTo(page, pattern) {
  const slider = field(page, 'route.point');
  await page.locator('[data-part=places] > summary').click();
  for (let stop = 0; stop <= Number(await slider.getAttribute('max')); stop++) {
    await slider.fill(String(stop));
    if (pattern.test((await page.locator('[data-part=place]').textContent()).replace(/\s/g, ' '))) return;
  }
  throw new Error(`No place matches ${pattern}`);
}

test.each(Object.keys(jobs))('the example %s opens, passes and fits a phone', async (id) => {
  const page = await openJob(id, { locale: 'ru', viewport: { width: 360, height: 640 } });
  await page.evaluate(() => scrollTo(0, 0));
  const [legend, tabs] = await Promise.all(
    ['[data-part=legend]', '.tabs'].map((part) => page.locator(part).boundingBox()),
  );
  expect(legend.y + legend.height).toBeLessThanOrEqual(tabs.y);
  await page.locator('[data-part=places] > summary').click();
  await page.locator('[data-opens]').first().waitFor();
  const { length } = answer('route', jobs[id]).values;
  await expectText(page.locator('output[name=length]')).toContain(String(Math.floor(length)));
  expect(await page.locator('svg path[d*=NaN], svg path[d*=Infinity]').count()).toBe(0);
  const buttons = await page.locator('[data-opens]').allTextContents();
  expect(buttons).toEqual([...new Set(buttons)]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

test('what was typed comes back after several examples', async () => {
  const page = await site.open('#/route');
  await field(page, 'points.2.chainage').fill('3+60');
  const own = await addressOf(page);
  await pickJob(page, 'long-descent');
  await pickJob(page, 'village-gravity');
  await undo(page);
  await undo(page);
  expect(await field(page, 'points.2.chainage').inputValue()).toBe('3+60');
  expect(await addressOf(page)).toBe(own);
});

test.each(['cover=0.6', 'find=nothing&pipe=pvc-u 110x2.7'])(
  "the remedy's button makes a route with %s pass, and can be undone",
  async (fault) => {
    const page = await site.open(`#/route?${fault}`);
    await settled(page, 'failed');
    const failed = await addressOf(page);
    await page.locator('[data-remedy=these-inputs-pass] button').click();
    await settled(page);
    await undo(page);
    await settled(page, 'failed');
    expect(await addressOf(page)).toBe(failed);
  },
);

test('the bill holds no earthwork, on the page, in XLSX or in the note, and a vessel is one piece', async () => {
  const page = await openJob('iron-trunk');
  const earthwork = /Excavation|Bedding|Surround|Backfill/;
  const bill = await unfolded(page, 'specification');
  await expectText(bill).toMatch(/Pipe Ductile iron .*GOST ISO 2531.*\d+ × 6 m; 3400[.\d]* m laid/);
  await expectText(bill.locator('tr', { hasText: 'Air vessel' })).toMatch(
    /m³, connection DN\d+, PN \d+?1.pcs.*holds [\d.]+.MPa/,
  );
  await expectText(bill).not.toMatch(earthwork);
  const parts = unzipSync((await downloadBy(page, 'XLSX', bill)).bytes);
  const cells = Object.values(parts)
    .map((part) => strFromU8(part))
    .join();
  expect([cells.includes('Air vessel'), earthwork.test(cells)]).toEqual([true, false]);
  await expectText(await unfolded(page, 'earthworks')).toMatch(earthwork);
  await unfolded(page, 'blocks');
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.locator('.tabs').getByText('Note').click();
  const printed = page.locator('.report table', { hasText: 'Air vessel' }).filter({ hasText: 'pcs' }).first();
  await expectText(printed).toContain('Pipe Ductile iron');
  await expectText(printed).not.toMatch(earthwork);
});

test('the legend names only what is drawn', async () => {
  const page = await openJob('long-descent');
  const legend = page.locator('[data-part=legend]');
  await legend.scrollIntoViewIfNeeded();
  await expectText(legend).toMatch(/running.*shut in.*surge.*break-pressure tank/);
  await expectText(legend).not.toMatch(/stopped|crossing|block|fails/);
});

test('each side of a break opens the surge of its own zone, watched from that side', async () => {
  const { zones, profile } = answer('route', jobs['long-descent']).tables;
  const firstZone = profile.find(({ chainage }) => chainage === zones[0].endChainage).pipeDistance;
  const page = await openJob('long-descent');
  for (const [side, probe] of [
    [/before the break/, firstZone],
    [/beyond the break/, 0],
  ]) {
    await slideTo(page, side);
    await page.locator('[data-opens=surge-simulation]').click();
    await field(page, 'probeChainage').waitFor({ state: 'attached' });
    await settled(page);
    expect(Number(await field(page, 'probeChainage').inputValue())).toBeCloseTo(probe, 1);
    await page.goBack();
    await page.locator('[data-part=places]').waitFor();
  }
});

test('an air valve between two points can be reached and opened', async () => {
  const { airValves, profile } = answer('route', jobs['iron-trunk']).tables;
  const between = airValves.find((vent) => profile.every(({ chainage }) => Math.abs(chainage - vent.chainage) > 1));
  const page = await openJob('iron-trunk');
  await slideTo(page, new RegExp(`^${Math.floor(between.chainage + 0.001)}\\b`));
  await page.locator('[data-opens=air-valve]').click();
  await page.locator('output[name=airValveDiameter]').waitFor();
});

test('the sheets of a route in zones carry the shut-in line and the breaks', async () => {
  const page = await openJob('long-descent');
  const dxf = String((await downloadBy(page, 'DXF', await unfolded(page, 'profile'))).bytes);
  // The sheets stand side by side, and each line runs from the first to the last.
  const span = spanOf(dxf, 'pipe');
  expect([span >= (1000 * 3200) / 5000, spanOf(dxf, 'grade'), spanOf(dxf, 'shut-in')]).toEqual([true, span, span]);
  expect([dxf.includes('NaN'), dxf.match(/Break-pressure/g).length]).toEqual([false, 2]);
});

test('one way to give the start or the end clears the others', async () => {
  const page = await openJob('long-descent');
  const texts = (...ids) => Promise.all(ids.map((id) => field(page, id).inputValue()));
  await field(page, 'maxStartHead').fill('1244');
  expect(await texts('startHead')).toEqual(['1240.5']);
  await field(page, 'startPressure').fill('0.05');
  await field(page, 'endPressure').fill('0.1');
  expect(await texts('startHead', 'maxStartHead', 'minEndHead', 'maxEndHead')).toEqual(['', '', '', '']);
  await field(page, 'fedBy').selectOption('pump');
  await unfold(page, 'pumpCurve');
  await importInto(page, 'pumpCurve', 'flow,pumpHead\n0,30\n20,20\n');
  await expect.poll(() => texts('startPressure')).toEqual(['']);
});
