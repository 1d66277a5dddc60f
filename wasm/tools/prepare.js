// npm runs this before it packs, and in a folder that is installed or linked. The packed package is built already.

import { existsSync } from 'node:fs';

if (existsSync(new URL('tasks.js', import.meta.url))) {
  process.argv[2] = 'prepare';
  await import('./tasks.js');
}
