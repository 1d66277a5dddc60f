import { gzipSync } from 'node:zlib';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useSite } from '../support/browser.js';
import { calculators } from '../support/napor.js';

const site = useSite();

const wholeSystems = ['route', 'network', 'heating-system', 'sewer-line', 'network-surge', 'surge-protection'];
const limitOf = (id) => (wholeSystems.includes(id) ? 300_000 : 150_000);

// Russian takes more bytes than English. Each page opens with an empty cache, and each file is compressed alone.
test.for(calculators.map(({ id }) => [id, limitOf(id) / 1000]))(
  '%s gives its first answer within %i kB, gzip',
  async ([id], { skip }) => {
    skip(existsSync('wasm/generated/whole.wasm'), 'the quick build has one large module: run `npm run build`');
    const { served } = site.server;
    served.length = 0;
    const page = await site.open(`#/${id}`, { locale: 'ru' });
    await page.locator('output', { hasNotText: '—' }).first().waitFor();
    const files = served.map(({ path, body }) => ({ path, bytes: gzipSync(body).length }));
    const bytes = files.reduce((sum, file) => sum + file.bytes, 0);

    expect(files.filter(({ path }) => path.endsWith('.wasm'))).toHaveLength(1);
    expect(bytes, files.map((file) => `${file.bytes} ${file.path}\n`).join('')).toBeLessThanOrEqual(limitOf(id));
  },
);
