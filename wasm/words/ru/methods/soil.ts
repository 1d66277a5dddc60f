import type en from '../../en/methods/soil.ts';

export default {
  names: {
    siteSoil: 'Грунт по изысканиям',
  },
  choices: {
    siteSoil: {
      'coarse-sand': 'Песок гравелистый, крупный или средней крупности',
      'fine-sand': 'Песок мелкий',
      'silty-sand': 'Песок пылеватый',
      'sandy-loam': 'Супесь',
      'soft-loam': 'Суглинок мягкопластичный',
      loam: 'Суглинок тугопластичный или полутвёрдый',
      'hard-loam': 'Суглинок твёрдый',
      'soft-clay': 'Глина от мягкопластичной до полутвёрдой',
      'hard-clay': 'Глина твёрдая',
      peat: 'Торф или ил',
    },
  },
  notes: {
    'elastic-of-site-soil': 'Для скорости волны грунт по изысканиям принят как «{soil:@surroundingSoil}».',
    'group-of-site-soil': 'Грунт по изысканиям отнесён к группе «{group:@nativeSoil}».',
    'walls-of-site-soil': 'Для крутизны откосов грунт по изысканиям принят как «{walls:@walls}».',
  },
} satisfies typeof en;
