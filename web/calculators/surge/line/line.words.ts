import type { Phrases } from '../../../locales/phrases.ts';

export default {
  notEnough: ['Too little protection', 'Защиты недостаточно'],
  vesselSmall: ['The vessel is too small', 'Бак слишком мал'],
  safeFrom: ['Safe from {safeEventTime}', 'Безопасно от {safeEventTime}'],
  holds: [
    '{event}[, {pipe}]: pressure from {lowest} to {peak}[ · {leastAirVolume} of air is enough]',
    '{event}[, {pipe}]: давление от {lowest} до {peak}[ · хватит {leastAirVolume} воздуха]',
  ],
  fails: ['{event}[, {pipe}]: {faults}', '{event}[, {pipe}]: {faults}'],
  steady: ['Steady flow', 'Установившийся режим'],
  others: [' and others', ' и др.'],
  peak: ['peak {pressure:text}', 'пик {pressure:text}'],
  vacuum: ['vacuum {pressure:text}', 'вакуум {pressure:text}'],
  lowest: ['min. {pressure:text}', 'мин. {pressure:text}'],
  separation: ['column separation', 'разрыв потока'],
  weakSection: [
    'working pressure too high[ in section {row:count}]',
    'велико рабочее давление[ на участке {row:count}]',
  ],

  event: ['Event', 'Событие'],
  profile: ['Profile and pipe', 'Профиль и труба'],
  protection: ['Protection', 'Защита'],
  simulation: ['Simulation', 'Моделирование'],
  section: ['Section', 'Участок'],
  addSection: ['Add a section', 'Добавить участок'],
  samePipe: ['same pipe', 'та же труба'],
  upTo: ['to {chainage:chainage}', 'до {chainage:chainage}'],
  airValve: ['Air valve', 'Вантуз'],
  addAirValve: ['Add an air valve', 'Добавить вантуз'],

  envelope: ['Maximum and minimum head along the main', 'Наибольший и наименьший напор вдоль водовода'],
  maxHead: ['maximum head', 'наибольший напор'],
  minHead: ['minimum head', 'наименьший'],
  working: ['working', 'рабочий'],
  history: ['Head against time', 'Напор во времени'],
} satisfies Phrases;
