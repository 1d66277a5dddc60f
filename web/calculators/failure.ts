import type { Answer, Shape } from '../../wasm/types.ts';
import { governingCheck } from '../../wasm/verdict.ts';
import type { Phrase } from '../locales/phrases.ts';

/** A headline for each check that may fail. */
export type Failures<S extends Shape> = Record<S['checks'], Phrase>;

/** The headline of the check that fails worst, so that a failed design never reads like an offer. */
export function failureOf<S extends Shape>({ checks }: Answer<S>, failures: Failures<S>): Phrase | undefined {
  const worst = governingCheck(checks.filter(({ passed }) => !passed));
  return worst && failures[worst.id as S['checks']];
}
