const headroom = 'A higher steady pressure keeps a falling wave further from vacuum.';
const unparted = 'A higher steady pressure keeps the column whole, and so spares it the peak of a collapse.';

const notApplying = {
  'factory-test': [
    ({ factoryTestPressure, allowableStress, material }) =>
      !factoryTestPressure && !(allowableStress && material === 'steel'),
    'TKP (8.37) is a second limit beside the class, for a pipe whose factory test is known.',
  ],
};

const sizeIsChosen = 'The size is chosen to hold.';
const slams = { airSlam: 'A difference.', checkValveSlam: 'A difference.' };

const line = {
  notLoads: { ...slams, maxPressure: 'Each section is held against its own class, and the check shows the most used.' },
  reliefs: { reservoirHead: { vacuum: headroom } },
  notApplying: {
    'pump-reach': [
      ({ flowLaw, event }) => flowLaw !== 'pump-curve' || event === 'none',
      'No pump with a curve is simulated.',
    ],
    'relief-reseats': [({ protection }) => protection !== 'relief-valve', 'The line has none.'],
    'vessel-holds': [({ vesselSize }) => !vesselSize, sizeIsChosen],
  },
};

export default {
  'wave-speed': { notLoads: { surgePerVelocity: 'A difference.' } },
  'valve-surge': {
    notLoads: { arrivingWave: 'A difference.', leavingWave: 'A difference.' },
    reliefs: {
      staticPressure: { vacuum: headroom },
      temperature: { vacuum: 'Warm water loses less to friction, and so arrives at the valve with more pressure.' },
    },
    notApplying,
  },
  'pump-trip-surge': {
    reliefs: { staticPressure: { vacuum: headroom, surge: unparted, 'factory-test': unparted } },
    notApplying,
  },
  'pump-start-surge': {
    notLoads: { frictionlessPressure: 'The bound of (8.41), shown beside the peak with friction.' },
    reliefs: { staticPressure: { 'pump-reach': 'A higher lift brings the pump back along its curve.' } },
    notApplying,
  },
  'surge-simulation': line,
  'surge-protection': line,
  'network-surge': {
    notLoads: { ...slams, maxPressure: 'Each pipe is held against its own class, and the check shows the most used.' },
    notApplying: {
      'relief-reseats': [({ protections = [] }) => protections.every((row) => !row.setPressure), 'It has none.'],
      'vessel-holds': [({ protections = [] }) => protections.every((row) => !row.vesselSize), sizeIsChosen],
    },
  },
};
