// Bundles the four editions: the npm package, the site, the embedding script and the one-file page.

import { createHash } from 'node:crypto';
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, runnerImport } from 'vite';
import { oneByteCyrillic } from './cyrillic.js';
import { notices } from './notices.js';
import { lightPreloading } from './preloading.js';
import { root, run } from './shell.js';

/** @import { BuildEnvironmentOptions, Plugin, Rolldown } from 'vite' */

const dist = join(root, 'dist');
const site = join(dist, 'site');
const pages = ['index.html', 'embed.html'];

/** @type {Plugin} Turns each module's file into a Base64 script that is imported on demand. */
const wasmAsScripts = {
  name: 'wasm-as-scripts',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('generated/modules.ts')
      ? code.replace(/new URL\('\.\/([\w-]+)\.wasm', import\.meta\.url\)/g, "import('base64:$1')")
      : null,
  resolveId: (id) => (id.startsWith('base64:') ? `\0${id.slice(7)}-wasm` : null),
  load(id) {
    const group = /^\0([\w-]+)-wasm$/.exec(id)?.[1];
    return group && `export default '${readFileSync(join(root, `wasm/generated/${group}.wasm`), 'base64')}';`;
  },
};

/** @type {Plugin} Gives a page the words of its own module alone. */
const cutWords = {
  name: 'cut-words',
  enforce: 'pre',
  load: (id) => (id.endsWith('wasm/words/packs.ts') ? "export * from './cut.ts';" : null),
};

/** @type {Plugin} The XLSX writer zips a large sheet in a worker, which Node lacks and a host's policy forbids. */
const zipWithoutWorker = {
  name: 'zip-without-worker',
  enforce: 'pre',
  load: (id) =>
    id.endsWith('write-excel-file/modules/zip/zipToArrayBuffer.js')
      ? "import zip from './zipToArrayBufferSync.js'; export default async (files) => zip(files);"
      : null,
};

/** @type {Record<string, Plugin[]>} */
const pluginsOf = { site: [cutWords, oneByteCyrillic, lightPreloading], embed: [cutWords, wasmAsScripts] };

/**
 * @param {string} mode
 * @param {BuildEnvironmentOptions} options
 * @param {Record<string, unknown>} [constants]
 * @returns {Promise<(Rolldown.OutputChunk | Rolldown.OutputAsset)[]>}
 */
async function bundleWith(mode, options, constants = {}) {
  // Vite goes by this and not by `mode`, and its `runnerImport` leaves it at `development`.
  process.env.NODE_ENV = 'production';
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    mode,
    root: join(root, 'web'),
    publicDir: mode === 'site' && join(root, 'public'),
    // Relative, so that the site runs from any folder of any host.
    base: './',
    plugins: [zipWithoutWorker, ...(pluginsOf[mode] ?? [wasmAsScripts])],
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    // From file:// only a classic worker starts.
    worker: { format: 'iife' },
    build: {
      target: ['es2022', 'safari15'],
      assetsInlineLimit: 0,
      emptyOutDir: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      modulePreload: { polyfill: false },
      ...options,
    },
  });
  return [result].flat().flatMap((each) => ('output' in each ? each.output : []));
}

/** One classic script. @param {string} entry @param {Record<string, unknown>} [constants] */
async function classicScript(entry, constants) {
  const lib = { entry: join(root, entry), name: 'unused', formats: /** @type {['iife']} */ (['iife']) };
  const output = await bundleWith('script', { write: false, lib }, constants);
  const code = output.flatMap((file) => (file.type === 'chunk' ? [file.code] : [])).join('');
  const css = output.flatMap((file) => (file.type === 'asset' ? [String(file.source)] : [])).join('');
  return { code, css, modules: output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])) };
}

const nodeEntries = { index: 'wasm/index.ts', files: 'wasm/files/index.ts', cli: 'wasm/cli/main.ts' };

/** @param {Record<string, string>} entries @param {BuildEnvironmentOptions} [options] */
async function bundleScripts(entries, options) {
  const entry = Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, join(root, path)]));
  await bundleWith('package', {
    outDir: join(dist, 'package'),
    lib: { entry, formats: ['es'] },
    rolldownOptions: { external: /^node:/ },
    ...options,
  });
  chmodSync(join(dist, 'package/cli.js'), 0o755);
  cpSync(join(root, 'public/catalog.schema.json'), join(dist, 'package/catalog.schema.json'));
}

/** As much of dist/package as the tests of the API load. */
export async function bundleForNode() {
  rmSync(dist, { recursive: true, force: true });
  await bundleScripts(nodeEntries, { minify: false });
}

async function bundlePackage() {
  await bundleScripts({ ...nodeEntries, element: 'web/embed/element.tsx' });
  // The element holds its styles as text.
  rmSync(join(dist, 'package/napor.css'), { force: true });
  run('tsc', ['-p', 'wasm/tsconfig.package.json']);
  cpSync(join(root, 'wasm/generated'), join(dist, 'package/types/wasm/generated'), {
    recursive: true,
    filter: (path) => statSync(path).isDirectory() || path.endsWith('.d.ts'),
  });
}

