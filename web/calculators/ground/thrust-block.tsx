import type { ViewOf } from '../../view/view.ts';
import { titles } from '../groups.ts';
import { BlockDrawing } from './BlockDrawing.tsx';
import { SheetFold } from './SheetFold.tsx';
import words from './thrust-block.words.ts';

export default {
  say: ({ values }) => ({
    headline: !values.blockShape ? words.noBlock : values.builtOverallWidth ? words.collar : words.block,
    subject: words.subject,
  }),
  keyResults: () => ['builtWidth', 'builtHeight', 'builtLength', 'builtVolume', 'thrust', 'testPressure'],
  modes: ['fitting'],
  asks: [['pipe', 'outerDiameter'], ['pressure', 'testPressure'], 'axisDepth', ['siteSoil', 'soil', 'soilBearing']],
  groups: [
    {
      title: words.fitting,
      fields: ['fitting', 'pipe', 'angle', 'inclineIn', 'inclineOut', 'branchDiameter', 'smallDiameter'],
      more: ['outerDiameter'],
    },
    { title: words.pressure, fields: ['pressure', 'testPressure'], more: ['peakPressure', 'addedThrust'] },
    { title: titles.ground, fields: ['axisDepth', 'siteSoil', 'submerged'], more: ['soilBearing', 'soil'] },
    { title: words.shape, more: ['blockHeight', 'blockWidth', 'wallGap', 'safetyFactor', 'concreteUnitWeight'] },
  ],
  remedies: {
    'deeper-block': ({ depth }) => ({ axisDepth: depth }),
    'wider-block': ({ width }) => ({ blockWidth: width }),
    'lower-pressure': ({ pressure }, { inputs }) => inputs.pressure !== undefined && { pressure },
    'lower-the-test': ({ pressure }) => ({ testPressure: pressure }),
    'lower-the-peak': ({ pressure }) => ({ peakPressure: pressure }),
  },
  Sketch: BlockDrawing,
  Details: SheetFold,
  next: ['restrained-length', 'buried-pipe', 'valve-surge'],
} satisfies ViewOf<'thrust-block'>;
