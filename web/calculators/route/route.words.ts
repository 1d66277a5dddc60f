import type { Phrases } from '../../locales/phrases.ts';

export default {
  onePipe: ['{pipe}[ · {class}]', '{pipe}[ · {class}]'],
  pipes: ['{pipes}[ · {class}]', '{pipes}[ · {class}]'],
  none: ['No pipe passes', 'Подходящей трубы нет'],
  fails: ['The route fails', 'Трасса не проходит'],
  subject: [
    '{flow} over {run}[ · stretches: {count}][ · pump head {pumpHead}][ · head loss {loss}][ · vessel {vesselSize}]',
    '{flow} на {run}[ · участков: {count}][ · напор насоса {pumpHead}][ · потери {loss}][ · бак {vesselSize}]',
  ],
  nearest: [
    'The nearest is {pipes}[, {class}] · {flow} over {run}',
    'Ближайшая — {pipes}[, {class}] · {flow} на {run}',
  ],
  tried: ['With {pipes}[, {class}] · {flow} over {run}', 'С трубой {pipes}[, {class}] · {flow} на {run}'],

  duty: ['Duty', 'Задание'],
  laying: ['Ground and laying', 'Грунт и укладка'],
  survey: ['Survey', 'Съёмка'],
  pump: ['Pump', 'Насос'],
  sewage: ['Sewage', 'Сточные воды'],
  zones: ['Pressure zones', 'Зоны давления'],
  profile: ['Profile and valves', 'Профиль и арматура'],
  surge: ['Surge protection', 'Защита от гидроудара'],
  thrust: ['Joints and thrust blocks', 'Стыки и упоры'],
  strength: ['Strength in the ground', 'Прочность в грунте'],
  works: ['Trench and test', 'Траншея и испытание'],
  draining: ['Draining and filling', 'Опорожнение и заполнение'],
  cost: ['Cost', 'Стоимость'],
  bill: ['Bill of materials', 'Спецификация'],

  point: ['Point', 'Точка'],
  addPoint: ['Add a point', 'Добавить точку'],
  examples: ['Other examples', 'Другие примеры'],
  turnNumber: ['T{number:count}', 'УП{number:count}'],
  drawing: ['Profile of the route', 'Профиль трассы'],
  here: ['Pressures and calculations', 'Давления и расчёты'],
  places: ['Point by point', 'По точкам трассы'],
  pressures: ['Pressures along the route', 'Давления по трассе'],
  aboveChart: [
    '{name:text}: from {pressure:pressure_}, above the chart',
    '{name:text}: от {pressure:pressure_}, выше графика',
  ],
  failure: ['fails here', 'не проходит'],
} satisfies Phrases;

export const lineNames = {
  running: ['running', 'рабочий'],
  'high-level': ['highest level', 'верхний уровень'],
  'wide-open': ['wide open', 'всё открыто'],
  'shut-in': ['shut in', 'перекрыт'],
  stopped: ['stopped', 'остановка'],
  surge: ['surge', 'гидроудар'],
  test: ['test', 'испытание'],
  class: ['pipe class', 'класс трубы'],
  allowance: ['allowed in a surge', 'допустимо при ударе'],
} satisfies Phrases;

export const markNames = {
  block: ['block', 'упор'],
  vent: ['air valve', 'вантуз'],
  drain: ['washout', 'выпуск'],
  lineValve: ['line valve', 'задвижка'],
  tank: ['break-pressure tank', 'резервуар-гаситель'],
  reducing: ['reducing valve', 'редукционный клапан'],
  control: ['control valve', 'регулятор'],
  crossing: ['crossing', 'пересечение'],
} satisfies Phrases;
