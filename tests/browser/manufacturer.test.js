import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { downloadBy, expectOutput, expectText, field, importInto, useSite } from '../support/browser.js';
import { heardOn, hostPage, violationsOn } from '../support/host.js';
import { calculators, fixtureBytes } from '../support/napor.js';
import { pagesOf, pdfOfFrame } from '../support/paper.js';

const site = useSite();

/** Its PN 6 pipes have the walls that the standard rates at PN 10. */
const priceList = `Артикул;Наименование;Материал;Диаметр, мм;Стенка, мм;Рабочее давление, МПа;Цена, руб/м;Остаток
L-110;Труба <b>Лайт</b> 110;ПЭ100;110;6,6;0,6;310;5
L-160;Труба Лайт 160;ПЭ100;160;9,5;0,6;650,5;5
P-160;Труба Про 160;ПЭ100;160;14,6;1,25;940;5
L-225;Труба Лайт 225;ПЭ100;225;13,4;0,6;1290;5
P-225;Труба Про 225;ПЭ100;225;20,5;1,25;1900;5
P-315;Труба Про 315;ПЭ100;315;28,6;1,25;3700;5
P-400;Труба Про 400;ПЭ100;400;36,3;1,25;5900;5`;
const files = { '/pipes.csv': priceList, '/logo.png': fixtureBytes('../public/icon-192.png') };

const element = (attributes) => `<napor-calculator ${attributes}></napor-calculator>`;
const open = (attributes, options) =>
  hostPage(site, element(`catalog="/pipes.csv" ${attributes}`), { files, ...options });
const verdictOn = (page) => expect.poll(() => page.locator('.verdict').getAttribute('data-verdict'));
const lastResult = async (page) => (await heardOn(page, 'napor-result')).at(-1);

test('a product has its maker’s class however it is named, and the remedy is another product', async () => {
  const page = await open(
    `calculator="pressure-rating" currency="₽" values='{"pipe": "pe-100 160x9.5", "temperature": 20, "pressure": "0.9 MPa"}'`,
  );
  await verdictOn(page).toBe('failed');
  await expectText(page.locator('[data-part=products]')).toBe(
    'From the catalogue160×9.5 L-160 · Труба Лайт 160Price per metre, ₽: 650.5',
  );
  await expectText(page.locator('[data-remedy=product-passes] p')).toBe('160×14.6 P-160 · Труба Про 160 passes.');
  await expectText(page.locator('[data-part=remedies]')).not.toMatch(/SDR|11\.8/);
  await page.locator('[data-remedy=product-passes] button').click();
  await verdictOn(page).toBe('passed');
  expect((await lastResult(page)).products).toMatchObject([{ article: 'P-160', price: 940 }]);
  await field(page, 'pressure').fill('1.4');
  await expectText(page.locator('[data-part=remedies]')).toContain('No nearby pipe of the catalogue passes.');
});

test.each(['laying', 'orifice'])('the host hears that %s can take none of its PE pipes', async (id) => {
  const page = await open(`calculator="${id}"`);
  await expect.poll(async () => (await lastResult(page))?.products).toEqual([]);
  expect((await heardOn(page, 'napor-warning'))[0].problems.at(-1)).toMatchObject({ code: 'catalog-unused' });
});

const withPipes = calculators.filter(
  ({ id, inputs }) =>
    id !== 'laying' &&
    inputs.some(
      ({ id, columns = [] }) => id === 'pipe' || id === 'catalog' || columns.some((column) => column.id === 'pipe'),
    ),
);

test.each(withPipes)('$id keeps to the catalogue, and names no other maker outside its sources', async ({ id }) => {
  const page = await open(`calculator="${id}" brand="Полимер"`);
  await expect.poll(async () => (await lastResult(page))?.result.errors).toBeUndefined();
  await expect.poll(async () => (await lastResult(page))?.result.ok).toBe(true);
  const { result, products } = await lastResult(page);
  expect(products.length > 0 || result.values.found === false).toBe(true);
  await page.$eval('napor-calculator', ({ shadowRoot }) =>
    shadowRoot.querySelectorAll('details:not([data-part=references])').forEach((fold) => (fold.open = true)),
  );
  await page.locator('[data-part=working] .working').waitFor({ state: 'attached' });
  const text = await page.locator('.napor').innerText();
  expect(text).not.toMatch(/Chemkor|ProKan|Danfoss|PVC-U \d+×/);
  expect(await violationsOn(page)).toEqual([]);
});

const pressureCheckOn = async (page) => (await lastResult(page))?.result.checks?.find(({ id }) => id === 'pressure');

test.each([
  ['by its series', { material: 'pe-100', outerDiameter: 0.16, sdr: 11 }, 12.5e5, false],
  ['by its bore', { material: 'pe-100', outerDiameter: 0.16, bore: 0.1308 }, 12.5e5, false],
  ['by a series alone', { material: 'pe-100', sdr: 11 }, 12.5e5, true],
  ['with another wall', { material: 'pe-100', outerDiameter: 0.16, wall: 0.0147 }, 16e5, true],
])(
  'a pipe given %s has the class that its maker gives, or is said to be no product',
  async (_, pipe, limit, doubted) => {
    const page = await open(`calculator="pressure-rating" values='${JSON.stringify({ ...pipe, temperature: 20 })}'`);
    await expect.poll(async () => (await pressureCheckOn(page))?.limit).toBe(limit);
    expect((await page.locator('.napor').textContent()).includes('This pipe is not in the catalogue')).toBe(doubted);
  },
);

