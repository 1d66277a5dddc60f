// Writes wasm/generated/words as it is imported: for each module, only the words that its calculators' pages can show.
// The core returns an id as a view of its own data, so a module that does not hold an id cannot return it.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { moduleOf } from '../modules.ts';
import { calculatorIds } from '../napor.ts';
import { joinStreams } from '../streams.ts';
import fileWords from '../words/en/methods/files.ts';
import { loadVocabulary } from '../words/packs.ts';
import type { Vocabulary, Words } from '../words/vocabulary.ts';
import { dataOf } from './segments.js';
import { filesIn, root } from './shell.js';

const read = (file: string): string => readFileSync(join(root, file), 'utf8');

const scripts = filesIn(
  ['web', 'wasm'],
  /^(?!wasm\/(generated|tools|cli|words\/\w+)\/|wasm\/files\/(table\/(former-labels|other-names)|survey|lines|catalog|product-names)).*\.tsx?$/,
);

/** Every name in the scripts that these calculators' pages may run: all but those of other views. */
function namesInScripts(calculators: string[]): Set<string> {
  const files = new Set(
    scripts.filter((file) => !/^web\/calculators\/.*\//.test(file) || calculators.includes(basename(file, '.tsx'))),
  );
  for (const file of files) {
    for (const [, path = ''] of read(file).matchAll(/'(\.\.?\/[\w./-]+)'/g)) {
      const imported = posix.join(file, '..', path);
      if (scripts.includes(imported)) files.add(imported);
    }
  }
  const text = [...files].map(read).join('\n');
  return new Set([...(text.match(/[\w-]+/g) ?? []), ...(text.match(/\w+/g) ?? [])]);
}

/** The linker lets one string be the end of another, so only an id's end is sure. */
function holds(data: string, id: string): boolean {
  for (let at = data.indexOf(id); at >= 0; at = data.indexOf(id, at + 1)) {
    if (!/[A-Za-z]/.test(data.charAt(at + id.length))) return true;
  }
  return false;
}

/** Without the tables that are left empty. */
function cutTables(
  tables: Record<string, Words>,
  keeps: (table: string, id: string) => boolean,
): Record<string, Words> {
  const kept = Object.entries(tables).flatMap(([table, words]) => {
    const entries = Object.entries(words).filter(([id]) => keeps(table, id));
    return entries.length > 0 ? [[table, Object.fromEntries(entries)] as const] : [];
  });
  return Object.fromEntries(kept);
}

/** Their ids are not all written whole in a module or a script. */
const keptWhole = ['units', 'words', 'standings'];

/** The entries that can be shown. The titles come with the site's shell, and the faults of files with their readers. */
function cut({ choices, ...sections }: Vocabulary, shown: (id: string) => boolean): object {
  const pack = cutTables(sections, (section, id) => {
    if (section === 'titles' || ((section === 'errors' || section === 'names') && id in fileWords[section]))
      return false;
    return keptWhole.includes(section) || shown(id);
  });
  // A sentence may word a choice of a field that the module lacks, as `{kind:@field}`.
  const sentences = JSON.stringify(pack);
  const chosen = (field: string): boolean => shown(field) || sentences.includes(`:@${field}}`);
  return {
    ...pack,
    choices: cutTables(
      choices,
      (field, id) => chosen(field) && (shown(id) || field === 'range' || field === 'material'),
    ),
  };
}

const folder = join(root, 'wasm/generated/words');
mkdirSync(folder, { recursive: true });

for (const module of new Set(calculatorIds.map((id) => moduleOf(id, false)))) {
  const calculators = calculatorIds.filter((id) => moduleOf(id, false) === module);
  const names = namesInScripts(calculators);
  const file = [module, 'whole'].map((name) => join(folder, `../${name}.wasm`)).find(existsSync)!;
  const data = new TextDecoder().decode(dataOf(joinStreams(new Uint8Array(readFileSync(file)))));
  for (const language of ['en', 'ru'] as const) {
    const pack = cut(await loadVocabulary(language, calculators), (id) => names.has(id) || holds(data, id));
    writeFileSync(join(folder, `${module}-${language}.js`), `export default ${JSON.stringify(pack)};\n`);
  }
}

for (const language of ['en', 'ru'] as const) {
  const { titles } = await loadVocabulary(language, []);
  writeFileSync(join(folder, `titles-${language}.js`), `export default ${JSON.stringify({ titles })};\n`);
}