/** See web/embed/loader.ts for why these are classic scripts. */
async function bundleEmbedding() {
  const output = await bundleWith('embed', {
    write: false,
    lib: { entry: join(root, 'web/embed/element.tsx'), formats: ['cjs'] },
    rolldownOptions: { output: { entryFileNames: '[name]-[hash].js', chunkFileNames: '[name]-[hash].js' } },
  });
  const chunks = output.filter((file) => file.type === 'chunk');
  mkdirSync(join(site, 'embed'));
  for (const { fileName, code } of chunks) {
    const lazy = code.replace(
      /Promise\.resolve\(\)\.then\((?=\(\)=>(?:[\w$.]+\()?require\(["'`]\.\/([\w.-]+)["'`]\))/g,
      'loadPart("$1").then(',
    );
    const part = `function(exports,require,loadPart){"use strict";${lazy}\n}`;
    writeFileSync(
      join(site, 'embed', fileName),
      markedUtf8(`document.currentScript.dispatchEvent(new CustomEvent("napor-part",{detail:${part}}))`),
    );
  }
  const needs = Object.fromEntries(chunks.map(({ fileName, imports }) => [fileName, imports]));
  const PARTS = { entry: chunks.find((chunk) => chunk.isEntry)?.fileName, needs };
  writeFileSync(join(site, 'embed.js'), (await classicScript('web/embed/loader.ts', { PARTS })).code);
}

/** A byte-order mark makes a classic script UTF-8, where it would otherwise take the encoding of its host page. @param {string} code */
const markedUtf8 = (code) => `\ufeff${code}`;

/** Stamps a built site's pages with its version, and writes the service worker that stores it. @param {string} folder */
export async function addServiceWorker(folder) {
  /** @param {string} path */
  const hashOf = (path) =>
    `sha256-${createHash('sha256')
      .update(readFileSync(join(folder, path)))
      .digest('base64')}`;
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => statSync(join(folder, path)).isFile() && !/^(embed\/|embed\.js|sw\.js|THIRD)/.test(path))
    .sort();
  const version = createHash('sha256').update(paths.map(hashOf).join()).digest('hex').slice(0, 16);
  for (const page of pages) {
    const html = readFileSync(join(folder, page), 'utf8');
    writeFileSync(join(folder, page), html.replace(/(name="napor-build" content=")\w*/, `$1${version}`));
  }
  // Only code is held to its hash: some hosts recompress images.
  const files = paths.map((path) => [path, path.startsWith('assets/') ? hashOf(path) : '']);
  writeFileSync(
    join(folder, 'sw.js'),
    (await classicScript('web/offline/worker.ts', { SITE: { version, files } })).code,
  );
}

/** Small files compress badly, so the words that every page fetches make one file. @param {string} language */
const wordChunk = (language) => ({
  name: language,
  test: `/locales/${language}\\.ts$|/words/titles-${language}\\.js$`,
  includeDependenciesRecursively: false,
});

/** @type {Rolldown.CodeSplittingGroup} What both pages start with. Unnamed, it would be cut in two beside the words. */
const sharedChunk = {
  name: 'Calculator',
  tags: ['$initial'],
  minShareCount: 2,
  // The folders belong to one page, and act on it as they load. The two files are wanted at once by the frame alone.
  test: (id) => !/web[\\/]((app|embed|navigation|offline)[\\/]|components.styles|view.summary)|\.(css|html)/.test(id),
};

/** @type {Rolldown.CodeSplittingGroup} The site's own shell, which its later pages would otherwise cut into scraps. */
const shellChunk = {
  name: 'shell',
  tags: ['$initial'],
  test: /web[\\/](app|navigation|offline)[\\/](?!main)/,
  includeDependenciesRecursively: false,
};

/** Small files compress badly, so those that are fetched together make one. */
const companions = [
  { name: 'parts', test: /web[\\/](drawing[\\/]parts|calculators[\\/]groups)\./ },
  { name: 'plot', test: /web[\\/]components[\\/](plot|scale)\.|d3-array/ },
  {
    name: 'surge',
    test: /calculators[\\/]surge[\\/](ProtectButton|lists|figures|surge\.words)\.|drawing[\\/]Player|form[\\/]background|generated[\\/]workers/,
  },
].map((group) => ({ ...group, includeDependenciesRecursively: false }));

async function bundleSite() {
  await bundleWith('site', {
    outDir: site,
    rolldownOptions: {
      input: pages.map((page) => join(root, 'web', page)),
      // d3-array calls these as it loads, which would keep its blurs and searches in the page.
      treeshake: { manualPureFunctions: ['bisector', 'Blur2', 'shuffler'] },
      output: {
        codeSplitting: { groups: [...['en', 'ru'].map(wordChunk), sharedChunk, shellChunk, ...companions] },
      },
    },
  });
  await addServiceWorker(site);
}

/** @returns {Promise<string>} the third-party notices, since this edition holds every library */
async function bundleOneFile() {
  const { code, css, modules } = await classicScript('web/app/main.tsx');
  const text = notices(modules);
  const icon = readFileSync(join(root, 'public/icon.svg'), 'base64');
  const script = code.replace(/<(?=\/script|!--|script)/gi, '\\x3c');
  const html = readFileSync(join(root, 'web/index.html'), 'utf8')
    .replace(/\s*<(link rel="(manifest|apple-touch-icon)"|script)[^>]*>(<\/script>)?/g, '')
    .replace('/icon.svg', `data:image/svg+xml;base64,${icon}`)
    .replace('</head>', () => `<style>${css}</style></head>`)
    .replace(
      /<\/body>\s*<\/html>/,
      () => `<script>${script}</script>\n<!--\n${text.replace(/--!?>/g, '- >')}\n-->\n</body></html>`,
    );
  writeFileSync(join(dist, 'napor.html'), html);
  return text;
}

export async function bundle() {
  rmSync(dist, { recursive: true, force: true });
  await bundlePackage();
  await runnerImport(join(root, 'wasm/tools/words.ts'));
  await bundleSite();
  await bundleEmbedding();
  const text = await bundleOneFile();
  for (const folder of ['package', 'site']) writeFileSync(join(dist, folder, 'THIRD-PARTY-NOTICES.txt'), text);
}
