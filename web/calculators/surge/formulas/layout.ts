import { anyPipe, frictionFields, pipeSizes, titles } from '../../groups.ts';
import common from '../surge.words.ts';
import words from './formulas.words.ts';

/** What the three calculators of the code's formulas have in common. */
export const asks = [anyPipe, ['flow', 'velocity']] as const;

export const mainGroup = {
  title: words.main,
  fields: ['pipe', 'length', 'flow', 'staticPressure'],
  more: ['velocity', ...pipeSizes, 'pressureClass'],
} as const;

export const lastGroups = [
  {
    title: common.laying,
    fields: ['siteSoil'],
    more: [
      'axisDepth',
      'surroundingSoil',
      'restraint',
      'waveSpeed',
      'elasticModulus',
      'poisson',
      'soilModulus',
      'soilPoisson',
    ],
  },
  {
    title: titles.limits,
    fields: ['surgeFrequency'],
    more: ['allowedVacuum', 'surgeAllowance', 'temperature', 'judgeBy'],
  },
  {
    title: words.factoryTest,
    more: [
      'factoryTestPressure',
      'allowableStress',
      'wallTolerance',
      'shortTestFactor',
      'corrosionFactor',
      'hardToReach',
    ],
  },
  { title: titles.friction, more: ['frictionDrop', ...frictionFields, 'bulkModulus', 'density'] },
] as const;
