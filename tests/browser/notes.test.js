import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { loadPhrasebook } from '../../dist/package/index.js';
import { writeLink } from '../../web/navigation/link.ts';
import { accessibilityFaults, desk, downloadBy, expectText, field, goTo, upload, useSite } from '../support/browser.js';
import { answer, calculators, exampleOf } from '../support/napor.js';
import { frameFaults, officePdf, pagesOf } from '../support/paper.js';

const site = useSite();
const a4 = [210, 297];
const squeezed = (text) => text.replace(/[\s\u00ad-]/g, '');
const pdfOf = (page) => page.pdf({ preferCSSPageSize: true });
const unfold = (page, part) => page.locator(`[data-part=${part}] > summary`).click();

/** The pages on which the text runs past its room: over the title block, or out at the side. */
const overflowsOn = (page) =>
  page.$$eval('.leaf', (leaves) =>
    leaves.flatMap((leaf, index) => {
      const [whole, text] = [leaf.getBoundingClientRect(), leaf.querySelector('.text')];
      const foot = (leaf.querySelector(':scope > svg') ? (index === 0 ? 45 : 20) : 14) * (whole.width / 210);
      return text.getBoundingClientRect().bottom > whole.bottom - foot || text.scrollWidth > text.clientWidth + 4
        ? index + 1
        : [];
    }),
  );

test.each(calculators)(
  'the note of $id opens with one page to sign, and is a DOCX with editable equations',
  async ({ id, example }) => {
    const page = await site.open(writeLink(`${id}/report`, { inputs: example }), { locale: 'ru', viewport: desk });
    await field(page, 'report.author').fill('<w:b/> & Ко');
    await field(page, 'report.frame').check();
    const { steps, conditions, checks } = answer(id, example);
    const book = await loadPhrasebook({ language: 'ru', calculators: [id] });
    const first = page.locator('.leaf .text').first();
    await expectText(first).toMatch(/Задача: .+\?.*Решение: .*Вывод: .*Не проверено.*(Подпись).*<w:b\/> & Ко/);
    expect(await first.locator('.numbered > li').count()).toBe(conditions.length);
    expect(await first.locator('svg.drawing').count()).toBeGreaterThan(0);
    await expectText(page.locator('.report')).toMatch(
      /1 Исходные данные.*\d Ход расчёта.*\d Методики и редакции.*«Напор» \d/,
    );
    const formulas = steps.filter((step) => step.expression).length;
    expect(await page.locator('.report [data-step]:not(.plain)').count()).toBe(formulas);
    expect(await overflowsOn(page)).toEqual([]);

    // Each source that is cited by a name stands in the list.
    const listed = await page.locator('.report .numbered').last().textContent();
    const cited = [...steps, ...checks].map((source) => /^[\p{Lu}][\p{L}]+/u.exec(book.cite(source))?.[0] ?? '');
    const whole = (await page.locator('.report').textContent()).split('Методики и редакции').at(-1);
    expect([listed.length > 0, cited.filter((name) => !whole.includes(name))]).toEqual([true, []]);

    const parts = unzipSync((await downloadBy(page, 'Скачать в DOCX')).bytes);
    const xml = strFromU8(parts['word/document.xml']);
    expect(xml).toContain('&lt;w:b/&gt; &amp; Ко');
    expect(strFromU8(parts['word/footer1.xml']) + strFromU8(parts['word/footer2.xml'])).not.toContain('<w:b/> ');
    expect(xml.match(/<m:oMath>/g).length).toBeGreaterThanOrEqual(2 * formulas);
    expect(Object.keys(parts).some((name) => name.endsWith('.png'))).toBe(true);
  },
);

test('a route’s note is printed on A4 with its frames and title blocks, from the page and from DOCX', async () => {
  const page = await site.open(writeLink('route/report', { inputs: exampleOf('route') }), { locale: 'ru' });
  await field(page, 'report.project').fill('Водопровод <Заречье>');
  await field(page, 'report.author').fill('Иванова');
  await unfold(page, 'title-block');
  await field(page, 'report.designation').fill('12-НВ');
  await expect.poll(() => field(page, 'report.frame').isChecked()).toBe(true);
  const book = await loadPhrasebook({ language: 'ru', calculators: ['route'] });
  const { conditions } = answer('route', exampleOf('route'));
  const printed = await pdfOf(page);
  expect(pagesOf(printed)).toHaveLength(await page.locator('.leaf').count());

  for (const pdf of [printed, officePdf((await downloadBy(page, 'Скачать в DOCX')).bytes, 'docx')]) {
    const pages = pagesOf(pdf);
    const [{ text }] = pages;
    expect(pages.filter(({ size, text }) => String(size) !== String(a4) || !text.includes('12-НВ.РР'))).toEqual([]);
    expect([frameFaults(pdf, 1, a4, 40), frameFaults(pdf, 2, a4, 15), frameFaults(pdf, pages.length, a4, 15)]).toEqual([
      [],
      [],
      [],
    ]);
    expect(text).toMatch(/Решение: НПВХ 160×7,7 .*Определяющие проверки.*Рассчитал Иванова/);
    expect(text).toContain('Водопровод <Заречье>');
    expect(
      conditions.map((each) => book.condition(each)).filter((own) => !squeezed(text).includes(squeezed(own))),
    ).toEqual([]);
    const counters = pages[0].words
      .filter(({ top, left }) => top > 271 && top < 277 && left > 170)
      .map(({ text }) => text);
    expect(counters).toEqual(['1', String(pages.length)]);
    expect(pages[1].text).toContain('1 Исходные данные');
  }
}, 180_000);

