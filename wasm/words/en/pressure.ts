import type { Pack, Purposes } from '../vocabulary.ts';

export const titles = {
  'pipe-sizing': 'Pipe sizing',
  'pressure-pipe': 'Head loss',
  'pressure-rating': 'Pressure class',
  'buried-pipe': 'Buried strength',
  'thrust-block': 'Thrust block',
  'restrained-length': 'Restrained joints',
};

export const purposes = {
  'pipe-sizing': {
    task: 'Which pipe carries this flow at this pressure?',
    keywords: 'diameter size select choose SDR lightest velocity PVC PE steel',
  },
  'pressure-pipe': {
    task: 'What head and pump does the line need, or what flow does it carry?',
    keywords: 'friction hydraulic gradient Reynolds pump power capacity Darcy Shevelev Colebrook drop',
  },
  'pressure-rating': {
    task: 'What pressure does this pipe hold at this temperature?',
    keywords: 'PN MOP SDR wall stiffness mass weight derating fittings catalogue',
  },
  'buried-pipe': {
    task: 'Does the pipe stand the trench and the traffic, and how deep?',
    keywords: 'depth cover soil road deflection buckling flotation groundwater backfill load steel ductile iron Iowa',
  },
  'thrust-block': {
    task: 'How large is the block at a bend, tee or end?',
    keywords: 'anchor concrete force bend elbow tee reducer cap',
  },
  'restrained-length': {
    task: 'How many metres of restrained joints replace a block?',
    keywords: 'DIPRA locked tied length friction ductile iron',
  },
} satisfies Purposes<typeof titles>;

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
