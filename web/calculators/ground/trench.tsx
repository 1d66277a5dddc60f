import { governingCheck } from '../../../wasm/verdict.ts';
import type { Phrase } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { anyPipe, pipeSizes, titles } from '../groups.ts';
import words from './trench.words.ts';
import { TrenchDrawing } from './TrenchDrawing.tsx';

const failures: Partial<Record<string, Phrase>> = { 'unshored-wall': words.unsafe, 'trench-width': words.narrow };

export default {
  say: ({ checks }) => {
    const worst = governingCheck(checks);
    return {
      headline: !worst || worst.passed ? words.dig : (failures[worst.id] ?? words.shallow),
      subject: words.subject,
    };
  },
  leadChecks: ['unshored-wall', 'cover', 'frost'],
  keyResults: () => [
    'excavationVolume',
    'spoilVolume',
    'trenchDepth',
    'bottomWidth',
    'beddingVolume',
    'surroundVolume',
  ],
  asks: [anyPipe, ['cover', 'trenchDepth'], 'length', 'frostDepth', ['walls', 'siteSoil']],
  groups: [
    { title: titles.pipe, fields: ['pipe'], more: pipeSizes },
    {
      title: words.trench,
      fields: ['cover', 'length', 'frostDepth'],
      more: ['trenchDepth', 'bottomWidth', 'beddingDepth', 'leastCover', 'carries'],
    },
    { title: words.walls, fields: ['walls', 'sideSlope'], more: ['siteSoil'] },
  ],
  remedies: {
    'shore-walls': () => ({ walls: 'shored', sideSlope: undefined }),
    'flatten-walls': ({ sideSlope }) => ({ sideSlope }),
    'wider-trench': ({ width }) => ({ bottomWidth: width }),
  },
  Sketch: TrenchDrawing,
  next: ['buried-pipe', 'wheel-load'],
} satisfies ViewOf<'trench'>;
