import type { Phrases } from '../../../locales/phrases.ts';

export default {
  main: ['Main', 'Водовод'],
  factoryTest: ['Factory test', 'Заводское испытание'],
  weak: [
    '[{pipe} · ]steady pressure {steady}, where {mop} is allowable',
    '[{pipe} · ]рабочее давление {steady} при допустимом {mop}',
  ],
  levels: ['Pressures at the valve or the pump', 'Давления у задвижки или насоса'],
  highest: ['peak', 'пик'],
  lowest: ['min.', 'мин.'],
  static: ['static', 'статика'],
  working: ['working', 'рабочее'],
} satisfies Phrases;
