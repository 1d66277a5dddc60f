import type { Phrases } from '../../locales/phrases.ts';

/** By what is sought. */
export const sayings = {
  kv: {
    headline: ['Kv {kv}', 'Kv {kv}'],
    subject: [
      'For {rate} at a drop of {pressureDrop}[ · authority {authority}]',
      'На {rate} при перепаде {pressureDrop}[ · авторитет {authority}]',
    ],
  },
  pressureDrop: {
    headline: ['Drop of {pressureDrop}', 'Потери {pressureDrop}'],
    subject: [
      'Across Kv {kv} at {rate}[ · nearest presetting {presetting}]',
      'При Kv {kv} и расходе {rate}[ · ближайшая настройка {presetting}]',
    ],
  },
  flow: {
    headline: ['Flow of {flow}', 'Расход {flow}'],
    subject: [
      'Through Kv {kv} at {pressureDrop}[ · {massFlow}][ · nearest presetting {presetting}]',
      'При Kv {kv} и перепаде {pressureDrop}[ · {massFlow}][ · ближайшая настройка {presetting}]',
    ],
  },
} satisfies Record<string, Phrases>;

export const failures = {
  'valve-opens-enough': ['The valve is too small', 'Клапан слишком мал'],
  'valve-throttles-enough': ['The valve is too large', 'Клапан слишком велик'],
  'design-flow': ['The flow falls short', 'Расхода не хватает'],
  authority: ['Authority is too low', 'Авторитет клапана мал'],
} satisfies Phrases;

export default {
  preset: ['Kv {kv:bare} · presetting {presetting}', 'Kv {kv:bare} · настройка {presetting}'],
  subjectOfFailure: ['Kv {kv} · {rate} · {pressureDrop}', 'Kv {kv} · {rate} · {pressureDrop}'],
  three: ['Flow, drop and Kv: any two', 'Расход, потери, Kv: любые два'],
  valve: ['Valve and its circuit', 'Клапан и его контур'],
  drawing: ['The valve and its presettings', 'Клапан и его настройки'],
  presettings: ['Kv by presetting', 'Kv по настройкам'],
  ofValve: ['Valve', 'Клапан'],
  ofCircuit: ['The rest', 'Остальное'],
} satisfies Phrases;
