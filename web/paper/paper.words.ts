import type { Phrases } from '../locales/phrases.ts';

/** What is printed in a title block. */
export const captions = {
  change: ['Rev.', 'Изм.'],
  zones: ['Zones', 'Кол.уч.'],
  sheet: ['Sheet', 'Лист'],
  document: ['Doc. no.', '№ док.'],
  signature: ['Signed', 'Подп.'],
  date: ['Date', 'Дата'],
  stage: ['Stage', 'Стадия'],
  sheets: ['Sheets', 'Листов'],
  author: ['Prepared', 'Разраб.'],
  checker: ['Checked', 'Пров.'],
  standardsChecker: ['Standards', 'Н. контр.'],
  chief: ['Chief eng.', 'ГИП'],
  original: ['Original no.', 'Инв. № подл.'],
  signedOn: ['Signed and dated', 'Подп. и дата'],
  replaces: ['Replaces no.', 'Взам. инв. №'],
  format: ['Format {name:text}', 'Формат {name:text}'],
} satisfies Phrases;

/** The boxes in which its parts are typed. */
export const stampLabels = {
  project: ['Project', 'Объект'],
  name: ['Calculation', 'Расчёт'],
  author: ['Author', 'Автор'],
  date: ['Date', 'Дата'],
  designation: ['Document number', 'Шифр (обозначение)'],
  building: ['Building or network', 'Здание или сеть'],
  stage: ['Stage', 'Стадия'],
  organisation: ['Organisation', 'Организация'],
  checker: ['Checked by', 'Проверил'],
  chief: ['Chief project engineer', 'ГИП'],
} satisfies Phrases;

export default {
  titleBlock: ['Title block', 'Основная надпись'],
  firstSheet: ['Number of the first sheet', 'Номер первого листа'],
  print: ['Print', 'Печать'],
  enlarge: ['Life size', 'В натуральную величину'],
  sheetOf: ['{title:text}, sheet {number:count}', '{title:text}, лист {number:count}'],
  ofExample: [
    'Not for issue: some inputs are left from the example.',
    'Не для выпуска: часть исходных данных осталась из примера.',
  ],
  failed: ['Not for issue: the design fails its checks.', 'Не для выпуска: расчёт не проходит проверки.'],
  incomplete: ['Not for issue: the design is not fully checked.', 'Не для выпуска: расчёт проверен не полностью.'],
  onConditions: [
    'The design holds on the conditions in its calculation note. There are {count:count}.',
    'Решение действительно при условиях из расчётной записки. Всего условий: {count:count}.',
  ],
} satisfies Phrases;
