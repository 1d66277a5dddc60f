import type { Phrases } from '../../locales/phrases.ts';

export default {
  tank: ['Tank of {tankVolume}', 'Ёмкость {tankVolume}'],
  balancing: ['Storage of {regulatingVolume}', 'Объём {regulatingVolume}'],
  even: ['No balancing is needed', 'Регулировать не нужно'],
  subjectOfTank: [
    '{regulatingVolume} for balancing and {reserveVolume} in reserve · {dailyVolume} a day',
    'Регулирующий объём {regulatingVolume} и запас {reserveVolume} · {dailyVolume} в сутки',
  ],
  subject: [
    'For {dailyVolume} a day: balancing alone, with no reserve',
    'На {dailyVolume} в сутки: только регулирующий, без запаса',
  ],
  demand: ['Demand', 'Водопотребление'],
  supply: ['Supply and reserve', 'Подача и запас'],
  period: ['Period', 'Период'],
  addPeriod: ['Add a period', 'Добавить период'],
  drawing: ['Water in the tank through the day', 'Вода в ёмкости по часам суток'],
  stored: ['Water in the tank', 'Вода в ёмкости'],
  balancingPart: ['balancing', 'регулир.'],
  reservePart: ['reserve', 'запас'],
  flows: ['Demand and supply through the day', 'Водопотребление и подача по часам'],
} satisfies Phrases;
