import type { Phrases } from '../../locales/phrases.ts';

/** By what is sought. */
export const sayings = {
  pump: {
    headline: ['Pump: {massFlow}, {pumpHead}', 'Насос {massFlow}, {pumpHead}'],
    subject: [
      '{system}, {heatLoad} · radiators: {count} · pump pressure {pumpDrop}',
      '{system}, {heatLoad} · приборов: {count} · давление {pumpDrop}',
    ],
  },
  sizes: {
    headline: ['Sized to lose {systemDrop}', 'Перепад {systemDrop}'],
    subject: [
      '{system}, {heatLoad} · radiators: {count} · {massFlow}',
      '{system}, {heatLoad} · приборов: {count} · {massFlow}',
    ],
  },
  flows: {
    headline: ['Flow of {settledFlow}', 'Расход {settledFlow}'],
    subject: [
      'At {availableDrop} · the design flow is {massFlow} · radiators: {count}',
      'При {availableDrop} · расчётный расход {massFlow} · приборов: {count}',
    ],
  },
} satisfies Record<string, Phrases>;

export const failures = {
  'ring-balance': ['Circuits do not balance', 'Кольца не увязаны'],
  'riser-share': ['Risers lose too little', 'Потери в стояках малы'],
  'riser-height-drop': ['Risers lose too little', 'Потери в стояках малы'],
  'design-flow': ['A radiator lacks flow', 'Прибору мало расхода'],
  'radiator-cooling': ['A radiator runs cold', 'Прибор не прогревается'],
} satisfies Phrases;

export default {
  task: ['Task', 'Задача'],
  building: ['Building', 'Здание'],
  pipes: ['Pipes', 'Трубы'],
  balancing: ['Balancing', 'Увязка'],
  pressure: ['Pressure', 'Давление'],
  radiator: ['Radiator', 'Прибор'],
  addRadiator: ['Add a radiator', 'Добавить прибор'],
  riser: ['Riser', 'Стояк'],
  addRiser: ['Add a riser', 'Добавить стояк'],
  branch: ['Branch', 'Ветвь'],
  addBranch: ['Add a branch', 'Добавить ветвь'],
  remark: [
    '{flow:mass-flow}[ · presetting {presetting:text}][ · orifice {orificeBore:size}]',
    '{flow:mass-flow}[ · настройка {presetting:text}][ · шайба {orificeBore:size}]',
  ],
  asExisting: ['Take these sizes and settings as existing', 'Принять эти диаметры и настройки как существующие'],
  chart: ['Pressure round the index circuit', 'Давление в основном кольце'],
  drawing: ['Scheme of the system, with its index circuit marked', 'Схема системы с выделенным основным кольцом'],
  indexCircuit: ['index circuit', 'основное кольцо'],
  someRisers: ['{shown:count} of {count:count} risers', 'стояков: {shown:count} из {count:count}'],
  presettings: ['presettings', 'настройки'],
  flows: ['flows, {unit:text}', 'расходы, {unit:text}'],
} satisfies Phrases;
