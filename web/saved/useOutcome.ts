import { useEffect, useState } from 'preact/hooks';
import type { Outcome, Question, Settings } from './answers.ts';

/** Kept only while the page is open, so that no answer outlives the release that gave it. */
const known = new Map<string, Outcome>();

/** Undefined until it has been calculated. Nothing is fetched while there is no question. */
export function useOutcome(question: Question | undefined, settings: Settings): Outcome | undefined {
  const { calculator, inputs, origins } = question ?? {};
  const key = JSON.stringify([settings.language, settings.system, calculator, inputs, origins]);
  const [latest, setLatest] = useState<{ key: string; outcome: Outcome }>();

  useEffect(() => {
    if (!question || known.has(key)) return undefined;
    const wanted = new AbortController();
    void import('./answers.ts')
      .then(({ calculated }) => calculated(question, settings, wanted.signal))
      .catch(() => undefined)
      .then((done) => {
        if (wanted.signal.aborted) return;
        if (done) known.set(key, done.outcome);
        setLatest({ key, outcome: done?.outcome ?? 'unavailable' });
      });
    return () => wanted.abort();
  }, [key]);

  return known.get(key) ?? (latest?.key === key ? latest.outcome : undefined);
}
