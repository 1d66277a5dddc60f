import { chromium } from 'playwright-core';
import { findChromium } from '../../wasm/tools/setup.js';

export const phone = { width: 360, height: 740 };

export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
}
