import { spawn } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { findProgram } from '../../wasm/tools/shell.js';
import { serve } from '../support/server.js';

const site = await serve();
const host = await serve({
  respond: () => ({
    body: `<script src="${site.url}embed.js"></script><napor-calculator calculator="thrust-block" lang="en"></napor-calculator>`,
  }),
});
afterAll(() => Promise.all([site.close(), host.close()]));

/** Runs in the page: types an angle, opens the working, and gives the thrust. */
async function useThrustBlock() {
  const root = () => document.querySelector('napor-calculator')?.shadowRoot ?? document;
  const find = async (selector) => {
    while (!root().querySelector(selector)) await new Promise((resolve) => setTimeout(resolve, 50));
    return root().querySelector(selector);
  };
  const angle = await find('[name=angle]');
  angle.value = '60';
  angle.dispatchEvent(new Event('input', { bubbles: true }));
  (await find('[data-part=working]')).open = true;
  await find('mfrac');
  return [(await find('output[name=thrust]')).textContent, angle.offsetHeight];
}

async function expectEveryEdition(visit) {
  const file = new URL('../../dist/napor.html', import.meta.url);
  for (const url of [`${site.url}#/thrust-block`, `${host.origin}/page.html`, `${file}#/thrust-block`]) {
    expect(await visit(url), url).toEqual([expect.stringMatching(/^27[.,]1\s/), 44]);
  }
}

const firefox = findProgram('firefox-esr') ?? findProgram('firefox');

test.skipIf(!firefox)('the site, the element and the one-file page work in Firefox, if it is installed', async () => {
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath: firefox, timeout: 90_000 });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await expectEveryEdition(async (url) => {
    await page.goto(url);
    return page.evaluate(useThrustBlock);
  });
});

const hasWebKit = findProgram('WebKitWebDriver') && findProgram('xvfb-run');

test.skipIf(!hasWebKit)('the same work in WebKit, if it is installed', async () => {
  const spare = await serve();
  await spare.close();
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${new URL(spare.origin).port}`], {
    detached: true,
    stdio: 'ignore',
  });
  onTestFinished(() => process.kill(-driver.pid));
  const call = async (path, body) =>
    (await (await fetch(spare.origin + path, body && { method: 'POST', body: JSON.stringify(body) })).json()).value;

  await expect.poll(() => call('/status').catch(() => undefined)).toBeDefined();
  const session = `/session/${(await call('/session', { capabilities: { alwaysMatch: { timeouts: { script: 90_000 } } } })).sessionId}`;
  await expectEveryEdition(async (url) => {
    await call(`${session}/url`, { url });
    return call(`${session}/execute/async`, { script: `(${useThrustBlock})().then(arguments[0])`, args: [] });
  });
});
