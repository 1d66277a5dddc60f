import { PartFull } from '../../drawing/PartFull.tsx';
import type { ViewOf } from '../../view/view.ts';
import { titles } from '../groups.ts';
import words from './gravity-sizing.words.ts';
import { catalogGroup, frictionGroup } from './groups.ts';
import sewerWords from './sewer.words.ts';
import { nearestSlope } from './slopes.ts';

export default {
  say: ({ inputs, values: { found, minSlope } }) => ({
    headline: found ? words.found : words.none,
    subject: !found ? words.nearest : inputs.slope === undefined && minSlope ? words.freeSlope : words.atSlope,
  }),
  leadChecks: ['capacity'],
  keyResults: () => ['pipe', 'slope', 'fill', 'velocity', 'minSlope', 'maxSlope'],
  asks: [['range', 'catalog'], ['flow', 'meanFlow'], 'place', 'joints'],
  groups: [
    { title: words.job, fields: ['range', 'flow', 'meanFlow', 'slope'], more: ['peaking'] },
    { title: sewerWords.sewer, fields: ['drainage', 'place', 'joints'] },
    { title: titles.limits, more: ['steepestSlope', 'flatterJustified', 'leastCheckedFlow'] },
    frictionGroup,
    catalogGroup,
  ],
  remedies: { 'pipe-at-slope': (remedy, answer) => ({ slope: nearestSlope(remedy, answer) }) },
  Sketch: PartFull,
  openTables: ['sizes'],
  next: ['gravity-pipe', 'buried-pipe', 'trench'],
} satisfies ViewOf<'gravity-sizing'>;
