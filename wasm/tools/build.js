import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from './cmake.js';
import { filesIn, root } from './shell.js';

const stamp = join(root, 'dist/.sources');

/** @param {string[]} files */
function hashOf(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/**
 * Compiles the core, then writes wasm/generated and dist, unless those were made from the very same files.
 * @param {'wasm' | 'quick'} name
 * @param {'bundle' | 'bundleForNode'} how
 */
async function buildWith(name, how) {
  compile(name);
  const modules = `build/${name}/modules`;
  const folders = [modules, 'wasm', 'public', ...(how === 'bundle' ? ['web'] : [])];
  const files = filesIn(folders, /^(?!wasm\/generated).*\.\w+$/);
  const sources = `${how} ${hashOf([...files, 'package-lock.json', 'tsconfig.json'])}`;
  const generated = existsSync(join(root, 'wasm/generated/modules.ts'));
  if (generated && existsSync(stamp) && readFileSync(stamp, 'utf8') === sources) return;
  // Imported late, because they need packages that the set-up may only just have installed.
  const [{ generate }, bundlers] = await Promise.all([import('./generate.js'), import('./bundle.js')]);
  await generate(join(root, modules));
  await bundlers[how]();
  writeFileSync(stamp, sources);
}

/** Writes dist/package, dist/site and dist/napor.html. */
export const build = () => buildWith('wasm', 'bundle');

/** For tests alone: the modules are large and less optimised. @param {{ pages: boolean }} options */
export const buildQuickly = ({ pages }) => buildWith('quick', pages ? 'bundle' : 'bundleForNode');
