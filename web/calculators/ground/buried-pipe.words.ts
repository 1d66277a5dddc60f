import type { Phrases } from '../../locales/phrases.ts';

export default {
  covers: ['Cover {minCover:bare} to {maxCover}', 'Засыпка {minCover:bare}–{maxCover}'],
  overloaded: ['Fails at {cover} of cover', 'Не выдержит {cover}'],
  tooShallow: ['Too shallow at {cover}', 'Засыпки {cover} мало'],
  noCover: ['Fails at any cover', 'Труба не выдержит'],
  overPressed: ['The pressure is too high', 'Давление велико'],
  stands: [
    '{pipe} stands {cover} of cover {load}[ · deflection {emptyDeflection}]',
    '{pipe} выдерживает засыпку {cover} {load}[ · овальность {emptyDeflection}]',
  ],
  mayLie: [
    '{pipe} stands {minCover:bare} to {maxCover} of cover {load}',
    '{pipe} выдерживает засыпку от {minCover:bare} до {maxCover} {load}',
  ],
  nowhere: ['{pipe} {load}: no cover passes with this surround', '{pipe} {load}: с этой обсыпкой не проходит нигде'],
  withTraffic: ['under traffic', 'под транспортом'],
  withoutTraffic: ['with no traffic', 'без транспорта'],
  place: ['Depth, traffic and ground', 'Глубина, транспорт и грунт'],
  surround: ['Surround', 'Обсыпка'],
  material: ['Properties of the wall', 'Свойства стенки'],
  drawing: ['Section of the trench, and the covers that pass', 'Разрез траншеи и допустимые высоты засыпки'],
  traffic: ['traffic', 'транспорт'],
  noTraffic: ['no traffic', 'без транспорта'],
  soil: ['soil', 'грунт'],
  deflection: ['deflection', 'овальность'],
  gauge: ['cover', 'засыпка'],
  from: ['from {cover:length^}', 'от {cover:length^}'],
  to: ['to {cover:length_}', 'до {cover:length_}'],
  none: ['none', 'нет'],
  chart: ['Governing check against cover', 'Худшая проверка в зависимости от засыпки'],
} satisfies Phrases;
