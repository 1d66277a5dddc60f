import type { ViewOf } from '../../view/view.ts';
import { AskForAdvice } from './adviser/Ask.tsx';
import { lineView } from './line/view.ts';

export default {
  ...lineView,
  background: 'on-demand',
  Advice: AskForAdvice,
  next: ['surge-protection', 'network-surge'],
  handsOn: { 'surge-protection': (inputs) => inputs },
} satisfies ViewOf<'surge-simulation'>;
