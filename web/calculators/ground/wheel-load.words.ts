import type { Phrases } from '../../locales/phrases.ts';

export default {
  headline: ['{trafficPressure} on the crown', '{trafficPressure} на верх трубы'],
  subject: [
    '{pipe}, a wheel of {wheelForce} over {cover} of cover · {liveLoad} along the pipe',
    '{pipe}, колесо {wheelForce}, засыпка {cover} · погонная нагрузка {liveLoad}',
  ],
  wheel: ['Wheel and cover', 'Колесо и засыпка'],
  drawing: ['The load spreading from a wheel', 'Рассеивание нагрузки от колеса'],
  force: ['wheel', 'колесо'],
  crown: ['on the crown', 'на верх трубы'],
  chart: ['Pressure against cover', 'Давление в зависимости от засыпки'],
} satisfies Phrases;
