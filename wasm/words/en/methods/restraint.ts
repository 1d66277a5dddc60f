import type { Pack } from '../../vocabulary.ts';

export default {
  words: {
    eachLeg: 'on each leg',
    eachSide: 'on each side',
    onBranch: 'on the branch',
    onLargeSide: 'on the large side',
    fromEnd: 'from the end',
    restrainedJoints: 'Restrained joints',
  },
  names: {
    frictionAngle: 'Friction angle of the soil',
    cohesion: 'Cohesion of the soil',
    frictionRatio: 'Share of the friction angle on the pipe',
    cohesionRatio: 'Share of the cohesion on the pipe',
    trenchFactor: 'Trench factor',
    sleeved: 'The pipe is in a polyethylene sleeve',
    filledWeight: 'Weight of the pipe with its water',
    runLength: 'Run between its first joints',
    cooling: 'Cooling after laying, K',
    restrainedLength: 'Length to restrain',
    jointForce: 'Pull on a joint',
    unitFriction: 'Friction along the pipe',
    sideBearing: 'Resistance across the pipe',
    restraintPressure: 'Pressure to be held',
    heldDiameter: 'Diameter of the restrained pipe',
    heldWeight: 'Weight of the restrained pipe',
    effectiveUnitWeight: 'Effective unit weight of the soil',
    normalForce: 'Force that presses soil and pipe together',
    sleeveFactor: 'Share of friction that a sleeve leaves',
    passiveFactor: 'Coefficient of passive pressure',
    bendTurn: 'Turn of the bend',
    slopeAngle: 'Angle of the slope',
    slopeLength: 'Length on the slope',
    slidingForce: 'Weight that friction does not hold',
    weldedHoopStress: 'Hoop stress in the welded pipe',
    thermalExpansion: 'Thermal expansion, 1/K',
    weldedEndForce: 'Pull at the end of the welded pipe',
  },
  errors: {
    'no-grip':
      'This soil has no grip on the pipe, so no length would hold it. Check its friction, cohesion and weight.',
  },
  notes: {
    'restraint-form-unconfirmed':
      "We have seen DIPRA's formula for a level bend only. This one follows from the same statics.",
  },
  conditions: {
    'restrained-run-straight':
      'Every joint within {length:length^} of the fitting is restrained. No other fitting counts on the same soil, and bends within it are taken as one, of their summed angle.',
    'joints-hold-pull': 'The maker rates the restrained joints and the pipe for a pull of {force:force^}.',
    'restraint-backfilled': 'The restrained length is backfilled before the test, and keeps a cover of {cover:length}.',
    'restraint-trench': 'The pipe is bedded and backfilled well enough for a trench factor of {factor:number}.',
    'tee-run-unjointed': "The tee's run has no unrestrained joint over {length:length}.",
    'restraint-pressure-limit':
      'No pressure on the restrained length, in a test or a surge, is above {pressure:pressure_}.',
    'restraint-above-water': 'Groundwater never reaches the restrained length.',
    'restraint-unsleeved': 'The restrained length has no loose polyethylene sleeve.',
    'restraint-soil':
      "The site investigation gives a friction angle of at least {angle:angle} and a cohesion of at least {cohesion:load}. The soil's name sets neither.",
  },
  subscripts: {
    held: 'held',
    eff: 'eff',
    phi: 'φ',
    slope: 'slope',
    slide: 'slide',
    hoop: 'hoop',
  },
} satisfies Pack;
