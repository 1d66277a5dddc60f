import { noLimit } from './when.js';

const onCondition = (code, reason) => [(_, { conditions }) => conditions.some((said) => said.code === code), reason];
const indoorsOnly = [({ drainage }) => drainage !== 'building', 'A rule for drains inside a building.'];
const partFull = {
  fill: [({ drainage }) => drainage !== 'foul', 'Only a foul sewer has a greatest fill.'],
  'min-slope': [
    ({ drainage }, { values }) => drainage === 'building' || values.nominalSize > 200,
    'The norm gives a least slope for outdoor pipes up to DN 200.',
  ],
  'min-velocity': onCondition('velocity-not-checked', 'The flow is too small to check.'),
  'min-fill': indoorsOnly,
  scour: indoorsOnly,
};
const noMarks = [({ thermostat }) => thermostat === 'none', 'A valve with no marks is set exactly.'];
const smallSizes = 'It bounds the smallest sizes, which a great flow leaves behind.';
const otherLaws = 'The table of laws shows what it would give under those that take it.';

export default {
  'gravity-pipe': {
    notApplying: {
      ...partFull,
      'min-size': [
        ({ drainage, place }) => drainage === 'building' || !['street', 'block'].includes(place),
        'With no place named, a pipe below every least size is said not to be checked.',
      ],
    },
    asides: { manningN: otherLaws, roughness: otherLaws, kinematicViscosity: otherLaws },
  },
  'gravity-sizing': { notApplying: partFull, idle: { place: smallSizes, flatterJustified: smallSizes } },
  trench: {
    notApplying: { 'unshored-wall': onCondition('walls-shored', 'The walls are shored.') },
    wide: { length: { more: 'A trench may be 50 km long.' } },
  },
  'heating-pipe': {
    reliefs: { temperature: { 'air-removal': 'Hotter water is lighter, and so runs faster.' } },
    notApplying: {
      'available-drop': noLimit('availableDrop'),
      'drop-per-metre': [({ find }) => find === 'drop', 'It is a rule for choosing a size.'],
      'air-removal': [
        ({ vented }, { conditions }) => vented || conditions.some(({ code }) => code === 'slope-and-vent'),
        'The air leaves by a slope and a vent.',
      ],
      'material-temperature': [
        ({ material }, { values }) => /^(steel|ductile-iron)/.test(values.pipe ?? material),
        'Metals have no limit within the range of the water’s data.',
      ],
    },
  },
  'valve-kv': {
    notApplying: {
      authority: noLimit('minAuthority'),
      'valve-opens-enough': noMarks,
      'valve-throttles-enough': noMarks,
      'design-flow': noMarks,
    },
  },
  orifice: { notApplying: { 'orifice-fits': onCondition('plate-in-wide-pipe', 'No pipe is named.') } },
};
