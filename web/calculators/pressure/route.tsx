import '../../styles/route.css';
import type { ViewOf } from '../../view/view.ts';
import { blocksOf } from '../route/blockSheet.ts';
import { pressureChart } from '../route/chart.ts';
import { groups } from '../route/groups.ts';
import { implied } from '../route/implied.ts';
import { AllPlaces, OtherExamples, tables } from '../route/OnDemand.tsx';
import { pointsLook } from '../route/points.ts';
import { remedies } from '../route/remedies.ts';
import { RouteCanvas, RouteSketch } from '../route/RouteProfile.tsx';
import { say } from '../route/say.ts';
import { specificationOf } from '../route/specification.ts';

export default {
  say,
  leadChecks: ['pressure'],
  keyResults: (form) => [
    form.entry('find').text === 'stretches' ? 'mass' : 'pipe',
    'velocity',
    'startPressure',
    'maxPressure',
    'vesselSize',
    ...(form.lastAnswer?.values.closingTime === 0 ? [] : (['closingTime'] as const)),
  ],
  modes: ['find'],
  asks: [
    'fedBy',
    ['endPressure', 'startPressure', 'startHead', 'maxEndHead', 'pumpCurve'],
    ['range', 'catalog'],
    'frostDepth',
    ['siteSoil', 'nativeSoil'],
    'traffic',
    'localLossShare',
  ],
  groups,
  lists: { points: pointsLook },
  Lead: OtherExamples,
  remedies,
  Sketch: RouteSketch,
  Canvas: RouteCanvas,
  Details: AllPlaces,
  charts: (answer, words) => [pressureChart(answer, words)],
  tables,
  sheets: { blocks: blocksOf, specification: specificationOf },
  implied,
  background: 'always',
} satisfies ViewOf<'route'>;
