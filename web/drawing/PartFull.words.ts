import type { Phrases } from '../locales/phrases.ts';

export default {
  title: ['The water in the pipe', 'Поток в трубе'],
  slopes: ['Slopes that pass at this flow', 'Допустимые уклоны при этом расходе'],
  noSlope: ['No slope passes at this flow', 'При этом расходе допустимых уклонов нет'],
} satisfies Phrases;
