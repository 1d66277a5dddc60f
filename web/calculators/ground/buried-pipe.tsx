import type { Answer, AnswerOf, Inputs } from '../../../wasm/types.ts';
import { said, type Phrase } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { anyPipe, pipeSizes, titles } from '../groups.ts';
import words from './buried-pipe.words.ts';
import { bearsTraffic, BuriedDrawing } from './BuriedDrawing.tsx';

const ringChecks = ['strength', 'empty-strength', 'buckling', 'empty-deflection', 'flotation'] as const;
const isOfRing = ({ id }: { id: string }): boolean => ringChecks.some((check) => check === id);

function sentenceOf({ checks, values }: AnswerOf<'buried-pipe'>): { headline: Phrase; subject: Phrase } {
  const failed = checks.filter(({ passed }) => !passed);
  if (values.minCover === undefined) return { headline: words.noCover, subject: words.nowhere };
  if (failed.length === 0) return { headline: words.covers, subject: words.stands };
  if (failed.some(isOfRing)) return { headline: words.overloaded, subject: words.mayLie };
  return {
    headline: failed.some(({ id }) => id !== 'pressure') ? words.tooShallow : words.overPressed,
    subject: words.mayLie,
  };
}

/** Groundwater is measured from the pipe, so a new depth alone would move the water table with it. */
function waterAt(cover: unknown, { inputs: { groundwaterHead }, values }: Answer): Inputs {
  if (groundwaterHead === undefined) return {};
  return { groundwaterHead: Number(groundwaterHead) + Number(cover) - Number(values.cover) };
}

export default {
  say: (answer, { book }) => ({
    ...sentenceOf(answer),
    details: { load: said(bearsTraffic(answer) ? words.withTraffic : words.withoutTraffic, book) },
  }),
  leadChecks: ringChecks,
  keyResults: () => [
    'minCover',
    'maxCover',
    'emptyDeflection',
    'strengthUtilisation',
    'soilPressure',
    'trafficPressure',
  ],
  asks: [
    anyPipe,
    'pressure',
    ['axisDepth', 'cover'],
    ['traffic', 'trafficPressure'],
    ['siteSoil', 'nativeSoil'],
    'frostDepth',
  ],
  groups: [
    {
      title: titles.pipe,
      fields: ['pipe', 'pressure'],
      more: [...pipeSizes, 'vacuum', 'temperature', 'pressureClass', 'steelLining'],
    },
    {
      title: words.place,
      fields: ['axisDepth', 'cover', 'traffic', 'siteSoil', 'groundwaterHead', 'frostDepth'],
      more: ['trafficPressure', 'nativeSoil', 'soilUnitWeight'],
    },
    { title: words.surround, fields: ['backfill', 'compaction'], more: ['supervision', 'backfillModulus'] },
    { title: titles.factors, more: ['maxDeflection', 'lagFactor', 'bucklingSoilFactor', 'flotationFactor'] },
    {
      title: words.material,
      more: ['elasticModulus', 'longTermModulus', 'poisson', 'tensileStrength', 'materialDensity'],
    },
  ],
  remedies: {
    'more-cover': ({ cover }, answer) => ({ cover, ...waterAt(cover, answer) }),
    'cover-passes': ({ min, max }, answer, form) => {
      const { values } = answer;
      const deeper = values.cover! < values.minCover!;
      const cover = deeper ? min : max;
      const axisDepth = deeper ? values.minAxisDepth : values.maxAxisDepth;
      return { ...(form.isFilled('axisDepth') ? { axisDepth } : { cover }), ...waterAt(cover, answer) };
    },
    'backfill-passes': ({ backfill, compaction }) => ({ backfill, compaction }),
    'lower-pressure': ({ pressure }) => ({ pressure }),
  },
  Sketch: BuriedDrawing,
  charts: ({ series, values, checks }, { book, ui }) => [
    {
      title: said(words.chart, book),
      x: { id: 'cover', quantity: 'length', include: [0] },
      y: { id: 'utilisation', quantity: 'share', include: [0], ceiling: 2.5 },
      curves: [{ x: series.cover ?? [], y: series.utilisation ?? [] }],
      levels: [{ y: 1, label: ui.drawing.limit }],
      mark: { x: values.cover, y: Math.max(0, ...checks.filter(isOfRing).map(({ utilisation }) => utilisation)) },
    },
  ],
  next: ['thrust-block', 'valve-surge'],
} satisfies ViewOf<'buried-pipe'>;
