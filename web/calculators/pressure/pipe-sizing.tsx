import type { ViewOf } from '../../view/view.ts';
import { frictionFields, titles } from '../groups.ts';
import { NeighbourList, NeighbourRings } from './Neighbours.tsx';
import words from './pipe-sizing.words.ts';

export default {
  say: ({ values: { found, headLoss, gradient } }, { book }) => ({
    headline: found ? words.found : words.none,
    subject: found ? words.subject : words.nearest,
    details: { perKm: headLoss === undefined ? book.measure(gradient, 'gradient') : undefined },
  }),
  leadChecks: ['head', 'velocity', 'gradient'],
  keyResults: () => ['pipe', 'velocity', 'headLoss', 'gradient', 'mop', 'massPerMetre'],
  asks: [
    ['range', 'catalog'],
    ['length', 'maxVelocity', 'maxGradient'],
    ['availableHead', 'maxVelocity', 'maxGradient'],
    'pressure',
  ],
  groups: [
    {
      title: words.job,
      fields: ['range', 'flow', 'length', 'availableHead', 'pressure'],
      more: ['lift', 'freeHead', 'temperature'],
    },
    { title: titles.limits, fields: ['maxVelocity'], more: ['minVelocity', 'maxGradient', 'sdr', 'pressureClass'] },
    { title: words.local, more: ['localLossShare', 'localLossSum', 'fittings'] },
    { title: titles.friction, more: [...frictionFields, 'density'] },
    { title: words.own, more: ['catalog', 'materialDensity'] },
  ],
  remedies: {
    'more-head': ({ head }) => ({ availableHead: head }),
    'less-flow': ({ flow }) => ({ flow }),
    'series-passes': ({ sdr }) => ({ sdr }),
    'allow-gradient': ({ gradient }) => ({ maxGradient: gradient }),
  },
  Sketch: NeighbourRings,
  tables: { neighbours: NeighbourList },
  next: ['pressure-pipe', 'buried-pipe', 'thrust-block', 'valve-surge'],
} satisfies ViewOf<'pipe-sizing'>;
