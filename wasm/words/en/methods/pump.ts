import type { Pack } from '../../vocabulary.ts';

export default {
  names: {
    pumpEfficiency: 'Pump efficiency',
    pumpPower: 'Pump shaft power',
    pumpCurve: 'Pump curve',
    shutoffHead: 'Shut-off head',
    pumpCurveFactor: 'Pump resistance, s²/m⁵',
    dailyRunningTime: 'Running time per day',
    yearlyEnergy: 'Annual energy, kWh',
    energyPrice: 'Price per kWh',
  },
  checks: {
    'pump-reach': 'Pump flow (end of curve)',
  },
  remedies: {
    'longer-pump-curve': 'Choose a pump whose curve reaches {flow:flow^}, and enter its points up to that flow.',
  },
  errors: {
    'bad-pump-curve': 'Enter at least two points, with head falling as flow rises, up to the duty flow.',
    'pump-cannot-lift': 'The pump delivers at most {head:head}, but the lift is {lift:head}.',
  },
  notes: {
    'pump-curve-misfit': "The fitted parabola deviates from the pump's points by up to {head:head}.",
    'beyond-pump-curve': 'The pump runs at {flow:flow}, beyond the last point given.',
  },
} satisfies Pack;
