// Asks of the tests whether they would notice a wrong line. The options are in docs/testing.md.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { nativeTests } from './cmake.js';
import { applied, mutantsIn, namedMutants } from './mutants.js';
import { Scratch, stopAll } from './scratch.js';
import { fail, root } from './shell.js';

/** @typedef {import('./mutants.js').Mutant} Mutant */
/** @typedef {{ build: string, suites: { name: string, command: string, seconds?: number }[] }} Stage */
/** @typedef {{ mutant: Mutant, killedBy: string | undefined }} Outcome */

const leastKilledShare = 0.9;
const survivorsFile = join(root, 'build/mutants/survivors.json');

/** A mutant's endless loop may allocate as it goes, so its memory is capped where the shell can do that. */
const natively = `ulimit -v 2000000; ${nativeTests('plain')} --abort`;
const vitest = 'node_modules/.bin/vitest run --bail 1';

/** @type {Stage} */
const native = {
  build: `node --input-type=module -e "(await import('./wasm/tools/cmake.js')).compile('plain')"`,
  suites: [
    { name: 'the cases, natively', command: `${natively} '[cases]'` },
    { name: 'the native unit tests', command: `${natively} '~[cases]~[random]'` },
  ],
};

/**
 * The pin comes last, so that the tally shows how many die of a change alone. The tests of the mutants' list and of
 * the reference page are left out: they would notice the edit, and not the fault.
 * @type {Stage}
 */
const throughWasm = {
  build: 'node wasm/tools/tasks.js check --build-only',
  suites: [
    { name: 'the cases’ working, through wasm', command: `${vitest} tests/api/cases.test.js` },
    { name: 'the laws', command: `${vitest} tests/api/laws` },
    {
      name: 'the other API tests',
      command: `${vitest} tests/api --exclude 'tests/api/{cases,laws,mutants,reference}*'`,
    },
    { name: 'the pin of the release alone', command: `${vitest} tests/released` },
  ],
};

/** Tests that fail anyway would kill every mutant. Their time here sets how long a mutant may take. @param {Scratch} copy @param {Stage} stage */
async function passUnaltered(copy, { build, suites }) {
  const built = await copy.run(build);
  if (!built.ok) fail(`${built.output}\nThe unaltered core does not build.`);
  for (const suite of suites.filter(({ seconds }) => seconds === undefined)) {
    const { ok, output, seconds } = await copy.run(suite.command);
    if (!ok) fail(`${output}\nWith no mutant, these fail already: ${suite.name}.`);
    suite.seconds = 20 + 5 * seconds;
  }
}

/**
 * Undefined if the mutant does not compile, or its line is gone.
 * @param {Scratch} copy @param {Stage} stage @param {Mutant} mutant @returns {Promise<Outcome | undefined>}
 */
async function tryOut(copy, { build, suites }, mutant) {
  const source = copy.read(mutant.file);
  const wrong = applied(mutant, source);
  if (wrong === undefined) return undefined;
  copy.write(mutant.file, wrong);
  try {
    const built = await copy.run(build);
    if (!built.ok) return mutant.name ? fail(`${built.output}\n"${mutant.name}" does not compile.`) : undefined;
    for (const { name, command, seconds } of suites) {
      if (!(await copy.run(command, seconds)).ok) return { mutant, killedBy: name };
    }
    return { mutant, killedBy: undefined };
  } finally {
    copy.write(mutant.file, source);
  }
}

/** @param {Mutant} mutant */
const placeOf = ({ file, line, name }) => `${file}:${line}${name ? ` (${name})` : ''}`;

/** @param {Mutant} mutant */
const changeOf = (mutant) => `${placeOf(mutant)}\n  - ${mutant.before.trim()}\n  + ${mutant.after.trim()}`;

/**
 * Tries the candidates in their order, one to a copy, until `count` of them have compiled.
 * @param {Scratch[]} copies @param {Stage} stage @param {Mutant[]} candidates @param {number} count
 */
