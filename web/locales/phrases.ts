import type { Scalar } from '../../wasm/types.ts';
import type { Phrasebook } from '../../wasm/words/phrasebook.ts';

/** A few words that one calculator alone has. They travel with its view, in both languages. */
export type Phrase = readonly [en: string, ru: string];

export type Phrases = Record<string, Phrase>;

/** `details` go into its `{detail:format}`, as in `Phrasebook.fill`. */
export function said(phrase: Phrase, book: Phrasebook, details?: Record<string, Scalar | undefined>): string {
  const text = phrase[book.language === 'ru' ? 1 : 0];
  return details ? book.fill(text, details) : text;
}
