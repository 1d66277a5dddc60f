import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { downloadBy, expectOutput, expectText, field, useSite } from '../support/browser.js';

const site = useSite();

test('a Windows-1251 file is solved in the worker, tapped, broken at a line, and exported', async () => {
  const page = await site.open('#/network');
  await field(page, 'inp.file').setInputFiles(
    fileURLToPath(new URL('../samples/one-pipe-cp1251.inp', import.meta.url)),
  );
  await expectOutput(page, 'dictatingNode').toBe('Колодец_пожарный_12');
  await expectOutput(page, 'freeHead').toBe('31.9 m');
  await expect.poll(() => page.workers()).toHaveLength(1);

  const map = page.locator('.map > svg');
  await map.scrollIntoViewIfNeeded();
  await expectText(map).toContain('Колодец_пожарный_12');
  const { width, height } = await map.boundingBox();
  await map.click({ position: { x: width / 2, y: (height * 125) / 316 } });
  await expectText(map).toContain('Т1: 10');

  await field(page, 'exportInp').check();
  expect((await downloadBy(page, 'Download the .inp file')).name).toBe('network.inp');

  await field(page, 'inp').fill((await field(page, 'inp').inputValue()).replace('R 50', 'R high'));
  await expectText(page.locator('#about-inp')).toContain('Line 4');
});
