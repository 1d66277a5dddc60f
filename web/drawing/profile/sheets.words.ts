import type { Phrases } from '../../locales/phrases.ts';

export default {
  sheet: ['Sheet of the profile', 'Лист профиля'],
  along: ['Horizontal scale', 'Масштаб по горизонтали'],
  up: ['Vertical scale', 'Масштаб по вертикали'],
  print: ['Print', 'Печать'],
  scales: ['Horizontal 1:{along:text}, vertical 1:{up:text}', 'Мг 1:{along:text}, Мв 1:{up:text}'],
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
