import type en from '../../en/methods/trench.ts';

export default {
  names: {
    sideSlope: 'Заложение откоса 1 : m',
    excavationVolume: 'Объём выемки',
    beddingDepth: 'Толщина подготовки',
  },
  hints: {
    sideSlope: '0 — вертикальные стенки.',
  },
  checks: {},
} satisfies typeof en;
