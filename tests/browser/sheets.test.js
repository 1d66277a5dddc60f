import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeLink } from '../../web/navigation/link.ts';
import { accessibilityFaults, desk, downloadBy, field, useSite } from '../support/browser.js';
import { spanOf } from '../support/dxf.js';
import { answer, exampleOf } from '../support/napor.js';
import { frameFaults, labelFaults, linesOn, officePdf, pagesOf, pdfOfFrame } from '../support/paper.js';

const site = useSite();
const a3 = [420, 297];

async function unfolded(page, ...parts) {
  for (const part of parts) await page.locator(`[data-part=${part}]:not([hidden]) > summary`).first().click();
  return page.locator(`[data-part=${parts[0]}]`);
}

const open = (id, changes, options) =>
  site.open(writeLink(id, { inputs: { ...exampleOf(id), ...changes } }), { viewport: desk, locale: 'ru', ...options });

/** Every sheet of the SVG download, as it renders by itself: its texts, and what is wrong with them. */
async function savedSheets(page, fold) {
  const { name, bytes } = await downloadBy(page, 'SVG', fold);
  const files = name.endsWith('.zip')
    ? Object.values(unzipSync(bytes)).map((file) => strFromU8(file))
    : [String(bytes)];
  const viewer = await page.context().newPage();
  const sheets = [];
  for (const svg of files) {
    await viewer.goto(`data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`);
    const sheet = viewer.locator('svg');
    sheets.push({
      svg,
      texts: await sheet.locator('text').allTextContents(),
      faults: await sheet.evaluate(labelFaults),
    });
  }
  return sheets;
}

/** Legs of 2 to 40 m over hills, with turns and crossings. */
const longSurvey = Array.from({ length: 600 }, (_, i) => ({
  chainage: 18 * i + [0, 16, 3, 0, 11, -5][i % 6],
  ground: Math.round(100 * (120 + 14 * Math.sin(i / 23) + 0.6 * Math.sin(i / 3.1))) / 100,
  ...(i % 12 === 3 && { turn: 12 + (i % 40) }),
  ...(i % 120 === 60 && { crossing: 'road', crossingWidth: 8 }),
  ...(i % 120 === 96 && { crossing: 'utility', crossingWidth: 1, crossingLevel: 118.9 + 14 * Math.sin(i / 23) }),
}));

test('a profile of 600 points is cut into whole sheets, on which no label lies on another', async () => {
  const page = await open('route', { flow: 0.012, points: longSurvey });
  const fold = await unfolded(page, 'profile');
  await field(page, 'profile.format').selectOption('A3');
  for (const along of ['5000', '2000']) {
    await field(page, 'profile.along').selectOption(along);
    const sheets = await savedSheets(page, fold);
    expect(sheets.flatMap(({ faults }) => faults)).toEqual([]);
    const texts = sheets.flatMap((sheet) => sheet.texts);
    const pickets = Array.from({ length: 108 }, (_, picket) => `ПК${picket}`);
    expect(pickets.filter((picket) => !texts.includes(picket))).toEqual([]);
    // Each sheet starts where the last ended.
    const parts = texts.flatMap((text) => /^На листе участок (\S+) – (\S+)\.$/.exec(text)?.slice(1) ?? []);
    expect(
      parts.filter((end, index) => index % 2 === 1 && index + 1 < parts.length && end !== parts[index + 1]),
    ).toEqual([]);
    expect([parts.length, parts[0], parts.at(-1)]).toEqual([2 * sheets.length, 'ПК0+00', 'ПК107+77']);
    // A crossing where two sheets meet is on both.
    const ends = parts.map((end) => Number(end.slice(2).replace('+', '')));
    const shared = longSurvey.filter(({ crossing, chainage }) => crossing && ends.includes(chainage));
    expect(texts.filter((text) => /^(Автодорога|Коммуникация)/.test(text))).toHaveLength(10 + shared.length);
  }

  await fold.getByRole('button', { name: 'Печать' }).click();
  const pdf = await pdfOfFrame(page, 'napor-profile');
  const pages = pagesOf(pdf);
  expect(new Set(pages.map(({ size }) => String(size)))).toEqual(new Set([String(a3)]));
  expect(pages).toHaveLength(await page.frameLocator('[name=napor-profile]').locator('svg').count());
  expect([frameFaults(pdf, 1, a3, 55), frameFaults(pdf, pages.length, a3, 15)]).toEqual([[], []]);
}, 240_000);

