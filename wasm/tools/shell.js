import { execFile, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const root = fileURLToPath(new URL('../..', import.meta.url));
const windows = process.platform === 'win32';

/** @param {string} name @returns {string | undefined} its full path, if it is on the PATH */
export function findProgram(name) {
  const names = windows ? [`${name}.exe`, `${name}.bat`, `${name}.cmd`] : [name];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.flatMap((folder) => names.map((file) => join(folder, file))).find((path) => existsSync(path));
}

/** @param {string[]} folders @param {RegExp} pattern @returns {string[]} paths from the project's root */
export const filesIn = (folders, pattern) =>
  folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .map((file) => join(folder, file).replaceAll('\\', '/'))
      .filter((file) => pattern.test(file))
      .sort(),
  );

/** @param {string} message @returns {never} */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a program in the project's root, and ends this process if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function run(program, args, env = {}) {
  const PATH = join(root, 'node_modules', '.bin') + delimiter + (process.env.PATH ?? '');
  // Windows starts npm's and emsdk's .cmd and .bat launchers only through a shell.
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio: 'inherit',
    shell: windows,
    env: { ...process.env, PATH, ...env },
  });
  if (status !== 0) fail(`Failed: ${program} ${args.slice(0, 8).join(' ')}${error ? `\n${error.message}` : ''}`);
}

/**
 * Runs a program once for each job, one to a core, and prints the output of those that fail.
 * @param {string} program
 * @param {{ args: string[], onSuccess?: () => unknown }[]} jobs
 */
export async function runEach(program, jobs) {
  const waiting = [...jobs];
  let failures = 0;
  async function work() {
    for (let job = waiting.shift(); job; job = waiting.shift()) {
      await promisify(execFile)(program, job.args, { cwd: root, maxBuffer: Infinity }).then(
        job.onSuccess,
        (/** @type {{ stdout?: string, message: string }} */ error) => {
          console.error(error.stdout || error.message);
          failures++;
        },
      );
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failures > 0) fail(`Failed: ${program}, on ${failures} of ${jobs.length} files`);
}
