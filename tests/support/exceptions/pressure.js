import { noLimit, without } from './when.js';

const thinnerWater = 'Warmer water is less viscous, and loses less head.';
const byTheRules = 'The rules fix it as a multiple of the working pressure, which is checked.';

const otherLaws = 'The chosen law does not take it, and the table of the other laws does.';
const regime = 'The law does not take it; it gives the Reynolds number, by which the law’s range is judged.';
const weather = [without('layingTemperature'), 'The temperatures that pass are a condition.'];
const planned = [({ purpose }) => purpose === 'plan', 'A plan has no measurements, and their limits are conditions.'];

export default {
  'pressure-pipe': {
    reliefs: { temperature: { head: thinnerWater } },
    asides: { roughness: otherLaws, hazenWilliamsC: otherLaws, kinematicViscosity: regime },
    notApplying: { velocity: noLimit('maxVelocity'), head: noLimit('availableHead') },
  },
  'pipe-sizing': {
    reliefs: {
      temperature: { head: thinnerWater, gradient: thinnerWater },
      pressureClass: { 'least-class': 'In sizing it is the least class wanted, so a lower one asks for less.' },
    },
    idle: { temperature: 'It rates a pipe that has a class, whatever the liquid.' },
    asides: { kinematicViscosity: regime },
    notApplying: {
      velocity: noLimit('maxVelocity'),
      'min-velocity': noLimit('minVelocity'),
      gradient: noLimit('maxGradient'),
      head: noLimit('availableHead'),
      'least-class': [
        (inputs, { conditions }) =>
          inputs.pressureClass === undefined || conditions.some(({ code }) => code === 'class-as-given'),
        'No class is asked for, or the range has none and it is a condition.',
      ],
    },
  },
  'pressure-rating': {
    notLoads: { lifeMop: 'A limit.' },
    notApplying: {
      pressure: [without('pressure'), 'The question is what the pipe holds.'],
      'service-life': [
        (inputs, { values }) => inputs.pressure === undefined || values.lifeMop === undefined,
        'The class itself covers 50 years.',
      ],
    },
  },
  laying: {
    notApplying: {
      'curve-radius': [without('curveRadius'), 'The least radius is the answer.'],
      'curve-length': [({ turn, length }) => !turn || !length, 'There is no turn, or no length to hold it.'],
      'laying-frost': weather,
      'socket-gap': weather,
      'socket-seal': weather,
    },
  },
  'chemical-resistance': {
    notApplying: { 'resistant-at-all': [() => true, 'It is asked only of a medium that fails at its temperature.'] },
  },
  'pressure-test': {
    notLoads: {
      preliminaryPressure: byTheRules,
      finalPressure: byTheRules,
      lowestPointPressure: byTheRules,
      gaugePressure: byTheRules,
    },
    notApplying: {
      inspection: planned,
      leakage: planned,
      'hold-time': [(inputs, { values }) => values.leakage === undefined, 'Nothing was measured over it.'],
    },
  },
};
