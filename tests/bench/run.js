// [NAPOR_BASELINE=other/dist/package] npm run bench [-- NAME [CALCULATOR]]

import { cpus } from 'node:os';
import { reportBaseline } from './measure.js';

const benchmarks = ['page', 'calls', 'batch', 'files', 'surge', 'sewer', 'network', 'heating', 'route'];
const [only, argument] = process.argv.slice(2);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of benchmarks.filter((benchmark) => !only || benchmark === only)) {
  await (await import(`./${name}.js`)).default(argument);
}
reportBaseline();
