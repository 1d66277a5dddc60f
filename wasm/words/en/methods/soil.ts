import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    siteSoil: 'Soil on the site',
  },
  choices: {
    siteSoil: {
      'coarse-sand': 'Gravelly, coarse or medium sand',
      'fine-sand': 'Fine sand',
      'silty-sand': 'Silty sand',
      'sandy-loam': 'Sandy loam',
      'soft-loam': 'Soft loam',
      loam: 'Firm or stiff loam',
      'hard-loam': 'Hard loam',
      'soft-clay': 'Soft to stiff clay',
      'hard-clay': 'Hard clay',
      peat: 'Peat or mud',
    },
  },
  notes: {
    'group-of-site-soil': 'The soil on the site is taken as group “{group:@nativeSoil}”.',
    'walls-of-site-soil': 'For the slope of the walls, the soil on the site is taken as “{walls:@walls}”.',
  },
} satisfies Pack;
