export { calculatorIds, loadNapor, loadPhrasebook } from './napor.ts';
export type * from './types.ts';
export { partsAt } from './parts.ts';
export { governingCheck, verdictOf, type Verdict } from './verdict.ts';
export type { Phrasebook } from './words/phrasebook.ts';
