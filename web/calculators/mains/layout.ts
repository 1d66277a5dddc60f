import type { Inputs } from '../../../wasm/types.ts';

const layoutFields = [
  'inp',
  'nodes',
  'pipes',
  'material',
  'distributedFlow',
  'frictionLaw',
  'roughness',
  'hazenWilliamsC',
  'manningN',
  'temperature',
  'kinematicViscosity',
];

/** The inputs that say what a network is, and not what is asked of it. */
export const layoutOf = (inputs: Inputs): Inputs =>
  Object.fromEntries(Object.entries(inputs).filter(([id]) => layoutFields.includes(id)));
