import type { Phrases } from '../locales/phrases.ts';

export default {
  unknownCalculator: ['There is no calculator “{id:text}”.', 'Калькулятора «{id:text}» нет.'],
  badAttribute: [
    'The attribute “{name:text}” cannot be read: {value:text}',
    'Не удалось прочитать атрибут «{name:text}»: {value:text}',
  ],
  catalogUnreachable: [
    'The catalogue could not be loaded from {url:text}.',
    'Не удалось загрузить каталог с адреса {url:text}.',
  ],
  catalogFaulty: ['The catalogue has errors:', 'В каталоге есть ошибки:'],
} satisfies Phrases;
