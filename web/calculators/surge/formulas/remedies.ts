import type { Remedies } from '../../../view/remedies.ts';
import { failedCheck } from '../figures.ts';

export const pumpRemedies: Remedies = {
  // A thicker wall narrows the bore and so raises the pump's working pressure, which the remedy has not allowed for.
  'pipe-passes'({ pipe }, { inputs }, { napor, description }) {
    const tried = napor.calculate<string>(description.id, { ...inputs, pipe: pipe! });
    return tried.ok && !failedCheck(tried, 'pressure') && { pipe };
  },
};
