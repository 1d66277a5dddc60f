import { loadNapor } from '../../dist/package/index.js';
import { solveWithEpanet } from '../support/epanet.js';
import { gridNetwork, publicNetworks, readPublicNetwork } from '../support/networks.js';
import { hold, memoryAfter, report, timeTogether } from './measure.js';

export default async function run() {
  const napor = await loadNapor();
  const networks = [
    ['Grid of 1,024 nodes', gridNetwork(32, 1)],
    ...(publicNetworks.includes('Net6.inp') ? [['Net6', readPublicNetwork('Net6.inp')]] : []),
    ['Grid of 10,000 nodes', gridNetwork(100, 1)],
  ];
  const rows = networks.map(([name, inp]) => {
    const [ours, theirs] = timeTogether([() => napor.calculate('network', { inp }), () => solveWithEpanet(inp)], 15);
    return {
      Network: name,
      'Napor, ms': ours,
      'epanet-js, ms': theirs,
      Ratio: ours / theirs,
      'Memory grown, MB': memoryAfter('network', { inp }),
    };
  });
  report('`network`, from text to every node’s and link’s results', rows);
  hold(
    'at least as fast as epanet-js',
    rows.every((row) => row.Ratio <= 1),
  );
}
