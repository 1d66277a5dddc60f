import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    preliminaryPressure: 'Preliminary test pressure',
    finalPressure: 'Final test pressure',
    fillVolume: 'Water to fill',
    allowedLeakage: 'Leakage allowed',
    endThrust: 'Thrust on an end cap',
    jointCount: 'Joints that take the turn',
    jointAngle: 'Turn in each joint',
    pipeCount: 'Pipes to order',
  },
} satisfies Pack;
