import type { Phrases } from '../../locales/phrases.ts';

export default {
  allows: ['Up to {mop}[ · {class}]', 'До {mop}[ · {class}]'],
  allowsForLife: ['Up to {lifeMop}[ · {class}]', 'До {lifeMop}[ · {class}]'],
  only: ['Holds only {mop}', 'Только до {mop}'],
  onlyForLife: ['Holds only {lifeMop}', 'Только до {lifeMop}'],
  noClass: ['The class is not known', 'Класс неизвестен'],
  rated: [
    'Allowable working pressure at {temperature}[ for {life}] · {pipe}, SDR {sdr}',
    'Допустимое рабочее давление при {temperature}[ на {life}] · {pipe}, SDR {sdr}',
  ],
  unrated: [
    'No allowable working pressure for {pipe}, SDR {sdr}',
    'Нет допустимого рабочего давления: {pipe}, SDR {sdr}',
  ],
  service: ['In service', 'Условия работы'],
  material: ['Properties of the wall', 'Свойства стенки'],
  drawing: ['Section of the pipe, and its pressures', 'Сечение трубы и её давления'],
  wall: ['wall {wall:size}', 'стенка {wall:size}'],
  nominal: ['pressure class', 'класс давления'],
  allowed: ['allowable at {temperature:temperature}', 'допустимо при {temperature:temperature}'],
  working: ['working pressure', 'рабочее давление'],
  chart: ['Pressure against temperature', 'Давление в зависимости от температуры'],
} satisfies Phrases;
