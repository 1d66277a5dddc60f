import { existsSync } from 'node:fs';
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

/** Writes dist/package, dist/site and dist/napor.html. */
export async function build() {
  await compileCore();
  const { bundle } = await import('./bundle.js');
  await bundle();
}
