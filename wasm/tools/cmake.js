// The CMake builds, each in its own folder of build/.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { findProgram, root, run } from './shell.js';

/** With no build type, the flags given here and in core/CMakeLists.txt stand alone. @param {string} flags */
const withFlags = (flags) => ['-DCMAKE_BUILD_TYPE=None', `-DCMAKE_CXX_FLAGS=${flags}`];

// Clang compiles under the sanitizers in half of GCC's time.
const clang = '-DCMAKE_CXX_COMPILER=clang++';
const sanitized = [clang, '-DNAPOR_SANITIZE=ON'];
const counting = '-fprofile-instr-generate -fcoverage-mapping -fcoverage-compilation-dir=.';

// A new warning of a newer compiler must not break the install of someone who only depends on the package.
const installer = process.env.npm_lifecycle_event === 'prepare' ? process.env.npm_config_local_prefix : undefined;
const forDependent = installer !== undefined && installer !== resolve(root);

const builds = {
  wasm: { emscripten: true, options: [...withFlags(''), `-DNAPOR_WERROR=${forDependent ? 'OFF' : 'ON'}`] },
  quick: { emscripten: true, options: ['-DNAPOR_QUICK=ON', ...withFlags('-O1')] },
  native: { emscripten: false, options: [...sanitized, ...withFlags('-g1')] },
  fuzz: { emscripten: false, options: [...sanitized, ...withFlags('-O1 -g1 -fsanitize=fuzzer-no-link')] },
  // A mutant may well leave a variable unused.
  plain: { emscripten: false, options: [clang, ...withFlags('-O0'), '-DNAPOR_WERROR=OFF'] },
  coverage: { emscripten: false, options: [clang, ...withFlags(counting)] },
  bench: { emscripten: false, options: [] },
  tidy: { emscripten: false, options: [clang, ...withFlags('')] },
  dependent: { emscripten: false, options: withFlags('-pipe') },
};

/** @typedef {keyof typeof builds} Build */

// Debian's em++ starts whichever python3 comes first. A version manager's stand-in takes longer than many a file does.
if (findProgram('em++') === '/usr/bin/em++' && existsSync('/usr/bin/python3')) {
  process.env.EMSDK_PYTHON ??= '/usr/bin/python3';
}

/** Starts afresh when the options have changed. After that, Ninja runs CMake again as needed. @param {Build} name */
export function configure(name) {
  const { emscripten, options } = builds[name];
  const folder = `build/${name}`;
  const stamp = join(root, folder, 'options.txt');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === options.join('\n')) return;
  rmSync(join(root, folder), { recursive: true, force: true });
  mkdirSync(join(root, folder), { recursive: true });
  const source = name === 'dependent' ? 'tests/package/cmake' : '.';
  const args = ['-S', source, '-B', folder, '-G', 'Ninja', '--log-level=WARNING', ...options];
  if (emscripten) run('emcmake', ['cmake', ...args]);
  else run('cmake', args);
  writeFileSync(stamp, options.join('\n'));
}

/** @param {Build} name @param {string} [target] */
export function compile(name, target = 'all') {
  configure(name);
  run('cmake', ['--build', `build/${name}`, '--target', target, '--parallel', String(availableParallelism())]);
}

/** @param {Build} name */
export const nativeTests = (name) => join('build', name, 'tests/core/napor_tests');
