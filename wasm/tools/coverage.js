// The share of core/'s lines that the native cases and unit tests run.

import { execFileSync } from 'node:child_process';
import { join, relative } from 'node:path';
import { compile, nativeTests } from './cmake.js';
import { root, run } from './shell.js';

/** @typedef {{ filename: string, summary: { lines: { count: number, covered: number } } }} Covered */

const folder = join(root, 'build/coverage');

/** @param {string} name @param {Covered[]} files */
function lineOf(name, files) {
  const count = files.reduce((sum, file) => sum + file.summary.lines.count, 0);
  const covered = files.reduce((sum, file) => sum + file.summary.lines.covered, 0);
  return `${name.padEnd(18)}${((100 * covered) / count).toFixed(1).padStart(6)} %  ${covered} of ${count} lines`;
}

export function reportCoverage() {
  compile('coverage');
  const [raw, merged] = [join(folder, 'tests.profraw'), join(folder, 'tests.profdata')];
  // Random inputs reach many lines and assert no figure of them, so they would flatter the share.
  run(nativeTests('coverage'), ['~[random]'], { LLVM_PROFILE_FILE: raw });
  run('llvm-profdata', ['merge', '-sparse', raw, '-o', merged]);

  const args = [nativeTests('coverage'), `-instr-profile=${merged}`, `-compilation-dir=${folder}`, join(root, 'core')];
  run('llvm-cov', ['show', '-format=html', `-output-dir=${join(folder, 'html')}`, ...args]);
  const summary = execFileSync('llvm-cov', ['export', '-summary-only', ...args], { cwd: root, encoding: 'utf8' });
  /** @type {Covered[]} */
  const files = JSON.parse(summary).data[0].files;
  /** @param {Covered} file */
  const layerOf = (file) => relative(root, file.filename).split(/[\\/]/).slice(0, 2).join('/');
  for (const layer of new Set(files.map(layerOf))) {
    console.log(
      lineOf(
        layer,
        files.filter((file) => layerOf(file) === layer),
      ),
    );
  }
  console.log(`${lineOf('core', files)}\nLine by line: build/coverage/html/index.html`);
}
