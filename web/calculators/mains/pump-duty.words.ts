import type { Phrases } from '../../locales/phrases.ts';

export default {
  duty: ['{flow} at {pumpHead}', '{flow} при {pumpHead}'],
  shutOut: ['A pump delivers nothing', 'Насос не подаёт воду'],
  subject: [
    'Duty point, drawing {pumpPower}[ · {pipe}, {length}][ · {velocity}]',
    'Рабочая точка, мощность {pumpPower}[ · {pipe}, {length}][ · {velocity}]',
  ],
  subjectOfFailure: ['Duty point {flow} at {pumpHead}[ · {pipe}]', 'Рабочая точка {flow} при {pumpHead}[ · {pipe}]'],
  heads: ['Lift', 'Подъём'],
  pumps: ['Pumps', 'Насосы'],
  pump: ['Pump', 'Насос'],
  addPump: ['Add another kind of pump', 'Добавить другой насос'],
  each: ['{flow:flow} each, {power:power}', 'по {flow:flow}, {power:power}'],
  single: ['{flow:flow}, {power:power}', '{flow:flow}, {power:power}'],
  drawing: ['The curves of the pumps and of the main', 'Характеристики насосов и водовода'],
} satisfies Phrases;
