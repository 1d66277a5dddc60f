const headroom = 'A higher steady pressure keeps a falling wave further from vacuum.';

export default {
  'wave-speed': { notLoads: { surgePerVelocity: 'A difference.' } },
  'valve-surge': {
    notLoads: { arrivingWave: 'A difference.', leavingWave: 'A difference.' },
    reliefs: { staticPressure: { vacuum: headroom } },
  },
  'pump-trip-surge': { reliefs: { staticPressure: { vacuum: headroom } } },
  'pump-start-surge': {
    notLoads: { frictionlessPressure: 'The bound of (8.41), shown beside the peak with friction.' },
  },
  'surge-simulation': { reliefs: { reservoirHead: { vacuum: headroom } } },
};
