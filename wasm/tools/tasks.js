// What the scripts of package.json do. Each sets up its own tools, so any of them can be the first command run.

import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build, buildQuickly } from './build.js';
import { compile, nativeTests } from './cmake.js';
import { reportCoverage } from './coverage.js';
import { mutate } from './mutate.js';
import { requireTools, setUp } from './setup.js';
import { fail, filesIn, root, run } from './shell.js';
import { tidy } from './tidy.js';

const [name = '', ...args] = process.argv.slice(2);

const cppFiles = () => filesIn(['core', 'wasm/bindings', 'tests'], /\.[ch]pp$/);

/** Elsewhere than on Debian the smoke tests in Firefox and WebKit skip, saying so, unless those are there. */
const otherBrowsers = /** @type {'otherBrowsers'[]} */ (existsSync('/etc/debian_version') ? ['otherBrowsers'] : []);

function testAsDependent() {
  compile('dependent');
  run('build/dependent/dependent', []);
}

/** @type {Record<string, () => Promise<void> | void>} */
const tasks = {
  async build() {
    setUp(['build'], { changeSystem: false });
    await build();
  },
  /** npm runs this before it packs, and when the package is installed from git. It never changes the system. */
  async prepare() {
    const ownInstall =
      /^(install|ci|update|uninstall)$/.test(process.env.npm_command ?? '') &&
      process.env.npm_config_local_prefix === resolve(root);
    if (ownInstall) return;
    (existsSync(join(root, 'node_modules/vite')) ? requireTools : setUp)(['build'], { changeSystem: false });
    await build();
  },
  async start() {
    setUp(['build']);
    await build();
    run('vite', ['preview', '--outDir', 'dist/site', '--host', '127.0.0.1', ...args]);
  },
  /** Sets up and builds all that the tests and the linters need, after which they can run side by side. */
  async ready() {
    setUp(['build', 'native', 'lint', 'browser', 'papers', ...otherBrowsers]);
    await build();
  },
  async test() {
    setUp(['build', 'native', 'browser', 'papers', ...otherBrowsers]);
    compile('native');
    run(nativeTests('native'), []);
    testAsDependent();
    await build();
    run('vitest', ['run', ...args]);
  },
  /** From an edit to its Vitest tests by the shortest way. */
  async check() {
    const inBrowser = args.some((arg) => arg.includes('tests/browser'));
    setUp(inBrowser ? ['build', 'browser', 'papers'] : ['build']);
    await buildQuickly({ pages: inBrowser });
    if (args.includes('--build-only')) return;
    const others = inBrowser ? [] : ['--exclude', 'tests/{browser,package}/**'];
    run('vitest', ['run', ...others, ...args]);
  },
  native() {
    setUp(['build', 'native']);
    compile('native');
    run(nativeTests('native'), args);
  },
  dependent() {
    setUp(['build', 'native']);
    testAsDependent();
  },
  async mutate() {
    setUp(['build', 'native']);
    await mutate(args);
  },
  coverage() {
    setUp(['build', 'native', 'coverage']);
    reportCoverage();
  },
  async lint() {
    setUp(['build', 'native', 'lint']);
    await build();
    run('clang-format', ['--dry-run', '--Werror', ...cppFiles()]);
    run('prettier', ['--check', '.']);
    for (const project of ['.', 'web/offline']) run('tsc', ['-p', project]);
    run('eslint', ['--max-warnings', '0', '.']);
    await tidy([]);
  },
  async tidy() {
    setUp(['build', 'native', 'lint']);
    await tidy(args);
  },
  format() {
    setUp(['lint']);
    run('clang-format', ['-i', ...cppFiles()]);
    run('prettier', ['--write', '--log-level', 'warn', '.']);
  },
  fuzz() {
    setUp(['build', 'native']);
    compile('fuzz', 'napor_fuzz');
    mkdirSync(join(root, 'build/fuzz/corpus'), { recursive: true });
    const limits = ['-max_total_time=600', '-max_len=2000', '-timeout=10', '-artifact_prefix=build/fuzz/'];
    run('build/fuzz/tests/core/napor_fuzz', [
      ...limits,
      ...args,
      'build/fuzz/corpus',
      'tests/fuzz/seeds',
      'tests/samples',
    ]);
  },
  async bench() {
    setUp(['build', 'native', 'browser']);
    await build();
    compile('bench', 'napor_surge_bench');
    run('node', ['tests/bench/run.js', ...args]);
  },
};

await (tasks[name] ?? (() => fail(`Choose a task: ${Object.keys(tasks).join(', ')}.`)))();
