import type { Answer, Inputs } from '../../../wasm/types.ts';
import { verdictOf } from '../../../wasm/verdict.ts';
import { PartFull } from '../../drawing/PartFull.tsx';
import { twoOfThree } from '../../form/implied.ts';
import { said } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { anyPipe, pipeSizes, titles } from '../groups.ts';
import { FlowTable } from './FlowTable.tsx';
import words from './gravity-pipe.words.ts';
import { frictionGroup } from './groups.ts';
import sewerWords from './sewer.words.ts';
import { nearestSlope } from './slopes.ts';

const subjects = { fill: words.ofFill, flow: words.ofFlow, slope: words.ofSlope };

/** A remedy is for this flow at this slope, whichever of them was found, and leaves the depth to follow. */
const sameDuty = ({ inputs, values }: Answer): Partial<Inputs> =>
  inputs.fill === undefined ? {} : { fill: undefined, flow: values.flow, slope: values.slope };

export default {
  say: (answer) => {
    const found = (['fill', 'flow'] as const).find((id) => answer.inputs[id] === undefined) ?? 'slope';
    if (verdictOf(answer) !== 'failed') return { headline: words[found], subject: subjects[found] };
    const surcharged = answer.values.flow > answer.values.capacity;
    return { headline: surcharged ? words.surcharged : words.fails, subject: words.ofFailure };
  },
  leadChecks: ['fill', 'min-velocity', 'velocity', 'scour'],
  keyResults: (form) => [
    (['fill', 'flow'] as const).find((id) => !form.isFilled(id)) ?? 'slope',
    'velocity',
    'waterDepth',
    'fullFlow',
    'minSlope',
    'maxSlope',
  ],
  asks: [anyPipe, ['flow', 'fill'], ['slope', 'fill'], 'place', 'joints'],
  groups: [
    { title: titles.pipe, fields: ['pipe'], more: pipeSizes },
    { title: words.anyTwo, fields: ['flow', 'slope', 'fill'] },
    { title: sewerWords.sewer, fields: ['drainage', 'place', 'joints'] },
    { title: titles.limits, more: ['flatterJustified', 'leastCheckedFlow'] },
    frictionGroup,
  ],
  remedies: {
    'slope-passes': (remedy, answer) => ({ ...sameDuty(answer), slope: nearestSlope(remedy, answer) }),
    'pipe-carries': ({ pipe }, answer) => ({ ...sameDuty(answer), pipe }),
    'bore-carries': ({ bore }, answer) => answer.inputs.bore !== undefined && { ...sameDuty(answer), bore },
  },
  Sketch: PartFull,
  tables: { flowTable: FlowTable },
  implied: twoOfThree(['fill'], ['flow'], ['slope']),
  charts: ({ series, values }, { book }) =>
    (['flow', 'velocity'] as const).map((id) => ({
      title: said(words[`${id}Chart`], book),
      x: { id, quantity: id, include: [0] },
      y: { id: 'fill', quantity: 'fill' },
      curves: [{ x: series[id] ?? [], y: series.fill ?? [] }],
      mark: { x: values[id], y: values.fill },
    })),
  next: ['buried-pipe', 'trench'],
} satisfies ViewOf<'gravity-pipe'>;
