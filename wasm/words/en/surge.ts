import type { Pack } from '../vocabulary.ts';

export const titles = {
  'valve-surge': 'Surge: valve closure',
  'pump-trip-surge': 'Surge: pump trip',
  'pump-start-surge': 'Surge: pump start',
  'surge-simulation': 'Surge simulation',
  'surge-protection': 'Surge protection',
  'wave-speed': 'Wave speed',
};

export default {
  names: {
    workingPressure: 'Working pressure at the pump',
    liquidWaveSpeed: 'Speed of sound in the liquid',
    surgePerVelocity: 'Surge per 1 m/s',
  },
  subscripts: {
    critical: 'cr',
    formula: 'f',
    part: 'part',
    shutoff: 'shut',
    start: 'start',
    suction: 'suc',
    whole: 'whole',
    boil: 'boil',
    drive: 'drive',
    peak: 'peak',
    rebound: 'reb',
  },
} satisfies Pack;
