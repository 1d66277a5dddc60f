import type { Phrases } from '../../locales/phrases.ts';

/** By the plural form of the count. */
export const counted = {
  one: ['{connectionCount} cross-connection', '{connectionCount} перемычка'],
  few: ['{connectionCount} cross-connections', '{connectionCount} перемычки'],
  many: ['{connectionCount} cross-connections', '{connectionCount} перемычек'],
} satisfies Phrases;

export default {
  none: ['No cross-connections', 'Перемычки не нужны'],
  tooFew: ['Too few cross-connections', 'Перемычек не хватает'],
  subject: [
    '[{pipe}, {length} · ]lines: {lines} · sections in each: {sectionCount}',
    '[{pipe}, {length} · ]ниток: {lines} · участков на каждой: {sectionCount}',
  ],
  existing: ['Check an existing main', 'Проверка существующего водовода'],
  drawing: ['The lines of the main, with one section shut', 'Нитки водовода при отключении одного участка'],
  connection: ['cross-connection', 'перемычка'],
  connections: ['cross-connections: {count:count}', 'перемычек: {count:count}'],
  shut: ['shut section[, {length:length}]', 'отключён участок[ {length:length}]'],
  normal: ['Normal flow', 'Обычно'],
  emergency: ['Emergency', 'При аварии'],
  required: ['{share:share} required', 'требуется {share:share}'],
} satisfies Phrases;
