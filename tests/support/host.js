import { onTestFinished } from 'vitest';
import { readFixture } from './napor.js';
import { serve } from './server.js';

/** The first policy that docs/embedding.md gives, and then the one for a frame. */
export const [policy, framePolicy] = [
  ...readFixture('../docs/embedding.md').matchAll(/^Content-Security-Policy: (.+)$/gm),
].map(([, text]) => text);

const hostileCss = `* { color: red !important; font: italic 40px/4 cursive !important; text-transform: uppercase !important;
  letter-spacing: 9px; box-sizing: content-box } input, select, output, .card { display: none !important }`;

/** The policy lets the host's own page have no script and no style, so the browser puts these in. */
function listen(css) {
  window.heard = [];
  window.violations = [];
  for (const type of ['napor-result', 'napor-error', 'napor-warning'])
    addEventListener(type, ({ detail }) => window.heard.push({ type, ...detail }));
  addEventListener('message', ({ data }) => window.heard.push(data));
  addEventListener('securitypolicyviolation', (event) => window.top.violations.push(event.violatedDirective));
  if (window !== window.top) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [sheet];
  window.globalsBefore = Object.keys(window);
}

/**
 * A manufacturer's page on another origin than Napor's, which sends no CORS headers, under the documented policy.
 * `napor` is the server whose address stands in that policy.
 */
export async function hostPage(
  site,
  body,
  { files = {}, csp = policy, napor = site.server, hash = '#own', ...context } = {},
) {
  const script = body.includes('embed.') ? '' : `<script src="${napor.url}embed.js"></script>`;
  const bodies = { '/page.html': `<!doctype html><html lang="en">${script}${body}`, ...files };
  const headers = { 'content-security-policy': csp.replaceAll('https://example.com/napor/', napor.url) };
  const host = await serve({ respond: (path) => ({ body: bodies[path] ?? ' ', headers }) });
  onTestFinished(host.close);
  const page = await (await site.newContext({ serviceWorkers: 'allow', ...context })).newPage();
  await page.context().addInitScript(listen, hostileCss);
  await page.goto(`${host.origin}/page.html${hash}`);
  return page;
}

export const violationsOn = (page) => page.evaluate(() => window.violations);

export const heardOn = (page, type) =>
  page.evaluate((own) => window.heard.filter((message) => message.type === own), type);
