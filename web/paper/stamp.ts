import { signal } from '@preact/signals';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { Answer } from '../../wasm/types.ts';
import { verdictOf } from '../../wasm/verdict.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';
import { PaperContext, type PaperHost, type Stamp } from '../components/context.ts';
import { leftFromExample } from '../form/example.ts';
import type { Form } from '../form/form.ts';
import { fileDoubts } from '../form/rows.ts';
import { said } from '../locales/phrases.ts';
import words from './paper.words.ts';

const today = (): string => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

/** One that keeps what is typed for as long as it lasts itself. */
export function hostOf(given: Stamp, keep?: (part: keyof Stamp, text: string) => void): PaperHost {
  const stamp = signal<Stamp>({ date: today(), ...given });
  function set(part: keyof Stamp, text: string): void {
    stamp.value = { ...stamp.peek(), [part]: text };
    keep?.(part, text);
  }
  return { stamp, set };
}

/** What the page around knows of the papers' authors. It is blank for a moment at first, and what is typed then is kept. */
export function usePaperHost(): PaperHost {
  const load = useContext(PaperContext);
  const [typed] = useState(() => new Map<keyof Stamp, string>());
  const [host, setHost] = useState(() => hostOf({}, (part, text) => typed.set(part, text)));
  useEffect(() => {
    const adopt = (loaded: PaperHost): void => {
      for (const [part, text] of typed) loaded.set(part, text);
      typed.clear();
      setHost(loaded);
    };
    load?.().then(adopt, () => undefined);
  }, [load]);
  return host;
}

/** A sheet travels without its note, so it says itself what stands in the way of its issue, or what it relies on. */
export function cautionsOf(form: Form, answer: Answer): string[] {
  const { book } = form.words.value;
  const verdict = verdictOf(answer);
  const count = answer.conditions.length;
  return [
    ...(verdict === 'failed' || verdict === 'incomplete' ? [said(words[verdict], book)] : []),
    ...(leftFromExample(form).length > 0 ? [said(words.ofExample, book)] : []),
    ...fileDoubts(form),
    ...(count > 0 ? [said(words.onConditions, book, { count })] : []),
  ];
}

/** A paper that is no drawing of the set has its own code after the set's designation, unless one is typed. */
export function withCode(stamp: Stamp, code: 'РР' | 'СО', { language }: Phrasebook): Stamp {
  const { designation = '' } = stamp;
  const lacks = language === 'ru' && designation !== '' && !/\.\p{Lu}{1,3}\d*$/u.test(designation);
  return lacks ? { ...stamp, designation: `${designation}.${code}` } : stamp;
}
