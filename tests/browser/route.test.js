import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import {
  caretOf,
  unfold as unfoldField,
  downloadBy,
  expectOutput,
  expectText,
  field,
  goTo,
  importInto,
  useSite,
} from '../support/browser.js';
import { spanOf } from '../support/dxf.js';
import { fixtureBytes } from '../support/napor.js';
import { serve } from '../support/server.js';
import { onPhone } from '../support/taps.js';

const site = useSite();

const unfold = (page, part) => page.locator(`details[data-part=${part}] > summary`).click();

test('offline at 360 px, a survey from Excel becomes a design, a bill of materials and a report', async () => {
  const server = await serve();
  onTestFinished(server.close);
  const page = await site.open(server.url, { serviceWorkers: 'allow', locale: 'ru-RU' });
  await expectText(page.locator('footer')).toContain('работает без связи');
  await server.close();
  await page.context().setOffline(true);
  await page.reload();
  await page.locator('a[href="#/route"]').first().click();

  await importInto(page, 'points', fixtureBytes('samples/route-excel-ru.csv'));
  await expect.poll(() => field(page, 'points.5.chainage').inputValue()).toBe('ПК21+00');
  await field(page, 'find').selectOption('nothing');
  await field(page, 'material').selectOption('pvc-u');
  await field(page, 'pipe.diameter').selectOption('0.225');
  await field(page, 'pipe').selectOption('pvc-u 225x8.6');
  await unfoldField(page, 'kinematicViscosity');
  await field(page, 'localLossShare').fill('0');
  await field(page, 'kinematicViscosity').fill('1,31');
  // The case "2100 m over a rise".
  await expectOutput(page, 'frictionLoss').toBe('7,16 м');
  await expectOutput(page, 'length').toBe('2100,69 м');
  await expectText(page.locator('.answer-bar .verdict')).toMatch(/Проходит .+ на ПК\d+\+\d\d/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);

  await unfold(page, 'specification');
  const bill = page.locator('details[data-part=specification]');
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

  await page.locator('.tabs').getByText('Записка').click();
  const report = page.locator('article.report');
  await expectText(report).toContain('Трасса водовода');
  for (const text of ['2100,69', 'Упоры', 'Участки испытания', 'Спецификация'])
    await expectText(report).toContain(text);
  expect((await downloadBy(page, /DOCX/)).name).toBe('route.docx');
});

test('a route of six points takes 12 taps at most', async () => {
  const person = await onPhone(site);
  const { page } = person;
  await person.tap('a[href="#/route"]');
  await person.tap('[name="example.clear"]');
  await person.chip('pump');
  await person.enter('flow', '20');
  await person.enter('endPressure', '0,2');
  await person.enter('startPressure');
  await person.enter('startHead');
  await person.chip('pe-100');
  await person.enter('frostDepth', '1,4');
  await person.enter('cover');
  await person.enter('groundwaterDepth');
  await person.chip('loam');
  await person.chip('roadside');
  const survey = [
    ['0', '100'],
    ['250', '98'],
    ['600', '104'],
    ['900', '110'],
    ['12+50', '107'],
    ['1600', '115'],
  ];
  for (const [index, [chainage, ground]] of survey.entries()) {
    const row = `points.${index + 1}`;
    const [before, after] = chainage.split('+');
    if (after) {
      await caretOf(page).toBe(`${row}.chainage`);
      await page.keyboard.type(before);
      await person.tap(`[data-row="${index + 1}"] [data-column=chainage] .key`);
    }
    await person.enter(`${row}.chainage`, after ?? before);
    await person.enter(`${row}.ground`, ground);
    await person.enter(`${row}.turn`);
  }

  expect(await field(page, 'points.5.chainage').inputValue()).toBe('12+50');
  // 1600 m in plan, and by Pythagoras 0.22 m more along the slopes.
  await expectOutput(page, 'length').toMatch(/^1600,2\d? м$/);
  await page.locator('.calculator:not([aria-busy=true]) [data-verdict=passed]').waitFor();
  await expectText(page.locator('.headline')).toMatch(/^ПЭ 100 \d+×[\d,]+ · PN [\d,]+$/);
  await person.expectNoExample();
  expect(person.taps).toBeLessThanOrEqual(12);
});

test('the site soil takes the place of the soils that the example gave', async () => {
  const page = await site.open('#/route');
  await field(page, 'siteSoil').selectOption('soft-clay');
  await expect.poll(() => page.url()).toContain('siteSoil=soft-clay');
  expect(page.url()).not.toMatch(/nativeSoil=|[?&]soil=/);
});

test('a card says what stands at its point', async () => {
  const page = await site.open('#/route');
  const title = (row) => expectText(page.locator(`[data-field=points] [data-row="${row}"] .row-title`));
  // A turn of 30° in a hollow, and then a crest.
  await title(2).toMatch(/block · washout$/);
  await title(3).toMatch(/air valve$/);
});

test('a tap on the profile opens that point in its own calculator, and the way back keeps the route', async () => {
  const page = await site.open('#/route');
  await page.locator('[data-verdict=passed]').waitFor();
  await page.locator('.handle[data-point="4"]').click();
  await unfold(page, 'row-places');
  await page.locator('[data-opens=thrust-block]').first().click();
  await page.locator('output[name=thrust]').waitFor();
  expect([await field(page, 'fitting').inputValue(), await field(page, 'angle').inputValue()]).toEqual(['bend', '75']);
  await page.goBack();
  await unfold(page, 'places');
  await page.locator('[data-opens=surge-simulation]').first().click();
  await field(page, 'event').waitFor();
  await page.locator('[data-verdict=passed]').waitFor();
  expect(await field(page, 'event').inputValue()).toBe('pump-trip');
});

test('the pressures among the results follow the point that is selected', async () => {
  const page = await site.open('#/route');
  await unfold(page, 'places');
  const place = expectText(page.locator('[data-part=places] [data-part=place]'));
  await page.locator('.handle[data-point="2"]').click();
  await place.toMatch(/^350 m/);
  await page.locator('[name="route.nextPoint"]').click();
  await place.toMatch(/^800 m/);
  await page.locator('.handle[data-point="5"]').click();
  // The example asks for 0.2 MPa at its end.
  await place.toMatch(/^1850 m\D+0\.2 MPa/);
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
  await unfold(page, 'profile');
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
  const page = await site.open(
    '#/pressure-test/report?pipe=pvc-u 225x8.6&length=420&pressure=800000&inspection=sound&addedVolume=0.042',
  );
  await expectText(page.locator('article.report')).toMatch(/Record of a hydraulic test.*1\.04 MPa.*For the contractor/);
});

test('the survey shows the columns in use, and the rest on demand', async () => {
  const page = await site.open('#/route');
  await field(page, 'points.1.ground').waitFor();
  expect(await field(page, 'points.2.drawOff').count()).toBe(0);
  await page.locator('[name="points.more"]').click();
  await field(page, 'points.2.drawOff').fill('5');
  await expect.poll(() => page.url()).toContain('drawOff');
  await page.reload();
  await field(page, 'points.2.drawOff').fill('');
  expect([await field(page, 'points.2.drawOff').count(), await field(page, 'points.2.cover').count()]).toEqual([1, 0]);
});
