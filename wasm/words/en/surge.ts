import type { Pack } from '../vocabulary.ts';

export const titles = {
  'valve-surge': 'Valve water hammer',
  'pump-trip-surge': 'Pump trip',
  'pump-start-surge': 'Pump start',
  'surge-simulation': 'Surge simulation',
  'surge-protection': 'Surge protection',
  'wave-speed': 'Wave speed',
};

export default {
  names: {
    workingPressure: 'Working pressure at the pump',
    liquidWaveSpeed: 'Speed of sound in the liquid',
    surgePerVelocity: 'Surge for each 1 m/s stopped',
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