const mixed = `${priceList}
R-32;Труба холодная 32;PP-R;32;2,9;1;50;5
V-160;Труба напорная 160;НПВХ;160;6,2;1;900;5
K-160;Труба безнапорная 160;НПВХ;160;4;;400;5`;

test('a class for cold water does not pass hot water', async () => {
  const values = '{"material": "pp-r", "outerDiameter": 0.032, "wall": 0.0029, "temperature": 70, "pressure": "9 bar"}';
  const page = await open(`calculator="pressure-rating" values='${values}'`, { files: { '/pipes.csv': mixed } });
  await verdictOn(page).toBe('incomplete');
  await field(page, 'temperature').fill('15');
  await verdictOn(page).toBe('passed');
  await expectText(field(page, 'pipe')).not.toContain('K-160');
});

test('the reader chooses among the catalogue’s materials, and a link keeps the choice', async () => {
  const page = await open(`calculator="pipe-sizing" offer="link" values='{"pressure": "5 bar"}'`, {
    files: { '/pipes.csv': mixed },
  });
  await expectOutput(page, 'article').toBe('V-160');
  await field(page, 'range').selectOption('pe-100');
  await expectOutput(page, 'article').toBe('L-160');
  await page.locator('[name=share]').click();
  const other = await page.context().newPage();
  await other.goto(await field(page, 'share.link').inputValue());
  await expectOutput(other, 'article').toBe('L-160');
  await field(other, 'range').selectOption('');
  await expectOutput(other, 'article').toBe('V-160');
});

test('a section of a simulated line is held to its product’s class', async () => {
  const page = await open('calculator="surge-simulation"');
  await verdictOn(page).toBe('failed');
  expect((await lastResult(page)).result.inputs.sections.map(({ pressureClass }) => pressureClass)).toContain(6e5);
});

test('the catalogue’s warnings reach the host once, and one that bears on a class reaches the reader too', async () => {
  const page = await open('calculator="pipe-sizing" theme="pink" catalogue="x"');
  await expectOutput(page, 'article').toBe('P-160');
  await field(page, 'flow').fill('21');
  const [{ problems }, ...again] = await heardOn(page, 'napor-warning');
  expect([problems, again]).toMatchObject([
    [
      { code: 'column-ignored', column: 'Остаток', setting: 'catalog' },
      { code: 'bad-setting', setting: 'theme' },
      { code: 'unknown-attribute', setting: 'catalogue' },
    ],
    [],
  ]);
  expect(await page.getByRole('alert').count()).toBe(0);

  const misspelt = { '/pipes.csv': priceList.replace('Рабочее давление', 'Давление воды') };
  const other = await open('calculator="pipe-sizing"', { files: misspelt });
  await expectText(other.getByRole('alert')).toContain('A column of the catalogue was not read');
  await other.$eval('napor-calculator', (own) => (own.catalogOptions = { columns: { 6: { as: 'pressureClass' } } }));
  await expectOutput(other, 'article').toBe('P-160');
  expect(await other.getByRole('alert').count()).toBe(0);
});

test('the note has the brand and its logo, and is printed and saved under the policy', async () => {
  const page = await open('calculator="buried-pipe" brand="<i>Полимер</i>" logo="/logo.png" offer="note" lang="ru"');
  await expectText(page.locator('.brand')).toBe('<i>Полимер</i>');
  await page.locator('[name=note]').click();
  await field(page, 'report.frame').check();
  await expect.poll(() => page.locator('.report .note-brand img').evaluate((image) => image.naturalWidth)).toBe(192);
  await page.getByRole('button', { name: 'Печать' }).click();
  const pages = pagesOf(await pdfOfFrame(page, 'napor-note'));
  expect([pages.length, pages[0].size]).toEqual([await page.locator('.leaf').count(), [210, 297]]);
  expect(pages[0].text).toMatch(/^<i>Полимер<\/i> Расчётная записка.*Решение/);
  const [body, sources] = pages
    .map(({ text }) => text)
    .join(' ')
    .split('Методики и редакции');
  expect(body).toMatch(/МР 2018 \(4\.9\)/);
  expect(body).not.toMatch(/Хемкор|ProKan/i);
  expect(sources).toMatch(/МР 2018 — .*ХЕМКОР.*МП 173-08 — .*ProKan/);

  const parts = unzipSync((await downloadBy(page, 'Скачать в DOCX')).bytes);
  expect(strFromU8(parts['word/document.xml'])).toMatch(/<w:drawing>.*?&lt;i&gt;Полимер.*Расчётная записка/s);
  await page.getByRole('button', { name: 'Вернуться к расчёту' }).click();
  await page.locator('[data-part=references] > summary').click();
  await expectText(page.locator('[data-part=references]')).toContain('ХЕМКОР');
  expect(await violationsOn(page)).toEqual([]);
});

