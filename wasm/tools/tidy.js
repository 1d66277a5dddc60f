// clang-tidy over the C++ sources. A source that has passed is read again only when something that it depends on changes.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { forgetOld, hashOf, recall, remember } from './cache.js';
import { configure } from './cmake.js';
import { closureOf } from './includes.js';
import { findClangTidy } from './setup.js';
import { fail, filesIn, root, runEach } from './shell.js';

/** @typedef {{ file: string, flags: string[], own: string[], system: string[] }} Source */

const folder = 'build/tidy';

/** @param {string} program @param {string[]} args @param {string} [input] */
const outputOf = (program, args, input) =>
  execFileSync(program, args, { cwd: root, input, encoding: 'utf8', maxBuffer: Infinity });

/** @param {string} file */
const textOf = (file) => readFileSync(join(root, file), 'utf8');

/** What CMake gives each file to find its headers and define its macros. Warnings are left to the compilers. */
function nativeFlags() {
  configure('tidy');
  outputOf('cmake', ['--build', folder, '--target', 'build.ninja']);
  /** @type {unknown} */
  const database = JSON.parse(textOf(`${folder}/compile_commands.json`));
  return new Map(
    /** @type {{ file: string, command: string }[]} */ (database).map(({ file, command }) => {
      const words = (command.match(/(?:\\.|"(?:\\.|[^"])*"|\S)+/g) ?? []).map((word) => word.replace(/\\(.)|"/g, '$1'));
      const kept = words.filter((word, index) => /^-(D|I|isystem)/.test(word) || words[index - 1] === '-isystem');
      return [relative(root, file).replaceAll('\\', '/'), kept.map((word) => word.replace(root, ''))];
    }),
  );
}

/** @returns {Source[]} */
function allSources() {
  const native = nativeFlags();
  // The bindings are built by Emscripten alone, so they are read with its target and headers.
  const emscripten = [...outputOf('em++', ['--cflags']).trim().split(/\s+/), '-Icore'].filter(
    (word, index, words) => word !== '-mllvm' && words[index - 1] !== '-mllvm',
  );
  return filesIn(['tests', 'wasm/bindings', 'core'], /\.cpp$/).map((file) => {
    const flags = file.startsWith('wasm/') ? emscripten : (native.get(file) ?? fail(`CMake does not build ${file}.`));
    return { file, flags: ['-std=c++20', ...flags], ...closureOf([file]) };
  });
}

/** A named header stands for the sources that include it. @param {Source[]} sources @param {string[]} args */
function chosenAmong(sources, args) {
  if (args.length === 0) return sources;
  const changed = () =>
    outputOf('git', ['diff', '--name-only', 'HEAD']) + outputOf('git', ['ls-files', '--others', '--exclude-standard']);
  /** @param {string} path @returns {(source: Source) => boolean} */
  const reads = (path) => (source) => source.own.some((file) => file === path || file.startsWith(`${path}/`));
  const paths = args.flatMap((arg) => {
    if (arg === '--changed') return changed().split('\n').filter(Boolean);
    const path = relative(root, resolve(arg)).replaceAll('\\', '/');
    return sources.some(reads(path)) ? path : fail(`No C++ source is, or includes, ${arg}.`);
  });
  return sources.filter((source) => paths.some((path) => reads(path)(source)));
}

/** @param {string[]} headers */
const includeLines = (headers) =>
  headers.map((header) => `#if __has_include(<${header}>)\n#include <${header}>\n#endif\n`).join('');

/**
 * A key holds the text of the source and of all that it includes, its flags, the configuration and the tool's version.
 * @param {string} tool
 * @param {string} compiler
 */
function keyMaker(tool, compiler) {
  const settings = [outputOf(tool, ['--version']).replace(/Host CPU.*/, ''), textOf('.clang-tidy')];
  /** @type {Map<string, string>} */
  const expanded = new Map();
  /** @param {string} header @param {string[]} flags */
  function systemHash(header, flags) {
    const name = [header, ...flags].join(' ');
    const expand = () => outputOf(compiler, [...flags, '-E', '-P', '-w', '-x', 'c++', '-'], includeLines([header]));
    const hash = expanded.get(name) ?? hashOf([expand()]);
    expanded.set(name, hash);
    return hash;
  }
  return (/** @type {Source} */ { file, flags, own, system }) =>
    hashOf([...settings, file, ...flags, ...own.map(textOf), ...system.map((header) => systemHash(header, flags))]);
}

/** The headers that take long to read. */
const heavy = /^(algorithm|cmath|functional|optional|span|string|vector|catch2\/.*|nlohmann\/.*)$/;

/**
 * Each source gets only headers that it includes itself. The builds precompile one set for all, which would let a
 * forgotten #include pass, so this is where one is found.
 * @param {Source[]} sources
 * @param {string} compiler
 * @returns {Promise<Map<Source, string[]>>} the flags that make a source use its precompiled header
 */
async function precompile(sources, compiler) {
  /** @type {Map<string, Source[]>} */
  const byHeader = new Map();
  // A macro that a source defines may change what a header holds.
  for (const source of sources.filter(({ own }) => !own.some((file) => /^#define/m.test(textOf(file))))) {
    const text = `// ${source.flags.join(' ')}\n${includeLines(source.system.filter((header) => heavy.test(header)))}`;
    byHeader.set(text, [...(byHeader.get(text) ?? []), source]);
  }
  const worthwhile = [...byHeader].filter(([, users]) => users.length > 2);
  const place = join(folder, 'headers');
  mkdirSync(join(root, place), { recursive: true });
  await runEach(
    compiler,
    worthwhile.map(([text, [user]], index) => {
      writeFileSync(join(root, place, `${index}.hpp`), text);
      const files = [join(place, `${index}.hpp`), '-o', join(place, `${index}.pch`)];
      return { args: [...(user?.flags ?? []), '-fpch-instantiate-templates', '-x', 'c++-header', ...files] };
    }),
  );
  return new Map(
    worthwhile.flatMap(([, users], index) =>
      users.map((user) => [user, ['-include-pch', join(place, `${index}.pch`)]]),
    ),
  );
}

/** @param {string[]} args files, folders or `--changed`; with none, every source */
export async function tidy(args) {
  const tool = findClangTidy() ?? fail('clang-tidy is not installed.');
  // Only the compiler of the same version writes a precompiled header that the tool can read.
  const compiler = join(dirname(realpathSync(tool)), process.platform === 'win32' ? 'clang++.exe' : 'clang++');
  if (!existsSync(compiler)) fail(`Install the clang++ that belongs beside ${realpathSync(tool)}.`);

  const keyOf = keyMaker(tool, compiler);
  const chosen = chosenAmong(allSources(), args).map((source) => ({ source, key: keyOf(source) }));
  const stale = chosen.filter(({ key }) => !recall(key));
  console.log(`clang-tidy: ${stale.length} to read, and ${chosen.length - stale.length} unchanged since they passed.`);
  forgetOld();
  const precompiled = await precompile(
    stale.map(({ source }) => source),
    compiler,
  );
  await runEach(
    tool,
    stale.map(({ source, key }) => ({
      args: ['--quiet', source.file, '--', ...source.flags, ...(precompiled.get(source) ?? [])],
      // A file may be saved while the run goes on.
      onSuccess: () => keyOf(source) === key && remember(key, source.file),
    })),
  );
}
