import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    fall: 'Fall to the outlet',
    secondFall: 'Fall of the second stretch',
    outletLength: 'Length of the outlet',
    outletZeta: "Loss coefficient of the outlet's tee",
    allowedDrainTime: 'Time allowed for draining',
    airVelocity: 'Velocity of the air',
    airValveDiameter: 'Opening of the air valve',
    drainingVelocity: 'Velocity when draining',
  },
  checks: {
    'drain-time': 'Time to drain',
  },
} satisfies Pack;
