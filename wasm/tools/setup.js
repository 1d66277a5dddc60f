// Finds or installs what a task needs. It runs before any npm package is there, so it uses Node alone.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, findProgram, root, run } from './shell.js';

const macBrowsers = ['Google Chrome', 'Chromium'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);

/** The same engine without the browser's own windows, so it opens a page in half the time. */
const headlessShell = 'chromium-headless-shell';

/** @returns {string | undefined} */
export function findChromium() {
  const onPath = [headlessShell, 'chromium', 'chromium-browser', 'google-chrome', 'chrome'].map(findProgram);
  return [process.env.NAPOR_CHROMIUM, ...onPath, ...macBrowsers].find((path) => path && existsSync(path));
}

/** From version 22 it skips the system's headers, which makes it several times as fast. */
export const findClangTidy = () => findProgram('clang-tidy-22') ?? findProgram('clang-tidy');

/** @param {string} file */
const hasHeader = (file) =>
  ['/usr', '/usr/local', '/opt/homebrew', process.env.CMAKE_PREFIX_PATH ?? '/usr'].some((prefix) =>
    existsSync(join(prefix, 'include', file)),
  );

function hasClangRuntimes() {
  const folder = spawnSync('clang++', ['--print-runtime-dir'], { encoding: 'utf8' }).stdout?.trim() ?? '';
  return existsSync(folder) && readdirSync(folder).some((file) => file.includes('asan'));
}

/** Debian packs each of its programs apart. @param {string} name */
const hasOfficePart = (name) => existsSync(`/usr/lib/libreoffice/program/${name}`);

/** @typedef {{ found: () => unknown, debian: string, elsewhere: string, optional?: boolean }} Tool */

/** @param {string} name @param {string} elsewhere @param {string} [debian] @returns {Tool} */
const program = (name, elsewhere, debian = name) => ({ found: () => findProgram(name), debian, elsewhere });

/** @satisfies {Record<string, Tool[]>} */
const toolsFor = {
  build: [
    program('emcmake', 'Emscripten 3.1.6 or later: install emsdk and source its emsdk_env script', 'emscripten'),
    program('cmake', 'CMake 3.21 or later'),
    program('ninja', 'Ninja', 'ninja-build'),
    { ...program('ccache', 'ccache'), optional: true },
    {
      found: () => hasHeader('eigen3/Eigen/SparseCholesky'),
      debian: 'libeigen3-dev',
      elsewhere: 'Eigen 3.4 or later; set CMAKE_PREFIX_PATH if it is in an unusual place',
    },
  ],
  native: [
    { found: hasClangRuntimes, debian: 'clang libclang-rt-dev', elsewhere: 'Clang 14 or later, with its sanitizers' },
    program('c++', 'a C++20 compiler', 'g++'),
    { ...program('ld.lld', 'LLD', 'lld'), optional: true },
    {
      found: () => hasHeader('catch2/catch.hpp') || hasHeader('catch2/catch_all.hpp'),
      debian: 'catch2',
      elsewhere: 'Catch2 2.13 or 3; set CMAKE_PREFIX_PATH if it is in an unusual place',
    },
    {
      found: () => hasHeader('nlohmann/json.hpp'),
      debian: 'nlohmann-json3-dev',
      elsewhere: 'nlohmann/json 3.9 or later; set CMAKE_PREFIX_PATH if it is in an unusual place',
    },
  ],
  coverage: [program('llvm-cov', 'llvm-cov and llvm-profdata, of the same version as Clang', 'llvm')],
  otherBrowsers: [
    program('firefox-esr', 'Firefox ESR, as firefox-esr on the PATH'),
    program('WebKitWebDriver', 'WebKitGTK with its WebDriver', 'webkit2gtk-driver'),
    program('xvfb-run', 'Xvfb', 'xvfb xauth'),
  ],
  browser: [
    { found: findChromium, debian: 'chromium', elsewhere: 'Chromium or Chrome, on the PATH or in NAPOR_CHROMIUM' },
    { ...program(headlessShell, 'Chromium’s headless shell'), optional: true },
  ],
  /** The tests of papers render them with other programs than ours. */
  papers: [
    program('pdftotext', 'Poppler’s pdftotext and pdftoppm', 'poppler-utils'),
    {
      found: () => findProgram('soffice') && (!canUseApt() || ['swriter', 'scalc', 'smath'].every(hasOfficePart)),
      debian: 'libreoffice-writer libreoffice-calc libreoffice-math fonts-liberation',
      elsewhere: 'LibreOffice, as soffice on the PATH',
    },
  ],
  lint: [
    program('clang-format', 'clang-format 14'),
    {
      found: findClangTidy,
      debian: 'clang-tidy',
      elsewhere: 'clang-tidy 14 or later, with the clang++ of its version',
    },
    { ...program('clang-tidy-22', 'clang-tidy 22'), optional: true },
  ],
};

/** @typedef {keyof typeof toolsFor} Task */

/** @param {Tool[]} missing @returns {never} */
function explain(missing) {
  const debian = `sudo apt-get install ${missing.map((tool) => tool.debian).join(' ')}`;
  fail(
    `Install these, then run the command again:\n${missing.map((tool) => `  - ${tool.elsewhere}\n`).join('')}On Debian: ${debian}`,
  );
}

const asRoot = process.getuid?.() === 0;
const canUseApt = () => existsSync('/etc/debian_version') && (asRoot || findProgram('sudo'));

/** @param {Tool} tool */
const aptKnows = ({ debian }) => spawnSync('apt-cache', ['show', debian]).status === 0;

/** @param {Tool[]} missing */
function installWithApt(missing) {
  /** @param {string[]} args */
  const aptGet = (args) => run(asRoot ? 'env' : 'sudo', ['DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args]);
  console.log(`Installing ${missing.map((tool) => tool.debian).join(', ')} with apt-get.`);
  aptGet(['update']);
  const offered = missing.filter((tool) => !tool.optional || aptKnows(tool));
  aptGet(['install', '--yes', ...offered.flatMap((tool) => tool.debian.split(' '))]);
}

function installPackages() {
  const stamp = join(root, 'node_modules', '.napor-lock-hash');
  const hash = createHash('sha256')
    .update(readFileSync(join(root, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  run('npm', ['ci', '--include=dev', '--ignore-scripts']);
  writeFileSync(stamp, hash);
}

function requireNode() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Napor needs Node.js 20.19 or later, and this is ${process.version}. Install it from https://nodejs.org.`);
  }
}

/**
 * @param {Task[]} tasks
 * @param {{ changeSystem?: boolean }} [options] without `changeSystem`, a missing tool is only named
 */
export function requireTools(tasks, { changeSystem = true } = {}) {
  requireNode();
  /** @returns {Tool[]} */
  const missing = () => tasks.flatMap((task) => toolsFor[task]).filter((tool) => !tool.found());
  const installable = () => missing().some((tool) => !tool.optional || aptKnows(tool));
  if (changeSystem && canUseApt() && installable()) installWithApt(missing());
  const needed = missing().filter((tool) => !tool.optional);
  if (needed.length > 0) explain(needed);
}

/** @type {typeof requireTools} */
export function setUp(tasks, options) {
  requireTools(tasks, options);
  installPackages();
}
