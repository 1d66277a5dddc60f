import type { Phrases } from '../../locales/phrases.ts';

export default {
  peak: ['Peak hour {peakFlow}', 'В час пик {peakFlow}'],
  tooTall: ['Buildings need boosters', 'Нужно повысить напор'],
  subject: [
    '{dailyVolume} a day · {requiredPressure} required at the ground',
    '{dailyVolume} в сутки · у земли требуется {requiredPressure}',
  ],
  subjectOfFailure: [
    'Peak hour {peakFlow} · {requiredPressure} required at the ground',
    'В час пик {peakFlow} · у земли требуется {requiredPressure}',
  ],
  demand: ['Demand', 'Водопотребление'],
  buildings: ['Buildings', 'Застройка'],
  drawing: ['Demand by the hour', 'Водопотребление по часам суток'],
  mean: ['mean', 'средний'],
  night: ['at night', 'ночью'],
} satisfies Phrases;
