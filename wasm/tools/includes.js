// What the C++ files include, read from their text. Both branches of an #if count.

import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './shell.js';

/** @typedef {{ own: string[], system: string[] }} Includes `own` are paths from the project's root */

/** @param {string} file @param {string} name */
function locate(file, name) {
  const beside = posix.join(posix.dirname(file), name);
  return existsSync(join(root, beside)) ? beside : posix.join('core', name);
}

/** @param {string} file @returns {Includes} */
export function includesOf(file) {
  const lines = [...readFileSync(join(root, file), 'utf8').matchAll(/^\s*#\s*include\s*([<"])([^>"]+)/gm)];
  /** @param {string} quote */
  const names = (quote) => lines.flatMap(([, opening, name = '']) => (opening === quote ? [name] : []));
  return { own: names('"').map((name) => locate(file, name)), system: names('<') };
}

/** The files themselves, and all that they include through the project's headers. @param {string[]} files @returns {Includes} */
export function closureOf(files) {
  const own = new Set(files);
  /** @type {Set<string>} */
  const system = new Set();
  for (const file of own) {
    const found = includesOf(file);
    for (const header of found.own) own.add(header);
    for (const header of found.system) system.add(header);
  }
  return { own: [...own].sort(), system: [...system].sort() };
}
