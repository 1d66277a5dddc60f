import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    sideSlope: 'Side slope 1 : m',
    excavationVolume: 'Excavation',
    beddingDepth: 'Depth of bedding',
  },
  hints: {
    sideSlope: '0 for upright walls.',
  },
  checks: {},
} satisfies Pack;
