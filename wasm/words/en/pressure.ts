import type { Pack } from '../vocabulary.ts';

export const titles = {
  'pipe-sizing': 'Pipe sizing',
  'pressure-pipe': 'Head loss',
  'pressure-rating': 'Pressure class',
  'buried-pipe': 'Buried pipe strength',
  'thrust-block': 'Thrust block',
  'restrained-length': 'Restrained joints',
};

export default {
  names: {
    minVelocity: 'Minimum velocity',
    maxGradient: 'Hydraulic gradient limit',
    hydraulicPower: 'Hydraulic power',
    fittingMop: 'Limit for PVC-U fittings',
    longTermStrength: 'Long-term strength',
    hoopStress: 'Hoop stress',
    wallSeries: 'Pipe series',
    pvcFittings: 'Fittings of this size',
    greatestLineHead: 'Maximum head, flowing or static',
    governingPressure: 'Maximum steady pressure',
    lifeMop: 'Allowable for the service life',
    classStrength: '50-year strength',
  },
  remedies: {
    'more-head': 'A head of {head:head^} is required.',
    'less-loss': 'Throttle the line until the pipe itself loses no more than {head:head_}.',
    'less-flow': 'The available head delivers {flow:flow_}.',
    'allow-gradient': 'This pipe loses {gradient:gradient^}. Change the limit or the range.',
  },
  errors: {
    'range-without-series': 'This range has no SDR series. Leave the field blank.',
  },
  checks: {
    'service-life': 'Pressure for the service life',
  },
  conditions: {
    'fittings-within-head': 'Local losses, which are not included, are at most {head:head_}.',
    'pressure-within-class':
      'The pressure nowhere exceeds {pressure:pressure_}, including low points and pumping against a closed valve.',
  },
  notes: {
    'density-of-water': 'The density of water is assumed. For another liquid, enter its density.',
    'gravity-suffices': 'No pump is needed: gravity leaves {head:head} of surplus head.',
    'no-hydraulic-limit': 'No limit on velocity, gradient or head is set, so the smallest pipe passes.',
  },
  subscripts: {
    life: 'life',
    loss: 'loss',
    useful: 'use',
  },
} satisfies Pack;
