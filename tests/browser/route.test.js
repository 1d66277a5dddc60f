import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { downloadBy, expectOutput, expectText, field, goTo, upload, useSite } from '../support/browser.js';
import { spanOf } from '../support/dxf.js';
import { fixtureBytes } from '../support/napor.js';
import { serve } from '../support/server.js';

const site = useSite();

const unfold = (page, title) => page.locator('summary', { hasText: title }).click();

test('offline at 360 px, a survey from Excel becomes a design, a bill of materials and a report', async () => {
  const server = await serve();
  onTestFinished(server.close);
  const page = await site.open(server.url, { serviceWorkers: 'allow', locale: 'ru-RU' });
  await expectText(page.locator('footer')).toContain('работает без связи');
  await server.close();
  await page.context().setOffline(true);
  await page.reload();
  await page.getByRole('link', { name: 'Трасса водовода' }).click();

  await upload(page, 'points.file', fixtureBytes('samples/route-excel-ru.csv'));
  await expect.poll(() => field(page, 'points.5.chainage').inputValue()).toBe('ПК21+00');
  await field(page, 'find').selectOption('nothing');
  await field(page, 'pipe').selectOption('pvc-u 225x8.6');
  await unfold(page, 'Ещё параметры');
  await field(page, 'localLossShare').fill('0');
  await field(page, 'kinematicViscosity').fill('1,31');
  // The case "2100 m over a rise".
  await expectOutput(page, 'frictionLoss').toBe('7,16 м');
  await expectOutput(page, 'length').toBe('2100,69 м');
  await expectText(page.locator('.answer-bar .verdict')).toMatch(/Проходит .+ на ПК\d+\+\d\d/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);

  await unfold(page, 'Спецификация');
  const bill = page.locator('details', { hasText: 'Спецификация' });
  const parts = unzipSync((await downloadBy(page, 'Скачать в XLSX', bill)).bytes);
  const texts = Object.values(parts)
    .map((part) => strFromU8(part))
    .join();
  for (const text of [
    'Поз.',
    'Масса 1 ед., кг',
    'Труба НПВХ 225×8,6, SDR 26, PN 10',
    'ГОСТ Р 51613-2000',
    'Отвод 225, 90°, НПВХ',
  ])
    expect(texts.replace(/\s/g, ' ')).toContain(text);

  await page.getByRole('button', { name: 'Расчётная записка' }).click();
  const report = page.locator('article.report');
  await expectText(report).toContain('Трасса водовода');
  for (const text of ['2100,69', 'Упоры', 'Участки испытания', 'Спецификация'])
    await expectText(report).toContain(text);
  expect((await downloadBy(page, /DOCX/)).name).toBe('route.docx');
});

test('a tap on the profile opens that point in its own calculator, and the way back keeps the route', async () => {
  const page = await site.open('#/route');
  const drawing = page.getByRole('img', { name: /Profile of the route/ });
  await drawing.scrollIntoViewIfNeeded();
  const { width } = await drawing.boundingBox();
  // The turn of 75° at 1300 m of 1850.
  await drawing.click({ position: { x: (width * (40 + (310 * 1300) / 1850)) / 360, y: 100 } });
  await page.locator('[data-opens=thrust-block]').first().click();
  await page.locator('output[name=thrust]').waitFor();
  expect([await field(page, 'fitting').inputValue(), await field(page, 'angle').inputValue()]).toEqual(['bend', '75']);
  await page.goBack();
  await page.locator('[data-opens=surge-simulation]').first().click();
  await page.locator('[data-verdict=passed]').waitFor();
  expect(await field(page, 'event').inputValue()).toBe('pump-trip');
});

test('a route of several pipes carries none of them over', async () => {
  const page = await site.open('#/route?find=stretches&range=pe-100');
  await page.locator('[data-verdict=passed]').waitFor();
  await field(page, 'flow').fill('29');
  await goTo(page, 'pressure-pipe');
  await expectOutput(page, 'velocity').toMatch(/\d/);
});

test('the profile goes to DXF to scale, with its groundwater, grade line and envelope', async () => {
  const page = await site.open('#/route?groundwaterDepth=1');
  await page.locator('[data-verdict=passed]').waitFor();
  await unfold(page, 'Longitudinal profile');
  const dxf = String((await downloadBy(page, 'DXF')).bytes);
  // 1850 m at 1:5000.
  expect(['pipe', 'groundwater', 'grade', 'surge'].map((layer) => spanOf(dxf, layer))).toEqual([370, 370, 370, 370]);
});

test('a medium is found by its name in the other language', async () => {
  const page = await site.open('#/chemical-resistance');
  await field(page, 'medium.search').fill('хлороформа');
  await page.getByRole('button', { name: 'Chloroform' }).click();
  await expectOutput(page, 'resistanceGrade').toBe('Unsuitable');
});

test('a pressure test prints as a record to fill in and sign', async () => {
  const page = await site.open('#/pressure-test/report');
  await expectText(page.locator('article.report')).toMatch(/Record of a hydraulic test.*1\.04 MPa.*For the contractor/);
});

test('the survey shows the columns in use, and the rest on demand', async () => {
  const page = await site.open('#/route');
  await field(page, 'points.1.ground').waitFor();
  expect(await field(page, 'points.2.drawOff').count()).toBe(0);
  await page.locator('[data-field="points"]').getByLabel('More columns').selectOption('drawOff');
  await field(page, 'points.2.drawOff').fill('5');
  await expect.poll(() => page.url()).toContain('drawOff');
  await page.reload();
  await field(page, 'points.2.drawOff').fill('');
  expect([await field(page, 'points.2.drawOff').count(), await field(page, 'points.2.cover').count()]).toEqual([1, 0]);
});
