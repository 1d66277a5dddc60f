import type { Language } from '../../wasm/types.ts';
import en from '../locales/saved.en.ts';
import ru from '../locales/saved.ru.ts';
import { useWords } from '../components/context.ts';

export type SavedWords = typeof en;

/** Both languages come together, so that switching between them does not unmount a save in progress. */
export const savedWords: Record<Language, SavedWords> = { en, ru };

export const useSavedWords = (): SavedWords => savedWords[useWords().book.language];