test('a main’s profile has the surveyor’s names, the sides of turns, its draw-offs and what it crosses', async () => {
  const points = [
    { chainage: 0, ground: 112, name: 'НТ' },
    { chainage: 150, ground: 111, turn: 30, turnSide: 'left', name: 'Уг.1', naturalLevel: 109.9 },
    { chainage: 260, ground: 112, crossing: 'utility', crossingWidth: 1, crossingLevel: 111.2 },
    { chainage: 400, ground: 113, drawOff: 0.005 },
    { chainage: 560, ground: 116 },
  ];
  const page = await open('route', { points });
  const fold = await unfolded(page, 'profile', 'title-block');
  await field(page, 'profile.firstSheet').fill('7');
  const [{ texts, faults }] = await savedSheets(page, fold);
  const whole = texts.join(' ').replace(/\s/g, ' ');
  expect(faults).toEqual([]);
  // The crossing's edge at 254 m has 6/110 of the fill of 1.1 m.
  for (const text of [
    /111,95 111,89/,
    /Листов 7 [^\d]/,
    /НТ/,
    /Уг\.1 30° лев\./,
    /Коммуникация, отм\. 111,20, в свету \d/,
    /Отбор 5 л\/с/,
    /НПВХ \S+ SDR \d+ PN \S+ ГОСТ/,
  ])
    expect(whole).toMatch(text);
});

test('a cliff stays on its sheets, and a design that fails says so on each', async () => {
  const points = [
    [0, 300],
    [40, 180],
    [45, 179],
    [300, 20],
  ].map(([chainage, ground]) => ({ chainage, ground }));
  const page = await open('route', { points });
  const fold = await unfolded(page, 'profile');
  await field(page, 'profile.up').selectOption('100');
  const sheets = await savedSheets(page, fold);
  expect(sheets.flatMap(({ faults }) => faults)).toEqual([]);
  expect(sheets.every(({ texts }) => texts.includes('Не для выпуска: расчёт не проходит проверки.'))).toBe(true);
  const heights = sheets.flatMap(({ svg }) =>
    /data-layer="pipe" d="(.*?)"/
      .exec(svg)[1]
      .split(/[ML]/)
      .slice(1)
      .map((spot) => Number(spot.split(' ')[1])),
  );
  expect(Math.min(...heights)).toBeGreaterThan(5);
});

test('a sewer’s profile is to scale in SVG and DXF, with its title block, and names stay text', async () => {
  const page = await site.open('#/sewer-line');
  const fold = await unfolded(page, 'profile', 'title-block');
  await field(page, 'manholes.1.name').fill('<К%%d>&1');
  await field(page, 'profile.stamp.project').fill('</text><script>\\P Main');
  const [{ texts, faults }] = await savedSheets(page, fold);
  expect(faults).toEqual([]);
  expect(texts).toEqual(
    expect.arrayContaining(['<К%%d>&1', '</text><script>\\P Main', '152.40', 'Slope, ‰; length, m', 'PK2', '155']),
  );
  expect(await accessibilityFaults(page)).toEqual([]);

  const dxf = String((await downloadBy(page, 'DXF', fold)).bytes);
  expect(dxf).toMatch(/^[ -~\r\n]+EOF\r\n$/);
  expect(dxf).toContain('<\\U+041A\\U+0025\\U+0025d>&1');
  expect(dxf).toContain('<script>\\U+005CP Main');
  // 210 m at 1:1000, and the frame with the boxes of its margin.
  expect([spanOf(dxf, 'pipe'), spanOf(dxf, 'frame')]).toEqual([210, 420 - 5 - 8]);
});

