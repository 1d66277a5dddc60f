import type { Answer, Check, Note } from './types.ts';

/**
 * `incomplete`: nothing failed, but a check could not be made or an input is hardly meant.
 * `unchecked`: the calculation has no checks.
 */
export type Verdict = 'passed' | 'failed' | 'incomplete' | 'unchecked';

export const isSkippedCheck = ({ code }: Note): boolean => code === 'check-not-made' || code === 'check-not-possible';

export const isImplausibleInput = ({ code }: Note): boolean => code === 'implausible-input';

/** The notes that keep a verdict from being `passed`. A doubtful input comes first, since every figure rests on it. */
export const doubtsOf = ({ notes }: { notes: readonly Note[] }): Note[] => [
  ...notes.filter(isImplausibleInput),
  ...notes.filter(isSkippedCheck),
];

export function verdictOf({ checks, notes }: { checks: readonly Check[]; notes: readonly Note[] }): Verdict {
  if (checks.some((check) => !check.passed)) return 'failed';
  if (doubtsOf({ notes }).length > 0) return 'incomplete';
  return checks.length > 0 ? 'passed' : 'unchecked';
}

/** The failed check that is furthest over its limit, or else the one nearest to it. */
export function governingCheck(checks: readonly Check[]): Check | undefined {
  return [...checks].sort((a, b) => Number(a.passed) - Number(b.passed) || b.utilisation - a.utilisation)[0];
}

/** For a reader who is shown the conditions: some of those are notes too, under the same code. */
export const notesBeyondConditions = ({ notes, conditions }: Pick<Answer, 'notes' | 'conditions'>): Note[] =>
  notes.filter((note) => !conditions.some(({ code }) => code === note.code));