test('a long route is imported, worked in the background and exported under the policy, with its products in the bill', async () => {
  const page = await open(`calculator="route" brand="Полимер" values='{"flow": "12 l/s"}'`);
  const rows = Array.from(
    { length: 1500 },
    (_, i) => `<trkpt lat="${55 + i / 2e4}" lon="37"><ele>${120 + 5 * Math.sin(i / 90)}</ele></trkpt>`,
  );
  await importInto(page, 'points', `<gpx><trk><trkseg>${rows.join('')}</trkseg></trk></gpx>`);
  await expect.poll(async () => (await lastResult(page))?.result.values?.length).toBeGreaterThan(8000);
  const survey = Array.from({ length: 1500 }, (_, i) => `${6 * i};${120 + 5 * Math.sin(i / 90)}`);
  await importInto(page, 'points', ['chainage;ground', ...survey].join('\n'));
  await expect
    .poll(async () => (await lastResult(page))?.result.inputs?.points.length, { timeout: 120_000 })
    .toBe(1500);

  const [profile, bill] = ['profile', 'specification'].map((part) => page.locator(`[data-part=${part}]`));
  for (const fold of [profile, bill]) await fold.locator('summary').first().click();
  expect((await profile.locator('svg.sheet').boundingBox()).height).toBeGreaterThan(100);
  for (const format of ['DXF', 'SVG', 'XLSX', 'CSV'])
    expect((await downloadBy(page, format, profile)).bytes.length).toBeGreaterThan(20_000);
  const strings = strFromU8(unzipSync((await downloadBy(page, 'XLSX', bill)).bytes)['xl/sharedStrings.xml']);
  expect(strings).toMatch(/Труба (Лайт|Про|&lt;b&gt;Лайт).*[LP]-\d+.*Полимер.* a metre/s);
  expect(await violationsOn(page)).toEqual([]);
}, 300_000);

test('a link opens the host’s page on the same calculation, and cannot undo a lock', async () => {
  const page = await open('calculator="pipe-sizing" id="a" offer="link" lock="pressure"');
  await field(page, 'flow').fill('55');
  await page.locator('[name=share]').click();
  const link = await field(page, 'share.link').inputValue();
  expect([
    link.includes('page.html#napor-a='),
    link.includes('Лайт'),
    await page.evaluate(() => location.hash),
  ]).toEqual([true, false, '#own']);
  const other = await page.context().newPage();
  await other.goto(link.replace('pressure%3D0.9', 'pressure%3D0.1'));
  await expectOutput(other, 'article').toBe('P-315');
  expect([await field(other, 'flow').inputValue(), await field(other, 'pressure').inputValue()]).toEqual(['55', '0.9']);
  await other.goto(link.slice(0, -6));
  await expectText(other.getByRole('alert')).toMatch(/link/i);
});

test('the host’s own form posts the result as an enquiry', async () => {
  const page = await hostPage(
    site,
    `<form><input name="phone" value="1">${element('calculator="pipe-sizing" catalog="/pipes.csv" name="calc" offer="link"')}</form>`,
    { files },
  );
  await field(page, 'flow').fill('25');
  await field(page, 'flow').press('Enter');
  await expectOutput(page, 'article').toBe('P-225');
  await Promise.all([page.waitForURL(/phone=1/), page.$eval('body > form', (form) => form.requestSubmit())]);
  const posted = new URL(page.url()).searchParams;
  expect([...posted.keys()]).toEqual(['phone', 'calc', 'calc-json', 'calc-link']);
  expect(posted.get('calc').replace(/\s/g, ' ')).toMatch(
    /Passes.*Product: 225×20\.5 P-225 · Труба Про 225.*Flow: 25 l\/s.*\(from the example\)/,
  );
  expect(JSON.parse(posted.get('calc-json'))).toMatchObject({
    calculator: 'pipe-sizing',
    verdict: 'passed',
    inputs: { flow: '25 l/s' },
    products: [{ article: 'P-225' }],
  });
  await page.goBack();
  await expect.poll(() => field(page, 'flow').inputValue()).toBe('25');
});

test('sections are hidden but never the conditions, and the answer stops under the host’s header', async () => {
  const page = await hostPage(
    site,
    element('calculator="thrust-block" hide-sections="drawing checks other-results working tables" sticky-top="64"'),
  );
  await expectOutput(page, 'thrust').toBe('38.4 kN');
  const shown = (selector) => page.locator(selector).first().isVisible();
  expect(
    await Promise.all(['.figure', '.checks', '.values', '[data-part=working]', '.provisos', '.key-values'].map(shown)),
  ).toEqual([false, false, false, false, true, true]);
  await page.evaluate(() => scrollTo(0, 300));
  expect((await page.locator('.answer-bar').boundingBox()).y).toBe(64);
  await page.$eval('napor-calculator', (own) => Object.assign(own, { stickyTop: 'none', hideSections: [] }));
  await expect.poll(async () => (await page.locator('.answer-bar').boundingBox()).y).toBeLessThan(0);
  expect(await shown('.checks')).toBe(true);
});
