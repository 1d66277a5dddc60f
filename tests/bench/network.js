import { arraysFromEpanet } from '../support/epanet.js';
import { gridNetwork, publicNetworks, readPublicNetwork } from '../support/networks.js';
import { answerOf } from './builds.js';
import { hold, memoryAfter, report, timeTogether } from './measure.js';

export default async function run() {
  const networks = [
    ['Grid of 1,024 nodes', gridNetwork(32, 1)],
    ...(publicNetworks.includes('Net6.inp') ? [['Net6', readPublicNetwork('Net6.inp')]] : []),
    ['Grid of 10,000 nodes', gridNetwork(100, 1)],
  ];
  const rows = [];
  for (const [name, inp] of networks) {
    const [ours, theirs] = await timeTogether(
      { [`network, ${name}`]: ({ napor }) => answerOf(napor, 'network', { inp }) },
      { rivals: [() => arraysFromEpanet(inp)], rounds: 15 },
    );
    rows.push({
      Network: name,
      'Napor, ms': ours,
      'epanet-js, ms': theirs,
      Ratio: ours / theirs,
      'Memory grown, MB': memoryAfter('network', { inp }),
    });
  }
  report('`network`, from text to every node’s and link’s results', rows);
  hold(
    'at least as fast as epanet-js',
    rows.every((row) => row.Ratio <= 1),
  );
}
