import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    pumpEfficiency: 'Pump efficiency',
    pumpPower: 'Pump shaft power',
    pumpCurve: 'Pump curve',
    shutoffHead: 'Pump head at no flow',
    pumpCurveFactor: 'Resistance of the pump, s²/m⁵',
    dailyRunningTime: 'Hours of work in a day',
    yearlyEnergy: 'Energy in a year, kWh',
    energyPrice: 'Price of a kWh',
  },
  checks: {
    'pump-reach': "Flow within the pump's curve",
  },
  remedies: {
    'longer-pump-curve': 'Take a pump whose curve reaches {flow:flow^}, and give its points that far.',
  },
  errors: {
    'bad-pump-curve': 'Give two points or more, with the head falling as the flow rises, that reach the working flow.',
    'pump-cannot-lift': 'The pump at the start gives at most {head:head}, and the lift is {lift:head}.',
  },
  notes: {
    'pump-curve-misfit': "A parabola misses the pump's points by up to {head:head}.",
    'beyond-pump-curve': 'The pump works at {flow:flow}, beyond the last point given.',
  },
} satisfies Pack;
