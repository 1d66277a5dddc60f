import { copyFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './shell.js';

async function compileCore() {
  // No build type, since core/CMakeLists.txt sets the optimisation file by file.
  if (!existsSync(join(root, 'build/wasm/build.ninja'))) {
    run('emcmake', ['cmake', '-S', '.', '-B', 'build/wasm', '-G', 'Ninja', '-DCMAKE_BUILD_TYPE=None']);
  }
  run('cmake', ['--build', 'build/wasm']);
  // Imported late, because it needs packages that the set-up may only just have installed.
  const { generate } = await import('./generate.js');
  await generate();
}

function buildPackage() {
  run('tsc', ['-p', 'wasm/tsconfig.package.json']);
  const generated = join(root, 'wasm/generated');
  for (const file of readdirSync(generated).filter((name) => /\.(js|wasm|d\.ts)$/.test(name))) {
    copyFileSync(join(generated, file), join(root, 'dist/package/generated', file));
  }
}

/** Writes dist/package and dist/site. */
export async function build() {
  await compileCore();
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  buildPackage();
  run('vite', ['build', '--logLevel', 'warn']);
}
