// Results kept by the hash of what they were made from, in the user's cache folder, so that checkouts share them.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'napor');
const keptFor = 30 * 24 * 3600 * 1000;

/** @param {(string | Uint8Array)[]} parts */
export function hashOf(parts) {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex');
}

/** @param {string} key */
export const recall = (key) => (existsSync(join(folder, key)) ? readFileSync(join(folder, key)) : undefined);

/** @param {string} key @param {string | Uint8Array} content */
export function remember(key, content) {
  // Renamed into place, so that another process never reads a part of it.
  const draft = join(folder, `${key}.${process.pid}`);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(draft, content);
    renameSync(draft, join(folder, key));
  } catch (error) {
    // An install may run with a home folder that is read-only.
    console.warn(`Not cached: ${String(error)}`);
  }
}

export function forgetOld() {
  for (const key of existsSync(folder) ? readdirSync(folder) : []) {
    const written = statSync(join(folder, key), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (written < Date.now() - keptFor) rmSync(join(folder, key), { force: true });
  }
}
