import { verdictOf } from '../../../wasm/verdict.ts';
import type { ViewOf } from '../../view/view.ts';
import { sayIfWeak, withJudged } from './formulas/judged.ts';
import { asks, lastGroups, mainGroup } from './formulas/layout.ts';
import { OpenAdviser } from './formulas/OpenAdviser.tsx';
import { SurgeLevels } from './formulas/SurgeLevels.tsx';
import words from './pump-trip-surge.words.ts';
import common from './surge.words.ts';

const headlines = { passed: common.notNeeded, failed: common.needed, incomplete: common.peak, unchecked: common.peak };

export default {
  say: (answer, inWords) =>
    sayIfWeak(answer, inWords) ?? {
      headline: withJudged(headlines[verdictOf(answer)], answer),
      subject: withJudged(answer.values.separates ? words.separates : words.subject, answer),
    },
  leadChecks: ['surge', 'factory-test'],
  keyResults: () => ['maxPressure', 'simulatedMaxPressure', 'minPressure', 'minMainPressure'],
  asks: [...asks, ['mainRise', 'crestHeight']],
  groups: [
    mainGroup,
    { title: words.profile, fields: ['mainRise', 'crestHeight', 'stopTime'], more: ['crestDistance', 'maxVacuum'] },
    ...lastGroups,
  ],
  Sketch: SurgeLevels,
  Advice: OpenAdviser,
  next: ['pump-start-surge', 'valve-surge'],
} satisfies ViewOf<'pump-trip-surge'>;