test('a chart keeps its legend in DOCX', async () => {
  const page = await site.open('#/storage/report', { viewport: desk });
  const figure = page.locator('.figures:not(.wide) figure:has(.legend > span)').first();
  const [whole, chart, legend] = await Promise.all(
    [figure, figure.locator('svg'), figure.locator('.legend')].map((each) => each.boundingBox()),
  );
  const parts = unzipSync((await downloadBy(page, 'Download as DOCX')).bytes);
  const pictures = Object.entries(parts).flatMap(([name, bytes]) => (name.endsWith('.png') ? [[...bytes]] : []));
  const inked = await page.evaluate(
    ([pictures, from, to]) =>
      Promise.all(
        pictures.map(async (bytes) => {
          const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
          if (Math.abs(image.height / image.width - to) > 0.01) return 0;
          const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
          context.drawImage(image, 0, 0);
          const { data } = context.getImageData(0, from * image.width, image.width, image.height);
          return data.filter((value, index) => index % 4 === 3 && value > 0).length;
        }),
      ),
    [pictures, chart.height / whole.width, (chart.height + legend.height) / whole.width],
  );
  expect(Math.max(...inked)).toBeGreaterThan(1000);
});

test('the user chooses the sections, a long table stays out unasked, and the note says what it lacks', async () => {
  const points = Array.from({ length: 600 }, (_, i) => ({ chainage: 15 * i, ground: 120 + 8 * Math.sin(i / 40) }));
  const page = await site.open(writeLink('route/report', { inputs: { ...exampleOf('route'), flow: 0.012, points } }), {
    viewport: desk,
  });
  const note = page.locator('.report');
  await expectText(note).toMatch(/Left out of this note: .*Longitudinal profile/);
  const count = await page.locator('.leaf').count();
  expect(count).toBeLessThan(25);
  await unfold(page, 'contents');
  await field(page, 'report.with.table.profile').check();
  await field(page, 'report.with.working').uncheck();
  await expectText(note).toMatch(/\d Longitudinal profile.*Left out of this note: .*Working/);
  expect([await note.locator('[data-step]').count(), await overflowsOn(page)]).toEqual([0, []]);
}, 180_000);

test('a whole project prints as one note, with title blocks filled from the project', async () => {
  const calculations = ['pipe-sizing', 'thrust-block'].map((calculator, index) => ({
    name: `<i>${index}`,
    calculator,
    inputs: exampleOf(calculator),
  }));
  calculations.push({
    name: 'Surveyed',
    calculator: 'sewer-line',
    inputs: exampleOf('sewer-line'),
    origins: { doubts: ['manholes\nA column was left out.\nСтолбец пропущен.'] },
  });
  const broken = { name: 'Broken', calculator: 'trench', inputs: { pipe: 'x' } };
  const project = {
    format: 'napor-project',
    version: 2,
    name: 'Main 7',
    author: 'Lee',
    titleBlock: { designation: '7-W' },
    calculations: [...calculations, broken],
  };
  const page = await site.open('#/projects');
  await upload(page, 'project.file', JSON.stringify(project));
  await unfold(page, 'title-block');
  await field(page, 'project.organisation').fill('Waterworks & Co');
  expect(JSON.parse((await downloadBy(page, /Download|Export/)).bytes).titleBlock).toEqual({
    designation: '7-W',
    organisation: 'Waterworks & Co',
  });
  await page.getByRole('link', { name: 'One note for the project' }).click();
  await page.locator('.leaf').first().waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  const pdf = await pdfOf(page);
  const pages = pagesOf(pdf);
  expect(frameFaults(pdf, 1, a4, 40)).toEqual([]);
  expect(pages[0].text).toMatch(
    /<i>0 PVC-U .*<i>1 0.6 × 0.5 .*Broken — No answer.*Calculated by Lee.*7-W.*Waterworks & Co/,
  );
  const whole = pages.map(({ text }) => text).join(' ');
  expect(whole).toMatch(
    /1 <i>0\. .*Decision.*1\.1 Input.*2 <i>1\. .*Decision.*2\.1 Input.*3 Surveyed.*A column was left out\..*5 Methods and editions/,
  );
  expect(whole.match(/Methods and editions/g)).toHaveLength(1);
});

const fonts = {
  'no maths font': 'math { font-family: serif }',
  'Latin Modern Math': 'math { font-family: "Latin Modern Math", math }',
  'DejaVu Math': 'math { font-family: "DejaVu Math TeX Gyre", "DejaVu Sans", math }',
  'a font twice as wide as any': 'math { font-family: monospace } math :is(mi, mn, mtext) { padding-inline: 1em }',
};

test.each(Object.keys(fonts).flatMap((font) => ['pump-trip-surge', 'buried-pipe'].map((id) => [id, font])))(
  'every formula in the note of %s fits the paper in %s, though it was made on a phone',
  async (id, font) => {
    const page = await site.open('', { locale: 'ru' });
    await page.addStyleTag({ content: fonts[font] });
    await goTo(page, `${id}/report`);
    await page.locator('.report .equation math').first().waitFor();
    await page.emulateMedia({ media: 'print' });
    expect(await overflowsOn(page)).toEqual([]);
  },
);

test('on a phone a note is text that fits and is accessible, and nothing else of the page is printed', async () => {
  const page = await site.open('#/buried-pipe/report', { colorScheme: 'dark' });
  await page.locator('.report math').first().waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const pages = pagesOf(await pdfOf(page));
  expect(pages).toHaveLength(await page.locator('.leaf').count());
  expect(pages[0]).toMatchObject({
    size: a4,
    text: expect.stringMatching(new RegExp(`^Calculation note.* 1 / ${pages.length} $`)),
  });
});
