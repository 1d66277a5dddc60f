import type en from '../../en/methods/trench.ts';

export default {
  names: {
    sideSlope: 'Заложение откоса 1 : m',
    frostDepth: 'Глубина промерзания',
    excavationVolume: 'Объём выемки',
    beddingDepth: 'Толщина подготовки',
  },
  hints: {
    sideSlope: '0 — вертикальные стенки.',
  },
  checks: {
    frost: 'Глубина по промерзанию',
  },
} satisfies typeof en;
