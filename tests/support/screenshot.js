// Writes docs/screenshot.png from the built site: node tests/support/screenshot.js

import { launchChromium } from './chromium.js';
import { serve } from './server.js';

const server = await serve();
const browser = await launchChromium();
const images = [];
for (const [id, locale, scrolled] of [
  ['pipe-sizing', 'en', false],
  ['buried-pipe', 'en', true],
  ['thrust-block', 'ru', true],
]) {
  const page = await browser.newPage({ viewport: { width: 360, height: 540 }, locale, serviceWorkers: 'block' });
  await page.goto(`${server.url}#/${id}`);
  await page.locator('.figure').first().waitFor();
  if (scrolled) await page.evaluate(() => scrollTo(0, document.querySelector('.figure').offsetTop - 135));
  images.push(`<img src="data:image/png;base64,${(await page.screenshot()).toString('base64')}">`);
}
const sheet = await browser.newPage({ viewport: { width: 1112, height: 540 } });
await sheet.setContent(`<body style="margin: 0; display: flex; gap: 16px">${images.join('')}`);
await sheet.screenshot({ path: 'docs/screenshot.png' });
await browser.close();
await server.close();
