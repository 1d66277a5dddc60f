import type { ViewOf } from '../../view/view.ts';
import { AskedAdvice, OfferAdvice } from './adviser/Offer.tsx';
import { lineView } from './line.ts';

export default {
  ...lineView,
  background: 'on-demand',
  Advice: (page) => (
    <>
      {page.editable && <OfferAdvice {...page} />}
      <AskedAdvice {...page} />
    </>
  ),
  next: ['surge-protection', 'network-surge'],
  handsOn: { 'surge-protection': (inputs) => inputs },
} satisfies ViewOf<'surge-simulation'>;
