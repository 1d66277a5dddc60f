import type en from '../../en/methods/trench.ts';

export default {
  names: {
    sideSlope: 'Заложение откоса 1 : m',
    excavationVolume: 'Объём выемки',
    beddingDepth: 'Толщина подготовки',
    beddingVolume: 'Объём подготовки',
    surroundVolume: 'Объём обсыпки',
    refillVolume: 'Объём обратной засыпки',
    spoilVolume: 'Лишний грунт',
    trenchDepth: 'Глубина траншеи',
    carries: 'Назначение трубы',
    bottomWidth: 'Ширина по дну',
    topWidth: 'Ширина поверху',
    surroundHeight: 'Высота обсыпки',
    casingPipe: 'Стальная труба для футляра',
    walls: 'Стенки траншеи',
  },
  choices: {
    walls: {
      shored: 'Вертикальные с креплением',
      'loose-fill': 'Без крепления, насыпной грунт',
      sand: 'Без крепления, песок',
      'sandy-loam': 'Без крепления, супесь',
      loam: 'Без крепления, суглинок',
      clay: 'Без крепления, глина',
      loess: 'Без крепления, лёсс',
    },
    carries: {
      sewage: 'Канализация',
      water: 'Водопровод',
    },
  },
  checks: {
    'unshored-wall': 'Высота стенки без крепления',
  },
  remedies: {
    'shore-walls': 'Закрепите стенки или устройте откосы.',
    'flatten-walls': 'На эту глубину допустим откос 1 : {sideSlope:number^} и положе.',
    'slope-by-calculation': 'При глубине более {depth:length} крутизну откоса назначают по расчёту устойчивости.',
  },
  notes: {
    'shoring-adds-width': 'Ширина дана в свету: добавьте толщину креплений.',
    'slope-by-soil': 'Откос проверяется, только если указан его грунт.',
  },
  subscripts: {
    bed: 'подг',
    surround: 'обс',
    refill: 'зас',
    spoil: 'лиш',
    top: 'в',
    casing: 'ф',
  },
  conditions: {
    'walls-shored': 'Стенки траншеи закреплены на всю глубину {depth:length^}.',
    'walls-above-groundwater':
      'Уровень грунтовых вод, естественный или пониженный, ниже дна траншеи глубиной {depth:length^}.',
    'shallow-pipe-protected': 'Труба защищена от транспорта там, где засыпка менее {cover:length}.',
  },
} satisfies typeof en;
