import { without } from './when.js';

const relies =
  (code) =>
  (_, { conditions }) =>
    conditions.some((condition) => condition.code === code);

const metal = [
  ({ material }) => ['steel', 'ductile-iron'].includes(material),
  'A metal wall is judged by its deflection and its class.',
];
const withoutPeakOrClass = [
  (inputs, { checks }) => !inputs.peakPressure || !checks.some(({ id }) => id === 'pressure'),
  'No peak is given, or no class is known.',
];
const withoutClass = [
  (inputs, result) => without('pipe', 'material')(inputs) || relies('class-at-least')(inputs, result),
  'A bare diameter names no pipe, and the class of one that has none in our data is a condition.',
];
const withinUsualTest = [
  (inputs, result) => withoutClass[0](inputs, result) || !(inputs.testPressure > 1.5 * inputs.pressure * (1 + 1e-9)),
  'The check of the class covers a test at 1.5 times the working pressure.',
];

export default {
  'buried-pipe': {
    notApplying: {
      strength: metal,
      'empty-strength': metal,
      frost: [relies('frost-no-deeper'), 'With no depth of frost, the deepest that the cover allows is a condition.'],
      pressure: [
        ({ pressure }) => pressure === 0,
        'The pipe carries none, and for a pressure pipe that is a condition.',
      ],
    },
  },
  'thrust-block': {
    notLoads: { testPressure: 'It is the block that is checked for it.' },
    notApplying: {
      surge: withoutPeakOrClass,
      'block-width': [without('blockWidth'), 'The width is then the answer.'],
      'block-depth': [relies('block-deep-enough'), 'With no depth given, the least one is a condition.'],
      pressure: withoutClass,
      'test-pressure': withinUsualTest,
    },
  },
  'restrained-length': {
    notLoads: { testPressure: 'It is the length that is worked out for it.' },
    notApplying: { surge: withoutPeakOrClass, pressure: withoutClass, 'test-pressure': withinUsualTest },
  },
};
