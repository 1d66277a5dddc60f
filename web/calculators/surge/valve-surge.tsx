import type { AnswerOf } from '../../../wasm/types.ts';
import { verdictOf } from '../../../wasm/verdict.ts';
import { said, type Phrase } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { failedCheck } from './figures.ts';
import { peakIn, sayIfWeak, withJudged } from './formulas/judged.ts';
import { asks, lastGroups, mainGroup } from './formulas/layout.ts';
import { OpenAdviser } from './formulas/OpenAdviser.tsx';
import { SurgeLevels } from './formulas/SurgeLevels.tsx';
import { curvePoints } from './lists.ts';
import common from './surge.words.ts';
import words from './valve-surge.words.ts';

function headlineOf(answer: AnswerOf<'valve-surge'>): Phrase {
  const { safeClosingTime } = answer.values;
  const verdict = verdictOf(answer);
  if (verdict === 'failed') return safeClosingTime ? common.tooFast : common.needed;
  if (verdict !== 'passed' || safeClosingTime === undefined) return common.peak;
  return safeClosingTime > 0 ? words.safeFrom : words.anyTime;
}

export default {
  say: (answer, inWords) =>
    sayIfWeak(answer, inWords) ?? {
      headline: withJudged(headlineOf(answer), answer),
      subject: withJudged(failedCheck(answer, 'vacuum') ? words.vacuum : words.subject, answer),
    },
  leadChecks: ['surge', 'factory-test'],
  keyResults: () => ['maxPressure', 'simulatedMaxPressure', 'minPressure', 'safeClosingTime'],
  asks,
  groups: [
    mainGroup,
    { title: words.valve, fields: ['closingTime', 'valve', 'valveCurve', 'outletPressure'] },
    ...lastGroups,
  ],
  lists: { valveCurve: curvePoints },
  remedies: {
    'close-slower': ({ time }) => ({ closingTime: time }),
    'lower-pressure': ({ pressure }) => ({ staticPressure: pressure }),
  },
  Sketch: SurgeLevels,
  Advice: OpenAdviser,
  charts: ({ series, values: { allowedPressure } }, { book }) => [
    {
      title: said(words.history, book),
      x: { id: 'time', quantity: 'time' },
      y: { id: 'valvePressure', quantity: 'pressure' },
      curves: [{ x: series.time ?? [], y: series.valvePressure ?? [] }],
      levels: allowedPressure === undefined ? [] : [{ y: allowedPressure, label: said(common.allowed, book) }],
    },
  ],
  background: 'on-demand',
  takes: { pressure: 'staticPressure' },
  carries: (answer) => ({ pressure: 'staticPressure', peakPressure: peakIn(answer) }),
  next: ['pump-trip-surge', 'wave-speed', 'buried-pipe', 'thrust-block'],
} satisfies ViewOf<'valve-surge'>;
