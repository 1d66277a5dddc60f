import type { AnswerOf } from '../../../wasm/types.ts';
import { verdictOf } from '../../../wasm/verdict.ts';
import { said, type Phrase } from '../../locales/phrases.ts';
import type { ViewOf } from '../../view/view.ts';
import { failedCheck } from './figures.ts';
import { withJudged } from './formulas/judged.ts';
import { asks, lastGroups, mainGroup } from './formulas/layout.ts';
import { SurgeLevels } from './formulas/SurgeLevels.tsx';
import { curvePoints } from './lists.ts';
import words from './pump-start-surge.words.ts';
import common from './surge.words.ts';

function headlineOf(answer: AnswerOf<'pump-start-surge'>): Phrase {
  if (failedCheck(answer, 'pressure') || failedCheck(answer, 'shut-in')) return common.tooWeak;
  if (failedCheck(answer, 'pump-reach')) return common.offCurve;
  return verdictOf(answer) === 'failed' ? words.tooHard : words.peak;
}

export default {
  say: (answer) => ({ headline: withJudged(headlineOf(answer), answer), subject: words.subject }),
  leadChecks: ['surge', 'factory-test', 'shut-in'],
  keyResults: () => ['maxPressure', 'simulatedMaxPressure', 'shutoffPressure', 'workingFlow'],
  asks,
  groups: [mainGroup, { title: words.pump, fields: ['suctionPressure', 'pumpCurve'], more: ['lines'] }, ...lastGroups],
  lists: { pumpCurve: curvePoints },
  Sketch: SurgeLevels,
  charts: ({ series, values }, { book }) => [
    {
      title: said(words.curves, book),
      x: { id: 'flow', quantity: 'flow' },
      y: { id: 'pressure', name: said(words.pressure, book), quantity: 'pressure' },
      curves: (['pumpFlow', 'startFlow', 'steadyFlow'] as const).map((id) => {
        // The core holds a line at the pump's greatest flow once it has passed it.
        const most = series.pumpFlow?.[0] ?? 0;
        const count = id === 'pumpFlow' ? undefined : series[id]?.filter((flow) => flow < most).length;
        return {
          x: series[id]?.slice(0, count) ?? [],
          y: series.pressure?.slice(0, count) ?? [],
          label: book.name(id),
        };
      }),
      mark: { x: values.startFlow, y: values.maxPressure },
    },
  ],
  next: ['pump-trip-surge', 'valve-surge'],
} satisfies ViewOf<'pump-start-surge'>;
