import type { Pack } from '../vocabulary.ts';

export const titles = {
  'pipe-sizing': 'Pipe sizing',
  'pressure-pipe': 'Head loss',
  'pressure-rating': 'Pressure class',
  'buried-pipe': 'Buried strength',
  'thrust-block': 'Thrust block',
  'restrained-length': 'Restrained joints',
};

export default {
  names: {
    minVelocity: 'Least velocity',
    maxGradient: 'Greatest gradient',
    hydraulicPower: 'Hydraulic power',
    fittingMop: 'Greatest pressure for PVC-U fittings',
    longTermStrength: 'Long-term strength',
    hoopStress: 'Hoop stress',
    wallSeries: 'Wall series',
    pvcFittings: 'Fittings of this diameter',
    greatestLineHead: 'Greatest head, running or standing',
    governingPressure: 'Greatest steady pressure',
    lifeMop: 'Allowed pressure for this service life',
    classStrength: 'Long-term strength for 50 years',
  },
  remedies: {
    'more-head': 'It needs a head of {head:head^}.',
    'less-flow': 'The head at hand carries {flow:flow_}.',
    'allow-gradient': 'This pipe loses {gradient:gradient^}. Change the limit or the range.',
  },
  errors: {
    'range-without-series': 'This range has no SDR series. Leave the field empty.',
  },
  checks: {
    'service-life': 'Pressure for the service life',
  },
  conditions: {
    'pressure-within-class':
      'The pressure nowhere exceeds {pressure:pressure_}: not in a dip between the ends, nor from a pump against a shut valve.',
  },
  notes: {
    'density-of-water': 'The density is that of water. For another liquid, give its own.',
    'gravity-suffices': 'No pump is needed: the fall leaves {head:head} to spare.',
    'no-hydraulic-limit': 'No limit on velocity, gradient or head is given, so the smallest pipe passes.',
  },
  subscripts: {
    life: 'life',
    loss: 'loss',
    useful: 'use',
  },
} satisfies Pack;
