// Writes wasm/generated/: the compiled modules, and the TypeScript that their declarations imply.

import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runnerImport } from 'vite';
import { root } from './shell.js';

/** @import { Description, Field, Output, Term } from '../types.ts' */

const generated = join(root, 'wasm/generated');
const banner = '// Generated from the declarations in core/calculators by wasm/tools/generate.js.\n\n';

/** @param {string[]} words */
const union = (words) => words.map((word) => `'${word}'`).join(' | ') || 'never';

/** @param {string[]} members */
const record = (members) => (members.length > 0 ? `{\n${members.join('\n')}\n}` : 'Record<string, never>');

/** @param {Term} term */
const unitComment = (term) =>
  term.unit ? `/** ${term.quantity}, ${term.unit === '1' ? 'a fraction' : term.unit} */\n` : '';

/** @param {Term & Partial<Field>} term @param {boolean} asGiven a caller may write a number as text @returns {string} */
function typeOf(term, asGiven) {
  if (term.type === 'number') return asGiven ? 'number | string' : 'number';
  if (term.type === 'list') return `${asGiven ? 'readonly ' : ''}${fieldsType(term.columns ?? [], asGiven)}[]`;
  if (term.choices) return union(term.choices);
  return term.type === 'boolean' ? 'boolean' : 'string';
}

/** @param {Field[]} fields @param {boolean} asGiven */
function fieldsType(fields, asGiven) {
  return record(
    fields.map((field) => {
      const always = !field.when && (field.required || (!asGiven && field.default !== undefined));
      return `${unitComment(field)}${field.id}${always ? '' : '?'}: ${typeOf(field, asGiven)};`;
    }),
  );
}

/** @param {Output[]} outputs */
const outputsType = (outputs) =>
  record(outputs.map((term) => `${unitComment(term)}${term.id}${term.optional ? '?' : ''}: ${typeOf(term, false)};`));

/** @param {Description} calculator */
const shapeOf = (calculator) =>
  `'${calculator.id}': ${record([
    `inputs: ${fieldsType(calculator.inputs, true)};`,
    `used: ${fieldsType(calculator.inputs, false)};`,
    `values: ${outputsType(calculator.outputs)};`,
    `checks: ${union(calculator.checks)};`,
    `tables: ${record(calculator.tables.map((table) => `${table.id}?: ${outputsType(table.columns)}[];`))};`,
    `series: ${record(calculator.series.map((term) => `${unitComment(term)}${term.id}?: Float64Array;`))};`,
  ])};`;

/** A `-simd` module holds the same calculators as its plain twin. @param {{ group: string }} module */
const isPlain = ({ group }) => !group.endsWith('-simd');

/** A module with long calculations gets a worker. @param {string[]} names */
function writeWorkers(names) {
  const heavy = names.filter((name) => /^(surge|network|heating|route)/.test(name));
  for (const name of heavy) {
    const source = `import { serve } from '../worker.ts';\nimport create from './${name}.js';\n\nserve(create);\n`;
    writeFileSync(join(generated, `${name}.worker.ts`), banner + source);
  }
  const entries = heavy.map((name) => `'${name}': () => import('./${name}.worker.ts?worker&inline'),`);
  const type = 'Partial<Record<string, () => Promise<{ default: new () => Worker }>>>';
  writeFileSync(join(generated, 'workers.ts'), `${banner}export const workers: ${type} = ${record(entries)};\n`);
}

/** @param {string} built @param {string} group */
function copyModule(built, group) {
  copyFileSync(join(built, `${group}.wasm`), join(generated, `${group}.wasm`));
  // We hand the script its bytes. Left in, its own ways to find them would have bundlers ship each module twice.
  const script = readFileSync(join(built, `${group}.js`), 'utf8')
    .replace(/new URL\(["'][\w-]+\.wasm["'],\s*import\.meta\.url\)/g, '""')
    .replaceAll('import.meta.url', '""');
  writeFileSync(join(generated, `${group}.js`), script);
}

/** @typedef {{ group: string, file: string }} Module */

/** @param {string} built @returns {Module[]} */
function releaseModules(built) {
  const names = readdirSync(built).flatMap((file) => (file.endsWith('.wasm') ? [file.slice(0, -5)] : []));
  for (const name of names) copyModule(built, name);
  return names.map((group) => ({ group, file: `${group}.wasm` }));
}

/** The quick build has one module, and each group is an instance of it. @param {string} built @returns {Module[]} */
function quickModules(built) {
  copyModule(built, 'whole');
  const folder = join(root, 'core/calculators');
  const names = readdirSync(folder).filter((name) => existsSync(join(folder, name, 'group.hpp')));
  return names.sort().map((group, index) => {
    const start = `(options) => create(options).then((bindings) => (bindings.chooseGroup(${index}), bindings))`;
    writeFileSync(join(generated, `${group}.js`), `import create from './whole.js';\n\nexport default ${start};\n`);
    return { group, file: 'whole.wasm' };
  });
}

/** @param {string} group */
function declareModule(group) {
  writeFileSync(
    join(generated, `${group}.d.ts`),
    `import type { CreateBindings } from '../core.ts';\n\ndeclare const create: CreateBindings;\nexport default create;\n`,
  );
}

/** @param {(Module & { calculators: Description[] })[]} groups */
function modulesSource(groups) {
  const entries = groups.map(
    ({ group, file }) =>
      `'${group}': { script: () => import('./${group}.js'), wasm: () => new URL('./${file}', import.meta.url) },`,
  );
  const owners = groups
    .filter(isPlain)
    .flatMap(({ group, calculators }) => calculators.map(({ id }) => `'${id}': '${group}',`));
  return `export const modules = ${record(entries)};

export type ModuleId = keyof typeof modules;
export type GroupId = Exclude<ModuleId, \`\${string}-simd\`>;

export const groupOf = ${record(owners)} as const;
`;
}

/** @param {string} built the folder of the linked modules */
export async function generate(built) {
  rmSync(generated, { recursive: true, force: true });
  mkdirSync(generated);
  /** @type {{ module: typeof import('../core.ts') }} */
  const { module } = await runnerImport(join(root, 'wasm/core.ts'));
  const modules = existsSync(join(built, 'whole.wasm')) ? quickModules(built) : releaseModules(built);

  const groups = await Promise.all(
    modules.map(async ({ group, file }) => {
      declareModule(group);
      /** @type {{ default: import('../core.ts').CreateBindings }} */
      const script = await import(pathToFileURL(join(generated, `${group}.js`)).href);
      const core = await module.Core.start(script.default, readFileSync(join(generated, file)));
      return { group, file, calculators: core.describe(), quantities: Object.keys(core.quantities()) };
    }),
  );

  const types = `export type QuantityId = ${union(groups[0]?.quantities ?? [])};

export interface Calculators ${record(groups.filter(isPlain).flatMap(({ calculators }) => calculators.map(shapeOf)))}

export type CalculatorId = keyof Calculators;
`;
  writeFileSync(join(generated, 'calculators.ts'), banner + types);
  writeWorkers(modules.map(({ group }) => group));
  writeFileSync(join(generated, 'modules.ts'), banner + modulesSource(groups));
}
