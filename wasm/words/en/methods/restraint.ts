import type { Pack } from '../../vocabulary.ts';

export default {
  words: {
    eachLeg: 'on each leg',
    eachSide: 'on each side',
    onBranch: 'on the branch',
    onLargeSide: 'on the larger side',
    fromEnd: 'from the end',
    restrainedJoints: 'Restrained joints',
  },
  names: {
    frictionAngle: 'Soil friction angle',
    cohesion: 'Soil cohesion',
    frictionRatio: 'Pipe-to-soil friction ratio',
    cohesionRatio: 'Pipe-to-soil cohesion ratio',
    trenchFactor: 'Trench factor',
    sleeved: 'Polyethylene sleeving',
    filledWeight: 'Weight of pipe and water',
    runLength: 'Tee run between joints',
    cooling: 'Cooling after laying, K',
    restrainedLength: 'Restrained length',
    jointForce: 'Axial force on joint',
    unitFriction: 'Friction along the pipe',
    sideBearing: 'Lateral soil resistance',
    restraintPressure: 'Design pressure',
    heldDiameter: 'Restrained pipe diameter',
    heldWeight: 'Restrained pipe weight',
    effectiveUnitWeight: 'Effective soil unit weight',
    normalForce: 'Normal force on pipe',
    sleeveFactor: 'Sleeving friction factor',
    passiveFactor: 'Passive pressure coefficient',
    bendTurn: 'Bend angle',
    slopeAngle: 'Slope angle',
    slopeLength: 'Slope length',
    slidingForce: 'Sliding force less friction',
    weldedHoopStress: 'Hoop stress in welded pipe',
    thermalExpansion: 'Thermal expansion, 1/K',
    weldedEndForce: 'End force in welded pipe',
  },
  errors: {
    'no-grip': 'This soil cannot restrain the pipe over any length. Check its friction, cohesion and unit weight.',
  },
  notes: {
    'restraint-form-unconfirmed':
      "Only DIPRA's formula for a horizontal bend has been checked against the source. This one follows from the same statics.",
  },
  conditions: {
    'restrained-run-straight':
      'All joints within {length:length^} of the fitting are restrained. No other fitting relies on the same soil; bends within this length count as one, of their total angle.',
    'joints-hold-pull':
      'Restrained joints and pipe are rated by the manufacturer for an axial force of {force:force^}.',
    'restraint-backfilled':
      'The restrained length is backfilled before testing, and keeps at least {cover:length} of cover.',
    'restraint-trench': 'Bedding and compaction achieve a trench factor of {factor:number}.',
    'tee-run-unjointed': "The tee's run has no unrestrained joint over {length:length}.",
    'restraint-pressure-limit':
      'Pressure on the restrained length never exceeds {pressure:pressure_}, including test and surge.',
    'restraint-above-water': 'Groundwater never reaches the restrained length.',
    'restraint-unsleeved': 'The restrained length has no loose polyethylene sleeving.',
    'restraint-soil':
      'The site investigation confirms a friction angle of at least {angle:angle} and cohesion of at least {cohesion:load}. The soil type alone sets neither.',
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
