import { expect, test } from 'vitest';
import { expectOutput, useSite } from '../support/browser.js';
import { onPhone } from '../support/taps.js';

const site = useSite();

test('a PE pipe for 12 l/s over 800 m with 40 m of head takes 6 taps at most', async () => {
  const person = await onPhone(site);
  await person.tap('a[href="#/pipe-sizing"]');
  await person.tap('[name="example.clear"]');
  await person.chip('pe-100');
  await person.enter('flow', '12');
  await person.enter('length', '800');
  await person.enter('availableHead', '40');
  await person.enter('pressure', '0,4');

  // By Darcy and Weisbach a bore of 83 mm loses some 45 m, and one of 102 mm 17 m. SDR 26 is the lightest series.
  await expectOutput(person.page, 'pipe').toBe('ПЭ 100 110×4,2');
  expect(await person.page.getAttribute('[data-verdict]', 'data-verdict')).toBe('passed');
  await person.expectNoExample();
  expect(person.taps).toBeLessThanOrEqual(6);
});

test('a block for a 45° bend of PVC-U 225 in loam takes 6 taps at most', async () => {
  const person = await onPhone(site);
  await person.tap('a[href="#/thrust-block"]');
  await person.tap('[name="example.clear"]');
  await person.chip('pvc-u');
  await person.chip('0.225');
  await person.chip('pvc-u 225x8.6');
  await person.enter('angle', '45');
  await person.enter('pressure', '0,6');
  await person.enter('testPressure');
  await person.enter('axisDepth', '2');
  await person.chip('loam');

  // 2 · 0.9 MPa · π · 0.225² / 4 · sin 22.5°
  await expectOutput(person.page, 'thrust').toBe('27,4 кН');
  expect(await person.page.getAttribute('[data-verdict]', 'data-verdict')).toBe('passed');
  await person.expectNoExample();
  expect(person.taps).toBeLessThanOrEqual(6);
});
