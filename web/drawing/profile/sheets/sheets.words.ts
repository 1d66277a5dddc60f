import type { Phrases } from '../../../locales/phrases.ts';

export const symbolNames = {
  vent: ['Air valve (AV)', 'Вантуз (Вз)'],
  drain: ['Washout (WO)', 'Выпуск (Вып)'],
  valve: ['Line valve (V)', 'Задвижка (Зд)'],
  block: ['Thrust block (B) or anchor (A)', 'Упор (У) или анкер (А)'],
  branch: ['Draw-off', 'Отбор'],
  tank: ['Tank or vessel', 'Резервуар или бак'],
  reducing: ['Pressure-reducing valve', 'Редукционный клапан'],
  control: ['Control valve', 'Регулирующий клапан'],
} satisfies Phrases;

export default {
  sheet: ['Sheet of the profile', 'Лист профиля'],
  along: ['Horizontal scale', 'Масштаб по горизонтали'],
  up: ['Vertical scale', 'Масштаб по вертикали'],
  format: ['Paper', 'Формат'],
  title: ['Longitudinal profile, {from:text} to {to:text}', 'Продольный профиль {from:text} – {to:text}'],
  part: ['This sheet runs from {from:text} to {to:text}.', 'На листе участок {from:text} – {to:text}.'],
  scaleAlong: ['Horizontal 1:{scale:text}', 'Мг 1:{scale:text}'],
  scaleUp: ['Vertical 1:{scale:text}', 'Мв 1:{scale:text}'],
  heads: [
    'Piezometric levels over the pipe, m. Vertical 1:{scale:text}',
    'Пьезометрические отметки над трубой, м. Мв 1:{scale:text}',
  ],
  picket: ['PK{number:text}', 'ПК{number:text}'],
  pickets: ['Pickets', 'Пикеты'],
  groundLine: ['Design ground', 'Проектная поверхность'],
  naturalLine: ['Natural ground', 'Натурная поверхность'],
  groundwaterLine: ['Groundwater', 'Уровень грунтовых вод'],
  depths: [
    'Figures above the ground are depths to the underside or invert, m.',
    'Числа над землёй — глубина до низа или лотка трубы, м.',
  ],
  crowded: [
    'Figures above the ground are depths to the underside or invert, m. Figures and marks that have no room at this scale are left out: see the tables.',
    'Числа над землёй — глубина до низа или лотка трубы, м. Числа и марки, не поместившиеся в этом масштабе, опущены: см. таблицы.',
  ],
  datum: ['Datum {level:text}', 'Усл. горизонт {level:text}'],
  sand: ['Sand {depth:text} m', 'Песок {depth:text} м'],
  invert: ["Design level of the pipe's underside or invert, m", 'Проектная отметка низа или лотка трубы, м'],
  ground: ['Design ground level, m', 'Проектная отметка земли, м'],
  natural: ['Natural ground level, m', 'Натурная отметка земли, м'],
  pipe: ['Pipe and type of insulation', 'Обозначение трубы и тип изоляции'],
  base: ['Bedding', 'Основание'],
  slope: ['Slope, ‰; length, m', 'Уклон, ‰; длина, м'],
  distance: ['Distance, m', 'Расстояние, м'],
  manhole: ['Manhole, point or bend number', 'Номер колодца, точки, угла поворота'],
} satisfies Phrases;
