import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    siteSoil: 'Site soil',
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
    'elastic-of-site-soil': 'For the wave speed, the site soil is classed as “{soil:@surroundingSoil}”.',
    'group-of-site-soil': 'The site soil is classed as group “{group:@nativeSoil}”.',
    'walls-of-site-soil': 'For the side slopes, the site soil is classed as “{walls:@walls}”.',
  },
} satisfies Pack;
