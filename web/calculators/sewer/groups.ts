import words from './sewer.words.ts';

export const frictionGroup = {
  title: words.friction,
  more: ['frictionLaw', 'surface', 'roughness', 'manningN', 'kinematicViscosity'],
} as const;

export const catalogGroup = { title: words.own, more: ['catalog'] } as const;
