// Writes wasm/generated/: the compiled modules, and the TypeScript that their declarations imply.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runnerImport } from 'vite';
import { withLikeAfterLike } from './order.js';
import { codeOf, withOneSegment } from './segments.js';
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

/** @typedef {{ id: string, file: string }} Module its id is its group's, then perhaps a number, then perhaps `-simd` */
/** @typedef {Module & { calculators: Description[] }} Described */

/** A `-simd` module holds the same calculators as its plain twin. @param {Module} module */
const isPlain = ({ id }) => !id.endsWith('-simd');

/** The calculators that may run long. A module that holds one gets a worker. */
const longRunning = [
  'surge-simulation',
  'surge-protection',
  'network',
  'network-surge',
  'heating-system',
  'route',
  'sewer-line',
  'valve-surge',
];

/** Most modules have the very same script, and share the first one's. @param {Module[]} modules @param {string} id */
function scriptOf(modules, id) {
  const read = (/** @type {string} */ name) => readFileSync(join(generated, `${name}.js`), 'utf8');
  return modules.find((other) => read(other.id) === read(id))?.id ?? id;
}

/** @param {Described[]} modules */
function writeWorkers(modules) {
  const heavy = modules.flatMap(({ id, calculators }) =>
    calculators.some((calculator) => longRunning.includes(calculator.id)) ? [id] : [],
  );
  for (const name of new Set(heavy.map((id) => scriptOf(modules, id)))) {
    const source = `import { serve } from '../worker.ts';\nimport create from './${name}.js';\n\nserve(create);\n`;
    writeFileSync(join(generated, `${name}.worker.ts`), banner + source);
  }
  const entries = heavy.map((id) => `'${id}': () => import('./${scriptOf(modules, id)}.worker.ts?worker&inline'),`);
  const type = 'Partial<Record<string, () => Promise<{ default: new () => Worker }>>>';
  writeFileSync(join(generated, 'workers.ts'), `${banner}export const workers: ${type} = ${record(entries)};\n`);
}

/** @param {string} built @param {string} id */
function copyModule(built, id) {
  writeFileSync(join(generated, `${id}.wasm`), withOneSegment(readFileSync(join(built, `${id}.wasm`))));
  // We hand the script its bytes. Left in, its own ways to find them would have bundlers ship each module twice.
  const script = readFileSync(join(built, `${id}.js`), 'utf8')
    .replace(/new URL\(["'][\w-]+\.wasm["'],\s*import\.meta\.url\)/g, '""')
    .replaceAll('import.meta.url', '""')
    .replaceAll(`"${id}.wasm"`, '""')
    // With its one call gone, the minifier drops the code that fetches.
    .replace(/\binstantiateAsync\(\)\.catch\(readyPromiseReject\)/, '');
  writeFileSync(join(generated, `${id}.js`), script);
}

/** @param {string} built @returns {Module[]} in the order of their calculators */
function releaseModules(built) {
  const ids = readdirSync(built).flatMap((file) => (file.endsWith('.wasm') ? [file.slice(0, -5)] : []));
  for (const id of ids) copyModule(built, id);
  return ids.sort().map((id) => ({ id, file: `${id}.wasm` }));
}

/** The quick build has one module, and each group is an instance of it. @param {string} built @returns {Module[]} */
function quickModules(built) {
  copyModule(built, 'whole');
  const folder = join(root, 'core/calculators');
  const groups = readdirSync(folder).filter((name) => existsSync(join(folder, name, 'group.hpp')));
  return groups.sort().map((id, index) => {
    const start = `(options) => create(options).then((bindings) => (bindings.chooseGroup(${index}), bindings))`;
    writeFileSync(join(generated, `${id}.js`), `import create from './whole.js';\n\nexport default ${start};\n`);
    return { id, file: 'whole.wasm' };
  });
}

/** @param {string} id */
function declareModule(id) {
  writeFileSync(
    join(generated, `${id}.d.ts`),
    `import type { CreateBindings } from '../core.ts';\n\ndeclare const create: CreateBindings;\nexport default create;\n`,
  );
}

/** @param {Described[]} modules */
function modulesSource(modules) {
  const entries = modules.map(
    ({ id, file }) =>
      `'${id}': { script: () => import('./${scriptOf(modules, id)}.js'), wasm: () => new URL('./${file}', import.meta.url) },`,
  );
  const holders = modules
    .filter(isPlain)
    .flatMap(({ id, calculators }) => calculators.map((calculator) => ({ calculator: calculator.id, id })));
  return `export const modules = ${record(entries)};

export type ModuleId = keyof typeof modules;
export type GroupId = Exclude<ModuleId, \`\${string}-\${string}\`>;

export const groupOf = ${record(holders.map(({ calculator, id }) => `'${calculator}': '${id.split('-')[0]}',`))} as const;

/** Where a calculator is not in the module that bears its group's name. */
export const heldApart: Partial<Record<keyof typeof groupOf, ModuleId>> = {
${holders.flatMap(({ calculator, id }) => (id.includes('-') ? [`'${calculator}': '${id}',`] : [])).join('\n')}
};
`;
}

/** Rewrites the modules in the form in which they travel. @param {Module[]} modules */
async function splitModules(modules) {
  /** @type {{ module: typeof import('../streams.ts') }} */
  const { module: streams } = await runnerImport(join(root, 'wasm/streams.ts'));
  for (const { file } of modules) {
    const bytes = withLikeAfterLike(readFileSync(join(generated, file)));
    const { from, to } = codeOf(bytes);
    writeFileSync(join(generated, file), streams.splitStreams(bytes, from, to));
  }
}

/** @param {string} built the folder of the linked modules */
export async function generate(built) {
  rmSync(generated, { recursive: true, force: true });
  mkdirSync(generated);
  /** @type {{ module: typeof import('../core.ts') }} */
  const { module } = await runnerImport(join(root, 'wasm/core.ts'));
  const quick = existsSync(join(built, 'whole.wasm'));
  const linked = quick ? quickModules(built) : releaseModules(built);

  const modules = await Promise.all(
    linked.map(async ({ id, file }) => {
      declareModule(id);
      /** @type {{ default: import('../core.ts').CreateBindings }} */
      const script = await import(pathToFileURL(join(generated, `${id}.js`)).href);
      const core = await module.Core.start(script.default, readFileSync(join(generated, file)));
      return { id, file, calculators: core.describe(), quantities: Object.keys(core.quantities()) };
    }),
  );

  if (!quick) await splitModules(modules);

  const types = `export type QuantityId = ${union(modules[0]?.quantities ?? [])};

export interface Calculators ${record(modules.filter(isPlain).flatMap(({ calculators }) => calculators.map(shapeOf)))}

export type CalculatorId = keyof Calculators;
`;
  writeFileSync(join(generated, 'calculators.ts'), banner + types);
  writeWorkers(modules);
  writeFileSync(join(generated, 'modules.ts'), banner + modulesSource(modules));
}
