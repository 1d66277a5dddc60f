// CMake runs each release link through this: `node link.js em++ …`. It does for a link what ccache does for a
// compilation, which spares an install from git the optimising of modules that have been linked before.

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, delimiter } from 'node:path';
import { forgetOld, hashOf, recall, remember } from './cache.js';

const [linker = '', ...args] = process.argv.slice(2);
const script = args[args.indexOf('-o') + 1] ?? '';
const outputs = [script, script.replace(/\.js$/, '.wasm')];

// From -O2 up, Debian's emcc runs a script that needs Debian's node-acorn, which only Debian's own Node finds unaided.
const debianModules = ['/usr/share/nodejs', '/usr/lib/nodejs'].filter((folder) => existsSync(`${folder}/acorn`));
const env = debianModules.length > 0 ? { ...process.env, NODE_PATH: debianModules.join(delimiter) } : process.env;
const options = { env, shell: process.platform === 'win32' };

/** A file counts by its content, wherever the checkout is. @param {string} arg */
const contentOf = (arg) =>
  arg !== script && statSync(arg, { throwIfNoEntry: false })?.isFile() ? readFileSync(arg) : arg;

const version = execFileSync(linker, ['--version'], options);
const key = hashOf([version, process.env.EMCC_CFLAGS ?? '', ...args.map(contentOf)]);
/** @param {string} output */
const keyOf = (output) => `${key}-${basename(output)}`;

// The objects that a response file names are not in the key.
const known = outputs.map((output) => (args.some((arg) => arg.startsWith('@')) ? undefined : recall(keyOf(output))));
if (known.every((content) => content !== undefined)) {
  known.forEach((content, index) => writeFileSync(outputs[index] ?? '', content));
} else {
  const { status } = spawnSync(linker, args, { ...options, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  forgetOld();
  for (const output of outputs) remember(keyOf(output), readFileSync(output));
}
