import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} title @param {string} text */
const section = (title, text) => `${'='.repeat(79)}\n${title}\n${'='.repeat(79)}\n\n${text.trim()}\n`;

/** @param {string} folder */
function packageNotice(folder) {
  /** @type {{ name: string, version: string, license?: string }} */
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return section(
    `${name} ${version} (${license})`,
    files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n'),
  );
}

/** Emscripten's runtime, musl and libc++ are linked into every module. Debian gathers their licences in one file. */
function toolchainNotices() {
  const home = execFileSync('em-config', ['EMSCRIPTEN_ROOT'], {
    encoding: 'utf8',
    shell: process.platform === 'win32',
  }).trim();
  const own = {
    Emscripten: 'LICENSE',
    musl: 'system/lib/libc/musl/COPYRIGHT',
    'libc++': 'system/lib/libcxx/LICENSE.TXT',
  };
  const found = Object.entries(own).map(([name, file]) => [name, join(home, file)]);
  if (!existsSync(join(home, 'LICENSE')))
    found.push(['Emscripten and its libraries', '/usr/share/doc/emscripten/copyright']);
  return found.flatMap(([name = '', path = '']) =>
    existsSync(path) ? [section(name, readFileSync(path, 'utf8'))] : [],
  );
}

/** @param {string[]} modules the paths of all that was bundled */
export function notices(modules) {
  const folders = new Set(modules.flatMap((path) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [
    'Napor includes the following software.\n',
    ...[...folders].sort().map(packageNotice),
    section(
      'Eigen',
      'Eigen is used unchanged under the Mozilla Public License 2.0, https://mozilla.org/MPL/2.0/.\nIts source is at https://gitlab.com/libeigen/eigen.',
    ),
    ...toolchainNotices(),
  ].join('\n');
}
