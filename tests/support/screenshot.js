// Writes docs/screenshot.png from the built site: node tests/support/screenshot.js

import { launchChromium, phone } from './chromium.js';
import { serve } from './server.js';

const server = await serve();
const browser = await launchChromium();
const images = [];
for (const [id, locale] of [
  ['', 'ru'],
  ['thrust-block', 'en'],
  ['surge-protection', 'ru'],
  ['network', 'en'],
]) {
  const page = await browser.newPage({ viewport: phone, locale, hasTouch: true, serviceWorkers: 'block' });
  await page.goto(`${server.url}#/${id}`);
  await page.locator('.tiles, [data-verdict=passed], [data-verdict=failed]').first().waitFor();
  await page.waitForLoadState('networkidle');
  images.push(
    `<img style="border-radius: 14px" src="data:image/png;base64,${(await page.screenshot()).toString('base64')}">`,
  );
}
const sheet = await browser.newPage({ viewport: { width: 4 * phone.width + 80, height: phone.height + 32 } });
await sheet.setContent(`<body style="margin: 16px; display: flex; gap: 16px; background: #cfd6dd">${images.join('')}`);
await sheet.screenshot({ path: 'docs/screenshot.png' });
await browser.close();
await server.close();
