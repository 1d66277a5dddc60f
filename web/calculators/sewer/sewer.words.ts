import type { Phrases } from '../../locales/phrases.ts';

/** What the three sewer calculators have in common. */
export default {
  sewer: ['Sewer', 'Сеть'],
  friction: ['Friction', 'Потери'],
  own: ['Your own pipes', 'Свои трубы'],
} satisfies Phrases;