async function tryAll(copies, stage, candidates, count) {
  for (const copy of copies) await passUnaltered(copy, stage);
  const waiting = [...candidates];
  /** @type {Outcome[]} */
  const outcomes = [];
  let begun = 0;
  /** @param {Scratch} copy */
  async function work(copy) {
    for (let mutant; begun < count && (mutant = waiting.shift());) {
      begun++;
      const outcome = await tryOut(copy, stage, mutant);
      if (!outcome) begun--;
      else if (outcome.killedBy) console.log(`${outcomes.push(outcome)}. killed: ${placeOf(mutant)}`);
      else console.log(`${outcomes.push(outcome)}. alive: ${changeOf(mutant)}`);
    }
  }
  await Promise.all(copies.map(work));
  return outcomes;
}

/** @param {Outcome[]} outcomes */
const survivorsOf = (outcomes) => outcomes.filter(({ killedBy }) => !killedBy).map(({ mutant }) => mutant);

/** @param {Outcome[]} outcomes */
function report(outcomes) {
  const survivors = survivorsOf(outcomes);
  writeFileSync(survivorsFile, JSON.stringify(survivors, null, 2));
  console.log(`\nSurvivors:\n${survivors.map(changeOf).join('\n') || 'none'}\n`);
  for (const { name } of [...native.suites, ...throughWasm.suites]) {
    console.log(`${String(outcomes.filter(({ killedBy }) => killedBy === name).length).padStart(5)} by ${name}`);
  }
  const named = outcomes.filter(({ mutant }) => mutant.name);
  const sampled = outcomes.filter(({ mutant }) => !mutant.name);
  /** @param {Outcome[]} some */
  const killed = (some) => some.length - survivorsOf(some).length;
  console.log(`Killed ${killed(sampled)} of ${sampled.length} sampled, and ${killed(named)} of ${named.length} named.`);
  return killed(named) === named.length && killed(sampled) >= leastKilledShare * sampled.length;
}

/** @returns {Mutant[]} */
const lastSurvivors = () =>
  existsSync(survivorsFile) ? JSON.parse(readFileSync(survivorsFile, 'utf8')) : fail('No run has left survivors yet.');

/** @param {string[]} args */
export async function mutate(args) {
  const { values: options } = parseArgs({
    args,
    options: {
      seed: { type: 'string', default: '1' },
      count: { type: 'string', default: '100' },
      folder: { type: 'string', multiple: true, default: ['core/methods'] },
      jobs: { type: 'string', default: String(availableParallelism()) },
      survivors: { type: 'boolean', default: false },
      'native-only': { type: 'boolean', default: false },
    },
  });
  if (!/^\d+$/.test(options.count) || !/^[1-9]\d*$/.test(options.jobs)) fail('--count and --jobs take whole numbers.');
  for (const folder of options.folder) if (!existsSync(join(root, folder))) fail(`There is no folder ${folder}.`);
  process
    .on('exit', stopAll)
    .on('SIGINT', () => process.exit(130))
    .on('SIGTERM', () => process.exit(143));

  const always = options.survivors ? lastSurvivors() : namedMutants();
  const sample = options.survivors ? [] : mutantsIn(options.folder, options.seed);
  const copies = Array.from({ length: Number(options.jobs) }, (_, i) => new Scratch(String(i + 1)));
  console.log('Building and testing the unaltered core, then each mutant natively.');
  let outcomes = await tryAll(copies, native, [...always, ...sample], always.length + Number(options.count));

  const alive = survivorsOf(outcomes);
  if (alive.length > 0 && !options['native-only']) {
    console.log(`\nThe same through wasm, for the ${alive.length} still alive.`);
    // Vitest takes every core by itself.
    const again = await tryAll(copies.slice(0, 1), throughWasm, alive, alive.length);
    outcomes = outcomes.map((first) => again.find(({ mutant }) => mutant === first.mutant) ?? first);
  }
  if (!report(outcomes) && !options.survivors) fail('Every named mutant must die, and nine in ten of the sample.');
}
