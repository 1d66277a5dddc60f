import { noLimit } from './when.js';

const thinnerWater = 'Warmer water is less viscous, and loses less head.';
const byTheRules = 'The rules fix it as a multiple of the working pressure, which is checked.';

export default {
  'pressure-pipe': {
    reliefs: { temperature: { head: thinnerWater } },
    notApplying: { velocity: noLimit('maxVelocity'), head: noLimit('availableHead') },
  },
  'pipe-sizing': {
    reliefs: { temperature: { head: thinnerWater, gradient: thinnerWater } },
    notApplying: {
      velocity: noLimit('maxVelocity'),
      'min-velocity': noLimit('minVelocity'),
      gradient: noLimit('maxGradient'),
      head: noLimit('availableHead'),
    },
  },
  'pressure-test': {
    notLoads: {
      preliminaryPressure: byTheRules,
      finalPressure: byTheRules,
      lowestPointPressure: byTheRules,
      gaugePressure: byTheRules,
    },
  },
};
