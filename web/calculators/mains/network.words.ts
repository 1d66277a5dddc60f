import type { Phrases } from '../../locales/phrases.ts';

export default {
  head: ['Residual head {freeHead}', 'Мин. напор {freeHead}'],
  sizes: ['Pipes {sizes}', 'Трубы {sizes}'],
  flows: ['Velocity up to {greatestVelocity}', 'Скорость до {greatestVelocity}'],
  idle: ['No demand is given', 'Отборы не заданы'],
  dry: ['Not all get water', 'Вода доходит не всюду'],
  short: ['Head {short} short', 'Напор мал на {short}'],
  tooHigh: ['Pressure too high', 'Давление выше предела'],
  tooFast: ['Velocity too high', 'Скорость выше предела'],
  peak: [
    'Peak hour: demand {totalDemand}[ · critical node {dictatingNode}][ · up to {velocity}]',
    'Час пик: отбор {totalDemand}[ · диктующий узел {dictatingNode}][ · до {velocity}]',
  ],
  sized: [
    'Peak hour: demand {totalDemand}[ · residual head {freeHead} at node {dictatingNode}]',
    'Час пик: отбор {totalDemand}[ · свободный напор {freeHead} в узле {dictatingNode}]',
  ],
  dryAt: ['{regime}: no water at {nodes}', '{regime}: без воды узлы {nodes}'],
  shortAt: [
    '{regime}: critical node {node}[ · the source needs a level of {level}]',
    '{regime}: диктующий узел {node}[ · источнику нужна отметка {level}]',
  ],
  beyondAt: [
    'Peak hour: worst[ at node {node}][ in link {link}] · demand {totalDemand}',
    'Час пик: хуже всего[ в узле {node}][ на участке {link}] · отбор {totalDemand}',
  ],
  raise: [
    'Raise the source to a level of {level:head}, or upsize the pipes to node {node:text}.',
    'Поднимите уровень источника до {level:head} или увеличьте диаметры на пути к узлу {node:text}.',
  ],
  consumers: ['Consumers', 'Потребители'],
  pipes: ['Pipes', 'Трубы'],
  cases: ['Fire and emergency', 'Пожар и авария'],
  gradeLine: [
    'Grade line from the source to node {node:text}',
    'Пьезометрическая линия от источника до узла {node:text}',
  ],
} satisfies Phrases;
