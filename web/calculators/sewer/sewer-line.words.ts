import type { Phrases } from '../../locales/phrases.ts';

export default {
  pipes: ['{pipes}', '{pipes}'],
  fails: ['The line fails', 'Линия не проходит'],
  subject: [
    '{length} at {slopes} · up to {greatestDepth} deep[ · drop manholes: {drops}]',
    '{length}, уклон {slopes} · глубина до {greatestDepth}[ · перепадных колодцев: {drops}]',
  ],
  tried: [
    'With {pipes} at {slopes} · up to {greatestDepth} deep',
    'С трубой {pipes}, уклон {slopes} · глубина до {greatestDepth}',
  ],
  line: ['Pipes and ground', 'Трубы и грунт'],
  survey: ['Survey', 'Съёмка'],
  manhole: ['Manhole', 'Колодец'],
  addManhole: ['Add a manhole', 'Добавить колодец'],
  addManholes: ['Add', 'Добавить'],
  depth: ['{depth:length} deep', 'глубина {depth:length}'],
  drawing: ['Profile of the line', 'Профиль линии'],
  byPipe: ['Sizes and slopes', 'Диаметры и уклоны'],
} satisfies Phrases;
