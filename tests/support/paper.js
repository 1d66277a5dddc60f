import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

// Papers as other programs render them: Poppler reads a PDF, and LibreOffice prints DOCX and XLSX.

const mmPerPoint = 25.4 / 72;

function inScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), 'napor-paper-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const officePdf = (bytes, extension) =>
  inScratch((folder) => {
    writeFileSync(join(folder, `paper.${extension}`), bytes);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    execFileSync('soffice', [profile, '--headless', '--convert-to', 'pdf', `paper.${extension}`], {
      cwd: folder,
      stdio: 'pipe',
    });
    return readFileSync(join(folder, 'paper.pdf'));
  });

const poppler = (program, args, pdf) => execFileSync(program, args, { input: pdf, maxBuffer: 1 << 28 });

/** Each page's size in whole mm, its text with every space plain, and its words' boxes in mm from the top left. */
export function pagesOf(pdf) {
  const texts = String(poppler('pdftotext', ['-raw', '-', '-'], pdf)).split('\f');
  return String(poppler('pdftotext', ['-bbox', '-', '-'], pdf))
    .split('<page ')
    .slice(1)
    .map((page, index) => ({
      size: /width="(.*?)" height="(.*?)"/
        .exec(page)
        .slice(1)
        .map((points) => Math.round(points * mmPerPoint)),
      text: texts[index].replace(/\s+/g, ' '),
      words: [...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map(([, ...parts]) => {
        const [left, top, right, bottom] = parts.map((points) => points * mmPerPoint);
        return { left, top, right, bottom, text: parts[4] };
      }),
    }));
}

/** Tells whether a page has an unbroken line between two places, to within `slack` mm across it. */
export function linesOn(pdf, number, slack = 0.8) {
  const perMm = 4;
  const image = poppler('pdftoppm', ['-gray', '-r', String(25.4 * perMm), '-f', number, '-l', number, '-'], pdf);
  const [header, width] = /^P5\s(\d+) \d+\s255\s/.exec(image.toString('latin1', 0, 30));
  const isDark = (x, y) => image[header.length + Math.round(y * perMm) * width + Math.round(x * perMm)] < 200;
  return ([x1, y1], [x2, y2]) =>
    Array.from({ length: 50 }, (_, step) => (step + 0.5) / 50).every((share) => {
      const [x, y] = [x1 + share * (x2 - x1), y1 + share * (y2 - y1)];
      const across = Array.from({ length: Math.ceil(2 * slack * perMm) + 1 }, (_, step) => step / perMm - slack);
      return across.some((shift) => (x1 === x2 ? isDark(x + shift, y) : isDark(x, y + shift)));
    });
}

/** The sides of GOST R 21.101's frame, and the top of a title block of this height, that a page lacks. */
export function frameFaults(pdf, number, [width, height], block, slack) {
  const has = linesOn(pdf, number, slack);
  const [right, bottom] = [width - 5, height - 5];
  const lines = {
    left: [
      [20, 8],
      [20, bottom - 4],
    ],
    top: [
      [23, 5],
      [right - 4, 5],
    ],
    right: [
      [right, 8],
      [right, bottom - 4],
    ],
    bottom: [
      [23, bottom],
      [right - 4, bottom],
    ],
    block: [
      [right - 180, bottom - block],
      [right - 4, bottom - block],
    ],
  };
  return Object.keys(lines).filter((name) => !has(...lines[name]));
}

/** In the browser: the texts of a sheet that lie on another, or off the sheet. */
export function labelFaults(sheet) {
  const whole = sheet.getBoundingClientRect();
  const boxes = [...sheet.querySelectorAll('text')].map((text) => {
    // The browser rounds a text's box to whole units of the sheet, so it is made of Arial's own ascent and descent.
    const [width, size] = [text.getComputedTextLength(), Number(text.getAttribute('font-size'))];
    const x = width > 0 ? text.getStartPositionOfChar(0).x : 0;
    const [a, b] = [new DOMPoint(x, -0.905 * size), new DOMPoint(x + width, 0.212 * size)].map((corner) =>
      corner.matrixTransform(text.getScreenCTM()),
    );
    return { text: text.textContent, ...new DOMRect(a.x, a.y, b.x - a.x, b.y - a.y).toJSON() };
  });
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return boxes.flatMap((box, index) => [
    ...(box.left < whole.left || box.right > whole.right || box.top < whole.top || box.bottom > whole.bottom
      ? [`${box.text} is off the sheet`]
      : []),
    ...boxes.slice(0, index).flatMap((other) => (meet(box, other) ? `${box.text} lies on ${other.text}` : [])),
  ]);
}

/** What a frame of the page holds for the printer, as a PDF. */
export async function pdfOfFrame(page, name) {
  const frame = page.locator(`iframe[name=${name}]`);
  await frame.contentFrame().locator('svg, article').first().waitFor({ state: 'attached' });
  const html = await frame.evaluate(({ contentDocument: { body, adoptedStyleSheets } }) => {
    const rules = adoptedStyleSheets.flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText));
    return `<!doctype html><style>${rules.join('')}</style>${body.innerHTML}`;
  });
  const own = await page.context().browser().newPage();
  await own.setContent(html);
  return own.pdf({ preferCSSPageSize: true }).finally(() => own.close());
}
