// Checks a route's printed design as a second engineer would: from its inputs and tables alone, by statics and by
// Colebrook's law. It reads none of the result's own checks.

import { billRules } from './route-checker/bill.js';
import { blockRules } from './route-checker/blocks.js';
import { designOf } from './route-checker/design.js';
import { headRules } from './route-checker/heads.js';
import { levelRules } from './route-checker/levels.js';

/** Each rule yields a sentence for each fault that it finds in a design. */
const rules = { ...headRules, ...levelRules, ...blockRules, ...billRules };

export const ruleNames = Object.keys(rules);

export function faultsOf(result, names = ruleNames) {
  const design = designOf(result);
  return names.flatMap((name) => [...rules[name](design)]);
}
