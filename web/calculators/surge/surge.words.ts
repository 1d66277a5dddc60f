import type { Phrases } from '../../locales/phrases.ts';

/** What the formulas and the simulated line both say. */
export default {
  needed: ['Protection is needed', 'Нужна защита'],
  notNeeded: ['No protection needed', 'Защита не нужна'],
  tooWeak: ['The pipe is too weak', 'Нужна труба прочнее'],
  tooFast: ['That is too fast', 'Слишком быстро'],
  offCurve: ['The pump does not suit', 'Насос не подходит'],
  peak: ['Peak of {peak}', 'Пик давления {peak}'],
  protect: ['Choose protection', 'Подобрать защиту'],
  laying: ['Laying and wave speed', 'Укладка и скорость волны'],
  allowed: ['allowable', 'допустимо'],
  point: ['Point', 'Точка'],
  addPoint: ['Add a point', 'Добавить точку'],
} satisfies Phrases;
