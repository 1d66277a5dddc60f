const lacksCurve = ({ pumpCurve, pumpResistance }) => !pumpCurve || pumpResistance !== undefined;
const reliesOnClass = (_, { conditions }) => conditions.some(({ code }) => code === 'class-at-least');

const ofStation = {
  'pump-reach': [lacksCurve, 'No curve is given to stay within.'],
  'pump-least-flow': [lacksCurve, 'No curve is given to stay within.'],
  pressure: [
    (inputs, result) => (lacksCurve(inputs) && 'lineResistance' in inputs) || reliesOnClass(inputs, result),
    'With no pipe and no curve no head is known, and with no wall the class is a condition.',
  ],
};

const movesBack = { 'pump-reach': 'More head moves a pump back along its curve.' };

export default {
  'pump-duty': {
    reliefs: { lift: movesBack, freeHead: movesBack },
    notApplying: { pressure: [reliesOnClass, 'With no wall the class is a condition.'] },
  },
  'cross-connections': { notApplying: ofStation },
  reinforcement: {
    notApplying: {
      ...ofStation,
      'station-flow': [
        (_, { steps }) => steps.some(({ id, value }) => id === 'newStationResistance' && value === 0),
        'A source with no resistance gives any flow.',
      ],
      'added-bore': [
        ({ addedBore }, { values }) => addedBore === undefined || values.leastAddedBore === undefined,
        'The least bore is then the answer, or no line is sized.',
      ],
    },
  },
  network: {
    notApplying: { 'product-class': [({ catalog }) => !catalog, 'The condition on the pipes’ class stands instead.'] },
  },
  draining: {
    notApplying: {
      'flushing-head': [({ workingVelocity }) => !workingVelocity, 'The outlet is not for flushing.'],
      pressure: [
        (inputs, result) => !inputs.workingVelocity || !inputs.flushingPressure || reliesOnClass(inputs, result),
        'Only flushing under pressure loads the pipe, and a class that is not known is a condition.',
      ],
    },
  },
  'air-valve': {
    notApplying: { 'air-opening': [({ valveOpening }) => !valveOpening, 'The opening is then the answer.'] },
  },
};
