import type { ViewOf } from '../../view/view.ts';

export default {
  background: 'always',
  headline: () => ['maxPressure', 'minPressure'],
  Sketch: () => null,
} satisfies ViewOf<'network-surge'>;
