// A copy of the checkout under build/, in which a file can be altered, built and tested.

import { spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './shell.js';

const notSource = /^(build|dist|node_modules|\.git|wasm[\\/]generated)$/;

/** @param {string} top @param {string} [path] @returns {string[]} */
function sourcesIn(top, path = '') {
  if (notSource.test(path)) return [];
  if (!statSync(join(top, path)).isDirectory()) return [path];
  return readdirSync(join(top, path)).flatMap((name) => sourcesIn(top, join(path, name)));
}

/** Those still running, each the head of a process group. @type {Set<number>} */
const running = new Set();

/** @param {number} pid */
function stop(pid) {
  if (running.delete(pid)) process.kill(-pid, 'SIGKILL');
}

export const stopAll = () => running.forEach(stop);

export class Scratch {
  /** Only files that differ are written, so the builds of an earlier run stay good. @param {string} name */
  constructor(name) {
    this.folder = join(root, 'build/mutants', name);
    mkdirSync(this.folder, { recursive: true });
    const sources = new Set(sourcesIn(root));
    for (const file of sourcesIn(this.folder)) if (!sources.has(file)) rmSync(join(this.folder, file));
    for (const file of sources) this.write(file, readFileSync(join(root, file)));
    const packages = join(this.folder, 'node_modules');
    if (!existsSync(packages)) symlinkSync(join(root, 'node_modules'), packages);
  }

  /** @param {string} file */
  read(file) {
    return readFileSync(join(this.folder, file), 'utf8');
  }

  /** @param {string} file @param {string | Buffer} content */
  write(file, content) {
    const path = join(this.folder, file);
    if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }

  /**
   * Runs a shell command in the copy. One that outlasts its time is stopped with all its children, and has failed.
   * @param {string} command @param {number} [seconds]
   * @returns {Promise<{ ok: boolean, output: string, seconds: number }>}
   */
  run(command, seconds = 3600) {
    const started = Date.now();
    const child = spawn(command, { cwd: this.folder, shell: true, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const { pid } = child;
    if (pid === undefined) throw new Error(`Could not start: ${command}`);
    running.add(pid);
    const timer = setTimeout(() => stop(pid), 1000 * seconds);
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output = (output + text).slice(-8000)));
    return new Promise((resolve) => {
      child.on('close', (status) => {
        clearTimeout(timer);
        running.delete(pid);
        resolve({ ok: status === 0, output, seconds: (Date.now() - started) / 1000 });
      });
    });
  }
}
