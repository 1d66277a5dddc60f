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
  unknownAttribute: ['There is no attribute “{name:text}”.', 'Атрибута «{name:text}» нет.'],
  notSold: [
    'This pipe is not in the catalogue, so the answer says nothing of its products. Pick one from the list.',
    'Этой трубы нет в каталоге, и ответ к его изделиям не относится. Выберите трубу из списка.',
  ],
  unrated: [
    'The catalogue gives this pipe no class. Ask the manufacturer whether it is a pressure pipe, and of which class.',
    'В каталоге нет класса этой трубы. Уточните у изготовителя, напорная ли она и какого класса.',
  ],
  anyMaterial: ['Any', 'Любой'],
  catalogUnused: [
    'This calculator takes none of the catalogue’s pipes, so the catalogue plays no part.',
    'Трубы каталога к этому калькулятору не относятся, поэтому каталог не используется.',
  ],
  catalogDoubt: [
    'A column of the catalogue was not read, so a pipe’s size or class may not be its manufacturer’s.',
    'Один из столбцов каталога не прочитан: размер или класс трубы может отличаться от заявленного изготовителем.',
  ],
  fromCatalog: ['From the catalogue', 'Из каталога'],
  price: ['Price per metre', 'Цена за метр'],
  product: ['Product', 'Изделие'],
  noAnswer: ['No answer: the input is incomplete or has an error.', 'Ответа нет: данные неполны или ошибочны.'],
  note: ['Calculation note', 'Расчётная записка'],
  link: ['Copy a link', 'Копировать ссылку'],
  linkBox: ['Link to this calculation', 'Ссылка на этот расчёт'],
  copied: ['The link is copied.', 'Ссылка скопирована.'],
  references: ['Sources', 'Источники'],
  catalogFaulty: ['The catalogue has errors:', 'В каталоге есть ошибки:'],
} satisfies Phrases;
