import type { Pack, Purposes } from '../vocabulary.ts';

export const titles = {
  'valve-surge': 'Valve water hammer',
  'pump-trip-surge': 'Pump trip',
  'pump-start-surge': 'Pump start',
  'surge-simulation': 'Surge simulation',
  'surge-protection': 'Surge protection',
  'wave-speed': 'Wave speed',
};

export const purposes = {
  'valve-surge': {
    task: 'What does a closing valve do, and how slowly must it close?',
    keywords: 'surge transient gate butterfly closing time vacuum',
  },
  'pump-trip-surge': {
    task: 'How high does the pressure go when the power fails?',
    keywords: 'surge hammer stop power failure column separation check valve',
  },
  'pump-start-surge': {
    task: 'What pressure does a pump give as it starts?',
    keywords: 'surge hammer startup curve',
  },
  'surge-simulation': {
    task: 'What happens along the whole profile, and which protection is enough?',
    keywords: 'transient hammer characteristics air vessel tank relief air valve bypass cavity envelope',
  },
  'surge-protection': {
    task: 'Which protection saves this main, and how large must it be?',
    keywords: 'hammer adviser choose vessel tank air valve relief bypass flywheel closing time',
  },
  'wave-speed': {
    task: 'How fast does a pressure wave run in this pipe?',
    keywords: 'celerity hammer surge Joukowsky Korteweg phase',
  },
} satisfies Purposes<typeof titles>;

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
