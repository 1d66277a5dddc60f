import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build, createServer } from 'vite';
import { afterAll, expect, test } from 'vitest';
import { root } from '../../wasm/tools/shell.js';
import { expectOutput, expectText, useSite } from '../support/browser.js';
import { serve } from '../support/server.js';

const site = useSite();
const scratch = mkdtempSync(join(tmpdir(), 'napor-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// As a user's shell would have it, without the variables of the npm that runs these tests.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local)|INIT_CWD|NODE_ENV)/.test(name),
  ),
);
const run = async (cwd, program, ...args) => (await promisify(execFile)(program, args, { cwd, env })).stdout;

/** The build in hand, packed without building it again. Installing from git exercises the building. */
async function packed() {
  const folder = join(scratch, 'built');
  cpSync(join(root, 'dist/package'), join(folder, 'dist/package'), { recursive: true });
  for (const file of ['package.json', 'wasm/tools/prepare.js']) cpSync(join(root, file), join(folder, file));
  return join(folder, (await run(folder, 'npm', 'pack', '--silent')).trim());
}

async function inGit() {
  const folder = join(scratch, 'repository');
  const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((path) => path && existsSync(join(root, path)))) {
    cpSync(join(root, file), join(folder, file));
  }
  await run(folder, 'git', 'init', '--quiet');
  await run(folder, 'git', 'add', '.');
  await run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '-m',
    'Copy',
  );
  return `git+${pathToFileURL(folder)}`;
}

const calculation = `import { loadNapor } from 'napor';
const result = (await loadNapor()).calculate('pressure-pipe', { pipe: 'pvc-u 225x13.4', flow: '20 l/s', length: 1000 });
const velocity = result.ok ? result.values.velocity.toFixed(3) : '';
`;

const app = {
  'package.json': '{ "type": "module", "private": true }',
  'node.js': `${calculation}import 'napor/element';\nimport 'napor/files';\nconsole.log(velocity);`,
  'index.html': '<h1></h1><script type="module" src="/main.ts"></script>',
  'main.ts': `${calculation}import 'napor/element';
    export type { Job } from 'napor/files';
    const element = document.createElement('napor-calculator');
    element.calculator = 'thrust-block';
    element.addEventListener('napor-result', ({ detail }) => (document.querySelector('h1')!.textContent = velocity + ' ' + detail.result.ok));
    // @ts-expect-error the result cannot be set
    export const misuse = () => (element.result = undefined);
    document.body.append(element);`,
};

async function expectWorkingPage(url) {
  const page = await site.open(url);
  await expectText(page.locator('h1')).toBe('0.648 true');
  await expectOutput(page, 'thrust').toBe('38.4 kN');
  await page.close();
}

test.each([
  ['npm pack', packed],
  ['a git URL', inGit],
])(
  'installed from %s, it works in Node, in TypeScript and in a Vite app',
  { timeout: 1_800_000 },
  async (name, source) => {
    const folder = join(scratch, name.replaceAll(' ', '-'));
    mkdirSync(folder);
    for (const [file, text] of Object.entries(app)) writeFileSync(join(folder, file), text);
    await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', await source());

    expect(await run(folder, 'node', 'node.js')).toBe('0.648\n');
    expect(await run(folder, join(folder, 'node_modules/.bin/napor'), 'list')).toContain('thrust-block');
    await run(join(folder, 'node_modules/napor'), 'npm', 'run', 'prepare');
    const notices = readFileSync(join(folder, 'node_modules/napor/dist/package/THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const library of ['preact', 'papaparse', 'Emscripten', 'musl']) expect(notices).toContain(library);
    await run(folder, join(root, 'node_modules/.bin/tsc'), '--strict', '--noEmit', '--module', 'nodenext', 'main.ts');

    const config = { root: folder, configFile: false, logLevel: 'error', base: './' };
    await build(config);
    const built = await serve({ folder: () => join(folder, 'dist') });
    await expectWorkingPage(built.url).finally(built.close);
    const development = await (await createServer({ ...config, server: { host: '127.0.0.1' } })).listen();
    await expectWorkingPage(development.resolvedUrls.local[0]).finally(() => development.close());
  },
);