test.each([
  [{}, ['builtWidth', 'builtHeight', 'builtLength']],
  [{ fitting: 'tee', angle: '', branchDiameter: 0.11 }, ['builtWidth', 'builtHeight', 'builtLength']],
  [
    { fitting: 'end', pipe: 'pvc-u 400x15.3', siteSoil: 'soft-clay', axisDepth: 3 },
    ['builtWidth', 'builtHeight', 'builtLength'],
  ],
  [{ fitting: 'reducer', smallDiameter: 0.11 }, ['builtOverallWidth', 'builtHeight', 'builtLength']],
  [{ fitting: 'vertical-bend', inclineIn: 10, inclineOut: -20 }, ['builtWidth', 'builtHeight', 'builtLength']],
])('the sheet of a block, %j, has its sizes in millimetres and to its scale', async (changes, sizes) => {
  const page = await open('thrust-block', changes, { locale: 'en' });
  const fold = await unfolded(page, 'sheet');
  const [{ texts, faults, svg }] = await savedSheets(page, fold);
  const metres = await Promise.all(
    sizes.map(async (id) => parseFloat(await page.locator(`output[name=${id}]`).textContent())),
  );
  expect(faults).toEqual([]);
  expect(texts).toEqual(expect.arrayContaining(metres.map((size) => String(Math.round(1000 * size)))));
  const scale = Number(/^Plan \(1:(\d+)\)$/.exec(texts.find((text) => text.startsWith('Plan ')))[1]);
  const plan = /data-layer="concrete" d="M(.*?)M/
    .exec(svg)[1]
    .split('L')
    .map((spot) => Number(spot.split(' ')[1]));
  expect((Math.max(...plan) - Math.min(...plan)) * scale).toBeCloseTo(1000 * metres[0], 0);

  await fold.getByRole('button', { name: 'Print' }).click();
  const pdf = await pdfOfFrame(page, 'napor-block');
  expect([pagesOf(pdf).map(({ size }) => size), frameFaults(pdf, 1, [210, 297], 55)]).toEqual([[[210, 297]], []]);
});

test('each block of a route has a sheet with its mark, its place and the sizes of its row', async () => {
  const page = await open('route', {}, { locale: 'en' });
  await unfolded(page, 'blocks', 'block-sheets');
  const sheets = await savedSheets(page, page.locator('[data-part=block-sheets]'));
  const { blocks } = answer('route', exampleOf('route')).tables;
  expect(sheets.map(({ texts }) => /The block holds \d fittings/.test(texts.join(' ')))).toEqual(
    blocks.map(({ fittingCount }) => fittingCount > 1),
  );
  expect(sheets).toHaveLength(blocks.length);
  blocks.forEach(({ chainage, builtWidth, builtLength }, index) => {
    const { texts } = sheets[index];
    expect(texts).toEqual(
      expect.arrayContaining([builtWidth, builtLength].map((size) => String(Math.round(1000 * size)))),
    );
    expect(texts.join(' ')).toMatch(new RegExp(`block B${index + 1}\\..* at ${chainage}\\sm`));
  });
});

test('the bill prints from XLSX as GOST 21.110’s form on A3, with borders, title blocks and every line', async () => {
  const page = await open('route', { pipeStandard: '=1+1 <b>' });
  const fold = await unfolded(page, 'specification', 'title-block');
  await field(page, 'specification.stamp.designation').fill('12-НВ');
  const lines = await fold.locator('tbody tr').count();
  const { bytes } = await downloadBy(page, 'XLSX', fold);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);

  const pdf = officePdf(bytes, 'xlsx');
  const pages = pagesOf(pdf);
  expect(pages.map(({ size }) => size)).toEqual([a3, a3]);
  expect(pages.every(({ text }) => /Наименование и техническая характеристика.*12-НВ\.СО/.test(text))).toBe(true);
  expect(pages[0].text).toContain('Труба НПВХ 160×7,7, SDR 21, PN 12,5');
  expect(pages[0].text).toContain('=1+1 <b>');
  const positions = pages.flatMap(({ words }) =>
    words.filter(({ right, text }) => right < 40 && /^\d+$/.test(text)).map(({ text }) => Number(text)),
  );
  expect(positions).toEqual(Array.from({ length: lines }, (_, index) => index + 1));
  // A spreadsheet sets its columns in characters, so their places are looser than a drawing's.
  const has = linesOn(pdf, 1, 2);
  expect([20, 40, 170, 230, 265, 310, 330, 350, 375, 415].filter((x) => !has([x, 10], [x, 220]))).toEqual([]);
  expect([frameFaults(pdf, 1, a3, 55, 6), frameFaults(pdf, 2, a3, 15, 6)]).toEqual([[], []]);
}, 180_000);
